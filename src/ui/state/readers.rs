//! Keeps signals and memos from collecting readers that are gone.
//!
//! Leptos leaves an effect or a memo in the list of all that it read, even once its view is removed. State that outlasts
//! the cards would grow with each card that came and went, and be slower to change.

use leptos::prelude::*;
use leptos::reactive::graph::{AnySource, AnySubscriber, Observer, Source, Subscriber, ToAnySource, ToAnySubscriber};
use leptos::reactive::traits::DefinedAt;
use std::cell::{Cell, RefCell};
use std::collections::HashSet;
use std::ops::DerefMut;
use std::panic::Location;

/// A signal or a memo that outlasts the views that read it. It is used as the one inside is.
#[derive(Clone, Copy, Default)]
pub(crate) struct Shared<S>(pub S);

/// A memo that leaves all that it read when its view goes, for a view that comes and goes.
pub(crate) fn passing<T: Send + Sync + 'static>(memo: Memo<T>) -> Memo<T> {
    fn leave_on_cleanup(reader: AnySubscriber) {
        on_cleanup(move || reader.clear_sources(&reader));
    }
    leave_on_cleanup(ArcMemo::from(memo).to_any_subscriber());
    memo
}

/// New readings between two sweeps.
const SWEEP_EVERY: usize = 128;

thread_local! {
    static READINGS: RefCell<HashSet<(AnySource, AnySubscriber)>> = RefCell::default();
    static NEXT_SWEEP: Cell<usize> = const { Cell::new(SWEEP_EVERY) };
}

/// Subscribes the running effect or memo, as Leptos would, and remembers that it did.
fn track(source: AnySource) {
    let Some(reader) = Observer::get() else { return };
    reader.add_source(source.clone());
    source.add_subscriber(reader.clone());
    READINGS.with_borrow_mut(|readings| {
        readings.insert((source, reader));
        if readings.len() >= NEXT_SWEEP.get() {
            for (source, reader) in readings.extract_if(|(_, reader)| reader.1.strong_count() == 0) {
                source.remove_subscriber(&reader);
            }
            NEXT_SWEEP.set(readings.len() + SWEEP_EVERY);
        }
    });
}

impl<T: Send + Sync + 'static> Track for Shared<Memo<T>> {
    fn track(&self) {
        // A memo cannot be asked in another way whether it is disposed.
        if self.0.try_read_untracked().is_some() {
            track(ArcMemo::from(self.0).to_any_source());
        }
    }
}

macro_rules! tracked_signals {
    ($($signal:ident),*) => {$(
        impl<T: Send + Sync + 'static> Track for Shared<$signal<T>> {
            fn track(&self) {
                if !self.0.is_disposed() {
                    track(self.0.to_any_source());
                }
            }
        }
    )*};
}

tracked_signals!(RwSignal, ArcRwSignal, ReadSignal);

impl<S: ReadUntracked> ReadUntracked for Shared<S> {
    type Value = S::Value;

    fn try_read_untracked(&self) -> Option<Self::Value> {
        self.0.try_read_untracked()
    }
}

impl<S: Write> Write for Shared<S> {
    type Value = S::Value;

    fn try_write(&self) -> Option<impl UntrackableGuard<Target = Self::Value>> {
        self.0.try_write()
    }

    fn try_write_untracked(&self) -> Option<impl DerefMut<Target = Self::Value>> {
        self.0.try_write_untracked()
    }
}

impl<S: Notify> Notify for Shared<S> {
    fn notify(&self) {
        self.0.notify();
    }
}

impl<S: IsDisposed> IsDisposed for Shared<S> {
    fn is_disposed(&self) -> bool {
        self.0.is_disposed()
    }
}

impl<S: DefinedAt> DefinedAt for Shared<S> {
    fn defined_at(&self) -> Option<&'static Location<'static>> {
        self.0.defined_at()
    }
}

impl<T: Send + Sync + 'static> From<Shared<Memo<T>>> for Signal<T> {
    fn from(shared: Shared<Memo<T>>) -> Self {
        shared.0.into()
    }
}
