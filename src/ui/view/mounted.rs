//! A view in the DOM, and how a new view is patched onto it.

use super::{Effect, Handler, Node, Tag, View};
use crate::text::Arg;
use crate::units::Format;
use js_sys::Reflect;
use leptos::prelude::{GetUntracked, Owner, RenderEffect, RwSignal, untrack};
use leptos::tachys::renderer::{RemoveEventHandler, Rndr};
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::Element;

const SVG_TAGS: [&str; 4] = ["svg", "g", "path", "text"];

/// Each has exactly one DOM node.
pub(super) enum Mounted {
    Words(web_sys::Text, Arg),
    Element(MountedTag),
    Live(Effect<Mounted>),
    Component { key: String, content: Box<Mounted>, _owner: Owner },
}

pub(super) struct MountedTag {
    element: Element,
    selector: &'static str,
    attributes: Vec<(&'static str, Arg)>,
    /// Listeners are added once and call whichever handlers the latest render left here.
    handlers: Rc<RefCell<Vec<Handler>>>,
    listeners: Vec<(&'static str, RemoveEventHandler<Element>)>,
    children: Vec<Mounted>,
}

#[derive(Clone, Copy)]
pub(super) struct Wording {
    signal: RwSignal<Format>,
    format: Format,
}

impl Wording {
    pub fn now(signal: RwSignal<Format>) -> Self {
        Self { signal, format: signal.try_get_untracked().unwrap_or_default() }
    }
}

impl Mounted {
    /// Shows `view`, reusing what it can of `old` and replacing the rest.
    pub fn render(view: View, old: Option<Self>, wording: Wording) -> Self {
        match (*view.0, old) {
            (Node::Words(words), Some(Self::Words(node, shown))) => {
                if words != shown {
                    Rndr::set_text(&node, &words.render(wording.format));
                }
                Self::Words(node, words)
            }
            (Node::Element(tag), Some(Self::Element(old))) if tag.selector == old.selector => old.patch(tag, wording),
            (Node::Live(render), Some(Self::Live(old))) => Self::live(render, old.0.take_value(), wording),
            (Node::Component(wanted, _), Some(Self::Component { key, content, _owner })) if wanted == key => {
                Self::Component { key, content, _owner }
            }
            (node, old) => {
                // Its listeners go first: removing a focused control fires events, and its signals may be gone.
                let replaced = old.and_then(|old| old.node());
                let new = Self::create(node, wording);
                if let Some((old, new)) = replaced.zip(new.node()) {
                    old.parent_node().map(|parent| parent.replace_child(&new, &old));
                }
                new
            }
        }
    }

    fn create(node: Node, wording: Wording) -> Self {
        match node {
            Node::Words(words) => Self::Words(Rndr::create_text_node(&words.render(wording.format)), words),
            Node::Element(tag) => MountedTag::empty(tag.selector).patch(tag, wording),
            Node::Live(render) => Self::live(render, None, wording),
            Node::Component(key, create) => {
                // An owner with no parent is not cleaned up when an enclosing effect runs again.
                use crate::ui::state::{Session, Shell, Slots};
                use leptos::prelude::{provide_context, use_context};
                let contexts = (
                    use_context::<Shell>(),
                    use_context::<Session>(),
                    use_context::<Slots>(),
                    use_context::<crate::ui::state::Recent>(),
                );
                let owner = Owner::default();
                owner.with(|| {
                    (
                        contexts.0.map(provide_context),
                        contexts.1.map(provide_context),
                        contexts.2.map(provide_context),
                        contexts.3.map(provide_context),
                    )
                });
                let content = owner.with(|| untrack(|| Self::render(create(), None, wording)));
                Self::Component { key, content: Box::new(content), _owner: owner }
            }
        }
    }

    fn live(render: Box<dyn Fn() -> View>, old: Option<Self>, wording: Wording) -> Self {
        let run = move |old| Self::render(render(), old, Wording::now(wording.signal));
        Self::Live(Effect(RenderEffect::new_with_value(run, old)))
    }

    pub fn node(&self) -> Option<web_sys::Node> {
        match self {
            Self::Words(node, _) => Some(node.clone().into()),
            Self::Element(tag) => Some(tag.element.clone().into()),
            Self::Live(live) => live.0.with_value_mut(|content| content.node()).flatten(),
            Self::Component { content, .. } => content.node(),
        }
    }

    /// Rewrites every word for another language or unit system.
    pub fn reword(&self, format: Format) {
        match self {
            Self::Words(node, words) => Rndr::set_text(node, &words.render(format)),
            Self::Element(tag) => {
                // Setting an address again, even to the same value, would reload a frame.
                for (name, value) in tag.attributes.iter().filter(|(_, value)| !matches!(value, Arg::Verbatim(_))) {
                    Rndr::set_attribute(&tag.element, name, &value.render(format));
                }
                tag.children.iter().for_each(|child| child.reword(format));
            }
            Self::Live(live) => _ = live.0.with_value_mut(|content| content.reword(format)),
            Self::Component { content, .. } => content.reword(format),
        }
    }
}

impl MountedTag {
    fn empty(selector: &'static str) -> Self {
        let (name, classes) = selector.split_once('.').unwrap_or((selector, ""));
        let element = Rndr::create_element(name, SVG_TAGS.contains(&name).then_some("http://www.w3.org/2000/svg"));
        if !classes.is_empty() {
            Rndr::set_attribute(&element, "class", classes);
        }
        let (attributes, handlers, listeners, children) = Default::default();
        Self { element, selector, attributes, handlers, listeners, children }
    }

    fn patch(mut self, tag: Tag, wording: Wording) -> Mounted {
        for (name, _) in self.attributes.iter().filter(|(old, _)| tag.attributes.iter().all(|(new, _)| new != old)) {
            Rndr::remove_attribute(&self.element, name);
        }
        for (name, value) in tag.attributes.iter().filter(|attribute| !self.attributes.contains(attribute)) {
            Rndr::set_attribute(&self.element, name, &value.render(wording.format));
        }
        self.attributes = tag.attributes;
        self.set_handlers(tag.handlers);
        self.set_children(tag.children, wording);
        // After the children, or a select would not yet have the option; and only if it differs, or the caret would jump.
        for (name, value) in tag.properties {
            if Reflect::get(&self.element, &name.into()).ok().as_ref() != Some(&value) {
                Rndr::set_property(&self.element, name, &value);
            }
        }
        if let Some(hook) = tag.after_render {
            hook(&self.element);
        }
        Mounted::Element(self)
    }

    fn set_handlers(&mut self, handlers: Vec<Handler>) {
        for &(name, _) in &handlers {
            if self.listeners.iter().all(|(known, _)| *known != name) {
                let current = Rc::downgrade(&self.handlers);
                let dispatch = move |event: JsValue| {
                    let handlers = current.upgrade().map(|handlers| handlers.borrow().clone()).unwrap_or_default();
                    handlers
                        .iter()
                        .filter(|(known, _)| *known == name)
                        .for_each(|(_, handle)| handle(event.clone().into()));
                };
                self.listeners.push((name, Rndr::add_event_listener(&self.element, name, Box::new(dispatch))));
            }
        }
        self.handlers.replace(handlers);
    }

    fn set_children(&mut self, views: Vec<View>, wording: Wording) {
        let mut old = std::mem::replace(&mut self.children, Vec::with_capacity(views.len())).into_iter();
        for view in views {
            let previous = old.next();
            let is_new = previous.is_none();
            let child = Mounted::render(view, previous, wording);
            if let Some(node) = is_new.then(|| child.node()).flatten() {
                Rndr::insert_node(&self.element, &node, None);
            }
            self.children.push(child);
        }
        old.filter_map(|surplus| surplus.node()).for_each(|node| Rndr::remove(&node));
    }
}
