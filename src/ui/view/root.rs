//! Hands a view to Leptos.

use super::View;
use super::mounted::{Mounted, Wording};
use crate::units::Format;
use leptos::prelude::{Get, Mountable, Render, RenderEffect, RwSignal};
use leptos::tachys::renderer::Rndr;
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::{Element, Node};

/// A view, worded in whatever `format` holds.
pub(crate) struct Root {
    pub view: View,
    pub format: RwSignal<Format>,
}

pub(crate) struct RootState {
    content: Rc<RefCell<Option<Mounted>>>,
    _rewording: RenderEffect<()>,
}

impl Render for Root {
    type State = RootState;

    fn build(self) -> RootState {
        let content = Rc::new(RefCell::new(Some(Mounted::render(self.view, None, Wording::now(self.format)))));
        let shown = Rc::clone(&content);
        let rewording = RenderEffect::new(move |earlier_run: Option<()>| {
            if let (Some(format), Some(()), Some(content)) = (self.format.try_get(), earlier_run, &*shown.borrow()) {
                content.reword(format);
            }
        });
        RootState { content, _rewording: rewording }
    }

    fn rebuild(self, state: &mut RootState) {
        let content = Mounted::render(self.view, state.content.take(), Wording::now(self.format));
        state.content.replace(Some(content));
    }
}

impl RootState {
    fn node(&self) -> Option<Node> {
        self.content.borrow().as_ref()?.node()
    }
}

impl Mountable for RootState {
    fn unmount(&mut self) {
        if let Some(node) = self.content.take().and_then(|content| content.node()) {
            Rndr::remove(&node);
        }
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.node().inspect(|node| Rndr::insert_node(parent, node, marker));
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        let Some(node) = self.node() else { return false };
        node.parent_element().map(|parent| child.mount(&parent, Some(&node))).is_some()
    }

    fn elements(&self) -> Vec<Element> {
        self.node().and_then(|node| wasm_bindgen::JsCast::dyn_into(node).ok()).into_iter().collect()
    }
}

/// One of these views inside a Leptos one.
pub(crate) fn legacy(create: impl FnOnce() -> View + 'static) -> leptos::prelude::AnyView {
    use leptos::prelude::*;
    let (node, format) = (NodeRef::<leptos::html::Div>::new(), crate::ui::state::use_shell().format);
    let state = RefCell::new(Render::build(Root { view: untrack(create), format }));
    let mounting = RenderEffect::new(move |_: Option<()>| {
        if let Some(parent) = node.try_get().flatten() {
            parent.set_text_content(None);
            state.borrow_mut().mount(&parent, None);
        }
    });
    StoredValue::new_local(mounting);
    view! { <div class="bridge" node_ref=node></div> }.into_any()
}
