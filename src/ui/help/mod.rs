//! Help: the manual's chapters, and what the tables say of their sources and errata.

mod contents;
mod errata;
mod overview;

use super::prelude::*;
use crate::duty::excerpt;
use crate::text::screen::help as text;
use crate::units::Locale;
use contents::{Chapter, Contents, manual};
use errata::Errata;
use overview::Overview;

#[component]
pub(crate) fn HelpPage() -> impl IntoView {
    let shell = use_shell();
    let setting = move |key| shell.link.with(|link| link.get(key).unwrap_or_default().to_owned());
    let current = Memo::new(move |_| setting("view"));
    shell.keep_address(move || links::help(&current.get()).with("section", &setting("section")));
    Effect::new(move || {
        let id = ["section-", &setting("section")].concat();
        browser::next_frame(move || _ = document().get_element_by_id(&id).map(|heading| heading.scroll_into_view()));
    });
    let page = |id: String| match contents::find(&id) {
        Some((title, chapter)) => view! { <ChapterPage title chapter /> }.into_any(),
        None => view! { <Overview fault=(!id.is_empty()).then(|| text::no_such_chapter(excerpt(&id))) /> }.into_any(),
    };
    view! { <div class="manual"><Keyed key=current children=page /><Contents current /></div> }
}

#[component]
fn ChapterPage(title: Text, chapter: Chapter) -> impl IntoView {
    view! {
        <article class="page" data-chapter=chapter.id>
            <div><p class="trail"><LinkTo link=links::help("")>{text::HELP}</LinkTo></p><h1>{title}</h1></div>
            {(chapter.id == manual::ERRATA.id).then(|| view! { <Errata /> })}
            <InEnglish />
            <div class="panel written" lang="en" inner_html=chapter.html></div>
            {(chapter.id == manual::LICENCES.id)
                .then(|| view! { <p><a href="THIRD-PARTY.txt" target="_blank">{text::THIRD_PARTY}</a></p> })}
        </article>
    }
}

/// For those who read the app in another language.
#[component]
fn InEnglish() -> impl IntoView {
    let shell = use_shell();
    view! {
        <Show when=move || shell.format.get().locale.language() != Locale::En>
            <Notice tone="info"><p>{text::IN_ENGLISH}</p></Notice>
        </Show>
    }
}
