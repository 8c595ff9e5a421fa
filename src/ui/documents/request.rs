//! What a questionnaire yields: the selection as it stands, and the request on paper, as text and as an e-mail draft.

use super::{Contact, choice, heading_lines, list, part};
use crate::document::{Mail, Request};
use crate::text::document;
use crate::text::screen::{calculator, common, documents as text};
use crate::ui::view::prelude::*;
use crate::ui::{browser as transfer, results};

pub(super) fn panel_and_paper(session: Session, contact: Contact, vendor: &'static str) -> [View; 2] {
    let request = move || {
        let outcome = session.outcome.get()?;
        let subject = choice::subject(session, &outcome, Some(vendor))?;
        Some(Request::new(subject, &session.form.draft.get(), &contact.form.draft.get(), heading_lines(session)))
    };
    let said = RwSignal::new(Text::EMPTY);
    let panel = el("div.panel padded stack side")
        .attr("tabindex", "-1")
        .child(live(move || selection(session, vendor)))
        .child(live(move || request().map_or_else(nothing, |request| outputs(session, &request, said))));
    [panel, live(move || request().map_or_else(nothing, |request| paper(session, request)))]
}

fn selection(session: Session, vendor: &str) -> View {
    let Some(outcome) = session.outcome.get() else { return results::problems(session.form) };
    let subject = choice::subject(session, &outcome, Some(vendor));
    let switch = subject.and_then(|subject| subject.other_pick()).map(|pick| {
        let series = pick.row.table.id();
        button(text::FOLLOW_THE_PICK, move |_| choice::follow(session, series))
    });
    el("div.stack")
        .child(el("div.fields").child(choice::chooser(session, &outcome)))
        .child(subject.map_or_else(|| choice::unknown(session), |subject| part::verdict(subject).maybe(switch)))
}

/// Keeps the selection in view on a phone, where the panel follows the form.
pub(super) fn pinned(session: Session, vendor: &'static str) -> View {
    let answer = live(move || {
        let outcome = session.outcome.get();
        match outcome.as_ref().and_then(|outcome| choice::subject(session, outcome, Some(vendor))) {
            Some(subject) => {
                let (part, verdict) = (subject.part.map_or("–", |part| part.name()), subject.verdict());
                el("span.badge")
                    .attr("data-tone", verdict.id())
                    .child(document::labelled(part.into(), verdict_word(verdict).into()))
            }
            None => badge("fail", calculator::CHECK_INPUT),
        }
    });
    let finish = button(answer, |event| browser::focus(&event, ".side".to_owned()));
    el("div.pinned").child(finish.child(el("span.more").child(text::FINISH)))
}

fn outputs(session: Session, request: &Request, said: RwSignal<Text>) -> View {
    let format = session.shell.format.get();
    let (content, mail) = (request.text(format), Mail::of(request, format));
    let copied = content.clone();
    let copy = move |success| {
        transfer::copy_text(&copied, move |done| _ = said.try_set(if done { success } else { text::COPY_BY_HAND }))
    };
    let for_button = copy.clone();
    let draft = el("a").attr("href", mail.link).attr("data-look", "plain").child(text::EMAIL).on("click", move |_| {
        if !mail.is_whole {
            copy(text::PASTE_IT);
        }
    });
    let advice = (!mail.is_whole).then(|| el("p.help").child(text::TOO_LONG));
    let as_text = el("details.fold")
        .attr_if(said.get() == text::COPY_BY_HAND, "open", "")
        .child(el("summary").child(text::AS_TEXT))
        .child(el("pre").child(content));
    el("div.stack")
        .child(
            el("div.actions")
                .child(super::print_button())
                .child(draft)
                .child(button(text::COPY_AS_TEXT, move |_| for_button(common::COPIED))),
        )
        .child(el("div").maybe(advice).child(el("p.reading").attr("role", "status").child(said.get())).child(as_text))
}

/// For the printer only. A question with no answer leaves room to write one.
fn paper(session: Session, request: Request) -> View {
    super::set_page_footer(session, request.subject.into());
    let blocks = request.blocks.into_iter().map(|block| {
        let lines = block.lines.into_iter().map(|line| fact(line.label, line.answer.unwrap_or("".into())));
        let title = (block.title != Text::EMPTY).then(|| numbered(block.is_main, block.number, block.title));
        el("section").maybe(title).child(el("dl.facts").children(lines))
    });
    el("article.paper request")
        .child(el("h1").child(request.title))
        .child(el("p").child(document::PLEASE_QUOTE))
        .child(el("section").child(numbered(true, "", document::SELECTION)).child(list(request.selection)))
        .children(blocks)
}

pub(super) fn numbered(is_main: bool, number: &'static str, title: Text) -> View {
    el(if is_main { "h2" } else { "h3" }).child(number).child(" ").child(title)
}
