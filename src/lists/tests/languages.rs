use super::*;
use crate::duty::{Input, Kind};
use crate::lists::columns::{Fit, Heading, Target, fields_of, kinds, recognise};
use crate::lists::export::{FileType, template};
use crate::lists::file::Cell;
use crate::lists::values::{Glossary, Meaning};
use crate::lists::words::keyed;
use crate::text::{fold, lists::screen, lists::words};

const CHILE: &str = "Tag;Equipo;Potencia motor (kW);Velocidad polea motriz (rpm);Ø eje (mm);Torque máx. (%)\n\
                     CV-01;Correa transportadora;150,0;55;160;200\nTotales;;150;;;";
const PERU: &str = "Faja,Tipo de equipo,Potencia (kW),RPM,Diámetro de eje (mm),Par máximo (%)\n\
                    FT-01,Faja transportadora,150.0,55,160,200";

#[test]
fn lists_from_chile_and_peru_are_read_whatever_the_language_of_the_page() {
    for (text, locale) in [(CHILE, Locale::EsCl), (PERU, Locale::EsPe), (CHILE, Locale::En), (PERU, Locale::PtBr)] {
        let list = open_in(locale, text);
        assert_eq!(each(&list, "duty"), [example_duty()], "{text}");
        assert_eq!(rows(&list)[0]["picks"]["marland-abc"], "ABC-1027");
    }
}

#[test]
fn spanish_headings_are_known_and_their_lookalikes_are_not() {
    let key = |heading| {
        let known = recognise(&Heading::parse(heading), Kind::Backstop).filter(|(_, fit)| *fit != Fit::Doubtful);
        known.map(|(target, _)| target.key())
    };
    for (heading, wanted) in [
        ("Eje (pulg)", Some("shaft_mm")),
        ("N° de motores", Some("motors")),
        ("Inclinación de la faja (grados)", Some("incline_deg")),
        ("Capacidad (TMPH)", Some("capacity_tph")),
        ("Torque de carga (lb-pie)", Some("load_torque_nm")),
        ("Antirretorno instalado", Some("installed_part")),
        ("Largo de chaveta (mm)", Some("key_length_mm")),
        ("Factor de potencia", None),
        ("Velocidad de la correa", None),
        ("Velocidad (pies/min)", None),
        ("Velocidad del motor (rpm)", None),
        ("Diámetro de polea (mm)", None),
        ("Torque de arranque (%)", None),
    ] {
        assert_eq!(key(heading), wanted, "{heading}");
    }
}

#[test]
fn si_is_a_yes_and_with_a_slash_no_information() {
    let stated =
        |cell| one_row("kW\trpm\tPartida en reversa", &format!("150\t55\t{cell}"))["duty"]["reverse_start"].clone();
    assert_eq!(["Sí", "SI", "S/I", "por definir"].map(stated), [json!(true), json!(true), Value::Null, Value::Null]);
}

#[test]
fn a_spanish_remark_that_calls_for_a_larger_part_is_not_passed_over() {
    let asked = |remark| warnings(&open(format!("Tag;kW;rpm;Observaciones\nCV-01;150;55;{remark}")));
    assert_eq!(asked("Pintura azul"), ["columns-unused"]);
    assert_eq!(asked("Accionamiento doble")[0], "column-not-understood");
}

#[test]
fn the_region_reads_a_number_that_the_file_does_not_settle_and_it_is_still_asked_about() {
    for (locale, speed) in [(Locale::EsCl, 1750.0), (Locale::EsPe, 1.75), (Locale::Es, 1750.0)] {
        let list = open_in(locale, "Tag;Potencia (kW);Velocidad (rpm)\nCV-01;150;1.750");
        assert_eq!(values(&list, "speed_rpm"), json!([speed]));
        assert_eq!(warnings(&list), ["decimal-mark-unknown"]);
    }
}

#[test]
fn the_example_and_the_templates_give_the_same_duties_in_every_locale() {
    let example = |locale| each(&open_in(locale, screen::EXAMPLE.get(locale)), "duty");
    for locale in Locale::LANGUAGES.into_iter().chain([Locale::EsCl, Locale::EsPe]) {
        assert_eq!(example(locale), example(Locale::En), "{locale:?}");
        for kind in kinds() {
            let duties = |locale: Locale| each(&open(template(kind, FileType::Csv, locale.into()).unwrap()), "duty");
            assert_eq!(duties(locale), duties(Locale::En), "{locale:?} {kind:?}");
        }
    }
}

#[test]
fn an_export_in_any_language_reads_back() {
    for locale in Locale::LANGUAGES.into_iter().chain([Locale::EsCl, Locale::EsPe]) {
        let mut list = open("Tag,Machine,kW,rpm,Shaft (in)\nCV-1,Belt conveyor,1234.5,55.125,6.5");
        let exported = list.export(FileType::Csv, locale.into()).unwrap();
        assert_eq!(each(&open(exported), "duty"), each(&list, "duty"), "{locale:?}");
    }
}

#[test]
fn every_option_is_known_by_its_label_in_every_language() {
    for field in kinds().flat_map(fields_of) {
        let Input::Choice { choices, .. } = field.input else { continue };
        let labels: Vec<_> = choices
            .all()
            .into_iter()
            .flat_map(|it| it.label.in_each_language().map(move |label| (it, label)))
            .collect();
        let glossary = Glossary::new(field, labels.iter().map(|(_, label)| Cell::Text(*label)), &Default::default());
        let is_misread = |(choice, label): &&(_, &str)| glossary.meaning(Cell::Text(label)) != Meaning::Exact(*choice);
        let misread: Vec<_> = labels.iter().filter(is_misread).map(|(_, label)| label).collect();
        assert!(misread.is_empty(), "{}: {misread:?}", field.key);
    }
}

#[test]
fn the_languages_words_name_real_things_and_do_not_contradict_each_other() {
    let entries = [words::HEADING_WORDS, words::HEADINGS, words::OPTIONS];
    for line in entries.into_iter().flat_map(|entry| entry.in_each_language()).flat_map(str::lines) {
        assert!(line.contains(": ") && fold(line) == line, "{line}");
    }
    for (english, spelling) in keyed(words::HEADING_WORDS) {
        let rival = keyed(words::HEADING_WORDS).find(|it| (it.1 == spelling && it.0 != english) || it.0 == spelling);
        assert_eq!(rival, None, "{spelling} stands for {english}");
    }
    for (key, _) in keyed(words::HEADINGS) {
        let is_named = |kind: Kind, target: Target| key == target.key() || key == [kind.id(), target.key()].join(" ");
        assert!(kinds().any(|kind| Target::all(kind).into_iter().any(|target| is_named(kind, target))), "{key}");
    }
    for (id, _) in keyed(words::OPTIONS) {
        assert!(
            kinds()
                .flat_map(fields_of)
                .any(|it| matches!(it.input, Input::Choice { choices, .. } if choices.find(id).is_some())),
            "{id}"
        );
    }
}
