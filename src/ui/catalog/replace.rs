//! The parts that could take the place of an installed one, judged in the duty as far as it is known.

use super::{compare, links};
use crate::catalog::{Catalog, Row};
use crate::duty::common::SHAFT;
use crate::duty::{Duty, Kind};
use crate::select::backstop::Ratings;
use crate::select::comparison::{Line, compare};
use crate::select::replacement::{Replacement, replacements};
use crate::select::{Note, Outcome, Series, Verdict, title_of};
use crate::text::screen::catalog as text;
use crate::ui::view::ported::queries;
use crate::ui::view::prelude::*;
use crate::ui::{results, view::ported as form};
use crate::units::within;

/// The rest is one click away, in the comparison.
const BACKSTOP_LINES: &str = "torque peak_torque lift_off_speed max_speed max_bore arm_length outer_diameter length \
    weight bolt_circle bolt_count";

pub(super) fn page(_: Shell, link: &Link, kind: Kind, installed: Row) -> View {
    let session = Session::of_page(kind, link, move |machine| links::replace(installed, machine)).provide();
    let table = installed.table;
    let trail = vec![(links::table(table), table.title.into()), (links::part(installed), installed.name().into())];
    let title = if kind == Kind::Slewing { text::LOADS_IF_KNOWN } else { text::DUTY_IF_KNOWN };
    // On a phone the form would push the answers out of sight.
    let is_wide =
        leptos::prelude::window().match_media("(min-width: 900px)").ok().flatten().is_some_and(|it| it.matches());
    let duty = el("details.duty optional").attr_if(is_wide, "open", "").child(el("summary").child(title));
    let answers = live(move || match session.outcome.get() {
        Some(outcome) => answers(session, &outcome, installed),
        None => results::problems(session.form),
    });
    el("div.page catalog").child(super::page_head(trail, text::replacing(table.vendor, installed.name()).into())).child(
        el("div.calculator")
            .child(duty.child(form::form(session.form, session.is_idle)))
            .child(el("div.answers").attr("tabindex", "-1").child(queries(session)).child(answers)),
    )
}

fn answers(session: Session, outcome: &Outcome, installed: Row) -> View {
    let (found, duty) = (replacements(Catalog::built_in(), installed, Some(outcome)), session.address());
    let is_known = outcome.series.iter().any(|series| !series.candidates.is_empty());
    let (caveat, title) = match session.kind {
        Kind::Slewing => (text::RING_RATINGS_DIFFER, text::RINGS_THAT_MATCH),
        _ => (text::METHODS_DIFFER, text::BACKSTOPS_THAT_MATCH),
    };
    let series_of = |part: Row| outcome.series.iter().find(|series| is_known && series.table == part.table);
    let verdict = series_of(installed).map(|series| {
        el("p.in-duty").child(link_to(&links::check(installed, &duty), installed.name())).child(in_duty(
            series,
            installed,
            &[],
        ))
    });
    let advice = notice("info")
        .child(el("p").child(caveat).child(" ").maybe((!is_known).then(|| text::STATE_THE_DUTY.into())))
        .maybe(shaft_remark(outcome, installed).map(|remark| el("p").child(remark)))
        .maybe(verdict)
        .maybe(is_known.then(|| link_to(&duty.machine(), text::SELECT_AFRESH)));
    let cards = |short: bool| {
        let offers = found.iter().enumerate().filter(|(_, it)| (it.verdict() == Verdict::Fail) == short);
        let cards: Vec<_> = offers
            .map(|(place, it)| card(installed, it, series_of(it.part), &outcome.duty, &duty, place == 0))
            .collect();
        (!cards.is_empty()).then(|| el("div.stack").children(cards))
    };
    let near = cards(true).map(|cards| el("div.stack").child(el("h2").child(text::NEAR_MISSES)).child(cards));
    el("div.stack")
        .child(advice)
        .child(el("h2").child(title).child(derived_mark()))
        .child(cards(false).unwrap_or_else(|| el("p.panel padded").child(text::NONE_MATCHES)))
        .maybe(near)
}

fn shaft_remark(outcome: &Outcome, installed: Row) -> Option<Message> {
    let bore = Ratings::of(installed)?.max_bore?;
    match outcome.duty.record().number(&SHAFT) {
        Some(shaft) => (!within(shaft, bore)).then(|| text::shaft_too_large(shaft, bore)),
        None => Some(text::shaft_assumed(bore.into())),
    }
}

/// The verdict by the part's own method, and why if it does not simply pass, leaving out what is `said` already.
fn in_duty(series: &Series, part: Row, said: &[Note]) -> View {
    let candidate = series.candidate(part);
    let badge = candidate.map_or_else(|| status_badge(series.status), |it| verdict_badge(series.verdict_on(it)));
    let why: Option<Arg> = match candidate {
        None => series.notes.first().map(|note| note.message.clone().into()),
        Some(candidate) => {
            let is_unsaid = |reason: &Message| said.iter().all(|note| note.message != *reason);
            let reasons = compare::reasons(series, candidate).into_iter().filter(is_unsaid);
            Some(Arg::Sentences(reasons.map(Arg::from).collect()))
        }
    };
    el("span")
        .attr("data-in-duty", candidate.map_or("unchecked", |it| series.verdict_on(it).id()))
        .child(el("span.label").child(text::IN_THIS_DUTY))
        .child(badge)
        .maybe(why.map(|why| el("span.quiet").child(why)))
}

fn card(installed: Row, offer: &Replacement, series: Option<&Series>, duty: &Duty, link: &Link, open: bool) -> View {
    let part = offer.part;
    let (verdict, word) = match offer.conclusion() {
        (Verdict::Pass, word) if offer.in_duty.is_none() && series.is_some() => (Verdict::Unchecked, word),
        conclusion => conclusion,
    };
    let name = el("h3").child(link_to(&links::part(part), super::part_name(part)));
    let head = el("div.head").child(el("div").child(name).child(el("p.quiet").child(title_of(duty, part))));
    let shortfalls = offer.shortfalls.iter().map(|it| el("li").attr("data-level", "fail").child(it.clone()));
    let others = offer.others.iter().map(|(other, verdict)| {
        el("span").child(link_to(&links::part(*other), other.name())).child(" ").maybe(verdict.map(verdict_badge))
    });
    let known = if series.is_some() { link } else { &Link::default() };
    let actions = el("div.actions")
        .child(link_to(&links::compare(&[installed, part], known), text::COMPARE).attr("data-look", ""))
        .maybe(series.map(|_| link_to(&links::check(part, link), text::SEE_THE_CHECKS).attr("data-look", "")));
    el("article.panel card")
        .attr("data-replacement", part.name())
        .attr("data-verdict", verdict.id())
        .child(head.child(badge(verdict.id(), word)))
        .maybe(series.map(|series| el("p.in-duty").child(in_duty(series, part, &offer.notes))))
        .child(el("ul.notes").children(shortfalls))
        .child(results::notes(offer.notes.iter().collect()))
        .child(differences(installed, part, duty, open))
        .maybe(
            (!offer.others.is_empty()).then(|| el("p.also").child(el("span").child(text::ALSO_MATCH)).children(others)),
        )
        .child(actions)
}

fn differences(installed: Row, part: Row, duty: &Duty, open: bool) -> View {
    let (parts, is_backstop) = ([installed, part], Ratings::of(part).is_some());
    let matters =
        |line: &Line| line.differs() && (!is_backstop || BACKSTOP_LINES.split(' ').any(|key| key == line.key));
    let rows: Vec<_> = compare(&parts, duty.record())
        .iter()
        .filter(|line| matters(line))
        .map(|line| {
            let change = match &line.values[..] {
                [Some(Arg::Quantity(old)), Some(Arg::Quantity(new))] => Some(new.dimension.of(new.value - old.value)),
                _ => None,
            };
            let signed = change.map(|it| if it.value > 0.0 { text::increase(it).into() } else { it.into() });
            compare::line(line, &parts).child(number_cell(signed))
        })
        .collect();
    if rows.is_empty() {
        return nothing();
    }
    let headings =
        vec![heading(spoken(text::PROPERTY)), heading(installed.name()), heading(part.name()), heading(text::CHANGE)];
    el("details.fold differences").attr_if(open, "open", "").child(el("summary").child(text::DIFFERENCES)).child(table(
        text::DIFFERENCES,
        headings,
        rows,
    ))
}
