use super::{MARLAND, project, saved};
use crate::project::{Library, Link, Merge, Selection, Undo};

/// 9550 · 120 / 55 · 1.15 = 23,962 N·m, within an ABC-900.
fn lighter(tag: &str) -> Selection {
    saved(tag, &MARLAND.replace("150", "120"))
}

fn counts(merge: &Merge) -> (usize, usize, usize) {
    (merge.added.len(), merge.changed.len(), merge.unchanged)
}

#[test]
fn saving_the_same_rows_again_changes_nothing_even_if_tags_repeat_or_are_blank() {
    let rows = vec![saved("A", MARLAND), lighter("A"), saved("", MARLAND), saved("", MARLAND)];
    assert_eq!(counts(&Merge::of(&rows, rows.iter().rev().cloned().collect())), (0, 0, 4));
}

#[test]
fn a_row_updates_the_selection_with_its_tag_in_place_and_can_be_undone() {
    let mut library = Library { projects: vec![project("p", vec![saved("CV-1", MARLAND), saved("CV-2", MARLAND)])] };
    let rows = vec![lighter(" cv-1"), Selection { quantity: 3, ..saved("CV-2", MARLAND) }, lighter("CV-3")];
    let merge = Merge::of(&library.projects[0].selections, rows);
    assert_eq!((counts(&merge), counts(&merge.clone().keeping_both())), ((1, 2, 0), (3, 0, 0)));
    let (before, (changes, undo)) = (library.clone(), Undo::update(String::new(), &library.projects[0], &merge));
    changes.iter().for_each(|change| library.apply(change));
    let after = library.projects[0].selections.iter().map(|it| (&*it.id, &*it.picks[0].part, it.quantity));
    assert_eq!(after.collect::<Vec<_>>(), [("CV-1", "ABC-900", 1), ("CV-2", "ABC-1027", 3)]);
    undo.restoration().iter().for_each(|change| library.apply(change));
    assert_eq!(library, before);
}

#[test]
fn neither_another_kind_of_part_nor_an_untagged_machine_is_overwritten() {
    let link = Link::parse("#/coupling?power_kw=15&speed_rpm=1750&service_factor=1.5");
    let kept = [Selection::new("CV-1", &link, "").unwrap(), saved("", MARLAND)];
    assert_eq!(counts(&Merge::of(&kept, vec![lighter("CV-1"), lighter("")])), (2, 0, 0));
}
