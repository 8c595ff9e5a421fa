//! One part on a sheet: its verdict, and all the reasoning behind it.

use super::{list, section};
use crate::document::{Provenance, Subject, joined};
use crate::select::{Level, Note};
use crate::text::screen::{documents as text, results as words};
use crate::ui::view::prelude::*;
use crate::ui::{figure, results};

/// In words, with what fails, what needs the vendor and what was not checked.
pub(super) fn verdict(subject: Subject) -> View {
    let (series, tone) = (subject.series, subject.verdict().id());
    let failures = subject.failures().into_iter().map(|it| el("li").attr("data-level", "fail").child(it));
    let pressing = subject.notes().into_iter().filter(|note| note.level < Level::Info).collect();
    let other_pick = subject.other_pick();
    let advice = other_pick.map(|pick| words::pick_of_series(pick.row.name(), verdict_word(series.verdict_on(pick))));
    el("div.notice verdict")
        .attr("data-tone", tone)
        .attr("data-subject", subject.part.map_or("", |part| part.name()))
        .child(el("p.badge").child(subject.headline()))
        .maybe(subject.part.map(|_| el("p.quiet").child(subject.title())))
        .child(el("ul.notes").children(failures))
        .child(results::notes(pressing))
        .children(subject.omissions().into_iter().chain(advice).map(|line| el("p.quiet").child(line)))
}

/// The warnings, the reasons to consult and the checks not made, if there are any. `first` are those of its position.
pub(super) fn caveats(subject: Subject, first: &[Note]) -> Option<View> {
    let notes: Vec<_> = first.iter().chain(subject.notes()).filter(|note| note.level <= Level::Warning).collect();
    let omissions = subject.omissions().map(|line| el("p.quiet").child(line));
    (!notes.is_empty() || omissions.is_some()).then(|| el("div").child(results::notes(notes)).maybe(omissions))
}

/// Everything from the calculation to the care of the part.
pub(super) fn reasoning(shell: Shell, subject: Subject) -> View {
    let detail = subject.detail();
    let has_steps = !(subject.series.steps.is_empty() && detail.steps.is_empty());
    let charts = crate::chart::charts_of_series(subject.duty, subject.series, subject.part);
    let cautions: Vec<_> = subject.notes().into_iter().filter(|note| note.level == Level::Info).collect();
    el("div.sections")
        .maybe(has_steps.then(|| section(words::CALCULATION, results::steps(shell, subject.series, &detail))))
        .maybe(subject.candidate().map(|candidate| section(words::CHECKS, results::checks(candidate))))
        .maybe((!cautions.is_empty()).then(|| section(words::CAUTIONS, results::notes(cautions))))
        .child(section(text::BASIS, basis(Provenance::of(subject, &detail))))
        .children(charts.into_iter().map(|chart| figure::printable_chart(shell, chart)))
        .maybe(subject.part.map(|part| section(words::DIMENSIONS, results::dimensions(part, subject.duty))))
        .maybe((!detail.groups.is_empty()).then(|| section(words::DETAILS, results::facts(&detail))))
}

fn basis(Provenance { catalogues, errata, derived }: Provenance) -> View {
    let editions = catalogues.iter().map(|it| el("p").child(text::edition(it.vendor, it.catalogue, it.edition)));
    let errata =
        if errata.is_empty() { text::NO_ERRATA.into() } else { list(errata.into_iter().map(Arg::from).collect()) };
    let here = joined(derived.into_iter().map(Arg::from).collect()).map(|labels| text::derived_here(labels).into());
    el("dl.facts basis")
        .child(fact(text::CATALOGUE, el("div").children(editions)))
        .child(fact(text::ERRATA, errata))
        .child(fact(text::DERIVED, el("span").child(text::WHAT_IS_DERIVED).child(" ").maybe(here)))
}
