//! This tab's one store of projects, on the browser's storage.

use crate::duty::Json;
use crate::js::{parse_json, to_js};
use crate::project::{Change, Edit, File, Project, Shelf, Store};
use crate::ui::view::prelude::*;
use leptos::prelude::{ArcTrigger, Notify, window};
use leptos::reactive::graph::Observer;
use std::cell::RefCell;

const KEY: &str = "shaftwise.projects";

#[derive(Default)]
struct State {
    /// Read from the storage when first needed.
    store: RefCell<Option<Store>>,
    /// The name of each thing deleted in this visit, and the change that brings it back.
    deleted: RefCell<Vec<(Arg, Change)>>,
    changed: ArcTrigger,
}

thread_local! {
    static STATE: State = State::default();
}

pub(super) struct LocalStorage;

impl Shelf for LocalStorage {
    fn read(&self) -> Option<String> {
        Some(browser::storage()?.get_item(KEY).ok()?.unwrap_or_default())
    }

    fn write(&self, file: &File) -> Option<String> {
        let text = js_sys::JSON::stringify(&to_js(file)).ok()?.as_string()?;
        browser::storage()?.set_item(KEY, &text).ok().map(|()| text)
    }

    fn parse(&self, text: &str) -> Option<Json> {
        parse_json(text)
    }
}

/// Follows other tabs, and has the browser ask before closing on changes that it would not store.
pub(crate) fn watch_storage() {
    // A page restored by the Back button has missed the storage's events.
    for event in ["storage", "pageshow"] {
        browser::listen(&window(), event, |event| {
            let text = |name: &str| js_sys::Reflect::get(&event, &name.into()).ok()?.as_string();
            STATE.with(|state| {
                match (state.store.borrow_mut().as_mut(), text("newValue")) {
                    (None, _) => return,
                    (Some(store), Some(after)) if text("key").as_deref() == Some(KEY) => {
                        store.hear(&LocalStorage, &text("oldValue").unwrap_or_default(), after);
                    }
                    (Some(store), _) => store.sync(&LocalStorage),
                }
                state.changed.notify();
            });
        });
    }
    browser::listen(&window(), "beforeunload", |event| {
        if STATE.with(|state| state.store.borrow().as_ref().is_some_and(Store::has_unsaved)) {
            event.prevent_default();
        }
    });
}

/// Reads the store, and follows its changes.
pub(super) fn read<T>(reader: impl FnOnce(&Store) -> T) -> T {
    STATE.with(|state| {
        state.follow();
        reader(state.store.borrow().as_ref().unwrap_or(&Store::default()))
    })
}

impl State {
    fn follow(&self) {
        // Event handlers read the store too, and have nothing to run again.
        if Observer::get().is_some() {
            self.changed.track();
        }
        if self.store.borrow().is_none() {
            self.store.borrow_mut().get_or_insert_default().sync(&LocalStorage);
        }
    }
}

pub(super) fn project(id: &str) -> Option<Project> {
    read(|store| store.library.project(id).cloned())
}

pub(super) fn with_project(id: &str, view: &dyn Fn(&Project) -> View) -> View {
    read(|store| store.library.project(id).map_or_else(nothing, view))
}

pub(super) fn change(changes: Vec<Change>) {
    STATE.with(|state| {
        state.store.borrow_mut().get_or_insert_default().change(&LocalStorage, changes);
        state.changed.notify();
    });
}

pub(super) fn edit(project: &str, selection: &str, edit: Edit) {
    change(vec![Change::Edit(project.to_owned(), selection.to_owned(), edit)]);
}

pub(super) fn add(project: Project) {
    change(vec![Change::Add(project, usize::MAX)]);
}

pub(super) fn delete(name: Arg, deletion: Change, restoration: Change) {
    STATE.with(|state| state.deleted.borrow_mut().push((name, restoration)));
    change(vec![deletion]);
}

pub(super) fn last_deleted() -> Option<Arg> {
    STATE.with(|state| {
        state.follow();
        state.deleted.borrow().last().map(|(name, _)| name.clone())
    })
}

pub(super) fn undo() {
    if let Some((_, restoration)) = STATE.with(|state| state.deleted.borrow_mut().pop()) {
        change(vec![restoration]);
    }
}

pub(super) fn forget_deleted() {
    STATE.with(|state| {
        state.deleted.take();
        state.changed.notify();
    });
}

/// Moves unreadable data to a key of its own, so that saving can go on.
pub(super) fn set_aside() {
    if let Some((storage, text)) = browser::storage().zip(LocalStorage.read()) {
        // Removed first, since there may be no room for both.
        _ = storage.remove_item(KEY);
        if storage.set_item(&[KEY, ".damaged.", &new_id()].concat(), &text).is_err() {
            _ = storage.set_item(KEY, &text);
        }
    }
    change(Vec::new());
}

/// Ten random letters and digits: 50 bits.
pub(super) fn new_id() -> String {
    (0..10).filter_map(|_| char::from_digit((js_sys::Math::random() * 32.0) as u32, 32)).collect()
}
