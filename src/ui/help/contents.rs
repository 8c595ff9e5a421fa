//! The chapters of Help, and the list of them.

use crate::duty::Kind;
use crate::text::screen::{catalog, documents, help as text, inspections, lists, projects, range};
use crate::ui::prelude::*;

/// A page of the manual, in English.
#[derive(Clone, Copy)]
pub(super) struct Chapter {
    pub id: &'static str,
    pub html: &'static str,
}

/// Written by `codegen/manual.rs`.
pub(super) mod manual {
    use super::Chapter;
    include!(concat!(env!("OUT_DIR"), "/manual.rs"));
}

/// Under their headings, each with its title.
fn groups() -> [(Text, Vec<(Text, Chapter)>); 3] {
    let methods = vec![
        (Kind::Conveyor.form().title, manual::CONVEYOR),
        (Kind::DriveTrain.form().title, manual::DRIVE_TRAIN),
        (Kind::Backstop.form().title, manual::BACKSTOPS),
        (Kind::Freewheel.form().title, manual::FREEWHEELS),
        (Kind::Coupling.form().title, manual::COUPLINGS),
        (Kind::Slewing.form().title, manual::SLEWING),
        (text::MOTORS, manual::MOTORS),
        (text::SHAFT_AND_KEY, manual::SHAFT_AND_KEY),
        (text::WHAT_IS_CHECKED, manual::STATED_FACTS),
    ];
    let using = vec![
        (text::NUMBERS_AND_LINKS, manual::INPUT),
        (text::CHARTS, manual::CHARTS),
        (text::DOCUMENTS, manual::DOCUMENTS),
        (lists::TITLE, manual::LISTS),
        (lists::HOW_IT_IS_READ, manual::LIST_READING),
        (catalog::CATALOGUE, manual::CATALOGUE),
        (range::OTHER_MAKES, manual::OTHER_MAKES),
        (range::RANGE_FILE, manual::RANGE),
        (projects::PROJECTS, manual::PROJECTS),
        (inspections::RECORD, manual::INSPECTIONS),
        (crate::text::screen::my_range::MY_RANGE, manual::MY_RANGE),
    ];
    let about =
        vec![(text::LIMITS, manual::LIMITS), (documents::ERRATA, manual::ERRATA), (text::LICENCES, manual::LICENCES)];
    [(text::METHODS, methods), (text::USING, using), (text::ABOUT, about)]
}

pub(super) fn find(id: &str) -> Option<(Text, Chapter)> {
    groups().into_iter().flat_map(|(_, chapters)| chapters).find(|(_, chapter)| chapter.id == id)
}

#[component]
pub(super) fn Contents(#[prop(into)] current: Signal<String>) -> impl IntoView {
    let entry = move |(title, chapter): (Text, Chapter)| {
        let is_current = move || (current.get() == chapter.id).then_some("page");
        view! { <li><LinkTo link=links::help(chapter.id) attr:aria-current=is_current>{title}</LinkTo></li> }
    };
    let group = |(title, chapters): (Text, Vec<_>)| {
        view! { <div><h2>{title}</h2><ul>{chapters.into_iter().map(entry).collect_view()}</ul></div> }
    };
    view! { <nav class="chapters" aria-label=text::CONTENTS>{groups().into_iter().map(group).collect_view()}</nav> }
}
