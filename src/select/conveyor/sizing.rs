//! What is worked out for a conveyor before any part is chosen.

use crate::duty::conveyor::{PULLEY, Stretch};
use crate::duty::{Field, FieldOf, Record};
use crate::select::{Level, Note, Source, Step};
use crate::text::conveyor::method as text;
use crate::text::{Message, outcome};
use crate::units::{LinearMass, Measure, Power, Pull, Quantity, Speed, SurfaceSpeed, Throughput, Torque};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sizing {
    pub is_elevator: bool,
    /// From tail to head. An elevator is one upright section.
    pub profile: Vec<Stretch>,
    /// None while a field that the forces need is missing.
    pub figures: Option<Figures>,
    pub loadings: Vec<Loading>,
    pub assumptions: Vec<Assumption>,
    pub steps: Vec<Step>,
    /// A reason to consult holds for every position too.
    pub notes: Vec<Note>,
    pub missing: Vec<&'static Field>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Figures {
    pub forces: Forces,
    pub pulley_power: Power,
    /// Of all the motors together, to drive or to brake.
    pub required_power: Power,
    /// Of one motor: the stated power, or else the standard rating.
    pub motor: Power,
    /// Those with that motor, which leaves out secondary ones of a stated power.
    pub drives: usize,
    /// These three need the pulley's diameter.
    pub pulley_speed: Option<Speed>,
    pub runback_torque: Option<Torque>,
    pub braking_torque: Option<Torque>,
    /// It needs the motor's speed too.
    pub ratio: Option<f64>,
}

/// At the rim of the drive pulley, each in its own worst loading.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Forces {
    pub drive: Pull,
    pub runback: Pull,
    pub braking: Pull,
    pub needs_backstop: bool,
    pub needs_brake: bool,
}

/// The question that a loading answers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Case {
    Empty,
    Full,
    Motor,
    Backstop,
    Brake,
}

/// One way that the belt may be loaded. A positive part is for the motor, the backstop or the brake to overcome.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Loading {
    pub case: Case,
    /// For each section of the profile.
    pub loaded: Vec<bool>,
    pub lift: Pull,
    pub main: Pull,
    pub secondary: Pull,
    pub special: Pull,
}

/// A value that stands in for a blank field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Assumption {
    pub field: &'static Field,
    pub value: Quantity,
}

impl Loading {
    pub fn force(&self) -> Pull {
        self.lift + self.main + self.secondary + self.special
    }
}

impl Sizing {
    pub fn loading(&self, case: Case) -> Option<&Loading> {
        self.loadings.iter().find(|loading| loading.case == case)
    }

    /// The sections that carry material in that case.
    pub fn loaded(&self, case: Case) -> impl Iterator<Item = Stretch> {
        let marks = self.loading(case).into_iter().flat_map(|loading| &loading.loaded);
        self.profile.iter().zip(marks).filter(|(_, is_loaded)| **is_loaded).map(|(stretch, _)| *stretch)
    }
}

/// A sizing as it is being worked out.
pub(super) struct Working<'a> {
    pub duty: &'a Record,
    pub sizing: Sizing,
}

impl Working<'_> {
    pub fn step(&mut self, step: Step) {
        self.sizing.steps.push(step);
    }

    pub fn note(&mut self, level: Level, message: Message) {
        self.sizing.notes.push(Note { level, message });
    }

    /// The field's value; if there is none, it is recorded as missing.
    pub fn require<Q: Measure>(&mut self, field: &'static FieldOf<Q>) -> Option<Q> {
        let value = self.duty.number(field);
        self.sizing.missing.extend(value.is_none().then_some(&field.field));
        value
    }

    pub fn assume<Q: Measure>(&mut self, field: &'static FieldOf<Q>, value: Q) {
        self.sizing.assumptions.push(Assumption { field, value: value.into() });
    }

    /// The stated value or else `usual`, with a step that says which it is.
    pub fn stated_or<Q: Measure>(
        &mut self,
        field: &'static FieldOf<Q>,
        usual: Q,
        symbol: &'static str,
        source: Source,
    ) -> Q {
        let stated = self.duty.number(field).filter(|_| self.duty.has(field));
        if stated.is_none() {
            self.assume(field, usual);
        }
        let origin = if stated.is_some() { outcome::stated_by_user() } else { text::assumed() };
        let value = stated.unwrap_or(usual);
        self.step(source.given(symbol, field.label, origin, value));
        value
    }

    /// The same, with the field's own default.
    pub fn stated_or_default<Q: Measure + Default>(
        &mut self,
        field: &'static FieldOf<Q>,
        symbol: &'static str,
        source: Source,
    ) -> Q {
        self.stated_or(field, self.duty.number(field).unwrap_or_default(), symbol, source)
    }

    /// qG = Q / (3.6 · v): 180 t/h at 2 m/s lay 25 kg on each metre.
    pub fn material(&mut self, capacity: Throughput, speed: SurfaceSpeed, source: Source) -> LinearMass {
        let material = capacity / speed;
        self.step(source.computed("qG", text::MATERIAL, "{Q} / (3.6 · {v})", (capacity, speed), material));
        material
    }

    pub fn conclude(mut self) -> Sizing {
        self.require(&PULLEY);
        self.sizing
    }
}
