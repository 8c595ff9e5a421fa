//! The calculation sheet.

use super::{Contact, QUESTIONNAIRE, SHEET, choice, heading_lines, inputs, part, section, train};
use crate::catalog::Row;
use crate::document::Subject;
use crate::duty::contact::AUTHOR;
use crate::duty::questionnaire::enquiry;
use crate::select::{Check, Outcome, Series};
use crate::text::screen::{documents as text, frame, results as words};
use crate::ui::view::ported::reservations;
use crate::ui::view::prelude::*;
use crate::ui::{results, view::ported as form, view::ported as slewing};
use leptos::prelude::{document, window};

pub(super) fn page(session: Session, contact: Contact) -> View {
    let chooser = live(move || match session.outcome.get() {
        Some(outcome) if outcome.positions.is_empty() => choice::chooser(session, &outcome),
        _ => nothing(),
    });
    let tools = el("div.panel padded stack side")
        .child(el("div.fields").child(chooser))
        .child(super::title_fields(session))
        .child(el("div").child(form::control(contact.form, &AUTHOR, None)).child(contact.whereabouts()))
        .child(form::added_fields(session.form, move |field| session.form.has_problem(field)))
        .child(super::print_button());
    super::page(SHEET)
        .child(super::top_bar(session, text::CALCULATION_SHEET.into(), (QUESTIONNAIRE, words::REQUEST_A_QUOTE)))
        .child(tools)
        .child(live(move || sheet(session, contact)))
}

fn sheet(session: Session, contact: Contact) -> View {
    let Some(outcome) = session.outcome.get() else { return results::problems(session.form) };
    let example = session.form.shows_example().then(|| el("p.quiet").child(text::EXAMPLE));
    let inputs = section(text::INPUTS, session.form.draft.with(inputs::inputs).maybe(example));
    let subject = choice::subject(session, &outcome, None);
    let body = match subject {
        Some(subject) => el("div.sections")
            .child(part::verdict(subject))
            .child(inputs)
            .maybe(weights(session))
            .maybe(subject.part.and_then(|part| wear(session, part)))
            .child(part::reasoning(session.shell, subject))
            .maybe(session.setting("part").is_none().then(|| other_series(&outcome, subject.series)).flatten()),
        None if !outcome.positions.is_empty() && session.setting("part").is_none() => train::overview(&outcome, inputs),
        None => return choice::unknown(session),
    };
    super::set_page_footer(
        session,
        subject.and_then(Subject::name).map_or(session.kind.form().title.into(), Arg::from),
    );
    let author = move || contact.form.draft.with(|draft| draft.entry(AUTHOR.key).text);
    let title_block = live(move || {
        let mut lines = heading_lines(session);
        lines.insert(2, (AUTHOR.label, Some(author().into())));
        el("dl.title-block").children(lines.into_iter().map(|(label, value)| fact(label, value.unwrap_or("".into()))))
    });
    let title = el("h2").child(text::CALCULATION_SHEET).child(" · ").child(session.kind.form().title);
    el("article.paper sections")
        .child(el("div").child(el("div.bar").child(title).child(version())).child(title_block))
        .child(body)
        .child(closing(session, subject))
        .children(outcome.positions.iter().filter_map(|position| train::position(session.shell, position)))
}

/// What the load cases were built from, so that whoever signs can check the moment.
fn weights(session: Session) -> Option<View> {
    let machine = session.sheet.with(|sheet| sheet.used_weights().cloned())?;
    Some(section(crate::text::slewing::tools::BUILT_FROM, inputs::inputs(&machine)).attr("data-weights", ""))
}

/// Kaydon asks that the readings be kept.
fn wear(session: Session, part: Row) -> Option<View> {
    let (readings, wear) = session.wear_of(part)?;
    let content = el("div.stack").child(readings.draft.with(inputs::inputs)).child(slewing::wear_advice(wear));
    Some(section(readings.form.title, content).attr("data-wear", ""))
}

fn version() -> View {
    let build = document().document_element().and_then(|root| root.get_attribute("data-build"));
    el("p.quiet").child(concat!("Shaftwise ", env!("CARGO_PKG_VERSION"), " ")).child(build.unwrap_or_default())
}

fn other_series(outcome: &Outcome, shown: &Series) -> Option<View> {
    let row = |series: &Series| {
        let usage = series.picked()?.governing().and_then(Check::usage);
        let subject = Subject::new(&outcome.duty, series, None);
        let row = el("tr")
            .child(row_heading(subject.name()?).attr("class", "name"))
            .child(cell(subject.title()))
            .child(number_cell(usage.map(|share| results::percent_used(share).into())))
            .child(cell(status_badge(series.status)));
        Some(row)
    };
    let others: Vec<_> = choice::in_order(outcome).into_iter().filter(|series| series.table != shown.table).collect();
    let rows: Vec<_> = others.iter().filter_map(|series| row(series)).collect();
    let rest = Some(others.len() - rows.len()).filter(|count| *count > 0);
    let headings = vec![
        heading(words::PART),
        heading(crate::text::document::SERIES),
        number_heading(text::USED),
        heading(words::VERDICT),
    ];
    let rest = rest.map(|count| el("p.quiet").child(text::series_without_pick(count)));
    (!rows.is_empty()).then(|| {
        section(text::OTHER_SERIES, table(text::OTHER_SERIES, headings, rows).attr("data-others", "")).maybe(rest)
    })
}

/// The signature lines, the disclaimer and the link back. The page that is signed repeats the verdict and its conditions.
fn closing(session: Session, subject: Option<Subject>) -> View {
    let mut link = session.address();
    link.pairs.retain(|(key, _)| enquiry::FIELDS.iter().all(|field| field.key != key));
    let page = window().location().href().unwrap_or_default();
    let address = [page.split('#').next().unwrap_or_default(), &link.fragment()].concat();
    let signature = |role: Text| el("p").child(el("b").child(role)).child(" · ").child(text::SIGNATURE);
    el("div.closing")
        .maybe(subject.map(|subject| el("p.label").child(subject.headline())))
        .maybe(subject.and_then(|subject| part::caveats(subject, &[])))
        .maybe(reservations(session))
        .maybe(subject.and_then(|subject| slewing::wear_warning(session, subject.part?)))
        .child(el("div.signatures").child(signature(text::PREPARED_BY)).child(signature(text::CHECKED_BY)))
        .child(el("p.quiet").child(frame::DISCLAIMER))
        .child(
            el("p.source").child(text::REOPEN).child(" ").child(el("a").attr("href", address.clone()).child(address)),
        )
}
