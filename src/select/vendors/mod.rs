//! One module for each vendor's catalogue. `docs/extending.md` says how to add one.

#[cfg(test)]
mod example;
pub(crate) mod kaydon;
mod marland;
pub(crate) mod omega;
mod own;
mod vulkan_high;
pub(crate) mod vulkan_low;

use super::Vendor;

/// In the order of their series in an outcome.
pub(super) static ALL: &[&Vendor] = &[
    &marland::VENDOR,
    &vulkan_low::VENDOR,
    &vulkan_high::VENDOR,
    &omega::VENDOR,
    &kaydon::VENDOR,
    #[cfg(test)]
    &example::VENDOR,
    &own::VENDOR,
    &own::other_make::VENDOR,
];
