//! The calculators.

use super::{Form, Problem};
use crate::text::problem as text;

/// What is being selected.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// Marland and Vulkan backstops.
    Backstop,
    /// Vulkan freewheels, overrunning or indexing.
    Freewheel,
    /// Rexnord Omega couplings.
    Coupling,
    /// The couplings and the backstop of a whole drive.
    DriveTrain,
    /// Kaydon slewing rings.
    Slewing,
    /// A belt conveyor or a bucket elevator, from its profile to its whole drive.
    Conveyor,
}

impl Kind {
    pub(crate) const ALL: &[Self] =
        &[Self::Backstop, Self::Freewheel, Self::Coupling, Self::Slewing, Self::Conveyor, Self::DriveTrain];

    pub(crate) fn form(self) -> &'static Form {
        match self {
            Self::Backstop => &super::backstop::FORM,
            Self::Freewheel => &super::freewheel::FORM,
            Self::DriveTrain => &super::drive_train::FORM,
            Self::Coupling => &super::coupling::FORM,
            Self::Slewing => &super::slewing::FORM,
            Self::Conveyor => &super::conveyor::FORM,
        }
    }

    /// Whether it answers with the positions of a drive, and has no series of its own.
    pub(crate) fn has_positions(self) -> bool {
        matches!(self, Self::DriveTrain | Self::Conveyor)
    }

    /// Its name in a duty and in a link.
    pub fn id(self) -> &'static str {
        self.form().id
    }

    pub(crate) fn from_id(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|kind| kind.id() == id)
    }

    pub(crate) fn read(id: &str) -> Result<Self, Problem> {
        let ids = || Self::ALL.iter().map(|kind| kind.id()).collect();
        Self::from_id(id).ok_or_else(|| Problem::named("kind", text::not_one_of(super::problem::excerpt(id), ids())))
    }
}
