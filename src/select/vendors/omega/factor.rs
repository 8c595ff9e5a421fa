//! The service factor: the application's, plus the adders for an engine and for heat.

use super::surroundings::{printed_limit, temperatures};
use crate::catalog::{OMEGA_APPLICATIONS, OMEGA_LOAD_CLASSES, OMEGA_TEMPERATURE, Row};
use crate::duty::common::SERVICE_FACTOR;
use crate::duty::coupling::{APPLICATION, CYLINDERS, DRIVER, Driver, FLYWHEEL, RECIPROCATING};
use crate::duty::{Field, Record};
use crate::select::{Basis, Source};
use crate::text::{Text, coupling::method as text, outcome};
use crate::units::{Temperature, within};

/// Ours: the highest load class, for the entries that print no number.
const PROVISIONAL_FACTOR: f64 = 3.0;
const ENGINE_ADDER: f64 = 0.5;
const NO_FLYWHEEL_ADDER: f64 = 0.5;
/// The engine adder holds from this many cylinders.
const SMOOTH_ENGINE_CYLINDERS: f64 = 8.0;
/// Ours: the catalogue has no row for fewer.
const PROVISIONAL_ENGINE_ADDER: f64 = 1.5;
/// Just under the 150 °F of the table's first row.
const HEAT_COUNTS_FROM: Temperature = Temperature::celsius(65.5);

static FACTORS: Source = Source { table: &OMEGA_APPLICATIONS.table, section: text::SERVICE_FACTORS };
static HEAT: Source = Source { section: text::HIGH_TEMPERATURES, ..FACTORS };

pub(super) fn missing(duty: &Record) -> Vec<&'static Field> {
    let mut missing = if duty.has(&SERVICE_FACTOR) { Vec::new() } else { duty.lacking(&[&APPLICATION]) };
    missing.extend((has_engine(duty) && !duty.has(&CYLINDERS)).then_some(&CYLINDERS.field));
    missing
}

pub(super) fn service_factor(basis: &mut Basis, duty: &Record) -> f64 {
    let entry = duty.choice(&APPLICATION).and_then(Entry::find);
    let base = application_factor(basis, duty, entry.as_ref());
    let (engine, flywheel) = engine_adders(basis, duty);
    let heat = temperature_adder(basis, duty);
    vibration(basis, duty, entry.as_ref());
    let factor = base + engine + flywheel + heat;
    basis.step(if has_engine(duty) {
        FACTORS.computed(
            "SF",
            outcome::SERVICE_FACTOR,
            "{Fa} + {Fe} + {Ff} + {Ft}",
            (base, engine, flywheel, heat),
            factor,
        )
    } else {
        FACTORS.computed("SF", outcome::SERVICE_FACTOR, "{Fa} + {Ft}", (base, heat), factor)
    });
    factor
}

/// The name of an application or a load class, and its factor or the one that stands in for it.
pub(crate) fn listed_factor(id: &str) -> Option<(Text, f64)> {
    Entry::find(id).map(|entry| (entry.name, entry.factor.unwrap_or(PROVISIONAL_FACTOR)))
}

/// Whether the list gives an application no factor, or wants to be consulted on it.
pub(crate) fn is_referred(id: &str) -> bool {
    Entry::find(id).is_some_and(|entry| entry.factor.is_none() || matches!(entry.mark, Some("2" | "3")))
}

pub(crate) fn holds_load(id: &str) -> bool {
    Entry::find(id).is_some_and(|entry| entry.row.cell("holds_load").text().is_some())
}

/// An application or a load class.
struct Entry {
    row: Row,
    name: Text,
    factor: Option<f64>,
    /// Its footnote.
    mark: Option<&'static str>,
    reciprocating: bool,
}

impl Entry {
    fn find(id: &str) -> Option<Self> {
        if let Some(it) = OMEGA_APPLICATIONS.find(id) {
            let reciprocating = it.reciprocating().is_some();
            return Some(Self { row: it.0, name: it.name(), factor: it.factor(), mark: it.mark(), reciprocating });
        }
        let class = OMEGA_LOAD_CLASSES.find(id)?;
        Some(Self { row: class.0, name: class.name(), factor: class.factor(), mark: None, reciprocating: false })
    }
}

fn has_engine(duty: &Record) -> bool {
    duty.choice(&DRIVER) == Some(Driver::Engine)
}

fn application_factor(basis: &mut Basis, duty: &Record, entry: Option<&Entry>) -> f64 {
    if let Some(entry) = entry {
        match (entry.mark, entry.factor) {
            (Some("2"), _) => basis.consult(text::elastomer_may_not_suit(entry.name)),
            (Some("3"), _) | (_, None) => basis.consult(text::application_needs_consulting(entry.name)),
            (Some(_), _) => basis.inform(text::factor_is_a_guide()),
            (None, _) => {}
        }
        if entry.row.cell("holds_load").text().is_some() {
            basis.warn(text::torn_element_frees_load());
        }
        entry.row.errata().for_each(|erratum| basis.inform(erratum.message(entry.row.table)));
    }
    // Ours: a reciprocating machine counts as Rexnord's own reciprocating entries do, whatever entry is chosen.
    let reciprocates = duty.flag(&RECIPROCATING);
    if reciprocates {
        basis.consult(text::reciprocating_machine());
    }
    let own = duty.number(&SERVICE_FACTOR);
    let listed = entry.and_then(|entry| entry.factor).filter(|factor| !reciprocates || *factor >= PROVISIONAL_FACTOR);
    let (factor, origin) = match (own, entry.zip(listed)) {
        (Some(own), _) => (own, outcome::stated_by_user()),
        (None, Some((entry, factor))) => (factor, outcome::from_table(entry.name.into())),
        (None, None) => (PROVISIONAL_FACTOR, text::highest_load_class()),
    };
    basis.compare_factors(factor, listed.or(reciprocates.then_some(PROVISIONAL_FACTOR)));
    let step = FACTORS.given("Fa", text::APPLICATION_FACTOR, origin, factor);
    basis.step(step.derived_if(own.or(listed).is_none()));
    factor
}

/// For the cylinders, and for the lack of a flywheel.
fn engine_adders(basis: &mut Basis, duty: &Record) -> (f64, f64) {
    if !has_engine(duty) {
        if duty.has(&CYLINDERS) || !duty.flag(&FLYWHEEL) {
            basis.consult(text::engine_data_not_used());
        }
        return (0.0, 0.0);
    }
    let smooth = duty.number(&CYLINDERS).is_some_and(|cylinders| cylinders >= SMOOTH_ENGINE_CYLINDERS);
    let (adder, origin) = if smooth {
        (ENGINE_ADDER, text::eight_cylinders_or_more())
    } else {
        basis.consult(text::few_cylinders());
        (PROVISIONAL_ENGINE_ADDER, text::provisional_adder())
    };
    basis.step(FACTORS.given("Fe", text::ENGINE_ADDER, origin, adder).derived_if(!smooth));
    let (flywheel, origin) =
        if duty.flag(&FLYWHEEL) { (0.0, text::with_flywheel()) } else { (NO_FLYWHEEL_ADDER, text::no_flywheel()) };
    basis.step(FACTORS.given("Ff", text::FLYWHEEL_ADDER, origin, flywheel));
    (adder, flywheel)
}

/// Ours: an ambient between two rows takes the hotter. Past the last row every size fails its temperature check.
fn temperature_adder(basis: &mut Basis, duty: &Record) -> f64 {
    let Some((_, ambient)) = temperatures(duty).filter(|(_, ambient)| within(HEAT_COUNTS_FROM, *ambient)) else {
        let origin = text::ambient_below(HEAT_COUNTS_FROM);
        basis.step(HEAT.given("Ft", text::TEMPERATURE_ADDER, origin, 0.0));
        return 0.0;
    };
    let covering = OMEGA_TEMPERATURE.rows().find(|row| within(ambient, printed_limit(*row)));
    let Some(row) = covering.or(OMEGA_TEMPERATURE.rows().next_back()) else { return 0.0 };
    let origin = outcome::from_table(text::ambient_up_to(row.max_temperature()).into());
    let printed =
        [row.max_temperature(), row.max_fahrenheit()].iter().any(|at| (*at - ambient).abs().in_celsius() < 1e-6);
    basis.step(HEAT.given("Ft", text::TEMPERATURE_ADDER, origin, row.adder()).derived_if(!printed));
    row.adder()
}

fn vibration(basis: &mut Basis, duty: &Record, entry: Option<&Entry>) {
    let reciprocating = duty.flag(&RECIPROCATING) || entry.is_some_and(|entry| entry.reciprocating);
    if has_engine(duty) && reciprocating {
        basis.consult(text::engine_and_reciprocating_machine());
    }
    if has_engine(duty) || reciprocating {
        basis.warn(text::torsional_vibration());
    } else if duty.choice(&APPLICATION).is_some_and(|id| id.ends_with("pump") || id.ends_with("compressor")) {
        basis.inform(text::torsional_vibration());
    }
}
