//! What to put on the order: Vulkan's code, and the choices that go into it.

use super::Design;
use crate::catalog::{MarlandAbc, Row, VULKAN_LOW_261_ARMS, VULKAN_LOW_261_THROUGH, VulkanHigh, VulkanLow};
use crate::duty::Record;
use crate::duty::backstop::{ARM_POSITION, ARM_TYPE, DIRECTION, HUB_LENGTH, MOUNTING, PAINT};
use crate::duty::common::SHAFT;
use crate::select::{Fact, Judge};
use crate::text::backstop::{facts as text, fields};
use crate::text::freewheel::STATE_ON_ORDER;
use crate::units::Dimension::{Length, Mass};
use crate::units::{Locale, plain_number};

/// Stands in the code for a choice that is still open.
const OPEN: &str = "___";

/// A torque arm of design 261, by its id in the duty.
#[derive(Clone, Copy)]
pub(super) struct Arm(&'static str);

impl Arm {
    pub(super) fn chosen(duty: &Record, design: &Design) -> Option<Self> {
        duty.choice(&ARM_TYPE).filter(|id| design.name == "261" && *id != "none").map(Self)
    }

    /// Its length, if it is made for that size, and its weight, if that is printed.
    pub(super) fn on(self, part: VulkanLow) -> Option<(f64, Option<f64>)> {
        let arms = VULKAN_LOW_261_ARMS.find(part.part())?;
        match self.0 {
            "l" => Some((arms.l_length(), arms.l_weight())),
            "c" => Some((arms.c_length()?, arms.c_weight())),
            _ => Some((arms.n_length()?, arms.n_weight())),
        }
    }

    pub fn check(self, judge: &mut Judge, part: VulkanLow) {
        if self.on(part).is_none() {
            judge.warn(text::only_long_arm);
        }
    }
}

/// The row with the title and the dimensions of what is ordered: on a through shaft, design 261 has no cover.
pub(crate) fn as_built(duty: &Record, part: Row) -> Row {
    is_on_through_shaft(duty).then(|| VULKAN_LOW_261_THROUGH.table.find(part.name())).flatten().unwrap_or(part)
}

fn is_on_through_shaft(duty: &Record) -> bool {
    duty.choice(&MOUNTING) == Some("through-shaft")
}

pub(super) fn facts(duty: &Record, row: Row) -> Vec<Fact> {
    let through_shaft = is_on_through_shaft(duty);
    let mut facts = Vec::new();
    if let Some(keyway) = row.typed::<MarlandAbc>().and(row.shown("keyway")) {
        facts.push(Fact::new("keyway", text::KEYWAY, text::millimetres(keyway)));
    }
    if let Some(part) = row.typed::<VulkanHigh>().filter(|_| through_shaft && Design::of(row.table).torque_arm) {
        facts.push(Fact::new("order_as", text::ORDER_AS, part.part().replace("BAS", "BCS").replace("B2A", "B2C")));
    }
    if row.typed::<VulkanHigh>().is_some() {
        let direction = is_clockwise(duty).map(|it| if it { fields::CLOCKWISE } else { fields::ANTICLOCKWISE });
        facts.push(Fact::new("direction", fields::DIRECTION, direction.unwrap_or(STATE_ON_ORDER)));
    }
    if let Some(part) = row.typed::<VulkanLow>() {
        facts.extend(code_facts(duty, part));
        for (id, label, arm) in [("arm_n", text::ARM_N, "n1"), ("arm_l", text::ARM_L, "l"), ("arm_c", text::ARM_C, "c")]
        {
            facts.extend(Arm(arm).on(part).map(|(length, weight)| match weight {
                Some(weight) => Fact::new(id, label, text::arm_size(Length.of(length), Mass.of(weight))),
                None => Fact::new(id, label, Length.of(length)),
            }));
        }
    }
    facts
}

fn is_clockwise(duty: &Record) -> Option<bool> {
    duty.choice(&DIRECTION).map(|id| id == "clockwise")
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
    let design = Design::of(part.0.table);
    let form = VulkanLow(as_built(duty, part.0)).form();
    let millimetres =
        |value: Option<f64>| value.map_or(Entry::Unstated, |mm| Entry::Known(plain_number(mm, 6, Locale::En)));
    let paint = match duty.choice(&PAINT) {
        Some("none") => "00",
        Some("special") => "PE",
        _ => "PP",
    };
    [
        Entry::known("CR"),
        Entry::Known(form.map_or(design.name.to_owned(), |form| [design.name, form].join("/"))),
        Entry::known(part.size()),
        Entry::Known(format!("{}H7", millimetres(bore(duty, part)).text())),
        millimetres(duty.number(&HUB_LENGTH)),
        is_clockwise(duty).map_or(Entry::Unstated, |it| Entry::known(if it { "HR" } else { "AH" })),
        keyway_entry(&design),
        Entry::known(paint),
        arm_entry(duty, &design, part),
        duty.choice(&ARM_POSITION).map_or(Entry::Unstated, Entry::known),
    ]
}

/// The shaft, or else the part's one standard bore.
fn bore(duty: &Record, part: VulkanLow) -> Option<f64> {
    let only_bore = if let [bore] = part.bores() { Some(*bore) } else { None };
    duty.number(&SHAFT).or(only_bore)
}

fn keyway_entry(design: &Design) -> Entry {
    match design.name {
        // The shallow keyway has no code, so it is spelt out.
        "242" => Entry::known("DIN6885/3"),
        "271" => Entry::ForVulkan(Fact::new("ordering_code_keyway", text::KEYWAY_IN_CODE, text::KEYWAY_DISPUTED)),
        // D1 stands for DIN 6885/1.
        _ => Entry::known("D1JS9"),
    }
}

fn arm_entry(duty: &Record, design: &Design, part: VulkanLow) -> Entry {
    const NO_ARM: &str = "00";
    if !design.torque_arm {
        return Entry::known(NO_ARM);
    }
    if design.name != "261" {
        return Entry::ForVulkan(Fact::new("ordering_code_arm", text::ARM_IN_CODE, text::ARM_HAS_NO_CODE));
    }
    match Arm::chosen(duty, design) {
        Some(arm) if arm.on(part).is_some() => Entry::Known(arm.0.to_ascii_uppercase()),
        _ if duty.choice(&ARM_TYPE) == Some("none") => Entry::known(NO_ARM),
        _ => Entry::Unstated,
    }
}
