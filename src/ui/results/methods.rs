//! The wasm modules of the calculators whose methods are not in the first one.

use super::conveyor::ConveyorFields;
use super::train::Train;
use super::{Details, Later};
use crate::duty::Kind;
use crate::select::{Outcome, later};
use crate::ui::prelude::*;
use crate::ui::slewing::{LoadBuilder, UnusedWeights, WearCheck};
use std::sync::Arc;

later_module!(COUPLINGS, couplings: (), {
    later::COUPLINGS.arrive();
    &()
});

/// What comes with the methods of whole drives.
pub(super) struct Drives {
    pub train: fn(Memo<Arc<Outcome>>) -> AnyView,
    conveyor_fields: fn(FormState) -> AnyView,
}

later_module!(DRIVES, drives: Drives, {
    later::DRIVES.arrive();
    &Drives {
        train: |outcome| view! { <Train outcome /> }.into_any(),
        conveyor_fields: |state| view! { <ConveyorFields state /> }.into_any(),
    }
});

/// What comes with the methods of slewing rings.
pub(crate) struct Rings {
    pub load_builder: fn(FormState) -> AnyView,
    pub wear_check: fn(FormState) -> AnyView,
    pub unused_weights: fn(FormState, Callback<()>) -> AnyView,
}

later_module!(RINGS, rings: Rings, {
    later::RINGS.arrive();
    &Rings {
        load_builder: |machine| {
            let weights = move |it: &'static Details| (it.weights)(machine);
            view! { <LoadBuilder machine><Later detail=weights /></LoadBuilder> }.into_any()
        },
        wear_check: |readings| {
            let fields = move |it: &'static Details| (it.wear_readings)(readings);
            view! { <WearCheck readings><Later detail=fields /></WearCheck> }.into_any()
        },
        unused_weights: |machine, on_settled| view! { <UnusedWeights machine on_settled /> }.into_any(),
    }
});

enum Module {
    First,
    Couplings,
    Drives,
    Rings,
}

fn module_of(kind: Kind) -> Module {
    match kind {
        Kind::Backstop | Kind::Freewheel => Module::First,
        Kind::Coupling => Module::Couplings,
        Kind::DriveTrain | Kind::Conveyor => Module::Drives,
        Kind::Slewing => Module::Rings,
    }
}

/// Fetches what a calculator needs, then calls `ended` whether or not it came.
pub(crate) fn fetch_methods(kind: Kind, ended: Box<dyn FnOnce()>) {
    match module_of(kind) {
        Module::First => ended(),
        Module::Couplings => COUPLINGS.start(ended),
        Module::Drives => DRIVES.start(ended),
        Module::Rings => RINGS.start(ended),
    }
}

/// Builds its children once the calculator can answer; until then, a line that says so.
#[component]
pub(crate) fn WithMethods(kind: Kind, children: ChildrenFn) -> impl IntoView {
    match module_of(kind) {
        Module::First => children(),
        Module::Couplings => COUPLINGS.view(Callback::new(move |_| children()), loading_line),
        Module::Drives => DRIVES.view(Callback::new(move |_| children()), loading_line),
        Module::Rings => RINGS.view(Callback::new(move |_| children()), loading_line),
    }
}

/// One of the views of a whole drive.
#[component]
pub(super) fn OfDrives(#[prop(into)] pick: Callback<&'static Drives, AnyView>) -> impl IntoView {
    DRIVES.view(pick, loading_line)
}

/// One of the tools beside the calculator of slewing rings.
#[component]
pub(crate) fn OfRings(#[prop(into)] pick: Callback<&'static Rings, AnyView>) -> impl IntoView {
    RINGS.view(pick, loading_line)
}

/// What stands for the first section of a form that is more than a list of fields.
pub(crate) fn own_essentials(kind: Kind, state: FormState) -> Option<AnyView> {
    let pick = Callback::new(move |it: &'static Drives| (it.conveyor_fields)(state));
    (kind == Kind::Conveyor).then(|| DRIVES.view(pick, loading_line))
}
