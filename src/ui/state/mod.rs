//! What components share. Each piece reaches them by context.

mod address;
mod errand;
mod form;
mod lasting;
pub(crate) mod links;
mod page;
mod position;
mod range;
mod readers;
mod session;
mod shell;
mod slots;
mod wear;

pub(crate) use errand::Errand;
pub(crate) use form::FormState;
pub(crate) use lasting::{lasting, provide_lasting};
pub(crate) use page::{first_format_calculator, provide_recent_drafts};
pub(crate) use range::{APP_RANGE, Origin, RangeState, use_range};
pub(crate) use readers::{Shared, passing};
pub(crate) use session::{Session, use_session};
pub(crate) use shell::{Shell, use_catalog, use_shell};
pub(crate) use slots::{Slots, use_slots};
pub(crate) use wear::advice_tone;
