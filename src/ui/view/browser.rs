//! The browser's services. None of them panics or throws, whatever the browser refuses.

use js_sys::Reflect;
use leptos::prelude::{RenderEffect, StoredValue, document, window};
use leptos::tachys::renderer::Rndr;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, HtmlElement, Storage};

/// Drops `resource` when the current component goes.
pub(crate) fn keep(resource: impl Any) {
    StoredValue::new_local(Box::new(resource) as Box<dyn Any>);
}

/// Runs `work` now, and again when a signal it read changes, for as long as the current component lives.
pub(crate) fn effect(work: impl Fn() + 'static) {
    #[inline(never)]
    fn start(work: Box<dyn Fn()>) {
        keep(super::Effect(RenderEffect::new(move |_: Option<()>| work())));
    }
    start(Box::new(work));
}

/// Listens for as long as the current component lives.
pub(crate) fn listen(target: &EventTarget, event: &'static str, mut handler: impl FnMut(Event) + 'static) {
    keep(Rndr::add_event_listener(
        target.unchecked_ref(),
        event,
        Box::new(move |event| handler(event.unchecked_into())),
    ));
}

/// A timer that holds one task: starting it again, or dropping it, cancels the one that waits.
#[derive(Clone, Default)]
pub(crate) struct Timer(Rc<Cell<Option<Waiting>>>);

struct Waiting {
    handle: i32,
    _task: Closure<dyn FnMut()>,
}

impl Drop for Waiting {
    fn drop(&mut self) {
        window().clear_timeout_with_handle(self.handle);
    }
}

impl Timer {
    pub fn start(&self, milliseconds: i32, task: impl FnMut() + 'static) {
        self.start_boxed(milliseconds, Box::new(task));
    }

    fn start_boxed(&self, milliseconds: i32, task: Box<dyn FnMut()>) {
        let task = Closure::wrap(task);
        let handle =
            window().set_timeout_with_callback_and_timeout_and_arguments_0(task.as_ref().unchecked_ref(), milliseconds);
        self.0.set(handle.ok().map(|handle| Waiting { handle, _task: task }));
    }
}

/// Runs `task` before the next paint, when new elements are in the document. It must not rely on signals.
pub(crate) fn next_frame(task: impl FnOnce() + 'static) {
    #[inline(never)]
    fn request(task: Box<dyn FnOnce()>) {
        _ = window().request_animation_frame(Closure::once_into_js(task).unchecked_ref());
    }
    request(Box::new(task));
}

/// Runs `task` once the next frame is on the screen. It must not rely on signals.
pub(crate) fn after_paint(task: impl FnOnce() + 'static) {
    next_frame(move || {
        let task = Closure::once_into_js(Box::new(task) as Box<dyn FnOnce()>);
        _ = window().set_timeout_with_callback_and_timeout_and_arguments_0(task.unchecked_ref(), 0);
    });
}

/// A property of the control that an event came from.
pub(crate) fn target_property(event: &Event, name: &str) -> JsValue {
    event.target().and_then(|target| Reflect::get(&target, &name.into()).ok()).unwrap_or_default()
}

pub(crate) fn target_value(event: &Event) -> String {
    target_property(event, "value").as_string().unwrap_or_default()
}

/// Whether a `focusout` only moves the focus inside the element that listens for it.
pub(crate) fn stays_within(event: &Event) -> bool {
    let next = Reflect::get(event, &"relatedTarget".into()).ok().filter(JsValue::is_truthy);
    event
        .current_target()
        .zip(next)
        .is_some_and(|(own, next)| own.unchecked_ref::<Element>().contains(Some(next.unchecked_ref())))
}

/// Moves the focus to the first match of `selector` in the app or the element that `event` came from.
pub(crate) fn focus(event: &Event, selector: String) {
    focus_within(event, ".frame", selector);
}

/// The same, within the nearest `scope` around the control that `event` came from.
pub(crate) fn focus_within(event: &Event, scope: &str, selector: String) {
    let from = event.target().and_then(|target| target.dyn_into::<Element>().ok());
    if let Some(scope) = from.and_then(|from| from.closest(scope).ok().flatten()) {
        focus_inside(scope, selector);
    }
}

/// Moves the focus to the first match of `selector` in `scope`, once what is being rendered is in the document.
pub(crate) fn focus_inside(scope: Element, selector: String) {
    next_frame(move || {
        let Some(target) = scope.query_selector(&selector).ok().flatten() else { return };
        target.closest("details:not([open])").ok().flatten().map(|fold| fold.set_attribute("open", ""));
        _ = target.unchecked_ref::<HtmlElement>().focus();
        // The browser may centre what is taller than the screen.
        if target.get_bounding_client_rect().top() < 0.0 {
            target.scroll_into_view();
        }
    });
}

/// Puts the focus at the start of the page's content, if the control that had it has gone with the last screen.
pub(crate) fn recover_focus() {
    next_frame(|| {
        if let (Ok(None), Ok(Some(main))) = (document().query_selector(":focus"), document().query_selector("main")) {
            let scrolled = window().scroll_y().unwrap_or_default();
            _ = main.unchecked_ref::<HtmlElement>().focus();
            window().scroll_to_with_x_and_y(0.0, scrolled);
        }
    });
}

/// None where it is blocked, as in some frames and private windows.
pub(crate) fn storage() -> Option<Storage> {
    window().local_storage().ok().flatten()
}

/// Like [`storage`], but for this tab alone.
pub(crate) fn tab_storage() -> Option<Storage> {
    window().session_storage().ok().flatten()
}

pub(crate) fn fragment() -> String {
    window().location().hash().unwrap_or_default()
}

pub(crate) use crate::ui::browser::{download, read_text};

pub(crate) fn copy_button(content: impl Fn() -> String + 'static) -> super::View {
    super::embed("copy", || {
        use leptos::prelude::*;
        let content = StoredValue::new_local(Box::new(content) as Box<dyn Fn() -> String>);
        view! { <crate::ui::widgets::CopyButton content=move || content.with_value(|it| it()) /> }.into_any()
    })
}
