use super::*;
use Dimension::*;
use fastrand::Rng;

const DIMENSIONS: [Dimension; 12] =
    [Number, Percent, Power, Speed, Length, Distance, Torque, Moment, Force, Temperature, Angle, Throughput];

#[test]
fn no_text_panics_the_reader_and_the_locale_decides_only_the_ambiguous_form() {
    let pieces: Vec<_> =
        "0|1|7|12|750|000|.|,|.|,| |-|−|+|/|/16|e|E9|½|\"|in|cv|°F|/min| 1/min|é|Ø|\u{a0}".split('|').collect();
    let (mut rng, mut ambiguous) = (Rng::with_seed(1), 0);
    for _ in 0..50_000 {
        let typed: String = (0..rng.usize(..6)).map(|_| pieces[rng.usize(..pieces.len())]).collect();
        let dimension = DIMENSIONS[rng.usize(..DIMENSIONS.len())];
        let read = |locale| read_quantity(&typed, dimension, dimension.base_unit(), locale);
        match (read(Locale::En), read(Locale::PtBr)) {
            (Ok(english), Ok(portuguese)) if english.other.is_some() => {
                assert_eq!((english.other, portuguese.other), (Some(portuguese.value), Some(english.value)), "{typed}");
                ambiguous += 1;
            }
            (english, portuguese) => {
                assert_eq!(english, portuguese, "{typed}");
                assert!(english.ok().is_none_or(|reading| reading.value.is_finite()), "{typed}");
            }
        }
    }
    assert!(ambiguous > 20);
}

#[test]
fn the_reader_reads_back_what_the_formatter_writes() {
    let mut rng = Rng::with_seed(2);
    for (dimension, unit) in DIMENSIONS.iter().flat_map(|it| it.units().iter().map(move |unit| (*it, *unit))) {
        for locale in [Locale::En, Locale::PtBr].repeat(100) {
            // Inches never reach a thousand.
            let decades = if *unit == INCH { 5.9 } else { 11.0 };
            let shown = 10_f64.powf(rng.f64() * decades - 3.0) * if rng.bool() { 1.0 } else { -1.0 };
            let display = Format::from(locale).quantity_in(dimension.of(dimension.to_base(shown, unit)), unit);
            for (text, precision) in [(display, 5.1e-4), (plain_number(shown, 7, locale), 5.1e-7)] {
                let read = dimension.to_unit(read_quantity(&text, dimension, unit, locale).unwrap().value, unit);
                assert!((read / shown - 1.0).abs() < precision, "{shown} as {text} is {read}");
            }
        }
    }
}

#[test]
fn numbers_are_written_in_the_locales_marks() {
    let written = |locale, units, quantity| Format { locale, units }.quantity(quantity).replace('\u{a0}', " ");
    assert_eq!(written(Locale::En, UnitSystem::Metric, Torque.of(29_952.27)), "29,952 N·m");
    assert_eq!(written(Locale::PtBr, UnitSystem::Metric, Length.of(1234.5)), "1.234,5 mm");
    assert_eq!(written(Locale::En, UnitSystem::Us, Length.of(63.5)), "2.5 in");
    assert_eq!(written(Locale::En, UnitSystem::Us, Temperature.of(-40.0)), "−40 °F");
}
