//! One module for each vendor's catalogue. `docs/extending.md` says how to add one.

#[cfg(test)]
mod example;
pub(crate) mod kaydon;
mod marland;
pub(crate) mod omega;
pub(super) mod own;
mod vulkan_high;
pub(crate) mod vulkan_low;

use super::Vendor;
use super::later::placeholder;

/// In the order of their series in an outcome. A placeholder stands for a vendor of [`super::later`].
pub(super) static ALL: &[&Vendor] = &[
    &marland::VENDOR,
    &vulkan_low::VENDOR,
    &vulkan_high::VENDOR,
    &placeholder(&omega::VENDOR),
    &placeholder(&kaydon::VENDOR),
    #[cfg(test)]
    &example::VENDOR,
    &placeholder(&own::VENDOR),
    &own::other_make::VENDOR,
];
