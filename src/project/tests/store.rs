use super::{FIXTURE_2, MARLAND, project, read, saved};
use crate::duty::Json;
use crate::project::{Change, Edit, File, Project, Selection, Shelf, Store, Trouble, Undo, Unreadable};
use std::cell::{Cell, RefCell};
use std::sync::atomic::{AtomicUsize, Ordering};

#[derive(Default)]
struct Memory {
    text: RefCell<String>,
    blocked: Cell<bool>,
    full: Cell<bool>,
}

impl Shelf for Memory {
    fn read(&self) -> Option<String> {
        (!self.blocked.get()).then(|| self.text.borrow().clone())
    }

    fn write(&self, file: &File) -> Option<String> {
        let text = serde_json::to_string(file).ok().filter(|_| !self.full.get())?;
        self.text.replace(text.clone());
        Some(text)
    }

    fn parse(&self, text: &str) -> Option<Json> {
        serde_json::from_str(text).ok()
    }

    fn seconds(&self) -> f64 {
        0.0
    }
}

fn tab() -> Store {
    static OPENED: AtomicUsize = AtomicUsize::new(0);
    Store::new(OPENED.fetch_add(1, Ordering::Relaxed).to_string())
}

fn add(tag: &str) -> Vec<Change> {
    vec![Change::Add(project("p", vec![saved(tag, MARLAND)]), usize::MAX)]
}

fn edit(id: &str, edit: Edit) -> Vec<Change> {
    vec![Change::Edit("p".into(), id.into(), edit)]
}

fn tags(projects: &[Project]) -> Vec<String> {
    projects.iter().flat_map(|project| &project.selections).map(|selection| selection.tag.clone()).collect()
}

fn stored(shelf: &Memory) -> Vec<Project> {
    read(&shelf.text.borrow()).unwrap()
}

#[test]
fn two_tabs_that_never_hear_of_each_other_lose_no_update() {
    let (shelf, mut one, mut two) = (Memory::default(), tab(), tab());
    one.change(&shelf, add("a"));
    two.change(&shelf, add("b"));
    one.change(&shelf, edit("a", Edit::Quantity(4)));
    two.change(&shelf, edit("a", Edit::Tag("renamed".into())));
    assert_eq!(tags(&stored(&shelf)), ["renamed", "b"]);
    assert_eq!(stored(&shelf)[0].selections[0].quantity, 4);
}

#[test]
fn tabs_that_write_from_stale_copies_lose_nothing() {
    let mut random = fastrand::Rng::with_seed(23);
    let selection = saved("first", MARLAND);
    for _ in 0..50 {
        let (shelf, mut tabs, mut expected) = (Memory::default(), [tab(), tab(), tab()], vec!["first".to_owned()]);
        tabs[0].change(&shelf, add("first"));
        // Each tab writes to a copy of its own, which the others' writes reach only now and then.
        let copies = [(); 3].map(|()| Memory { text: shelf.text.clone(), ..Memory::default() });
        for step in 0..12 {
            let at = random.usize(..3);
            if random.bool() {
                copies[at].text.replace(shelf.text.borrow().clone());
            }
            expected.push(step.to_string());
            let added = Selection { id: step.to_string(), tag: step.to_string(), ..selection.clone() };
            tabs[at].change(&copies[at], vec![Change::Add(project("p", vec![added]), usize::MAX)]);
            shelf.text.replace(copies[at].text.borrow().clone());
        }
        tabs.iter_mut().for_each(|tab| tab.sync(&shelf));
        let (settled, mut kept) = (shelf.text.borrow().clone(), tags(&stored(&shelf)));
        tabs.iter_mut().for_each(|tab| tab.sync(&shelf));
        kept.sort();
        expected.sort();
        assert_eq!((kept, &settled), (expected, &*shelf.text.borrow()));
    }
}

#[test]
fn what_another_tab_takes_back_on_purpose_stays_gone() {
    let (shelf, mut one, mut two) = (Memory::default(), tab(), tab());
    one.change(&shelf, add("a"));
    one.change(&shelf, add("b"));
    for changes in [edit("b", Edit::Delete), add("c")] {
        two.change(&shelf, changes);
        one.sync(&shelf);
    }
    assert_eq!(tags(&stored(&shelf)), ["a", "c"]);
    shelf.text.take();
    one.sync(&shelf);
    assert_eq!((one.library.projects.len(), shelf.text.borrow().len()), (0, 0));
}

#[test]
fn an_undo_that_was_stored_puts_back_what_was_lost() {
    let crane = read(FIXTURE_2).unwrap().remove(0);
    let (name, ring) = (String::new, crane.selections[0].clone());
    let last_inspection = ring.wear.clone().unwrap().inspections.pop().unwrap();
    let all = [
        Undo::delete_project(name(), crane.clone(), 0),
        Undo::delete_selection(name(), &crane, ring.clone()),
        Undo::delete_inspection(name(), &crane, &ring, last_inspection),
        Undo::replace(name(), &crane, ring.clone(), saved("other", MARLAND)),
    ];
    for (changes, undo) in all {
        let (shelf, mut store) = (Memory { text: FIXTURE_2.to_owned().into(), ..Memory::default() }, tab());
        store.change(&shelf, changes);
        assert_ne!(stored(&shelf), std::slice::from_ref(&crane));
        let undo = Undo::read(&shelf.parse(&serde_json::to_string(&undo).unwrap()).unwrap()).unwrap();
        store.change(&shelf, undo.restoration());
        assert_eq!(stored(&shelf), std::slice::from_ref(&crane));
    }
}

#[test]
fn saving_to_a_project_that_another_tab_deleted_keeps_the_selection() {
    let (shelf, mut one, mut two) = (Memory::default(), tab(), tab());
    one.change(&shelf, add("a"));
    two.change(&shelf, vec![Change::Delete("p".into())]);
    one.change(&shelf, add("b"));
    assert_eq!(tags(&stored(&shelf)), ["b"]);
}

#[test]
fn undoing_puts_a_selection_back_in_its_place_once() {
    let (shelf, mut store) = (Memory::default(), tab());
    store.change(&shelf, [add("a"), add("b"), add("c"), edit("b", Edit::Delete)].concat());
    assert_eq!(tags(&stored(&shelf)), ["a", "c"]);
    store.change(&shelf, vec![Change::Add(project("p", vec![saved("b", MARLAND)]), 1); 2]);
    assert_eq!(tags(&stored(&shelf)), ["a", "b", "c"]);
}

#[test]
fn refused_changes_wait_and_join_what_another_tab_stored_meanwhile() {
    for trouble in [Trouble::Blocked, Trouble::Full] {
        let (shelf, mut one, mut two) = (Memory::default(), tab(), tab());
        let refusal = if trouble == Trouble::Full { &shelf.full } else { &shelf.blocked };
        one.change(&shelf, add("a"));
        refusal.set(true);
        one.change(&shelf, add("b"));
        assert_eq!((&one.trouble, one.has_unsaved()), (&Some(trouble), true));
        assert_eq!(tags(&one.library.projects), ["a", "b"]);
        assert_eq!(tags(&stored(&shelf)), ["a"]);

        refusal.set(false);
        two.change(&shelf, add("c"));
        one.sync(&shelf);
        assert_eq!((&one.trouble, one.has_unsaved()), (&None, false));
        assert_eq!(tags(&stored(&shelf)), ["a", "c", "b"]);
    }
}

#[test]
fn damaged_or_newer_data_is_never_written_over() {
    let newer = r#"{"format":"shaftwise-projects","version":3}"#;
    for (text, fault) in [("{\"format\":", Unreadable::NotJson), (newer, Unreadable::Newer(3))] {
        let (shelf, mut store) = (Memory { text: text.to_owned().into(), ..Memory::default() }, tab());
        store.change(&shelf, add("a"));
        assert_eq!(store.trouble, Some(Trouble::Unreadable(fault)));
        assert_eq!(*shelf.text.borrow(), text);
        assert_eq!(tags(&store.library.projects), ["a"]);
    }
}
