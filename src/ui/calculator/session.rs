//! The state of one calculator.

use crate::catalog::Row;
use crate::duty::{Doubt, Draft, Duty, Kind, load_builder, wear};
use crate::select::{Candidate, Depth, Outcome, Series, find_parts, select};
use crate::ui::form::{FormState, Snapshot};
use crate::ui::prelude::*;
use crate::ui::slewing::stated_machine;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(crate) struct Session {
    pub shell: Shell,
    pub kind: Kind,
    pub form: FormState,
    /// None while the form has a problem, so that no stale answer can be shown.
    pub outcome: Memo<Option<Arc<Outcome>>>,
    /// The ids of the folds that are open.
    pub folds: RwSignal<Vec<String>>,
    /// The load builder's form, in the calculator that has one.
    pub builder: Option<FormState>,
    /// The form of the wear check, likewise.
    pub wear: Option<FormState>,
    /// Whether the load builder has weights that the duty does not hold.
    pub has_unused_weights: RwSignal<bool>,
    /// See [`Shell::unhurried`].
    pub is_unhurried: RwSignal<bool>,
    address: Memo<Link>,
    /// The form and the address before it was cleared.
    pub(super) cleared: RwSignal<Option<(Snapshot, Link)>>,
}

impl Session {
    pub fn new(shell: Shell, kind: Kind, draft: Draft) -> Self {
        let form = FormState::new(shell, draft);
        let outcome = Memo::new(move |_| {
            let duty = Duty::from_record(kind, form.record.get().ok()?).ok()?;
            let mut outcome = select(&duty, Depth::Full);
            shell.link.with(|link| keep_offered(link, &mut outcome));
            Some(Arc::new(outcome))
        });
        let builder = (kind == Kind::Slewing).then(|| super::remembered_form(shell, &load_builder::FORM));
        let wear = (kind == Kind::Slewing).then(|| super::remembered_form(shell, &wear::FORM));
        let address = Memo::new(move |_| {
            let mut address = form.draft.with(Link::to_draft);
            if let Some(machine) = builder.and_then(|builder| stated_machine(builder, form)) {
                address = address.with_weights(&machine);
            }
            shell.link.with(|link| address.pairs.extend(link.settings().cloned()));
            address.with_format(shell.format.get())
        });
        let (folds, has_unused_weights, cleared) = Default::default();
        [form].into_iter().chain(builder).for_each(super::example::track);
        let is_unhurried = shell.unhurried();
        Self { shell, kind, form, outcome, address, folds, builder, wear, has_unused_weights, is_unhurried, cleared }
    }

    /// Takes the duty from a link, unless it has none or the form already holds it as the user typed it.
    pub fn open(self, link: &Link) {
        let draft = link.draft(self.kind.form(), self.shell.format.get());
        let is_another = link.fields().next().is_some() && self.form.draft.with(Draft::to_pairs) != draft.to_pairs();
        let had_weights = self.builder.is_some_and(|builder| stated_machine(builder, self.form).is_some());
        if is_another {
            self.form.replace(draft);
        }
        let Some(builder) = self.builder else { return };
        match link.weights(self.shell.format.get()) {
            Some(weights) => {
                if builder.draft.with(Draft::to_pairs) != weights.to_pairs() {
                    builder.replace(weights);
                }
                // Someone may have changed a weight in the link, and take the answer for that weight's.
                self.has_unused_weights.set(stated_machine(builder, self.form).is_none());
            }
            // They were another machine's, whose own link holds them.
            None if had_weights && stated_machine(builder, self.form).is_none() => {
                builder.replace(Draft::example(builder.form, self.shell.format.get()));
            }
            None => {}
        }
    }

    pub fn clear(self) {
        self.cleared.set(Some((self.form.snapshot(), self.shell.link.get_untracked())));
        self.form.replace(Draft::empty(self.kind.form(), self.shell.format.get_untracked()));
        self.identify(&Link::default());
    }

    pub(super) fn restore(self, (form, link): &(Snapshot, Link)) {
        self.form.restore(form);
        self.identify(link);
    }

    /// Takes from `link` the settings that name one machine, which the next duty must not overwrite or pass for.
    fn identify(self, link: &Link) {
        for key in ["saved", "tag"] {
            if untrack(|| self.setting(key)).as_deref() != link.get(key) {
                self.change_setting(key, link.get(key).unwrap_or_default());
            }
        }
    }

    /// A number to confirm in the duty, or in the weights that its cases are built from.
    pub fn doubt(self) -> Option<(FormState, Doubt)> {
        let of = |form: FormState| Some((form, form.draft.with(Draft::doubt)?));
        let counts = |builder: FormState| self.has_unused_weights.get() || stated_machine(builder, self.form).is_some();
        of(self.form).or_else(|| of(self.builder?).filter(|(builder, _)| counts(*builder)))
    }

    /// A setting of the address, such as `view` or `part`.
    pub fn setting(self, key: &str) -> Option<String> {
        self.shell.link.with(|link| link.get(key).filter(|value| !value.is_empty()).map(str::to_owned))
    }

    /// Changes a setting in place, without adding to the history.
    pub fn change_setting(self, key: &str, value: &str) {
        self.shell.link.set(untrack(|| self.address()).with(key, value));
    }

    /// The link to what is on show: the duty as it now stands, with the settings it was opened with.
    pub fn address(self) -> Link {
        self.address.get()
    }

    /// The part that `part=` names, in each series on offer that has it.
    pub fn named_parts(self) -> Vec<Row> {
        let mut parts = self.setting("part").map(|name| find_parts(self.kind, &name)).unwrap_or_default();
        self.shell.link.with(|link| parts.retain(|part| link.offers(part.table.id())));
        parts
    }

    /// How that part is judged, in the first series that can judge it.
    pub fn named_candidate(self, outcome: &Outcome) -> Option<(&Series, &Candidate)> {
        self.named_parts().into_iter().find_map(|part| {
            let series = outcome.series.iter().find(|series| series.table == part.table)?;
            Some((series, series.candidate(part)?))
        })
    }
}

fn keep_offered(link: &Link, outcome: &mut Outcome) {
    outcome.series.retain(|series| link.offers(series.table.id()));
    outcome.positions.iter_mut().for_each(|position| keep_offered(link, &mut position.outcome));
}
