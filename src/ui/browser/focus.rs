//! Giving an element the focus.

use super::next_frame;
use leptos::html::ElementType;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

/// In the next frame, by when a fold around it has opened.
pub(crate) fn focus<E: ElementType>(node: NodeRef<E>)
where
    E::Output: JsCast + Clone + 'static,
{
    if let Some(element) = node.try_get_untracked().flatten() {
        focus_element(element.unchecked_into());
    }
}

/// As soon as the element exists.
pub(crate) fn focus_on_mount<E: ElementType>(node: NodeRef<E>)
where
    E::Output: JsCast + Clone + 'static,
{
    node.on_load(|element| focus_element(element.unchecked_into()));
}

/// Scrolls as little as will show the element, as soon as it exists.
pub(crate) fn reveal_on_mount<E: ElementType>(node: NodeRef<E>)
where
    E::Output: JsCast + Clone + 'static,
{
    node.on_load(|element| {
        let options = web_sys::ScrollIntoViewOptions::new();
        options.set_block(web_sys::ScrollLogicalPosition::Nearest);
        element.unchecked_ref::<HtmlElement>().scroll_into_view_with_scroll_into_view_options(&options);
    });
}

fn focus_element(element: HtmlElement) {
    next_frame(move || {
        _ = element.focus();
        // The browser may centre what is taller than the screen.
        if element.get_bounding_client_rect().top() < 0.0 {
            element.scroll_into_view();
        }
    });
}
