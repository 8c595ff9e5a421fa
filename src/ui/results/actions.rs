//! What can be done with an answer. One action is the main one, and the others stand back.

use super::answer::{Answer, WithPart};
use super::choice::UseThisOne;
use crate::select::Verdict;
use crate::text::screen::{documents::SHEET, results as text};
use crate::ui::prelude::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Role {
    /// What the page is about: the leading pick, or the part that was asked about.
    Subject,
    /// Another pick, which the user may take instead.
    Alternative,
}

#[component]
pub(super) fn Actions(answer: Memo<Answer>, role: Role) -> impl IntoView {
    let (slots, series) = (use_slots(), answer.with_untracked(|it| it.series().table.id()));
    // A provisional pick is for its vendor to confirm.
    let main = move || match (role, answer.with(Answer::verdict)) {
        (Role::Alternative, _) => "",
        (Role::Subject, Verdict::Consult) => links::QUESTIONNAIRE,
        (Role::Subject, _) => links::SHEET,
    };
    view! {
        <div class="actions">
            {(role == Role::Alternative).then(|| view! { <UseThisOne answer is_main=true /> })}
            <WithPart answer let:part>{(slots.quote)("", part.into())}</WithPart>
            <Documents series main />
            {(slots.save)(series)}
            <WithPart answer let:part>{(slots.compare)(part.into())}</WithPart>
        </div>
    }
}

/// The ways to the sheet and to the request for a quote, which only the app has.
#[component]
pub(super) fn Documents(
    /// Its id, or "" for a whole drive train.
    series: &'static str,
    /// The `view=` of the one that is the main action, or "".
    #[prop(into)]
    main: Signal<&'static str>,
) -> impl IntoView {
    let session = use_session();
    let link = move |(view, label): (&'static str, Text)| {
        let href = Memo::new(move |_| links::document(&session.address(), view, series).fragment());
        view! { <a href=href data-look=move || if main.get() == view { "primary" } else { "plain" }>{label}</a> }
    };
    let documents = [(links::SHEET, SHEET), (links::QUESTIONNAIRE, text::REQUEST_A_QUOTE)];
    (!session.shell.embedded).then(|| documents.into_iter().map(link).collect_view())
}
