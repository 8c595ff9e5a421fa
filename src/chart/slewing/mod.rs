//! The figures of the slewing-ring calculator.

mod load_chart;
mod ring;
mod shares;
mod sketch;
#[cfg(test)]
mod tests;
mod wear;

pub(super) use load_chart::load_chart;
pub(super) use ring::drawing;
pub(crate) use shares::torque_shares;
pub(crate) use sketch::machine_sketch;
pub(crate) use wear::wear_chart;
