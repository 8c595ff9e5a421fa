//! The entry of Rexnord's list that a train's couplings are sized by.

use crate::catalog::{OMEGA_APPLICATIONS, OMEGA_NEAREST, VULKAN_LOW_MACHINES};
use crate::duty::Record;
use crate::duty::backstop::JOGGING;
use crate::duty::common::MACHINE;
use crate::duty::coupling::APPLICATION;
use crate::select::vendors::omega::listed_factor;
use crate::select::{Basis, Source};
use crate::text::coupling::method::{APPLICATION_FACTOR, SERVICE_FACTORS};
use crate::text::drive_train as text;

const FREQUENT_STARTS: &str = "frequent-starts";

static FACTORS: Source = Source { table: &OMEGA_APPLICATIONS.table, section: SERVICE_FACTORS };

/// The user's choice, or else the machine's entry. Ours: a machine that Rexnord does not list takes its nearest entry,
/// and a jogged drive the class for frequent starts where that is the more severe.
pub(super) fn choose(basis: &mut Basis, train: &Record) -> Option<&'static str> {
    let machine = train.choice(&MACHINE);
    // The two vendors' lists give the same id to the same machine.
    let listed = machine.filter(|id| OMEGA_APPLICATIONS.find(id).is_some());
    let jogged = train.flag(&JOGGING).then_some(FREQUENT_STARTS);
    let factor = |id| listed_factor(id).map_or(0.0, |(_, factor)| factor);
    if let Some(own) = train.choice(&APPLICATION) {
        let severest = listed.into_iter().chain(jogged).map(factor).fold(0.0, f64::max);
        if let Some((name, own)) = listed_factor(own).filter(|(_, own)| *own < severest) {
            basis.warn(text::application_below_machine(name, own, severest));
        }
        return Some(own);
    }
    let entry = listed.or_else(|| Some(OMEGA_NEAREST.find(machine?)?.application()))?;
    if jogged.is_some_and(|class| factor(entry) < factor(class)) {
        basis.inform(text::class_for_jogging());
        return jogged;
    }
    if listed.is_none() {
        let (name, factor) = listed_factor(entry)?;
        basis.explain(text::nearest_application(VULKAN_LOW_MACHINES.find(machine?)?.name(), name));
        let step = FACTORS.given("Fa", APPLICATION_FACTOR, text::nearest_entry(name), factor);
        basis.step(step.derived_if(true));
    }
    Some(entry)
}
