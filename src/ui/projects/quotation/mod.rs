//! A project's quotation: its terms to fill in, above the paper that they make.

mod paper;
mod terms;

use super::name_of;
use super::overview::ProjectLink;
use crate::document::quotation::Quotation;
use crate::duty::excerpt;
use crate::project::{Bill, Project};
use crate::text::document;
use crate::text::screen::{
    my_range::MY_RANGE,
    projects::{ALTERNATIVES, PRINT},
    quotation as text,
    range::needs_range,
};
use crate::ui::documents::name_pages;
use crate::ui::prelude::*;
use crate::ui::state::Errand;

#[component]
pub(super) fn QuotationPage(project: Memo<Project>) -> impl IntoView {
    let (format, errand) = (use_shell().format, Errand::new());
    // Typing the terms selects nothing anew.
    let selections = Memo::new(move |_| project.with(|it| it.holding(it.selections.clone())));
    let bill = Memo::new(move |_| selections.with(Bill::of));
    let quotation = Memo::new(move |_| {
        let project = project.read();
        Quotation::new(&project, &bill.read(), &use_range(), browser::today())
    });
    let form = terms::Form::new(project);
    name_pages(move || {
        let quotation = quotation.read();
        let company = Some(quotation.company.name.clone()).filter(|name| !name.is_empty()).map(Arg::from);
        let first_fact = quotation.heading.first().map(|(_, value)| value.clone());
        company.into_iter().chain([text::QUOTATION.into()]).chain(first_fact).collect()
    });
    let absent = Memo::new(move |_| selections.read().selections.iter().find_map(|it| it.absent_series().map(excerpt)));
    let download = move || {
        let name = document::labelled(text::QUOTATION.into(), project.with(name_of)).render(format.get());
        errand.download(name.replace(':', ""), quotation.read().rows(format.get()));
    };
    view! {
        <div class="stack quotation">
            <div class="stack no-print">
                <p><ProjectLink project attr:class="back" /></p>
                <div class="bar">
                    <h1>{text::QUOTATION}</h1>
                    <div class="actions">
                        <Button look="primary" on_click=|| _ = window().print() attr:disabled=move || form.is_faulty()>{PRINT}</Button>
                        <Button on_click=download attr:disabled=move || form.is_faulty()>{text::DOWNLOAD}</Button>
                    </div>
                </div>
                <ErrandStatus errand />
                <Show when=move || quotation.read().company.name.is_empty()>
                    <Notice tone="info"><p>{text::NO_COMPANY} " " <LinkTo link=Link::to(links::RANGE)>{MY_RANGE}</LinkTo></p></Notice>
                </Show>
                {move || absent.get().map(|series| view! { <Notice tone="consult"><p>{needs_range(series)}</p></Notice> })}
                <Show when=move || bill.read().lines.iter().any(|line| line.item.is_alternative)>
                    <Notice tone="consult">{ALTERNATIVES}</Notice>
                </Show>
                <terms::TermsForm form quotation />
            </div>
            // It would show the last value that could be read, and not what is typed.
            <Show when=move || !form.is_faulty() fallback=|| view! { <Notice tone="fail">{text::CORRECT_THE_TERMS}</Notice> }>
                {move || quotation.with(|it| paper::paper(it, format.get()))}
            </Show>
        </div>
    }
}
