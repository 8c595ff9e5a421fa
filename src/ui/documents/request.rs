//! What a questionnaire yields: the selection as it stands, and the request on paper, as text and as an e-mail draft.

use super::choice::{self, Answer, Chooser, NoAnswer};
use super::contact::use_contact;
use super::frame::{Lines, PrintButton, heading_lines, keep_page_footer};
use super::part::Verdict;
use crate::document::{Block, Mail, Request};
use crate::text::document;
use crate::text::screen::{common::COPIED, documents as text};
use crate::ui::calculator::reservations;
use crate::ui::prelude::*;

#[component]
pub(super) fn PanelAndPaper(answer: Memo<Option<Answer>>, panel: NodeRef<html::Div>) -> impl IntoView {
    let (session, contact) = (use_session(), use_contact());
    let request = Memo::new(move |_| {
        let (draft, contact) = (session.form.draft.get(), contact.form.draft.get());
        let mut request = Request::new(answer.read().as_ref()?.subject(), &draft, &contact, heading_lines(session));
        request.selection.extend(reservations(session));
        Some(request)
    });
    let verdict = move |answer: Memo<Answer>| {
        let follow = move || {
            choice::follow(session, answer.read_untracked().series.table.id());
            browser::focus(panel);
        };
        view! {
            <Verdict answer>
                <Show when=move || answer.read().subject().other_pick().is_some()>
                    <Button on_click=follow>{text::FOLLOW_THE_PICK}</Button>
                </Show>
            </Verdict>
        }
    };
    view! {
        <div class="panel padded stack side" tabindex="-1" node_ref=panel>
            <Chooser />
            <Present value=answer children=verdict />
            <Show when=move || answer.read().is_none()><NoAnswer /></Show>
            <Present value=request let:request><Outputs request /></Present>
        </div>
        <Present value=request let:request><Paper request /></Present>
    }
}

#[component]
fn Outputs(request: Memo<Request>) -> impl IntoView {
    let (format, said) = (use_shell().format, RwSignal::new(Text::EMPTY));
    let content = Memo::new(move |_| request.read().text(format.get()));
    let mail = Memo::new(move |_| Mail::of(&request.read(), format.get()));
    let copy = move |success| {
        let say = move |is_copied| _ = said.try_set(if is_copied { success } else { text::COPY_BY_HAND });
        browser::copy_text(&content.get_untracked(), say);
    };
    let open_draft = move |_| {
        if !mail.read_untracked().is_whole {
            copy(text::PASTE_IT);
        }
    };
    view! {
        <div class="stack">
            <div class="actions">
                <PrintButton />
                <a href=move || mail.read().link.clone() data-look="plain" on:click=open_draft>{text::EMAIL}</a>
                <Button on_click=move || copy(COPIED)>{text::COPY_AS_TEXT}</Button>
            </div>
            <div>
                <Show when=move || !mail.read().is_whole><p class="help">{text::TOO_LONG}</p></Show>
                <p class="reading" role="status">{move || said.get()}</p>
                <details class="fold" open=move || said.get() == text::COPY_BY_HAND>
                    <summary>{text::AS_TEXT}</summary>
                    <pre>{content}</pre>
                </details>
            </div>
        </div>
    }
}

/// For the printer only. A question with no answer leaves room to write one.
#[component]
fn Paper(request: Memo<Request>) -> impl IntoView {
    keep_page_footer(use_session(), move || request.read().subject.clone().into());
    let blocks = move || request.get().blocks.into_iter().enumerate().collect::<Vec<_>>();
    view! {
        <article class="paper request">
            <h1>{move || request.read().title.clone()}</h1>
            <p>{document::PLEASE_QUOTE}</p>
            <section>
                <h2>{document::SELECTION}</h2>
                {move || view! { <Lines lines=request.read().selection.clone() /> }}
            </section>
            <Each items=blocks key=|(place, _)| place.to_string() let:block>{move || printed(block.get().1)}</Each>
        </article>
    }
}

fn printed(Block { number, title, is_main, lines }: Block) -> AnyView {
    let lines = lines.into_iter().map(|line| view! { <Fact label=line.label>{line.answer}</Fact> });
    view! {
        <section>
            {(title != Text::EMPTY).then(|| view! { <Numbered is_main number title /> })}
            <dl class="facts">{lines.collect_view()}</dl>
        </section>
    }
    .into_any()
}

#[component]
pub(super) fn Numbered(is_main: bool, number: &'static str, title: Text) -> impl IntoView {
    match is_main {
        true => view! { <h2>{number} " " {title}</h2> }.into_any(),
        false => view! { <h3>{number} " " {title}</h3> }.into_any(),
    }
}
