use super::exports::EVERY_WAY;
use super::*;
use crate::catalog::Catalog;
use crate::duty::{Field, Input};
use crate::lists::columns::{fields_of, kinds};
use crate::lists::export::FileType;
use crate::select::{Depth, select};
use crate::units::Format;
use fastrand::Rng;

/// Whatever can be done with a file that opens.
fn exercise(bytes: &[u8]) -> bool {
    let Ok(mut list) = List::open(Catalog::built_in(), bytes, Locale::PtBr) else { return false };
    assert_eq!(rows(&list).len(), list.advance(usize::MAX));
    list.report(Locale::PtBr.into());
    list.export(FileType::Csv, Locale::En.into()).is_ok()
}

#[test]
fn no_text_in_a_cell_or_heading_makes_the_reader_panic() {
    let pieces = [
        "1", "750", ".", ",", " ", "x", "(", ")", "/", "-", "kW", "cv", "\"", "%", "é", "½", "e9", "\n", "Power", "'",
        "\t",
    ];
    let mut rng = Rng::with_seed(11);
    let mut scrap = || (0..rng.usize(..7)).map(|_| rng.choice(pieces).unwrap()).collect::<String>();
    for _ in 0..150 {
        let cells: Vec<_> = (0..12).map(|_| scrap()).collect();
        let headings = format!("kW (cv)\tShaft (in)\tMachine\tEfficiency\tInstalled\t{}", scrap());
        exercise(format!("{headings}\n{}\n{}", cells[..6].join("\t"), cells[6..].join("\t")).as_bytes());
    }
}

/// A heading and a cell for a field, with the value they stand for.
fn stated(rng: &mut Rng, field: &Field, locale: Locale) -> Option<(String, String, Value)> {
    let label = field.label.get(locale).to_owned();
    match &field.input {
        Input::Number(range) => {
            let unit = *rng.choice(range.dimension.units())?;
            let (low, high) = (range.min.max(1.0).min(range.max), range.max.min(3000.0));
            let wanted = range.dimension.to_unit(low + rng.f64() * (high - low), unit);
            let decimals = if range.whole { 0 } else { rng.usize(..5) };
            let number: f64 = format!("{wanted:.decimals$}").parse().ok()?;
            let value = range.dimension.to_base(number, unit);
            range.check(value).ok()?;
            let heading = if unit.symbol().is_empty() { label } else { format!("{label} ({})", unit.symbol()) };
            Some((heading, Format::from(locale).rounded(number, decimals), json!(value)))
                .filter(|_| number.abs() < 1000.0 || unit.symbol() != "in")
        }
        Input::Choice { choices, .. } => {
            let choice = rng.choice(choices.all())?;
            Some((label, choice.label.get(locale).to_owned(), json!(choice.id)))
        }
        Input::Flag { .. } => {
            rng.choice([("sim", true), ("No", false)]).map(|(word, flag)| (label, word.into(), json!(flag)))
        }
        _ => None,
    }
}

#[test]
fn what_is_written_is_read_and_survives_every_export() {
    let mut rng = Rng::with_seed(13);
    let mut duties = 0;
    // Random measures of one section contradict each other.
    let kinds = || kinds().filter(|kind| !kind.has_positions());
    for kind in kinds().flat_map(|kind| [kind; 12]) {
        let locale = rng.choice([Locale::En, Locale::PtBr]).unwrap();
        let mut fields = fields_of(kind);
        rng.shuffle(&mut fields);
        // A lowest value above the highest would rightly refuse the row.
        fields.retain(|field| !field.key.starts_with("min_") && field.key != "max_speed_rpm");
        let columns: Vec<_> =
            fields.iter().filter_map(|field| Some((field.key, stated(&mut rng, field, locale)?))).collect();
        let headings: Vec<_> = columns.iter().map(|(_, (heading, ..))| heading.as_str()).collect();
        let cells: Vec<_> = columns.iter().map(|(_, (_, cell, _))| cell.as_str()).collect();
        let mut list = open_in(locale, format!("{}\n{}", headings.join("\t"), cells.join("\t")));
        let duty = each(&list, "duty").remove(0);
        for (key, (heading, cell, value)) in columns.iter().filter(|_| !duty.is_null()) {
            assert_eq!(duty.get(key).unwrap_or(&duty["load_cases"][0][key]), value, "{heading}: {cell}");
        }
        duties += usize::from(!duty.is_null());
        for (file_type, written_in) in EVERY_WAY {
            let again = open_in(locale, list.export(file_type, written_in.into()).unwrap());
            assert_eq!(each(&again, "duty"), std::slice::from_ref(&duty), "{headings:?}");
        }
    }
    assert!(duties >= 9 * kinds().count(), "most rows should be valid, but only {duties} were");
}

#[test]
fn a_row_gets_the_picks_that_the_calculator_gives() {
    let mut rng = Rng::with_seed(17);
    let mut row = |_| {
        let (power, speed) = (0.5 + 600.0 * rng.f64().powi(3), 5.0 + 3000.0 * rng.f64().powi(3));
        format!("TR-01,Belt conveyor,{power:.1},{speed:.1},{},{}\n", 5 * rng.u32(4..50), rng.u32(150..300))
    };
    let list = open(format!("{HEADINGS}\n{}", (0..150).map(&mut row).collect::<String>()));
    for judged in list.lines().map(|line| list.judge(line)) {
        let full = select(Catalog::built_in(), &judged.entry.duty.unwrap(), Depth::Full).series;
        let expected: Vec<_> =
            full.iter().map(|series| (series.status, series.picked().map(|pick| pick.row))).collect();
        let picks = judged.picks.iter().zip(list.series()).map(|(pick, table)| (pick.status, pick.part(table)));
        assert_eq!(picks.collect::<Vec<_>>(), expected);
    }
}
