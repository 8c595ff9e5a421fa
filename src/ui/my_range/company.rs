//! Who sells: for quotations, and for the requests that an element sends.

use super::Editor;
use crate::project::Channel;
use crate::range::import::with_scheme;
use crate::range::{Company, Range};
use crate::text::screen::{embed::NOT_A_PHONE, my_range as text};
use crate::text::{Text, document};
use crate::ui::prelude::*;

type Member = fn(&mut Company) -> &mut String;

/// Each with its key and its kind of box.
const MEMBERS: [(&str, Text, &str, Member); 7] = [
    ("name", text::COMPANY_NAME, "text", |it| &mut it.name),
    ("tax_id", text::TAX_ID, "text", |it| &mut it.tax_id),
    ("url", text::SITE, "url", |it| &mut it.url),
    ("email", Text::same("E-mail"), "email", |it| &mut it.email),
    ("phone", document::PHONE, "tel", |it| &mut it.phone),
    ("whatsapp", Text::same("WhatsApp"), "tel", |it| &mut it.whatsapp),
    ("address", document::ADDRESS, "lines", |it| &mut it.address),
];

#[component]
pub(super) fn CompanyFields(editor: Editor) -> impl IntoView {
    let field = move |(key, label, kind, member): (&'static str, Text, &'static str, Member)| {
        let saved = Memo::new(move |_| member(&mut editor.range.read().company.clone()).clone());
        let name = ["company.", key].concat();
        let (unsaved, typed, problem) = (browser::kept_text(&name), RwSignal::new(String::new()), RwSignal::new(None));
        browser::effect_now(move || {
            // A reload may have come before the box was left.
            let (saved, unsaved) = (saved.get(), Some(unsaved.get_untracked()).filter(|text| !text.is_empty()));
            problem.set(unsaved.is_some().then(|| text::NOT_SAVED_YET.into()));
            typed.set(unsaved.unwrap_or(saved));
        });
        let on_input = move |now: String| {
            unsaved.set(now.clone());
            typed.set(now);
        };
        let save = move || {
            let value = typed.read().trim().to_owned();
            let value = if key == "url" { with_scheme(&value) } else { value };
            problem.set(problem_of(member, &value));
            if problem.read().is_some() {
                return;
            }
            unsaved.set(String::new());
            if value != saved.get() {
                editor.change(|range| *member(&mut range.company) = value);
            }
        };
        view! { <TextBox name label kind value=typed on_input problem on:change=move |_| save() on:focusout=move |_| save() /> }
    };
    view! { <div class="fields">{MEMBERS.into_iter().map(field).collect_view()}</div> }
}

fn problem_of(member: Member, value: &str) -> Option<Arg> {
    let mut range = Range::default();
    *member(&mut range.company) = value.to_owned();
    if !range.company.whatsapp.is_empty() && !Channel::WhatsApp.is_sure_to_reach(value) {
        return Some(NOT_A_PHONE.into());
    }
    range.problems().into_iter().next().map(|problem| problem.cause.into())
}
