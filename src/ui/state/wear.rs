//! What the wear check says of the ring that is installed.

use super::{FormState, Session};
use crate::catalog::Row;
use crate::duty::Field;
use crate::duty::wear::RING;
use crate::select::later;
use crate::select::vendors::kaydon::wear::{Advice, Wear, element_of_duty};
use crate::text::{Arg, screen::calculator::CHECK_INPUT, slewing::tools as text};
use leptos::prelude::*;

impl Session {
    /// What follows from the readings, or the fields that they lack. None while one of them is wrong.
    pub fn assessed_wear(self) -> Option<Result<Wear, Vec<&'static Field>>> {
        Some(later::wear_check()?(&self.wear?.record.get().ok()?, self.form.draft.with(element_of_duty)))
    }

    /// The readings and what follows from them, if they are of this ring.
    pub fn wear_of(self, part: Row) -> Option<(FormState, Wear)> {
        Some((self.readings_of(part)?, self.assessed_wear()?.ok()?))
    }

    /// A tone and a sentence for wherever a ring's verdict stands, since that is of a new ring.
    pub fn wear_concern(self, part: Row) -> Option<(&'static str, Arg)> {
        // A slip in one reading must not take the warning away.
        if !self.readings_of(part)?.problems().is_empty() {
            return Some(("consult", text::wear_of(part.name(), CHECK_INPUT).into()));
        }
        let advice = Some(self.wear_of(part)?.1.advice).filter(|advice| *advice != Advice::Keep)?;
        Some((advice_tone(advice), text::wear_of(part.name(), advice.words()).into()))
    }

    /// Readings that name no ring are of the one that a page or a document concerns alone.
    fn readings_of(self, part: Row) -> Option<FormState> {
        let stands_alone = || ["part", "pick", "view"].iter().any(|key| self.setting(key).is_some());
        let is_of_part = |ring: &str| ring == part.name() || (ring.is_empty() && stands_alone());
        self.wear.filter(|it| is_of_part(&it.draft.with(|draft| draft.entry(RING.key).text.clone())))
    }
}

pub(crate) fn advice_tone(advice: Advice) -> &'static str {
    match advice {
        Advice::Keep => "pass",
        Advice::Replace => "fail",
        _ => "consult",
    }
}
