//! What to put on the order: Vulkan's code, and the choices that go into it.

use super::Design;
use crate::catalog::{MarlandAbc, Row, VULKAN_LOW_261_ARMS, VULKAN_LOW_261_THROUGH, VulkanHigh, VulkanLow};
use crate::duty::Record;
use crate::duty::backstop::{ARM_POSITION, ARM_TYPE, DIRECTION, HUB_LENGTH, MOUNTING, PAINT};
use crate::duty::common::SHAFT;
use crate::select::{Fact, Judge};
use crate::text::backstop::facts as text;
use crate::units::Dimension::{Length, Mass};
use crate::units::{Locale, plain_number};

/// Stands in the code for a choice that is still open.
const OPEN: &str = "___";

/// A torque arm of design 261, by its id in the duty.
#[derive(Clone, Copy)]
pub(super) struct Arm(&'static str);

impl Arm {
    pub fn chosen(duty: &Record, design: &Design) -> Option<Self> {
        duty.choice(&ARM_TYPE).filter(|id| design.name == "261" && *id != "none").map(Self)
    }

    /// Its length, if it is made for that size, and its weight, if that is printed.
    fn on(self, part: VulkanLow) -> Option<(f64, Option<f64>)> {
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
    if let Some(part) = row.typed::<VulkanLow>() {
        let code = code(duty, part);
        let open = code.contains(OPEN);
        facts.push(Fact::new("ordering_code", text::ORDERING_CODE, code));
        facts.extend(open.then(|| Fact::new("ordering_code_blanks", text::BLANKS, text::FILL_THE_BLANKS)));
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

/// Design, size, bore, hub length, direction, keyway, paint, arm and position, as in `CR-261/1T-7"-160H7-…`.
fn code(duty: &Record, part: VulkanLow) -> String {
    let design = Design::of(part.0.table);
    let form = VulkanLow(as_built(duty, part.0)).form();
    let millimetres = |value: Option<f64>| value.map_or(OPEN.to_owned(), |mm| plain_number(mm, 6, Locale::En));
    let only_bore = if let [bore] = part.bores() { Some(*bore) } else { None };
    let direction = duty.choice(&DIRECTION).map_or(OPEN, |id| if id == "clockwise" { "HR" } else { "AH" });
    let paint = match duty.choice(&PAINT) {
        Some("none") => "00",
        Some("special") => "PE",
        _ => "PP",
    };
    let arm = match Arm::chosen(duty, &design) {
        Some(arm) if arm.on(part).is_some() => arm.0.to_ascii_uppercase(),
        _ if design.name == "261" && duty.choice(&ARM_TYPE) != Some("none") => OPEN.to_owned(),
        _ => "00".to_owned(),
    };
    let fields = [
        "CR",
        &form.map_or(design.name.to_owned(), |form| [design.name, form].join("/")),
        part.size(),
        &(millimetres(duty.number(&SHAFT).or(only_bore)) + "H7"),
        &millimetres(duty.number(&HUB_LENGTH)),
        direction,
        // D1 stands for DIN 6885/1. The shallow keyway of design 242 has no code, so it is spelt out.
        if design.name == "242" { "DIN6885/3" } else { "D1JS9" },
        paint,
        &arm,
        duty.choice(&ARM_POSITION).unwrap_or(OPEN),
    ];
    fields.join("-")
}
