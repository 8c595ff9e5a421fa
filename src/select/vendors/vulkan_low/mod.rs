//! Vulkan's low-speed roller designs, as backstops and as freewheels.

mod backstop;
mod freewheel;
mod ordering;
pub(super) mod overrunning;
pub(super) mod questionnaire;
pub(crate) mod sizing;

pub(crate) use freewheel::overrun_limit;
#[cfg(feature = "chart")]
pub(crate) use ordering::chosen_arm_length;
pub(crate) use overrunning::{lock_ups, outer_ring_overruns};

use crate::catalog::{Row, VULKAN_LOW_261_ARMS, VulkanLow};
use crate::select::backstop::{Ratings, limits::Bores};
use crate::select::{Detail, Vendor};
use crate::units::Speed;

pub(super) static VENDOR: Vendor = Vendor {
    folder: "vulkan-low",
    methods: &[backstop::METHOD, freewheel::METHOD],
    questionnaire: &questionnaire::QUESTIONNAIRE,
    general_facts: |_| Detail::default(),
    ratings,
    as_built: ordering::as_built,
    table_name: ordering::name_in_code,
};

fn ratings(row: Row) -> Option<Ratings> {
    let part: VulkanLow = row.typed()?;
    Some(Ratings {
        torque: part.torque(),
        peak_torque: Some(part.peak_torque()),
        min_speed: Speed::ZERO,
        max_speed: sizing::speed_limit(part, false)?,
        max_bore: Bores::of(row).largest(),
        arm_length: VULKAN_LOW_261_ARMS.find(part.part()).map(|arms| arms.l_length()),
    })
}
