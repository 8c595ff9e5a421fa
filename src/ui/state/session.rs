//! The state of one calculator: the worksheet that was typed, and all that follows from it.
//!
//! No shared memo is derived from another; each reads the worksheet. An effect that reads a memo and then the memo's own
//! source misses a change of that source, if the first memo stays the same.

use super::form::{record_of, worksheet_signal};
use super::{FormState, Shared, Shell, use_catalog, use_shell};
use crate::catalog::Row;
use crate::duty::{Doubt, Draft, Duty, Form, Kind, REFERRAL, load_builder, shaft_speed, wear};
use crate::project::{Choice, Link, Worksheet};
use crate::select::{Candidate, Depth, Outcome, Series, find_parts, select};
use crate::text::Message;
use leptos::prelude::*;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(crate) struct Session {
    pub shell: Shell,
    pub kind: Kind,
    /// The one store. The forms, the settings and the address are views of it.
    pub sheet: RwSignal<Worksheet>,
    pub form: FormState,
    /// The load builder's form, in a calculator that has one.
    pub builder: Option<FormState>,
    /// The form of the wear check, likewise.
    pub wear: Option<FormState>,
    /// That of the motor's speed and the ratio, likewise.
    pub shaft_speed: Option<FormState>,
    /// None while the form has a problem, so that no stale answer can be shown.
    pub outcome: Shared<Memo<Option<Arc<Outcome>>>>,
    /// Whether the answers are the example's.
    pub is_example: Shared<Memo<bool>>,
    /// Whether the load builder has weights that the duty does not hold.
    pub has_unused_weights: Shared<Memo<bool>>,
    /// See [`Shell::is_idle`].
    pub is_idle: Shared<ReadSignal<bool>>,
    /// The other machines that were typed in this calculator, the latest first.
    pub others: RwSignal<Vec<Worksheet>>,
    doubt: Shared<Memo<Option<(&'static Form, Doubt)>>>,
    settings: Shared<Memo<Link>>,
    address: Shared<Memo<Link>>,
}

/// That of the nearest [`Session::provide`] above.
pub(crate) fn use_session() -> Session {
    expect_context()
}

impl Session {
    /// One that is tied to no address.
    pub fn new(kind: Kind, sheet: Worksheet) -> Self {
        let (shell, sheet) = (use_shell(), worksheet_signal(sheet));
        let form = FormState::within(kind.form(), sheet);
        let tool = |tool: &'static Form| {
            sheet.with_untracked(|sheet| sheet.draft(tool).is_some()).then(|| FormState::within(tool, sheet))
        };
        let settings = Shared(Memo::new(move |_| sheet.with(|sheet| sheet.settings().clone())));
        Self {
            shell,
            kind,
            sheet,
            form,
            builder: tool(&load_builder::FORM),
            wear: tool(&wear::FORM),
            shaft_speed: tool(&shaft_speed::FORM),
            outcome: Shared(outcome(kind, form, sheet)),
            is_example: Shared(Memo::new(move |_| sheet.with(|sheet| sheet.duty().is_example()))),
            has_unused_weights: Shared(Memo::new(move |_| sheet.with(Worksheet::has_unused_weights))),
            is_idle: Shared(shell.is_idle()),
            others: RwSignal::default(),
            doubt: Shared(Memo::new(move |_| sheet.with(Worksheet::doubt))),
            settings,
            address: Shared(Memo::new(move |_| sheet.with(Worksheet::link))),
        }
    }

    /// The same machine, with the answers of another duty that follows from it.
    pub(super) fn answering(self, kind: Kind, form: FormState) -> Self {
        let own = move || form.sheet.with(Worksheet::doubt);
        let doubt = Shared(Memo::new(move |_| own().or_else(|| self.sheet.with(Worksheet::doubt))));
        Self { kind, form, doubt, outcome: Shared(outcome(kind, form, self.sheet)), builder: None, wear: None, ..self }
    }

    /// To the component that calls it, and all below.
    pub fn provide(self) -> Self {
        provide_context(self);
        self
    }

    /// Makes the example's values the user's.
    pub fn use_example(self) {
        self.sheet.update(|sheet| sheet.edit(sheet.duty().form, Draft::adopt_example));
    }

    /// A number to confirm, and the form that it is in.
    pub fn doubt(self) -> Option<(&'static Form, Doubt)> {
        self.doubt.get()
    }

    /// What the list or the machine that the duty came from left open.
    pub fn questions(self) -> Vec<Message> {
        self.sheet.with(|sheet| sheet.duty().questions())
    }

    /// Edits the form that the doubt is in.
    pub fn settle_doubt(self, change: &dyn Fn(&mut Draft)) {
        match untrack(|| self.doubt()) {
            Some((form, _)) if form != self.form.form => self.sheet.update(|sheet| sheet.edit(form, change)),
            _ => self.form.edit(change),
        }
    }

    /// A key of the link that is not a field, such as `view`, `part`, `tag` or `use.series`.
    pub fn setting(self, key: &str) -> Option<String> {
        self.settings.with(|link| link.get(key).filter(|value| !value.is_empty()).map(str::to_owned))
    }

    /// All of them.
    pub fn settings(self) -> Link {
        self.settings.get()
    }

    /// Changes a setting in place, without adding to the history. An empty value removes it.
    pub fn change_setting(self, key: &str, value: &str) {
        self.sheet.update(|sheet| sheet.set(key, value));
    }

    /// Lets a series lead, with `part` or, if that is empty, with its own pick. An empty `series` takes the choice back.
    /// `position` is the id of a drive train's position, or "".
    pub fn choose(self, position: &str, series: &str, part: &str) {
        let settings = Choice::settings(position, series, part);
        self.sheet.update(|sheet| settings.iter().for_each(|(key, value)| sheet.set(key, value)));
    }

    /// How many of this machine there are, as typed.
    pub fn quantity(self) -> String {
        self.sheet.with(Worksheet::quantity)
    }

    pub fn set_quantity(self, typed: &str) {
        self.sheet.update(|sheet| sheet.set_quantity(typed));
    }

    /// The link to what is on show: the machine as it now stands, and how it is shown.
    pub fn address(self) -> Link {
        self.address.get()
    }

    /// The part that `part=` names, in each series on offer that has it.
    pub fn named_parts(self) -> Vec<Row> {
        let mut parts = self
            .setting("part")
            .map(|name| find_parts(self.shell.loaded_range().catalog, self.kind, &name))
            .unwrap_or_default();
        self.settings.with(|link| parts.retain(|part| link.offers(part.table.id())));
        parts
    }

    /// How that part is judged, in the first series that can judge it.
    pub fn named_candidate(self, outcome: &Outcome) -> Option<(&Series, &Candidate)> {
        self.named_parts().into_iter().find_map(|part| {
            let series = outcome.series.iter().find(|series| series.table == part.table)?;
            Some((series, series.candidate(part)?))
        })
    }

    /// The answer that the page is about: the part that was asked about, or else the leading pick.
    pub fn shown_candidate(self, outcome: &Outcome) -> Option<(&Series, &Candidate)> {
        if self.setting("part").is_some() {
            return self.named_candidate(outcome);
        }
        let series = outcome.leading()?;
        Some((series, series.picked()?))
    }
}

fn outcome(kind: Kind, form: FormState, sheet: RwSignal<Worksheet>) -> Memo<Option<Arc<Outcome>>> {
    // Typing a tag selects nothing anew.
    let choices = Memo::new(move |_| {
        let mut link = sheet.with(|sheet| sheet.settings().clone());
        link.pairs.retain(|(key, _)| key == "series" || key == "part" || key.starts_with("use."));
        form.sheet.with(|sheet| link.with(REFERRAL, sheet.duty().referral().unwrap_or_default()))
    });
    let record = record_of(form.form, form.sheet);
    Memo::new(move |_| {
        let duty = Duty::from_record(kind, record.get().ok()?).ok()?;
        let mut outcome = select(use_catalog(), &duty, Depth::Full);
        choices.with(|link| link.apply_choices(&mut outcome));
        Some(Arc::new(outcome))
    })
}
