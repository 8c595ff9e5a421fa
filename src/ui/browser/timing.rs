//! The date, and work for later.

use crate::project::Date;
use leptos::prelude::*;
use std::time::Duration;

/// Where the user is.
pub(crate) fn today() -> Date {
    let now = js_sys::Date::new_0();
    Date::new(now.get_full_year(), now.get_month() + 1, now.get_date()).unwrap_or(Date::EARLIEST)
}

/// Like an `Effect`, but its first run is now and not after the component is drawn.
pub(crate) fn effect_now(work: impl Fn() + 'static) {
    fn start(work: Box<dyn Fn()>) {
        StoredValue::new_local(RenderEffect::new(move |_: Option<()>| work()));
    }
    start(Box::new(work));
}

/// Holds one task: starting it again, or the end of its component, cancels the one that waits.
#[derive(Clone, Copy)]
pub(crate) struct Timer(StoredValue<Option<Waiting>, LocalStorage>);

/// The task is not handed to the browser, which would keep a cancelled one and all it holds until a garbage collection.
struct Waiting {
    task: Box<dyn FnOnce()>,
    timeout: TimeoutHandle,
}

impl Timer {
    pub fn new() -> Self {
        let timer = Self(StoredValue::new_local(None));
        on_cleanup(move || timer.cancel());
        timer
    }

    pub fn start(self, milliseconds: u64, task: impl FnOnce() + 'static) {
        self.start_boxed(milliseconds, Box::new(task));
    }

    fn start_boxed(self, milliseconds: u64, task: Box<dyn FnOnce()>) {
        self.cancel();
        let run = move || _ = self.take().map(|waiting| (waiting.task)());
        let timeout = set_timeout_with_handle(run, Duration::from_millis(milliseconds)).ok();
        self.0.try_set_value(timeout.map(|timeout| Waiting { task, timeout }));
    }

    fn cancel(self) {
        self.take().inspect(|waiting| waiting.timeout.clear());
    }

    fn take(self) -> Option<Waiting> {
        self.0.try_update_value(Option::take)?
    }
}

/// Runs `task` before the next paint. Its component may be gone by then, so it uses only `try_` on signals.
pub(crate) fn next_frame(task: impl FnOnce() + 'static) {
    request_animation_frame(Box::new(task) as Box<dyn FnOnce()>);
}

/// The same, once the next frame is on the screen.
pub(crate) fn after_paint(task: impl FnOnce() + 'static) {
    next_frame(move || set_timeout(Box::new(task) as Box<dyn FnOnce()>, Duration::ZERO));
}
