//! The load builder: weights and wind in, load cases out.

use crate::chart::machine_sketch;
use crate::duty::slewing::{AXIAL, LOAD_CASES, MOMENT, RADIAL, TYPE};
use crate::duty::{Draft, Record, Value, load_builder::FORM};
use crate::select::slewing::builder::{is_stated, left_out, load_cases};
use crate::text::screen::calculator::EXAMPLE;
use crate::text::slewing::tools as text;
use crate::ui::calculator::{Session, example_values};
use crate::ui::form::{FormState, Snapshot, control};
use crate::ui::prelude::*;
use crate::ui::{figure, results};

/// In the tab's storage while the answers carry the warning.
const UNUSED_KEY: &str = "shaftwise.unused-weights";

/// The weights outlast a reload and a visit to another page, so the warning about them must too.
pub(crate) fn remember_warning(session: Session) {
    let Some(storage) = browser::tab_storage() else { return };
    session.has_unused_weights.set(storage.get_item(UNUSED_KEY).is_ok_and(|stored| stored.is_some()));
    browser::effect(move || {
        let is_unused = session.has_unused_weights.get();
        _ = if is_unused { storage.set_item(UNUSED_KEY, "true") } else { storage.remove_item(UNUSED_KEY) };
    });
}

/// What the builder holds, if the duty has its cases.
pub(crate) fn stated_machine(machine: FormState, duty: FormState) -> Option<Draft> {
    is_stated(&machine.record.get().ok()?, duty.record.get().ok()?.rows(&LOAD_CASES)).then(|| machine.draft.get())
}

pub(crate) fn load_builder(session: Session, machine: FormState) -> View {
    // The duty before and after the cases were last replaced.
    let replaced = RwSignal::new(None);
    browser::effect(move || {
        let is_open = session.folds.with(|open| open.iter().any(|id| id == FORM.id));
        // Folding the builder away settles nothing.
        let counts = is_open || session.has_unused_weights.get_untracked();
        let is_untouched = machine.shows_example() && replaced.with(Option::is_none);
        session.has_unused_weights.set(counts && !is_untouched && stated_machine(machine, session.form).is_none());
    });
    let content = move || {
        let fields = el("div.fields").children(FORM.fields().map(|field| control(machine, field, None)));
        el("div.stack").child(fields).child(live(move || preview(session, machine, replaced)))
    };
    live(move || {
        el("div.tool").attr("data-tool", FORM.id).child(fold(session.folds, FORM.id.into(), FORM.title, &content))
    })
}

/// Above the answers, which would otherwise be taken for those of the new weights.
pub(crate) fn unused_weights(session: Session) -> View {
    if !session.has_unused_weights.get() {
        return nothing();
    }
    let fold_away = move || session.folds.update(|open| open.retain(|id| id != FORM.id));
    let show = quiet_button(text::SEE_NEW_CASES, move |event| {
        fold_away();
        session.folds.update(|open| open.push(FORM.id.into()));
        browser::focus(&event, "[data-tool] [data-look='primary']".to_owned());
    });
    let keep = quiet_button(text::KEEP_CASES, move |event| {
        browser::focus(&event, ".answers".to_owned());
        session.has_unused_weights.set(false);
        fold_away();
    });
    let actions = el("div.actions").child(show).child(keep);
    notice("consult").attr("data-unused-weights", "").child(el("p").child(text::OTHER_LOADS)).child(actions)
}

fn preview(session: Session, machine: FormState, replaced: RwSignal<Option<(Snapshot, Draft)>>) -> View {
    let Ok(record) = machine.record.get() else { return results::problems(machine) };
    let cases = load_cases(&record);
    let columns = [&AXIAL, &RADIAL, &MOMENT];
    let row = |case: &Record| {
        let shown = |field: &crate::duty::Field| field.shown(case.get(field)?);
        el("tr").maybe(shown(&TYPE).map(row_heading)).children(columns.map(|field| number_cell(shown(field))))
    };
    let headings =
        vec![heading(TYPE.label), number_heading("Axial"), number_heading("Radial"), number_heading(MOMENT.label)];
    let table = table(LOAD_CASES.label, headings, cases.iter().map(row).collect());
    let duty = session.form.record.get().ok().filter(|_| !session.form.shows_example());
    let lost: Vec<_> = left_out(&cases, duty.unwrap_or_default().rows(&LOAD_CASES)).iter().map(|it| it.label).collect();
    let warning = (!lost.is_empty()).then(|| notice("consult").child(el("p").child(text::left_out(lost))));
    let rows = Value::Rows(cases);
    let apply = primary_button(text::USE_CASES, move |_| {
        let (before, snapshot) = (session.form.draft.get_untracked(), session.form.snapshot());
        session.form.edit(&|draft| draft.set_value(&LOAD_CASES, None, &rows));
        let after = session.form.draft.get_untracked();
        if before != after {
            replaced.set(Some((snapshot, after)));
        }
    });
    let undo = replaced.get().filter(|(_, after)| session.form.draft.with(|draft| draft == after));
    let undo = undo.map(|(before, _)| quiet_button(text::UNDO_CASES, move |_| session.form.restore(&before)));
    let example = machine.shows_example().then(|| el("span.tag").child(EXAMPLE));
    el("div.stack")
        .child(figure::drawing(&machine_sketch(&record)))
        .child(table)
        .maybe(warning)
        .child(example_values(machine))
        .child(el("div.actions").child(apply).maybe(undo).maybe(example))
}
