//! Vulkan's high-speed series, whose sprags lift off the ring above a certain speed.

mod backstop;
mod crawl;

use super::vulkan_low::questionnaire::QUESTIONNAIRE;
use crate::catalog::{Row, VulkanHigh};
use crate::select::backstop::{Ratings, limits::Bores};
use crate::select::{Detail, Vendor};

const PEAK_RATIO: f64 = 2.0;
const SELECTION_FACTOR: f64 = 1.75;
/// Each name for a shaft end, with that of the same unit for a through shaft.
const THROUGH_SHAFT_NAMES: [(&str, &str); 2] = [("BAS", "BCS"), ("B2A", "B2C")];

pub(super) static VENDOR: Vendor = Vendor {
    folder: "vulkan-high",
    methods: &[backstop::METHOD, crawl::METHOD],
    questionnaire: &QUESTIONNAIRE,
    general_facts: |_| Detail::default(),
    ratings,
    as_built: |_, part| part,
    table_name,
};

fn ratings(row: Row) -> Option<Ratings> {
    row.typed().map(|part: VulkanHigh| Ratings {
        torque: part.torque(),
        peak_torque: Some(PEAK_RATIO * part.torque()),
        min_speed: part.lift_off_speed(),
        max_speed: part.max_speed(),
        max_bore: Bores::of(row).largest(),
        arm_length: None,
    })
}

fn table_name(typed: &str) -> String {
    if typed.contains("FXMS") {
        // The catalogue prints the D of DX as a zero.
        return typed.replace("0X", "DX");
    }
    THROUGH_SHAFT_NAMES.iter().fold(typed.to_owned(), |name, (end, through)| name.replace(through, end))
}
