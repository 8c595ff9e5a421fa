//! What to put on the order: Vulkan's code, and the choices that go into it.

use crate::catalog::{Keyway, Row, Table, VULKAN_LOW_261, VULKAN_LOW_261_ARMS, VULKAN_LOW_261_THROUGH, VulkanLow};
use crate::duty::Record;
use crate::duty::backstop::*;
use crate::duty::common::SHAFT;
use crate::select::Fact;
use crate::text::{Text, backstop::facts as text};
use crate::units::{Length, Locale, Mass, plain_number};

/// Stands in the code for a choice that is still open.
const OPEN: &str = "___";
/// The arms of design 261, with their ids as facts. Both forms of N have the same size.
const ARMS: [(ArmType, &str, Text); 3] =
    [(ArmType::N1, "arm_n", text::ARM_N), (ArmType::L, "arm_l", text::ARM_L), (ArmType::C, "arm_c", text::ARM_C)];

pub(super) fn offers_arms(series: &Table) -> bool {
    *series == VULKAN_LOW_261.table
}

pub(super) fn chosen_arm(duty: &Record, series: &Table) -> Option<ArmType> {
    duty.choice(&ARM_TYPE).filter(|arm| offers_arms(series) && *arm != ArmType::None)
}

/// Its length, if it is made for that size, and its weight, if that is printed.
pub(super) fn arm_size(arm: ArmType, part: VulkanLow) -> Option<(Length, Option<Mass>)> {
    let arms = VULKAN_LOW_261_ARMS.find(part.part())?;
    match arm {
        ArmType::N1 | ArmType::N2 => Some((arms.n_length()?, arms.n_weight())),
        ArmType::L => Some((arms.l_length(), arms.l_weight())),
        ArmType::C => Some((arms.c_length()?, arms.c_weight())),
        ArmType::None => None,
    }
}

#[cfg(feature = "chart")]
pub(crate) fn chosen_arm_length(duty: &Record, part: VulkanLow) -> Option<Length> {
    Some(arm_size(duty.choice(&ARM_TYPE)?, part)?.0)
}

/// The arm that is chosen, or else all that are made for the part.
pub(super) fn arms_in_question(duty: &Record, part: VulkanLow) -> Vec<(Text, Length)> {
    let chosen = duty.choice(&ARM_TYPE).and_then(|arm| arm_size(arm, part)).map(|(length, _)| length);
    let made = ARMS.iter().filter_map(|(arm, _, name)| Some((*name, arm_size(*arm, part)?.0)));
    made.filter(|(_, length)| chosen.is_none_or(|chosen| chosen == *length)).collect()
}

/// On a through shaft, design 261 has no cover.
pub(super) fn as_built(duty: &Record, part: Row) -> Row {
    let passes_through = duty.choice(&MOUNTING) == Some(Mounting::ThroughShaft);
    passes_through.then(|| VULKAN_LOW_261_THROUGH.table.find(part.name())).flatten().unwrap_or(part)
}

/// The design and size in an ordering code such as `CR-261/1T-7"-160H7-…`, also without its first field.
pub(super) fn name_in_code(typed: &str) -> String {
    let names_a_form = typed.starts_with("261/1P") || typed.starts_with("261/1T");
    match typed.strip_prefix("CR-").or(names_a_form.then_some(typed)) {
        Some(code) => code.split('-').take(2).filter_map(|field| field.split('/').next()).collect::<Vec<_>>().join("-"),
        None => typed.to_owned(),
    }
}

pub(super) fn facts(duty: &Record, part: VulkanLow) -> Vec<Fact> {
    let mut facts = code_facts(duty, part);
    for (arm, id, label) in ARMS {
        facts.extend(arm_size(arm, part).map(|(length, weight)| match weight {
            Some(weight) => Fact::new(id, label, text::arm_size(length, weight)),
            None => Fact::new(id, label, length),
        }));
    }
    facts
}

/// One field of the ordering code.
enum Entry {
    Known(String),
    /// The form can fill it in.
    Unstated,
    /// Only Vulkan can fill it in, for the reason that the fact gives.
    ForVulkan(Fact),
}

impl Entry {
    fn known(text: &str) -> Self {
        Self::Known(text.to_owned())
    }

    fn text(&self) -> &str {
        if let Self::Known(text) = self { text } else { OPEN }
    }
}

/// The code, as in `CR-261/1T-7"-160H7-…`, and who fills in its blanks.
fn code_facts(duty: &Record, part: VulkanLow) -> Vec<Fact> {
    let entries = code_entries(duty, part);
    let code = entries.iter().map(Entry::text).collect::<Vec<_>>().join("-");
    let mut facts = vec![Fact::new("ordering_code", text::ORDERING_CODE, code)];
    if bore(duty, part).is_none() || entries.iter().any(|entry| matches!(entry, Entry::Unstated)) {
        facts.push(Fact::new("ordering_code_blanks", text::BLANKS, text::FILL_THE_BLANKS));
    }
    for entry in entries {
        if let Entry::ForVulkan(reason) = entry {
            facts.push(reason);
        }
    }
    facts
}

/// Product, design, size, bore, hub length, direction, keyway, paint, arm and position.
fn code_entries(duty: &Record, part: VulkanLow) -> [Entry; 10] {
    let design = part.part().split('-').next().unwrap_or_default();
    let form = VulkanLow(as_built(duty, part.0)).form();
    let millimetres = |length: Option<Length>| {
        length.map_or(Entry::Unstated, |length| Entry::Known(plain_number(length.in_mm(), 6, Locale::En)))
    };
    let direction = match duty.choice(&DIRECTION) {
        Some(Direction::Clockwise) => Entry::known("HR"),
        Some(Direction::Anticlockwise) => Entry::known("AH"),
        None => Entry::Unstated,
    };
    let paint = match duty.choice(&PAINT) {
        Some(Paint::None) => "00",
        Some(Paint::Special) => "PE",
        Some(Paint::Standard) | None => "PP",
    };
    [
        Entry::known("CR"),
        Entry::Known(form.map_or(design.to_owned(), |form| [design, form].join("/"))),
        Entry::known(part.size()),
        Entry::Known(format!("{}H7", millimetres(bore(duty, part)).text())),
        millimetres(duty.number(&HUB_LENGTH)),
        direction,
        keyway_entry(part.0.table),
        Entry::known(paint),
        arm_entry(duty, part),
        duty.choice_id(&ARM_POSITION).map_or(Entry::Unstated, Entry::known),
    ]
}

/// The shaft, or else the part's one standard bore.
fn bore(duty: &Record, part: VulkanLow) -> Option<Length> {
    let only_bore = if let [bore] = part.bores() { Some(*bore) } else { None };
    duty.number(&SHAFT).or(only_bore)
}

fn keyway_entry(series: &Table) -> Entry {
    match series.traits.design.map(|design| design.keyway) {
        // D1 stands for DIN 6885/1.
        Some(Keyway::Standard) => Entry::known("D1JS9"),
        // The shallow keyway has no code, so it is spelt out.
        Some(Keyway::Low) => Entry::known("DIN6885/3"),
        Some(Keyway::Disputed) | None => {
            Entry::ForVulkan(Fact::new("ordering_code_keyway", text::KEYWAY_IN_CODE, text::KEYWAY_DISPUTED))
        }
    }
}

fn arm_entry(duty: &Record, part: VulkanLow) -> Entry {
    const NO_ARM: &str = "00";
    let series = part.0.table;
    if !series.traits.design.is_some_and(|design| design.torque_arm) {
        return Entry::known(NO_ARM);
    }
    if !offers_arms(series) {
        return Entry::ForVulkan(Fact::new("ordering_code_arm", text::ARM_IN_CODE, text::ARM_HAS_NO_CODE));
    }
    match duty.choice(&ARM_TYPE).zip(duty.choice_id(&ARM_TYPE)) {
        Some((ArmType::None, _)) => Entry::known(NO_ARM),
        Some((arm, id)) if arm_size(arm, part).is_some() => Entry::Known(id.to_ascii_uppercase()),
        _ => Entry::Unstated,
    }
}
