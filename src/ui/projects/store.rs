//! This tab's one store of projects, on the browser's storage.

use super::undo;
use crate::duty::Json;
use crate::js::{parse_json, to_json};
use crate::project::{Change, Edit, File, Pick, Project, Selection, Shelf, Store, Undo, Undoable, read_file};
use crate::ui::prelude::*;
use crate::ui::state::lasting;
use std::sync::Arc;

const KEY: &str = "shaftwise.projects";
const MOST_KNOWN: usize = 20;

pub(super) struct LocalStorage;

impl Shelf for LocalStorage {
    fn read(&self) -> Option<String> {
        Some(browser::storage()?.get_item(KEY).ok()?.unwrap_or_default())
    }

    fn write(&self, file: &File) -> Option<String> {
        let text = to_json(file)?;
        browser::storage()?.set_item(KEY, &text).ok().map(|()| text)
    }

    fn parse(&self, text: &str) -> Option<Json> {
        parse_json(text)
    }

    fn seconds(&self) -> f64 {
        js_sys::Date::now() / 1000.0
    }
}

#[derive(Clone, Copy)]
pub(super) struct Projects {
    pub store: RwSignal<Store>,
    /// In this tab, the latest last.
    pub undoable: RwSignal<Vec<Undo>>,
    /// Whether the browser has agreed to keep the storage. None until it has said.
    pub is_kept: RwSignal<Option<bool>>,
    has_asked_to_keep: StoredValue<bool>,
    /// A link's query. For each selection that a calculator has shown in this tab, its [`version`] at that time.
    known: RwSignal<String>,
    /// The id of the project last saved to, which is the likeliest next time.
    pub last_saved_to: StoredValue<String>,
}

pub(super) fn use_projects() -> Projects {
    lasting(Projects::open)
}

impl Projects {
    /// Follows other tabs, and has the browser ask before closing on changes that it would not store.
    fn open() -> Self {
        let store = RwSignal::new(Store::new(new_id()));
        let sync = move || store.update(|store| store.sync(&LocalStorage));
        sync();
        browser::listen("storage", move |_| sync());
        // A page restored by the Back button has missed the storage's events.
        browser::listen("pageshow", move |_| sync());
        browser::listen("beforeunload", move |event| {
            if store.with_untracked(Store::has_unsaved) {
                event.prevent_default();
            }
        });
        let (is_kept, has_asked_to_keep, last_saved_to): (RwSignal<Option<bool>>, _, _) = Default::default();
        browser::is_storage_kept(move |answer| is_kept.update(|known| *known = known.or(answer.then_some(true))));
        let (undoable, known) = (RwSignal::new(undo::read_stored()), browser::kept_text("opened"));
        Self { store, undoable, is_kept, has_asked_to_keep, known, last_saved_to }
    }

    pub fn with_all<T>(self, read: impl FnOnce(&[Project]) -> T) -> T {
        self.store.with(|store| read(&store.library.projects))
    }

    pub fn find(self, id: &str) -> Option<Project> {
        self.store.with(|store| store.library.project(id).cloned())
    }

    /// The selection that `link` was opened from, and its project without the others.
    pub fn opened(self, link: &Link) -> Option<(Project, Selection)> {
        let own = |(project, selection): (&Project, &Selection)| (project.holding(Vec::new()), selection.clone());
        self.store.with(|store| store.library.opened(link).map(own))
    }

    pub fn change(self, changes: Vec<Change>) {
        // Not before there is something to keep, since Firefox puts the question to the user.
        if self.has_asked_to_keep.try_update_value(|has_asked| std::mem::replace(has_asked, true)) == Some(false) {
            browser::ask_to_keep_storage(move |answer| self.is_kept.set(Some(answer)));
        }
        for change in &changes {
            if let Change::Edit(project, selection, Edit::Answer(link, picks)) = change
                && untrack(|| self.known_version(project, selection)).is_some()
            {
                self.know(project, selection, &version(link, picks));
            }
        }
        self.store.update(|store| store.change(&LocalStorage, changes));
    }

    pub fn edit(self, project: &str, selection: &str, edits: Vec<Edit>) {
        let change = |edit| Change::Edit(project.to_owned(), selection.to_owned(), edit);
        self.change(edits.into_iter().map(change).collect());
    }

    /// See [`Change::Amend`].
    pub fn amend(self, project: &str, amend: impl Fn(&mut Project) + Send + Sync + 'static) {
        self.change(vec![Change::Amend(project.to_owned(), Arc::new(amend))]);
    }

    pub fn add(self, project: Project) {
        self.change(vec![Change::Add(project, usize::MAX)]);
    }

    pub fn make(self, (changes, undo): Undoable) {
        self.undoable.write().push(undo);
        self.undoable.with_untracked(|all| undo::store(all));
        self.change(changes);
    }

    pub fn undo(self) {
        let last = self.undoable.write().pop();
        self.change(last.map(Undo::restoration).unwrap_or_default());
        self.undoable.with_untracked(|all| undo::store(all));
    }

    pub fn forget_undoable(self) {
        self.undoable.set(Vec::new());
        undo::store(&[]);
    }

    /// What this tab last showed or stored of a selection. If it has another version now, another tab made that.
    pub fn known_version(self, project: &str, selection: &str) -> Option<String> {
        self.known.with(|known| Link::parse(known).get(&[project, selection].join(".")).map(str::to_owned))
    }

    pub fn know(self, project: &str, selection: &str, version: &str) {
        let mut known = Link::parse(&self.known.get_untracked()).with(&[project, selection].join("."), version);
        known.pairs.drain(..known.pairs.len().saturating_sub(MOST_KNOWN));
        self.known.set(known.fragment());
    }

    /// Moves unreadable data to a key of its own, and goes on with what can be read of it.
    pub fn set_aside(self) {
        let mut readable = Vec::new();
        if let Some((storage, text)) = browser::storage().zip(LocalStorage.read()) {
            // Removed first, since there may be no room for both.
            _ = storage.remove_item(KEY);
            match storage.set_item(&[KEY, ".damaged.", &new_id()].concat(), &text) {
                Ok(()) => readable = read_file(parse_json(&text).as_ref()).map(|it| it.projects).unwrap_or_default(),
                Err(_) => _ = storage.set_item(KEY, &text),
            }
        }
        self.change(readable.into_iter().enumerate().map(|(place, project)| Change::Add(project, place)).collect());
    }
}

/// A selection's parts, then its link. It reads as that link.
pub(super) fn version(link: &str, picks: &[Pick]) -> String {
    picks
        .iter()
        .map(|pick| [&pick.series, " ", &pick.part.replace('#', "")].concat())
        .chain([link.to_owned()])
        .collect()
}

/// Ten random letters and digits: 50 bits.
pub(super) fn new_id() -> String {
    (0..10).filter_map(|_| char::from_digit((js_sys::Math::random() * 32.0) as u32, 32)).collect()
}
