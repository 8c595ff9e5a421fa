//! Physics over every Marland and Vulkan row. A row may break a rule only where an erratum is recorded.

use crate::catalog::*;
use crate::select::backstop::Ratings;

fn parts() -> impl Iterator<Item = Row> {
    let ours = |table: &&Table| ["Marland", "Vulkan"].contains(&table.vendor) && table.column("torque").is_some();
    Catalog::built_in().tables().filter(ours).flat_map(|table| table.rows())
}

fn bore(part: Row) -> Option<f64> {
    Ratings::of(part)?.max_bore.map(|bore| bore.in_mm())
}

/// Exactly the `excepted` parts break the rule, and each has an erratum on `column`. No verdict means no data.
#[track_caller]
fn holds(column: &str, excepted: &[&str], rule: impl Fn(Row) -> Option<bool>) {
    assert!(parts().any(|part| rule(part) == Some(true)), "the rule applies to no part");
    let broken: Vec<_> = parts().filter(|part| rule(*part) == Some(false)).collect();
    let mut names: Vec<_> = broken.iter().map(|part| part.name()).collect();
    names.dedup();
    assert_eq!(names, excepted);
    for part in broken {
        assert!(part.errata().any(|erratum| erratum.column == column), "{} has no erratum", part.name());
    }
}

#[test]
fn bore_bolt_circle_and_outer_diameter_nest() {
    holds("bores", &[], |part| Some(bore(part)? < part.number("outer_diameter")?));
    holds("bolt_circle", &[], |part| {
        Some((bore(part)?..part.number("outer_diameter")?).contains(&part.number("bolt_circle")?))
    });
    holds("bores", &[], |part| {
        let part = part.typed::<VulkanHigh>()?;
        let largest = part.max_bore()?;
        Some(part.bores().iter().all(|bore| *bore <= largest))
    });
    holds("coupling_min_bore", &[], |part| Some(part.number("coupling_min_bore")? < part.number("coupling_max_bore")?));
}

#[test]
fn peak_torque_is_about_twice_nominal() {
    holds("peak_torque", &["228-25/168"], |part| {
        let ratio = part.number("peak_torque")? / part.number("torque")?;
        // Design 261 prints one torque, and a set's coupling may be weaker than its freewheel.
        let least = match &part.name()[..3] {
            "261" => return Some(ratio == 1.0),
            "228" | "238" => 1.3,
            _ => 1.9,
        };
        Some((least..2.02).contains(&ratio))
    });
}

#[test]
fn speeds_are_in_order() {
    for (lower, higher) in
        [("driving_speed", "lift_off_speed"), ("lift_off_speed", "max_speed"), ("inner_speed", "outer_speed")]
    {
        holds(lower, &[], |part| Some(part.number(lower)? < part.number(higher)?));
    }
}

#[test]
fn torque_rises_with_size() {
    // FXMS and VXMS are listed by bore, with narrow and wide cages mixed.
    holds("torque", &[], |part| {
        let previous = part.table.rows().nth(part.index.checked_sub(1)?).filter(|_| !part.name().contains("XMS"))?;
        Some((1.0..2.7).contains(&(part.number("torque")? / previous.number("torque")?)))
    });
}

fn envelope_litres(part: Row) -> Option<f64> {
    Some(std::f64::consts::FRAC_PI_4 * part.number("outer_diameter")?.powi(2) * part.number("length")? / 1e6)
}

#[test]
fn torque_suits_the_size() {
    holds("torque", &[], |part| Some((90.0..6000.0).contains(&(part.number("torque")? / envelope_litres(part)?))));
}

#[test]
fn weight_suits_the_size() {
    // Solid steel is 7.85 kg a litre. The arm of design 271 lies outside its diameter.
    holds("weight", &["231-4", "261-3"], |part| {
        let density = part.number("weight")? / envelope_litres(part).filter(|_| !part.name().starts_with("271"))?;
        Some((2.8..8.0).contains(&density))
    });
}

#[test]
fn inertia_is_less_than_the_weight_at_the_rim() {
    for column in ["inertia", "inner_inertia", "outer_inertia"] {
        holds(column, &[], |part| {
            Some(part.number(column)? < part.number("weight")? * (part.number("outer_diameter")? / 2000.0).powi(2))
        });
    }
}

#[test]
fn marlands_columns_agree() {
    for part in MARLAND_ABC.rows() {
        assert_eq!(part.dim_d(), part.outer_diameter() / 2.0, "{}", part.part());
        assert!((part.arm_load() / (part.torque() / part.arm_length()) - 1.0).abs() < 0.001, "{}", part.part());
    }
}

#[test]
fn the_three_tables_of_design_261_agree() {
    for ((covered, through), arms) in
        VULKAN_LOW_261.rows().zip(VULKAN_LOW_261_THROUGH.rows()).zip(VULKAN_LOW_261_ARMS.rows())
    {
        for column in ["part", "torque", "inner_speed", "max_bore", "outer_diameter", "weight", "bolt_circle"] {
            assert_eq!(covered.0.cell(column), through.0.cell(column), "{column} of {}", covered.part());
        }
        assert_eq!(covered.0.cell("outer_diameter"), arms.0.cell("dim_d"), "{}", covered.part());
    }
}

fn core(unit: Row) -> Option<VulkanHigh> {
    let size = unit.name().strip_prefix("BAS").or(unit.name().strip_prefix("B2A"))?;
    let core = VULKAN_HIGH_BAS.find(&format!("BAS{size}"))?.core()?.strip_prefix("FXM ")?.strip_suffix("DX")?;
    Some(VULKAN_HIGH_FXMS.rows().find(|fxms| fxms.part().contains(core)).unwrap())
}

#[test]
fn no_unit_is_rated_above_its_core() {
    let largest = ["BAS 100 SXG", "B2A 100 SXG"];
    holds("torque", &largest, |part| Some(part.number("torque")? <= core(part)?.torque().in_nm()));
    holds("max_speed", &largest, |part| Some(part.number("max_speed")? <= core(part)?.max_speed().in_rpm()));
    let early = ["BAS", "B2A"].map(|name| [45, 52, 55, 60, 70, 100].map(|size| format!("{name} {size} SXG")));
    let early: Vec<_> = early.iter().flatten().map(String::as_str).collect();
    holds("lift_off_speed", &early, |part| {
        Some(part.number("lift_off_speed")? >= core(part)?.lift_off_speed().in_rpm())
    });
}

#[test]
fn the_errata_trust_a_unit_as_far_as_its_core() {
    for (unit, core) in parts().filter_map(|part| Some((part, core(part)?))) {
        let unit = VulkanHigh(unit);
        assert_eq!(unit.0.trusted("torque"), Some(core.torque()).filter(|it| *it < unit.torque()), "{unit:?}");
        assert_eq!(unit.0.trusted("max_speed"), Some(core.max_speed()).filter(|it| *it < unit.max_speed()), "{unit:?}");
        assert_eq!(
            unit.0.trusted("lift_off_speed"),
            Some(core.lift_off_speed()).filter(|it| *it > unit.lift_off_speed()),
            "{unit:?}"
        );
    }
}

#[test]
fn printed_squares_match_the_efficiencies() {
    assert!(VULKAN_HIGH_EFFICIENCY.rows().all(|row| (row.eta().powi(2) - row.eta_squared()).abs() < 0.006));
}
