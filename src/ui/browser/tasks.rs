//! Mounts a view whose effects end with their owners.

use any_spawner::{CustomExecutor, Executor, PinnedFuture, PinnedLocalFuture};
use leptos::mount::{UnmountHandle, mount_to_renderer};
use leptos::prelude::*;
use std::future::poll_fn;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::task::Poll;
use web_sys::Element;

/// The view goes when the handle is dropped.
pub(crate) fn mount<V: Render>(container: &Element, view: impl FnOnce() -> V + 'static) -> UnmountHandle<V::State> {
    // It fails only where an earlier mount has done the same.
    _ = Executor::init_custom_executor(OwnedTasks);
    mount_to_renderer(container, view)
}

/// By default, an effect that is due when its view is removed may run once more, and panic on the signals that went with
/// the view. A keystroke that both changes a card's links and removes the card is enough.
struct OwnedTasks;

impl CustomExecutor for OwnedTasks {
    fn spawn_local(&self, mut task: PinnedLocalFuture<()>) {
        let has_ended = Arc::new(AtomicBool::new(false));
        let ending = Arc::clone(&has_ended);
        on_cleanup(move || ending.store(true, Relaxed));
        js_sys::futures::spawn_local(poll_fn(move |context| {
            if has_ended.load(Relaxed) { Poll::Ready(()) } else { task.as_mut().poll(context) }
        }));
    }

    fn spawn(&self, task: PinnedFuture<()>) {
        self.spawn_local(task);
    }

    fn poll_local(&self) {}
}
