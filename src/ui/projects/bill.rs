//! A project's bill of materials, to print or to take to a spreadsheet.

use super::{link_to_project, name_of};
use crate::project::{Bill, Line, Project};
use crate::select::Status;
use crate::text::screen::projects as text;
use crate::ui::view::browser::{copy_button, download};
use crate::ui::view::prelude::*;
use leptos::prelude::window;
use std::rc::Rc;

pub(super) fn bill(shell: Shell, project: &Project) -> View {
    let bill = Rc::new(Bill::of(project));
    let (saved, name) = (Rc::clone(&bill), name_of(project));
    let save = move |_| {
        let format = shell.format.get_untracked();
        // Excel needs the mark to read UTF-8, and splits on semicolons where the comma is decimal.
        let csv = saved.delimited(if format.locale.decimal_mark() == ',' { ";" } else { "," }, format);
        download(&(name.render(format) + ".csv"), &["\u{feff}", &csv].concat().into());
    };
    let id = project.id.clone();
    let copy = move || {
        let bill = super::state::project(&id).map(|project| Bill::of(&project));
        bill.map(|bill| bill.delimited("\t", shell.format.get_untracked())).unwrap_or_default()
    };
    let actions = el("div.actions no-print")
        .child(primary_button(text::PRINT, |_| _ = window().print()))
        .child(button(text::DOWNLOAD_CSV, save))
        .child(component(project.id.clone(), || copy_button(copy)));
    let title = el("div")
        .child(el("h1").child(text::BILL))
        .child(el("p").child(name_of(project)).child(" · ").child(crate::ui::documents::today()));
    let lines = table(text::BILL, Bill::HEADINGS.map(heading).into(), bill.lines.iter().map(row).collect());
    let has_alternatives = bill.lines.iter().any(|line| line.item.is_alternative);
    el("div.stack bill")
        .child(el("p.no-print").child(link_to(&link_to_project(&project.id), name_of(project)).attr("class", "back")))
        .child(el("div.bar").child(title).child(actions))
        .maybe(has_alternatives.then(|| notice("consult").child(text::ALTERNATIVES)))
        .child(el("div.panel padded").child(lines))
        .maybe(conditions(&bill))
}

fn conditions(bill: &Bill) -> Option<View> {
    let of_line = |line: &Line| {
        let name = el("h3").child(line.item.part.clone()).child(" ").child(el("span.quiet").child(line.tags.clone()));
        let notes = line.item.conditions.iter().map(|it| el("li").attr("data-level", "warning").child(it.clone()));
        let omissions = line.omissions().map(|words| el("p.quiet").child(words));
        let has_any = !line.item.conditions.is_empty() || omissions.is_some();
        has_any.then(|| el("div").child(name).child(el("ul.notes").children(notes)).maybe(omissions))
    };
    let lines: Vec<_> = bill.lines.iter().filter_map(of_line).collect();
    let title = el("h2").child(crate::text::project::CONDITIONS);
    (!lines.is_empty()).then(|| el("section.panel padded stack").child(title).children(lines))
}

fn row(line: &Line) -> View {
    let tone = match line.item.status {
        Some(Status::Selected) => "pass",
        Some(Status::Consult) | None => "consult",
        Some(Status::None | Status::NeedsInput) => "fail",
    };
    let shown = |(content, heading): (Arg, Text)| {
        match heading {
            _ if content.render(Default::default()).is_empty() => el("td.blank"),
            crate::text::project::STATUS => cell(el("span.badge").attr("data-tone", tone).child(content)),
            _ => cell(content),
        }
        .attr("data-label", heading)
    };
    el("tr").children(line.cells().into_iter().zip(Bill::HEADINGS).map(shown))
}
