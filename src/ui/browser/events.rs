//! Events that come from outside a component's own elements.

use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, FocusEvent, Node};

/// Listens on the window.
pub(crate) fn listen(event: &str, handler: impl Fn(Event) + 'static) {
    let listener = window_event_listener_untyped(event, Box::new(handler) as Box<dyn Fn(Event)>);
    on_cleanup(move || listener.remove());
}

/// Calls `changed` when the element's width does.
pub(crate) fn watch_width(element: &Element, changed: impl Fn() + 'static) {
    let (watched, mut width) = (element.clone(), None);
    leptos_use_resize_observer::use_resize_observer(element.clone(), move |_, _| {
        let now = watched.client_width();
        if width.replace(now).is_some_and(|before| before != now) {
            changed();
        }
    });
}

/// Whether a `focusout` only moves the focus inside the element that listens for it.
pub(crate) fn stays_within(event: &FocusEvent) -> bool {
    let nodes = event.current_target().zip(event.related_target());
    nodes.is_some_and(|(own, next)| own.unchecked_ref::<Node>().contains(Some(next.unchecked_ref())))
}
