//! The status of a row.

use crate::select::Verdict;
use crate::text::{Text, lists::rows as text};

/// What a row comes to, from the most pressing down.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RowStatus {
    /// A value cannot be read.
    Invalid,
    /// The installed part fails on load.
    Undersized,
    /// The installed part fails on speed, bore or fit.
    Unsuitable,
    NeedsInput,
    /// No size of any series passes.
    None,
    Consult,
    /// It has a pick, and something to look at.
    Check,
    Selected,
}

impl RowStatus {
    pub const ALL: [Self; 8] = [
        Self::Invalid,
        Self::Undersized,
        Self::Unsuitable,
        Self::NeedsInput,
        Self::None,
        Self::Consult,
        Self::Check,
        Self::Selected,
    ];

    pub fn id(self) -> &'static str {
        match self {
            Self::Invalid => "invalid",
            Self::Undersized => "undersized",
            Self::Unsuitable => "unsuitable",
            Self::NeedsInput => "needs-input",
            Self::None => "none",
            Self::Consult => "consult",
            Self::Check => "check",
            Self::Selected => "selected",
        }
    }

    /// The verdict whose colour it takes.
    pub fn verdict(self) -> Verdict {
        match self {
            Self::Invalid | Self::Undersized | Self::Unsuitable | Self::None => Verdict::Fail,
            Self::NeedsInput => Verdict::Unchecked,
            Self::Consult | Self::Check => Verdict::Consult,
            Self::Selected => Verdict::Pass,
        }
    }

    pub fn label(self) -> Text {
        match self {
            Self::Invalid => text::INVALID,
            Self::Undersized => text::UNDERSIZED,
            Self::Unsuitable => text::UNSUITABLE,
            Self::NeedsInput => text::NEEDS_INPUT,
            Self::None => text::NONE_FITS,
            Self::Consult => text::CONSULT,
            Self::Check => text::CHECK,
            Self::Selected => text::SELECTED,
        }
    }
}
