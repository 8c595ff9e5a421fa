//! A vendor's questionnaire as a form. Its controls are the duty's own, so the selection follows them.

use super::{Contact, QUESTIONNAIRE, SHEET, choice, request};
use crate::catalog::Catalog;
use crate::duty::questionnaire::{Item, Questionnaire};
use crate::select::series_of;
use crate::text::{document, screen::documents as text};
use crate::ui::view::ported as form;
use crate::ui::view::prelude::*;

pub(super) fn page(session: Session, contact: Contact) -> View {
    live(move || {
        // Read again only when the user chooses: the form must not turn into another vendor's while it is filled in.
        let chosen = ["part", "pick", "series"].map(|key| session.setting(key).unwrap_or_default()).join("&");
        component(chosen, move || of_vendor(session, contact, crate::select::questionnaire_for(vendor(session))))
    })
}

fn vendor(session: Session) -> &'static crate::catalog::Table {
    let leading = || Some(choice::subject(session, &*session.outcome.get()?, None)?.series.table);
    let offered = || {
        let mut tables = series_of(Catalog::built_in(), session.kind).into_iter();
        Some(session.settings()).and_then(|link| tables.find(|table| link.offers(table.id())))
    };
    choice::asked_for(session)
        .or_else(leading)
        .or_else(offered)
        .unwrap_or(series_of(Catalog::built_in(), session.kind)[0])
}

fn of_vendor(session: Session, contact: Contact, questionnaire: &'static Questionnaire) -> View {
    let state = session.form;
    let further = form::added_fields(state, move |field| {
        !questionnaire.asks(field) && (state.draft.with(|draft| draft.states(field)) || state.has_problem(field))
    });
    let form = el("form.panel padded questions")
        .attr("novalidate", "")
        .on("submit", |event| event.prevent_default())
        .child(request::pinned(session, questionnaire.vendor))
        .child(el("p.quiet").child(text::NOTHING_IS_SENT))
        .child(super::title_fields(session))
        .children(questionnaire.items.iter().map(|it| item(session, contact, it)))
        .child(el("section.further").child(el("h2").child(document::FURTHER_DATA)).child(further));
    super::page(QUESTIONNAIRE)
        .attr("data-vendor", questionnaire.vendor)
        .child(super::top_bar(session, questionnaire.heading().into(), (SHEET, text::SHEET)))
        .child(form)
        .children(request::panel_and_paper(session, contact, questionnaire.vendor))
}

fn item(session: Session, contact: Contact, item: &Item) -> View {
    let state = if item.is_contact() { contact.form } else { session.form };
    let controls = item.fields_in(state.form).into_iter().map(|field| form::control(state, field, None));
    el("section")
        .attr("data-item", item.number)
        .child(request::numbered(item.is_main, item.number, item.title))
        .maybe(item.is_contact().then(|| contact.whereabouts()))
        .child(el("div.fields").children(controls))
}
