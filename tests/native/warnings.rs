//! A warning that shows on most ordinary duties is not read. `-- --nocapture` prints how often each one shows.

use crate::support::*;
use fastrand::Rng;
use serde_json::{Value, json};
use std::collections::{BTreeMap, BTreeSet};

const DUTIES: usize = 400;

/// A standard motor on a shaft sized for about 30 MPa, in a mild to warm and sometimes dusty place, well aligned.
fn ordinary(index: usize, rng: &mut Rng) -> Value {
    let power: f64 = rng.choice([4.0, 7.5, 15.0, 30.0, 55.0, 90.0, 150.0, 250.0]).unwrap();
    let shaft = |speed: f64| ((9550.0 * power / speed * 170.0).cbrt() / 5.0).ceil() * 5.0;
    let (slow, fast) = (f64::from(rng.u32(30..120)), rng.choice([980.0, 1180.0, 1480.0, 1780.0]).unwrap());
    let ambient = rng.i32(15..=42);
    let mut duty = match index % 5 {
        0 | 1 => {
            let speed = if index.is_multiple_of(5) { slow } else { fast };
            json!({
                "kind": "backstop", "machine": rng.choice(["belt-conveyor", "bucket-elevator"]), "power_kw": power,
                "speed_rpm": speed, "shaft_mm": shaft(speed), "stall_torque_percent": rng.u32(180..=250),
                "incline_deg": rng.u32(4..=15), "dust": rng.f64() < 0.2, "elastic_element": speed > 500.0 && rng.f64() < 0.2
            })
        }
        2 => json!({
            "kind": "freewheel", "machine": "fan", "power_kw": power, "speed_rpm": 4.0 * slow,
            "overrun_rpm": rng.u32(500..1000), "shaft_mm": shaft(4.0 * slow)
        }),
        3 => json!({
            "kind": "coupling", "application": rng.choice(["centrifugal-pump", "belt-conveyor", "centrifugal-fan"]),
            "power_kw": power, "speed_rpm": fast, "shaft_mm": shaft(fast), "angle_deg": 0.1, "offset_mm": 0.2,
            "gap_mm": rng.choice([10, 100, 140, 180, 250])
        }),
        _ => json!({
            "kind": "slewing", "service_factor": 1.25, "gear": "external",
            "load_cases": [{ "axial_kn": 2.0 * power, "moment_knm": 2.0 * power, "gear_torque_knm": power / 10.0, "speed_rpm": 2 }]
        }),
    };
    duty["ambient_c"] = ambient.into();
    duty
}

#[test]
fn no_warning_shows_on_more_than_a_tenth_of_ordinary_picks() {
    let mut rng = Rng::with_seed(17);
    let (mut counts, mut picks) = (BTreeMap::<String, usize>::new(), 0);
    for series in (0..DUTIES).flat_map(|index| report(&ordinary(index, &mut rng)).series) {
        let Some(pick) = &series.pick else { continue };
        let warnings = series.notes.iter().chain(&pick.notes).filter(|note| note.level == "warning");
        let codes: BTreeSet<_> = warnings.map(|note| note.code.clone()).collect();
        codes.into_iter().for_each(|code| *counts.entry(code).or_default() += 1);
        picks += 1;
    }
    assert!(picks > DUTIES && !counts.is_empty());
    for (code, count) in &counts {
        println!("{code}: {:.1} % of {picks} picks", 100.0 * *count as f64 / picks as f64);
    }
    assert!(counts.values().all(|count| count * 10 <= picks), "{counts:?} of {picks}");
}
