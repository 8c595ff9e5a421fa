//! The request for one position of a drive train. Its answers are kept in the train's own worksheet.

use super::form::worksheet_signal;
use super::{FormState, Session};
use crate::duty::questionnaire::enquiry::{QUANTITY, REMARKS};
use crate::duty::{Draft, Duty};
use crate::project::{Link, Worksheet};
use crate::select::Outcome;
use crate::select::drive_train::Position;
use crate::ui::browser;
use leptos::prelude::*;
use std::sync::Arc;

impl Session {
    /// The position's duty as a calculator of its own. The fields that follow from the train cannot be edited in it, and
    /// its settings and address remain the train's. None while the train has no such position.
    pub fn of_position(self, id: &str) -> Option<Self> {
        let (id, prefix) = (id.to_owned(), ["request.", id, "."].concat());
        let position = Memo::new(move |last: Option<&Option<Position>>| {
            let found = self.outcome.get().and_then(|it| it.positions.iter().find(|it| it.id() == id).cloned());
            found.or_else(|| last?.clone())
        });
        let kind = position.with_untracked(|it| Some(it.as_ref()?.outcome.duty.kind()))?;
        let sheet = worksheet_signal(Worksheet::new(Draft::empty(kind.form(), self.shell.format.get_untracked())));
        let form = FormState::within(kind.form(), sheet);

        let under = prefix.clone();
        let stored = Memo::new(move |_| owned(self.settings().under(&under)));
        let typed = move |duty: &Duty| answers(form.draft.with_untracked(Draft::to_pairs), duty);
        let duty = Memo::new(move |_| position.with(|it| Some(it.as_ref()?.outcome.duty.clone())));
        let shown_duty = StoredValue::new(None);
        browser::effect_now(move || {
            let (Some(duty), stored) = (duty.get(), stored.get()) else { return };
            if shown_duty.with_value(|it| it.as_ref() != Some(&duty)) || typed(&duty) != stored {
                let draft = position.with_untracked(|it| Some(self.request_draft(it.as_ref()?, stored)));
                sheet.update(|sheet| *sheet = draft.map_or_else(|| sheet.clone(), Worksheet::new));
                form.derived.set(duty.record().iter().map(|(field, _)| field).collect());
                shown_duty.set_value(Some(duty));
            }
        });
        browser::effect_now(move || {
            let Some(duty) = duty.get_untracked().filter(|_| sheet.with(Worksheet::is_edited)) else { return };
            self.sheet.update(|train| train.set_under(&prefix, typed(&duty)));
        });
        let mut own = self.answering(kind, form);
        let alone = own.outcome;
        own.outcome = super::Shared(Memo::new(move |_| Some(referred(alone.get()?, position.read().as_ref()))));
        Some(own)
    }

    fn request_draft(self, position: &Position, stored: Vec<(String, String)>) -> Draft {
        let (duty, format) = (&position.outcome.duty, self.shell.format.get_untracked());
        let mut link = Link::to_duty(duty);
        if stored.is_empty() {
            let machines = untrack(|| self.quantity()).trim().parse().unwrap_or(1_usize);
            let remark = position.remark.as_ref().map(|remark| remark.render(format)).unwrap_or_default();
            link = link.with(QUANTITY.key, &machines.saturating_mul(position.quantity).to_string());
            link = link.with(REMARKS.key, &remark);
        }
        link.pairs.extend(answers(stored, duty));
        link.draft(duty.kind().form(), format)
    }
}

/// The whole machine may refer a series that the position's own duty passes.
fn referred(mut outcome: Arc<Outcome>, position: Option<&Position>) -> Arc<Outcome> {
    for in_place in position.iter().flat_map(|it| &it.outcome.series).filter(|it| it.referrals().next().is_some()) {
        let own = Arc::make_mut(&mut outcome).series.iter_mut().filter(|own| own.table == in_place.table);
        own.for_each(|own| in_place.referrals().for_each(|reason| own.refer(reason)));
    }
    outcome
}

/// Those of `pairs` that the train does not give.
fn answers(mut pairs: Vec<(String, String)>, duty: &Duty) -> Vec<(String, String)> {
    pairs.retain(|(key, _)| duty.record().iter().all(|(field, _)| key.split('.').next() != Some(field.key)));
    pairs
}

fn owned<'a>(pairs: impl Iterator<Item = (&'a str, &'a str)>) -> Vec<(String, String)> {
    pairs.map(|(key, value)| (key.to_owned(), value.to_owned())).collect()
}
