//! A project's bill of materials, to print or to take to a spreadsheet.

use super::name_of;
use super::overview::ProjectLink;
use crate::project::{Bill, Line, Project};
use crate::select::Status;
use crate::text::project::{CONDITIONS, STATUS};
use crate::text::screen::projects as text;
use crate::ui::documents::today;
use crate::ui::prelude::*;

#[component]
pub(super) fn BillOfMaterials(project: Memo<Project>) -> impl IntoView {
    let (format, bill) = (use_shell().format, Memo::new(move |_| project.with(Bill::of)));
    let download = move || {
        let format = format.get_untracked();
        // Excel needs the mark to read UTF-8, and splits on semicolons where the comma is decimal.
        let csv = bill.read_untracked().delimited(if format.locale.decimal_mark() == ',' { ";" } else { "," }, format);
        let name = project.with_untracked(name_of).render(format);
        browser::download(&(name + ".csv"), &["\u{feff}", &csv].concat().into());
    };
    let conditions = move || {
        let lines: Vec<_> = bill.read().lines.iter().filter_map(conditions_of).collect();
        (!lines.is_empty())
            .then(|| view! { <section class="panel padded stack"><h2>{CONDITIONS}</h2>{lines}</section> })
    };
    view! {
        <div class="stack bill">
            <p class="no-print"><ProjectLink project attr:class="back" /></p>
            <div class="bar">
                <div><h1>{text::BILL}</h1><p>{move || project.with(name_of)} " · " {today()}</p></div>
                <div class="actions no-print">
                    <Button look="primary" on_click=|| _ = window().print()>{text::PRINT}</Button>
                    <Button on_click=download>{text::DOWNLOAD_CSV}</Button>
                    <CopyButton content=move || bill.read().delimited("\t", format.get()) />
                </div>
            </div>
            <Show when=move || bill.read().lines.iter().any(|line| line.item.is_alternative)>
                <Notice tone="consult">{text::ALTERNATIVES}</Notice>
            </Show>
            <div class="panel padded">
                <ScrollTable name=text::BILL headings=Bill::HEADINGS.map(Heading::text).to_vec()>
                    {move || bill.read().lines.iter().map(row).collect::<Vec<_>>()}
                </ScrollTable>
            </div>
            {conditions}
        </div>
    }
}

fn conditions_of(line: &Line) -> Option<AnyView> {
    let notes = line.item.conditions.iter().map(|it| view! { <li data-level="warning">{it.clone()}</li> });
    let omissions = line.omissions().map(|words| view! { <p class="quiet">{words}</p> });
    (!line.item.conditions.is_empty() || omissions.is_some()).then(|| {
        view! {
            <div>
                <h3>{line.item.part.clone()} " " <span class="quiet">{Arg::from(line.tags.clone())}</span></h3>
                <ul class="notes">{notes.collect::<Vec<_>>()}</ul>
                {omissions}
            </div>
        }
        .into_any()
    })
}

pub(super) fn row(line: &Line) -> AnyView {
    let tone = match line.item.status {
        Some(Status::Selected) => "pass",
        Some(Status::Consult) | None => "consult",
        Some(Status::None | Status::NeedsInput) => "fail",
    };
    let cell = |(words, heading): (Arg, Text)| {
        let is_blank = words.render(Default::default()).is_empty();
        let content =
            if heading == STATUS { view! { <Badge tone>{words}</Badge> }.into_any() } else { words.into_any() };
        view! { <td class:blank=is_blank data-label=heading>{content}</td> }
    };
    view! { <tr>{line.cells().into_iter().zip(Bill::HEADINGS).map(cell).collect::<Vec<_>>()}</tr> }.into_any()
}
