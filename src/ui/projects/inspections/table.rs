//! Every inspection, the latest first.

use super::Record;
use super::entry::Entry;
use crate::project::{History, Inspection, Undo};
use crate::select::vendors::kaydon::wear::Wear;
use crate::text::document::DATE;
use crate::text::screen::{inspections as text, projects::DELETE};
use crate::ui::prelude::*;
use crate::ui::projects::overview::RowAction;
use crate::units::{Angle, Percent, Time};

const POSITIONS: [f64; 4] = [0.0, 90.0, 180.0, 270.0];

#[component]
pub(super) fn Readings(record: Record, history: Memo<History>, entry: Entry) -> impl IntoView {
    let numbers = positions().chain([text::INCREASE, text::OF_LIMIT, text::HOURS].map(Arg::from));
    let headings: Vec<_> = [Heading::text(DATE)]
        .into_iter()
        .chain(numbers.map(Heading::number))
        .chain([Heading::text(text::NOTE)])
        .collect();
    let rows = move || {
        let History { earlier, inspections, wear, .. } = history.get();
        let mut wear = wear.unwrap_or_default();
        let installed: Vec<_> =
            inspections.into_iter().rev().map(|it| row(record, entry, it, wear.pop(), false)).collect();
        (installed, earlier.into_iter().rev().map(|it| row(record, entry, it, None, true)).collect_view())
    };
    view! { <section><h2>{text::READINGS}</h2><ScrollTable name=text::READINGS headings>{rows}</ScrollTable></section> }
}

fn positions() -> impl Iterator<Item = Arg> {
    POSITIONS.into_iter().map(|degrees| Angle::degrees(degrees).into())
}

fn row(record: Record, entry: Entry, inspection: Inspection, wear: Option<Wear>, is_replaced: bool) -> AnyView {
    let share = wear.as_ref().and_then(|it| Some(Percent::percent(100.0 * it.increase / it.limit?)));
    let tilts = positions().zip(inspection.tilt()).map(|(label, tilt)| (label, Some(Arg::Exact(tilt.into()))));
    let cells = tilts.chain([
        (text::INCREASE.into(), wear.map(|it| it.increase.into())),
        (text::OF_LIMIT.into(), share.map(Arg::from)),
        (text::HOURS.into(), inspection.hours.map(|hours| Time::hours(hours).into())),
    ]);
    let cells = cells.map(|(label, value)| view! { <NumberCell value attr:data-label=label /> }).collect_view();
    let marks = [(inspection.when_new, text::NEW_RING), (is_replaced, text::REPLACED_RING)].into_iter();
    let marks = marks.filter(|(applies, _)| *applies).map(|(_, words)| view! { <span class="tag">{words}</span> " " });
    let (date, note, inspection) = (inspection.date, inspection.note.clone(), StoredValue::new(inspection));
    let subject = Signal::stored(Arg::from(text::inspection_of(date.shown())));
    let format = use_shell().format;
    let delete = move || {
        let name = subject.get_untracked().render(format.get_untracked());
        let (project, selection) = (record.project.get_untracked(), record.selection.get_untracked());
        record.projects.make(Undo::delete_inspection(name, &project, &selection, inspection.get_value()));
    };
    view! {
        <tr data-date=String::from(date)>
            <th scope="row">{date.shown()}</th>
            {cells}
            <td class="remarks">
                {marks.collect_view()}
                {note}
                <div class="actions no-print">
                    <RowAction label=text::CORRECT subject on_click=move || entry.correct(&inspection.get_value()) />
                    <RowAction label=DELETE subject on_click=delete />
                </div>
            </td>
        </tr>
    }
    .into_any()
}
