//! The form that adds an inspection, or corrects one.

use super::Record;
use crate::duty::inspection::{FORM, HOURS, NOTE, TILT, WHEN_NEW};
use crate::duty::{Draft, Value};
use crate::project::{Date, Edit, Inspection, WearLog};
use crate::text::screen::{inspections as text, projects::CANCEL};
use crate::text::{document, outcome, slewing::tools::HOW_TO_MEASURE};
use crate::ui::form::Fields;
use crate::ui::prelude::*;
use crate::ui::projects::store::new_id;

#[derive(Clone, Copy)]
pub(super) struct Entry {
    record: Record,
    state: FormState,
    /// As a date input has it.
    date: RwSignal<String>,
    /// The id of the inspection that is being corrected, or empty.
    corrected: RwSignal<String>,
    date_box: NodeRef<html::Input>,
}

impl Entry {
    /// What is half typed outlasts a reload.
    pub fn new(record: Record) -> Self {
        let (project, selection) = record.ids();
        let kept = |name| browser::kept_text(&["inspection", &project, &selection, name].join("."));
        let (typed, date, corrected) = (kept("fields"), kept("date"), kept("corrected"));
        let state =
            FormState::new(Link::parse(&typed.get_untracked()).draft(&FORM, use_shell().format.get_untracked()));
        browser::effect_now(move || typed.set(state.draft.with(|it| Link::to_draft(it).fragment())));
        // A date left from another day must not pass for today's.
        if state.draft.with_untracked(Draft::is_blank) {
            date.set(browser::today().into());
        }
        Self { record, state, date, corrected, date_box: NodeRef::new() }
    }

    pub fn correct(self, inspection: &Inspection) {
        self.fill(inspection.tilt_mm.map(Some), inspection.when_new, inspection.date.into());
        self.state.edit(&|draft| {
            inspection.hours.inspect(|hours| draft.set_value(&HOURS, None, &Value::Number(*hours)));
            draft.set_text(NOTE.key, &inspection.note);
        });
        self.corrected.set(inspection.id.clone());
    }

    pub fn focus(self) {
        browser::focus(self.date_box);
    }

    fn fill(self, tilt_mm: [Option<f64>; 4], when_new: bool, date: String) {
        self.clear();
        self.state.edit(&|draft| {
            for (field, mm) in TILT.iter().zip(tilt_mm) {
                mm.inspect(|mm| draft.set_value(field, None, &Value::Number(*mm)));
            }
            draft.set_text(WHEN_NEW.key, if when_new { "true" } else { "" });
        });
        self.date.set(date);
        self.focus();
    }

    fn clear(self) {
        self.state.edit(&|draft| *draft = Draft::empty(&FORM, draft.format()));
        self.date.set(browser::today().into());
        self.corrected.set(String::new());
    }

    /// Or what is wrong, with the focus moved to it.
    fn read(self) -> Result<Inspection, Arg> {
        let date = Date::parse(&self.date.get()).filter(|date| *date <= browser::today());
        let date = date.ok_or_else(|| Arg::from(text::BAD_DATE)).inspect_err(|_| browser::focus(self.date_box))?;
        let refusal = |path: &str, cause: Message| {
            self.state.focus(path);
            Arg::from(cause)
        };
        let record = self.state.record.get().map_err(|all| refusal(&all[0].path, all[0].sentence.clone()))?;
        if let Some(doubt) = self.state.draft.with(Draft::doubt) {
            return Err(refusal(doubt.field.key, doubt.sentence()));
        }
        let missing = record.lacking(&TILT.each_ref().map(|it| &it.field));
        if let Some(first) = missing.first() {
            return Err(refusal(first.key, outcome::needs_input(missing.iter().map(|it| it.label).collect())));
        }
        Ok(Inspection {
            id: Some(self.corrected.get()).filter(|id| !id.is_empty()).unwrap_or_else(new_id),
            date,
            tilt_mm: TILT.each_ref().map(|field| record.base_number(field).unwrap_or_default()),
            when_new: record.flag(&WHEN_NEW),
            hours: record.base_number(&HOURS),
            note: self.state.draft.with(|draft| draft.entry(NOTE.key).text.trim().to_owned()),
        })
    }
}

#[component]
pub(super) fn EntryForm(entry: Entry, ring: FormState) -> impl IntoView {
    let (record, result) = (entry.record, RwSignal::new(None::<Result<Date, Arg>>));
    let submit = move |event: leptos::ev::SubmitEvent| {
        event.prevent_default();
        // A double click would complain of the form that its first half emptied.
        if entry.state.draft.with(Draft::is_blank) && matches!(result.get(), Some(Ok(_))) {
            return;
        }
        result.set(Some(entry.read().map(|inspection| {
            let date = inspection.date;
            record.edit(vec![Edit::InstalledRing(ring.draft.with(WearLog::ring_text)), Edit::Inspection(inspection)]);
            entry.clear();
            date
        })));
    };
    let is_correction = Memo::new(move |_| !entry.corrected.with(String::is_empty));
    let advice = move || record.history.with(|it| Some(it.as_ref()?.standing()?.advice.words()));
    let saved = move || {
        let said = Arg::from(text::recorded(result.get()?.ok()?.shown()));
        Some(Arg::Sentences([said].into_iter().chain(advice().map(Arg::from)).collect()))
    };
    view! {
        <form class="panel padded stack" novalidate on:submit=submit>
            <h2>{move || if is_correction.get() { text::CORRECT_ONE } else { text::NEW }}</h2>
            <p class="quiet">{HOW_TO_MEASURE}</p>
            <Undated entry />
            <div class="field">
                <label for="inspection-date">{document::DATE}</label>
                <input
                    type="date"
                    id="inspection-date"
                    name="date"
                    max=String::from(browser::today())
                    node_ref=entry.date_box
                    prop:value=move || entry.date.get()
                    on:change=move |event| entry.date.set(event_target_value(&event))
                />
            </div>
            <Fields state=entry.state fields=FORM.fields().collect() />
            {move || result.get()?.err().map(|cause| view! { <p class="error" role="alert">{cause}</p> })}
            <div class="actions">
                <button data-look="primary">{text::SAVE}</button>
                <Show when=move || is_correction.get()><Button look="quiet" on_click=move || entry.clear()>{CANCEL}</Button></Show>
            </div>
            <p class="quiet" role="status">{saved}</p>
        </form>
    }
}

/// The wear check's readings have no date, and only the user can give them one.
#[component]
fn Undated(entry: Entry) -> impl IntoView {
    let undated = Memo::new(move |_| entry.record.wear_check.with(|link| entry.record.log().unrecorded(link)));
    let button = move |(tilt, when_new): ([Option<f64>; 4], bool)| {
        let label = if when_new { text::TAKE_FIRST } else { text::TAKE_LATEST };
        view! { <Button on_click=move || entry.fill(tilt, when_new, String::new())>{label}</Button> }
    };
    move || {
        let buttons: Vec<_> = undated.get().into_iter().map(button).collect();
        (!buttons.is_empty())
            .then(|| view! { <Notice tone="info"><p>{text::UNDATED}</p><div class="actions">{buttons}</div></Notice> })
    }
}
