//! The methods that the app downloads only with the calculators that use them. Any other build holds them from the start.
//!
//! The build moves to a later wasm module whatever the first has no path to, so the first must name none of them.
//! Until they arrive, their series pass nothing.

use super::vendors::kaydon::wear::{self, Wear};
use super::vendors::{kaydon, omega, own};
use super::{Depth, Detail, Outcome, Vendor, conveyor, drive_train, vendor};
use crate::catalog::Catalog;
use crate::duty::{Duty, Field, Kind, Record};
use crate::units::Length;

pub(super) type Calculator = fn(&Catalog, &Duty, Depth) -> Outcome;
type WearCheck = fn(&Record, Option<Length>) -> Result<Wear, Vec<&'static Field>>;

pub(crate) struct Methods {
    pub(super) vendor: &'static Vendor,
    /// Those that do more than ask every series.
    pub(super) calculators: &'static [(Kind, Calculator)],
    wear_check: Option<WearCheck>,
}

impl Methods {
    const fn of(vendor: &'static Vendor) -> Self {
        Self { vendor, calculators: &[], wear_check: None }
    }
}

pub(crate) static COUPLINGS: Methods = Methods::of(&omega::VENDOR);

pub(crate) static DRIVES: Methods = Methods {
    calculators: &[(Kind::DriveTrain, drive_train::answer), (Kind::Conveyor, conveyor::answer)],
    ..Methods::of(&omega::VENDOR)
};

pub(crate) static RINGS: Methods = Methods { wear_check: Some(wear::assess), ..Methods::of(&kaydon::VENDOR) };

/// They come with the code that reads a range.
pub(crate) static OWN_SERIES: Methods = Methods::of(&own::VENDOR);

/// Keeps a vendor's place among the others, and leads to none of its methods.
pub(super) const fn placeholder(vendor: &Vendor) -> Vendor {
    Vendor { methods: &[], questionnaire: &vendor::NO_QUESTIONS, general_facts: |_| Detail::default(), ..*vendor }
}

#[cfg(feature = "split")]
thread_local! {
    static ARRIVED: std::cell::RefCell<Vec<&'static Methods>> = const { std::cell::RefCell::new(Vec::new()) };
}

#[cfg(feature = "app")]
impl Methods {
    /// Called from a module that holds them.
    pub fn arrive(&'static self) {
        #[cfg(feature = "split")]
        ARRIVED.with_borrow_mut(|arrived| {
            if !arrived.iter().any(|known| std::ptr::eq(*known, self)) {
                arrived.push(self);
            }
        });
    }
}

/// [`wear::assess`], once the methods of rings are here.
pub(crate) fn wear_check() -> Option<WearCheck> {
    find(|methods| methods.wear_check)
}

/// What the first of the methods at hand gives.
pub(super) fn find<T>(pick: impl Fn(&'static Methods) -> Option<T>) -> Option<T> {
    #[cfg(feature = "split")]
    return ARRIVED.with_borrow(|arrived| arrived.iter().copied().find_map(pick));
    #[cfg(not(feature = "split"))]
    [&COUPLINGS, &DRIVES, &RINGS, &OWN_SERIES].into_iter().find_map(pick)
}
