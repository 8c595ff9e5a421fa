//! Vulkan's rules that hold for backstops and freewheels alike.

pub(crate) mod bore;
pub(crate) mod low_speed;
