//! The advice that stands, the extrapolation, and the next inspection.

use super::Record;
use crate::project::{Appointment, Due, Edit, HORIZON_YEARS, History, Inspection, Reaches, Trend};
use crate::select::vendors::kaydon::wear::WATCH_FROM;
use crate::text::screen::inspections as text;
use crate::text::{outcome, slewing::tools::HOW_TO_MEASURE};
use crate::ui::prelude::*;
use crate::ui::projects::name_of;
use crate::ui::slewing::WearAdvice;
use crate::units::{Length, Percent};

#[component]
pub(super) fn Outlook(record: Record, history: Memo<History>, ring: FormState) -> impl IntoView {
    move || {
        let history = history.get();
        let advice = match (history.standing(), history.wear.clone()) {
            (Some(wear), _) => view! { <WearAdvice wear /> }.into_any(),
            (None, wear) => {
                let fields = wear.err().unwrap_or_default();
                let words = outcome::needs_input(fields.iter().map(|field| field.label).collect());
                let focus = move || _ = fields.first().inspect(|field| ring.focus(field.key));
                view! { <Notice tone="consult"><p>{text::RING_NEEDED} " " <Button look="quiet" on_click=focus>{words}</Button></p></Notice> }
                    .into_any()
            }
        };
        let first = Inspection { when_new: true, ..history.inspections[0].clone() };
        let mark_as_new = (!history.starts_when_new()).then(|| {
            let mark = move || record.edit(vec![Edit::Inspection(first.clone())]);
            view! { <div class="actions no-print"><Button on_click=mark>{text::FIRST_IS_NEW}</Button></div> }
        });
        let due = history.next_inspection();
        let estimate = due.is_some().then(|| estimate(history.trend()));
        view! { {advice} {mark_as_new} {due.map(|due| next_inspection(record, due))} {estimate} }
    }
}

fn estimate(trend: Option<Trend>) -> AnyView {
    let Some(trend) = trend else { return view! { <p class="quiet">{text::NO_ESTIMATE}</p> }.into_any() };
    let line = |share: f64| {
        let when: Arg = match trend.reaches(share) {
            Reaches::Already => text::REACHED.into(),
            Reaches::On(date) => text::about(date.shown()).into(),
            Reaches::BeyondHorizon => text::not_within(HORIZON_YEARS).into(),
        };
        view! { <Fact label=text::share_of_limit(Percent::percent(100.0 * share))>{when}</Fact> }
    };
    view! {
        <section data-extrapolation="">
            <h2>{text::EXTRAPOLATION} " " <DerivedMark /></h2>
            <dl class="facts">{line(WATCH_FROM)}{line(1.0)}</dl>
            <p class="quiet">{text::only_an_extrapolation(Length::mm((365_250.0 * trend.mm_a_day).round() / 1000.0))}</p>
        </section>
    }
    .into_any()
}

fn next_inspection(record: Record, due: Due) -> AnyView {
    let (format, Due { date, reason }) = (use_shell().format, due);
    let description = Arg::Sentences(vec![reason.clone().into(), HOW_TO_MEASURE.into()]);
    let download = move || {
        let (format, (project, selection)) = (format.get_untracked(), record.ids());
        let appointment = Appointment {
            id: format!("{project}.{selection}@shaftwise"),
            stamp: js_sys::Date::new_0().to_iso_string().into(),
            // A calendar gives no reminder of a day that has passed.
            date: date.max(browser::today()),
            title: text::appointment(record.machine(), record.project.with(name_of)).render(format),
            description: description.render(format),
        };
        let name = record.machine().render(format) + ".ics";
        browser::download_as(&name, "text/calendar", &appointment.to_ics().into());
    };
    view! {
        <section class="next" data-due=String::from(date)>
            <div class="bar">
                <h2>
                    {text::next_on(date.shown())} " "
                    {(date < browser::today()).then(|| view! { <Badge tone="fail">{text::OVERDUE}</Badge> })}
                </h2>
                <Button on_click=download attr:class="no-print">{text::ADD_TO_CALENDAR}</Button>
            </div>
            <p class="quiet">{reason}</p>
        </section>
    }
    .into_any()
}
