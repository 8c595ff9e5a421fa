//! The former view type, for the screens that are not yet components. It goes with the last of them.
//!
//! Leptos gives every `view!` its own type, and each type costs wasm. This builder has a single type, rendered through
//! Leptos's `Render` and effects. It holds words as [`Arg`]s, so a view needs no knowledge of language or units.

#![allow(dead_code)]

pub(crate) mod browser;
mod effect;
pub(crate) mod former;
mod mounted;
pub(crate) mod ported;
mod root;
mod widgets;

pub(crate) use effect::Effect;
pub(crate) use root::legacy;

pub(crate) mod prelude {
    pub(crate) use super::widgets::*;
    pub(crate) use super::{View, browser, component, el, live, nothing};
    pub(crate) use crate::project::Link;
    pub(crate) use crate::text::{Arg, Message, Text};
    pub(crate) use crate::ui::state::{FormState, Session, Shell};
    pub(crate) use leptos::prelude::{
        Get, GetUntracked, Memo, RwSignal, Set, Track, Update, With, WithUntracked, untrack,
    };
}

/// A Leptos view inside one of these. It is built once for as long as the same `key` stands in its place.
pub(crate) fn embed(key: impl Into<String>, create: impl FnOnce() -> leptos::prelude::AnyView + 'static) -> View {
    component(key, move || {
        el("div.bridge").after_render(move |parent| {
            let mut state = leptos::prelude::Render::build(create());
            leptos::prelude::Mountable::mount(&mut state, parent, None);
            browser::keep(state);
        })
    })
}

use crate::text::Arg;
use std::rc::Rc;
use wasm_bindgen::JsValue;
use web_sys::{Element, Event};

pub(crate) struct View(Box<Node>);

enum Node {
    Words(Arg),
    Element(Tag),
    Live(Box<dyn Fn() -> View>),
    Component(String, Box<dyn FnOnce() -> View>),
}

type Handler = (&'static str, Rc<dyn Fn(Event)>);
type Hook = Box<dyn FnOnce(&Element)>;

#[derive(Default)]
struct Tag {
    selector: &'static str,
    attributes: Vec<(&'static str, Arg)>,
    properties: Vec<(&'static str, JsValue)>,
    handlers: Vec<Handler>,
    children: Vec<View>,
    after_render: Option<Hook>,
}

/// An HTML or SVG element, with any fixed classes after a dot: `el("p.note quiet")`.
pub(crate) fn el(selector: &'static str) -> View {
    View(Box::new(Node::Element(Tag { selector, ..Tag::default() })))
}

/// Runs again when a signal it read changes. The DOM is patched in place, so focus and scrolling are kept.
pub(crate) fn live(render: impl Fn() -> View + 'static) -> View {
    View(Box::new(Node::Live(Box::new(render))))
}

/// Runs once, and keeps its signals and effects for as long as the same `key` stands in its place.
pub(crate) fn component(key: impl Into<String>, create: impl FnOnce() -> View + 'static) -> View {
    View(Box::new(Node::Component(key.into(), Box::new(create))))
}

pub(crate) fn nothing() -> View {
    "".into()
}

impl<T: Into<Arg>> From<T> for View {
    fn from(words: T) -> Self {
        Self(Box::new(Node::Words(words.into())))
    }
}

impl View {
    /// Another view, or anything that can be shown: a `Text`, a `Message`, a `Quantity`, a string.
    pub fn child(self, child: impl Into<View>) -> Self {
        self.push(child.into())
    }

    /// An absent child keeps its place, so that its siblings are not rebuilt when it comes and goes.
    pub fn maybe(self, child: Option<View>) -> Self {
        self.push(child.unwrap_or_else(nothing))
    }

    pub fn children(self, children: impl IntoIterator<Item = View>) -> Self {
        self.push_all(&mut children.into_iter())
    }

    pub fn attr(self, name: &'static str, value: impl Into<Arg>) -> Self {
        self.set(name, value.into())
    }

    pub fn attr_if(self, condition: bool, name: &'static str, value: &'static str) -> Self {
        if condition { self.attr(name, value) } else { self }
    }

    /// A property that the user can change too, such as `value` or `checked`, or that may not be an attribute: `style`.
    pub fn prop(self, name: &'static str, value: impl Into<JsValue>) -> Self {
        self.edit(|tag| tag.properties.push((name, value.into())))
    }

    pub fn on(self, event: &'static str, handler: impl Fn(Event) + 'static) -> Self {
        self.listen((event, Rc::new(handler)))
    }

    /// Called with the element after each render. The first time, it is not yet in the document.
    pub fn after_render(self, hook: impl FnOnce(&Element) + 'static) -> Self {
        self.edit(|tag| tag.after_render = Some(Box::new(hook)))
    }

    #[inline(never)]
    fn push(self, child: View) -> Self {
        self.edit(|tag| tag.children.push(child))
    }

    #[inline(never)]
    fn push_all(self, children: &mut dyn Iterator<Item = View>) -> Self {
        children.fold(self, Self::push)
    }

    #[inline(never)]
    fn set(self, name: &'static str, value: Arg) -> Self {
        self.edit(|tag| tag.attributes.push((name, value)))
    }

    #[inline(never)]
    fn listen(self, handler: Handler) -> Self {
        self.edit(|tag| tag.handlers.push(handler))
    }

    fn edit(mut self, change: impl FnOnce(&mut Tag)) -> Self {
        debug_assert!(matches!(*self.0, Node::Element(_)), "only an element has attributes and children");
        if let Node::Element(tag) = &mut *self.0 {
            change(tag);
        }
        self
    }
}
