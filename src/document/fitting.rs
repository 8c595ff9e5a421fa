//! What the fitter's card says of a part: those of its facts and cautions that concern installing it and keeping it.

use super::Subject;
use crate::duty::Value;
use crate::select::{Fact, FactGroup};
use crate::text::backstop::{cautions, facts::TORQUE_ARM};
use crate::text::screen::results::WEIGHT;
use crate::text::slewing::facts::BOLTS;
use crate::text::{Arg, Message, Text, drive_train, outcome, seat::SHAFT_AND_KEY};

/// The duty's fields that a fitter can check on the machine.
const CHECKED_ON_SITE: &[&str] =
    &["speed_rpm", "shaft_mm", "driven_shaft_mm", "gap_mm", "mounting", "direction", "arm_position"];
/// Of the groups that are otherwise for the buyer or the designer.
const ALSO_FOR_THE_FITTER: &[&str] = &[
    "ordering_code",
    "order_as",
    "direction",
    "axial_displacement",
    "extensions",
    "high_speed_ring",
    "element",
    "backlash",
    "setting_backlash",
];
/// Settled on the drawing board, or in the vendor's workshop.
const NOT_FOR_THE_FITTER: &[&str] = &["plate", "tube_wall", "preload", "bearing_series", "remanufacture"];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Fitting {
    /// By which to know that it is the right part on the right machine.
    pub identity: Vec<(Text, Arg)>,
    pub cautions: Vec<Message>,
    pub groups: Vec<FactGroup>,
}

impl Fitting {
    pub fn of(subject: Subject) -> Self {
        let on_site = subject.duty.record().iter().filter(|(field, _)| CHECKED_ON_SITE.contains(&field.key));
        let stated = on_site.filter_map(|(field, value)| match (field.range(), value) {
            (Some(range), Value::Number(mm)) if field.key.ends_with("_mm") => {
                Some((field.label, Arg::Exact(range.dimension.of(*mm))))
            }
            _ => Some((field.label, field.shown(value)?)),
        });
        let weight = subject.part.and_then(|part| part.cell("weight").shown()).map(|weight| (WEIGHT, weight));
        let notes = subject.notes().into_iter().map(|note| note.message.clone());
        Self {
            identity: stated.chain(weight).collect(),
            cautions: notes.filter(is_an_instruction).collect(),
            groups: subject.detail().groups.into_iter().filter_map(for_the_fitter).collect(),
        }
    }
}

fn for_the_fitter(mut group: FactGroup) -> Option<FactGroup> {
    let is_theirs = [outcome::MOUNTING, outcome::CARE, TORQUE_ARM, BOLTS, SHAFT_AND_KEY].contains(&group.title);
    let is_kept = |fact: &Fact| is_theirs && !NOT_FOR_THE_FITTER.contains(&fact.id);
    group.facts.retain(|fact| is_kept(fact) || ALSO_FOR_THE_FITTER.contains(&fact.id));
    (!group.facts.is_empty()).then_some(group)
}

/// The other notes of their level are assumptions of the calculation.
fn is_an_instruction(note: &Message) -> bool {
    [
        cautions::release_by_pin(),
        cautions::vertical_oil_level(),
        cautions::dust_labyrinth(),
        cautions::needs_centring(),
        cautions::no_friction_additives(),
        drive_train::mount_inside_the_couplings(),
        drive_train::mount_opposite_the_drive(),
    ]
    .contains(note)
}
