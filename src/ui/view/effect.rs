//! An effect that leaves nothing behind.

use leptos::prelude::RenderEffect;
use leptos::reactive::graph::{Subscriber, ToAnySubscriber};

pub(crate) struct Effect<T: 'static>(pub RenderEffect<T>);

impl<T> Drop for Effect<T> {
    fn drop(&mut self) {
        // Leptos keeps the value until the effect's task ends, and the effects inside it would meanwhile run once more,
        // on signals that are gone.
        self.0.take_value();
        // It also leaves the effect listed in every signal it read, and those lists would grow with each edit.
        let subscriber = self.0.to_any_subscriber();
        subscriber.clear_sources(&subscriber);
    }
}
