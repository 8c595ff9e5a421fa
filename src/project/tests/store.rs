use super::{MARLAND, project, read, saved};
use crate::duty::Json;
use crate::project::{Change, Edit, File, Project, Shelf, Store, Trouble, Unreadable};
use std::cell::{Cell, RefCell};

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
    let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
    one.change(&shelf, add("a"));
    two.change(&shelf, add("b"));
    one.change(&shelf, edit("a", Edit::Quantity(4)));
    two.change(&shelf, edit("a", Edit::Tag("renamed".into())));
    assert_eq!(tags(&stored(&shelf)), ["renamed", "b"]);
    assert_eq!(stored(&shelf)[0].selections[0].quantity, 4);
}

/// Both tabs change the same stored text, and the second tab's write lands last. Returns that text and the two writes.
fn collide(shelf: &Memory, tabs: [(&mut Store, Vec<Change>); 2]) -> (String, [String; 2]) {
    let before = shelf.text.borrow().clone();
    let writes = tabs.map(|(tab, changes)| {
        shelf.text.replace(before.clone());
        tab.change(shelf, changes);
        shelf.text.borrow().clone()
    });
    (before, writes)
}

#[test]
fn two_writes_at_one_moment_are_joined_by_whichever_tab_hears_of_it() {
    for loser_hears in [false, true] {
        let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
        one.change(&shelf, [add("a"), add("b")].concat());
        let (before, [lost, kept]) = collide(&shelf, [(&mut one, edit("a", Edit::Delete)), (&mut two, add("c"))]);
        assert_eq!(tags(&stored(&shelf)), ["a", "b", "c"]);
        if loser_hears {
            one.hear(&shelf, &before, kept)
        } else {
            two.hear(&shelf, &before, lost)
        }
        assert_eq!(tags(&stored(&shelf)), ["b", "c"]);
    }
}

#[test]
fn two_tabs_that_disagree_at_one_moment_stop_after_one_try_each() {
    let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
    let tag = |tag: &str| edit("a", Edit::Tag(tag.into()));
    one.change(&shelf, add("a"));
    let (before, [first, second]) = collide(&shelf, [(&mut one, tag("one")), (&mut two, tag("two"))]);
    one.hear(&shelf, &before, second.clone());
    two.hear(&shelf, &before, first.clone());
    one.hear(&shelf, &second, first);
    assert_eq!([&stored(&shelf), &one.library.projects, &two.library.projects].map(|it| tags(it)), [["two"]; 3]);
}

#[test]
fn what_another_tab_takes_back_on_purpose_stays_gone() {
    let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
    one.change(&shelf, add("a"));
    one.change(&shelf, add("b"));
    // The second change starts from the very text that the first tab wrote over.
    for changes in [edit("b", Edit::Delete), add("c")] {
        let before = shelf.text.borrow().clone();
        two.change(&shelf, changes);
        let after = shelf.text.borrow().clone();
        one.hear(&shelf, &before, after);
    }
    assert_eq!(tags(&stored(&shelf)), ["a", "c"]);
}

#[test]
fn saving_to_a_project_that_another_tab_deleted_keeps_the_selection() {
    let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
    one.change(&shelf, add("a"));
    two.change(&shelf, vec![Change::Delete("p".into())]);
    one.change(&shelf, add("b"));
    assert_eq!(tags(&stored(&shelf)), ["b"]);
}

#[test]
fn undoing_puts_a_selection_back_in_its_place_once() {
    let (shelf, mut store) = (Memory::default(), Store::default());
    store.change(&shelf, [add("a"), add("b"), add("c"), edit("b", Edit::Delete)].concat());
    assert_eq!(tags(&stored(&shelf)), ["a", "c"]);
    store.change(&shelf, vec![Change::Add(project("p", vec![saved("b", MARLAND)]), 1); 2]);
    assert_eq!(tags(&stored(&shelf)), ["a", "b", "c"]);
}

#[test]
fn refused_changes_wait_and_join_what_another_tab_stored_meanwhile() {
    for trouble in [Trouble::Blocked, Trouble::Full] {
        let (shelf, mut one, mut two) = (Memory::default(), Store::default(), Store::default());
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
        let (shelf, mut store) = (Memory { text: text.to_owned().into(), ..Memory::default() }, Store::default());
        store.change(&shelf, add("a"));
        assert_eq!(store.trouble, Some(Trouble::Unreadable(fault)));
        assert_eq!(*shelf.text.borrow(), text);
        assert_eq!(tags(&store.library.projects), ["a"]);
    }
}
