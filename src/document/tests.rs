mod report;

use super::mail::LONGEST_LINK;
use super::*;
use crate::catalog::Catalog;
use crate::duty::{Draft, Kind, contact::FORM as CONTACT};
use crate::project::Link;
use crate::select::{Depth, all_series, find_parts, questionnaire_for, select, series_of};
use crate::units::{Format, Locale};

const MARLAND: &str =
    "#/backstop?machine=belt-conveyor&power_kw=150&speed_rpm=55&shaft_mm=160&stall_torque_percent=200";
const EN: Format = Format { locale: Locale::En, units: crate::UnitSystem::Metric };

fn draft(address: &str) -> Draft {
    let link = Link::parse(address);
    link.draft(Kind::from_id(&link.route).unwrap().form(), link.format(EN))
}

fn with_subject<T>(draft: &Draft, series: &str, part: &str, work: impl Fn(Subject) -> T) -> T {
    let outcome = select(Catalog::built_in(), &draft.duty().unwrap(), Depth::Full);
    let series = outcome.series.iter().find(|it| it.table.id() == series).unwrap();
    work(Subject::new(&outcome.duty, series, find_parts(Catalog::built_in(), outcome.duty.kind(), part).pop()))
}

fn request(draft: &Draft, series: &str, part: &str) -> Request {
    with_subject(draft, series, part, |subject| Request::new(subject, draft, &Draft::empty(&CONTACT, EN), Vec::new()))
}

fn assert_has(text: &str, lines: &[&str]) {
    lines.iter().for_each(|line| assert!(text.contains(line), "no {line:?} in:\n{text}"));
}

#[test]
fn every_vendor_has_its_own_questionnaire() {
    for table in all_series(Catalog::built_in()) {
        assert_eq!(questionnaire_for(table).vendor, table.vendor);
    }
}

#[test]
fn the_numbers_are_the_vendors() {
    let numbers = |vendor| {
        let numbers = questionnaire_for(Catalog::built_in().series().find(|it| it.vendor == vendor).unwrap())
            .items
            .iter()
            .map(|item| item.number);
        numbers.filter(|number| !number.is_empty()).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(numbers("Vulkan"), "1 1.1 1.2 1.3 1.4 2 2.1 2.2 2.3 2.4 2.5 2.6 2.7 3 3.1 3.2 3.3 3.4 3.5 3.6 4 5");
    assert_eq!(numbers("Kaydon"), "1 2 3 4 5 6");
    assert_eq!(numbers("Marland"), "1 2 3 4");
}

#[test]
fn every_item_can_be_answered_in_every_calculator_of_its_vendor() {
    for &kind in Kind::ALL {
        for item in series_of(Catalog::built_in(), kind).into_iter().flat_map(|table| questionnaire_for(table).items) {
            let fields = item.fields_in(if item.is_contact() { &CONTACT } else { kind.form() });
            assert!(item.is_main || !fields.is_empty(), "{} lacks {}", kind.id(), item.title.get(crate::Locale::En));
        }
    }
}

#[test]
fn every_questionnaire_field_is_asked_for_and_no_key_is_used_twice() {
    let asked = |field| all_series(Catalog::built_in()).iter().any(|table| questionnaire_for(table).asks(field));
    for form in Kind::ALL.iter().map(|kind| kind.form()) {
        for field in form.fields() {
            // Released freewheel duties may hold an `efficiency`, which reaches the vendor as further data.
            let is_kept = field.key == "efficiency";
            assert!(form.shown_fields().any(|shown| shown == field) || asked(field) || is_kept, "{}", field.key);
            assert_eq!(form.fields().chain(CONTACT.fields()).filter(|it| *it == field).count(), 1, "{}", field.key);
        }
    }
}

#[test]
fn marlands_example_as_text() {
    let draft = draft(&[MARLAND, "&order_quantity=2"].concat());
    let text = request(&draft, "marland-abc", "").text(EN);
    assert_has(
        &text,
        &[
            "Marland ABC-1027: passes the checks made\n  Not checked: Peak torque.",
            "\n1 Motors\n  Motor power: 150 kW\n  Number of motors: 1\n  Motor stall torque: 200 %\n",
            "\n2 Speed\n  Shaft speed: 55 rpm\n\n3 Shaft\n  Shaft diameter: 160 mm\n",
            "Pieces in this order: 2\n",
            "\nContact\n  –\n",
        ],
    );
    let text = request(&draft, "vulkan-261", "").text(Locale::PtBr.into());
    assert_has(&text, &["Vulkan: Questionário de seleção", "2.2 Potência\n  Potência do motor: 150 kW", "CR-261/"]);
}

#[test]
fn what_the_vendor_does_not_ask_still_reaches_it() {
    let text = request(&draft(&[MARLAND, "&reverse_start=true"].concat()), "marland-abc", "").text(EN);
    let further = "Further data\n  Driven machine: Belt conveyor\n  The motor may be started in reverse: Yes\n";
    assert_has(&text, &["ABC-1027: needs the vendor's word\n  A motor started against", further]);
}

#[test]
fn a_named_part_is_never_passed_off_as_fit() {
    let text = request(&draft(MARLAND), "marland-abc", "ABC-900").text(EN);
    assert_has(&text, &["Marland ABC-900: DOES NOT FIT this duty\n  Torque: 29,952 N·m against a limit of 26,850 N·m"]);
    let text = request(&draft("#/backstop?power_kw=150"), "marland-abc", "ABC-900").text(EN);
    assert_has(&text, &["Marland ABC-900: NOT CHECKED", "Needs: Shaft speed"]);
    let text = request(&draft(&MARLAND.replace("150", "15000")), "marland-abc", "").text(EN);
    assert_has(&text, &["no part selected\n", "\n  No size passes"]);
}

#[test]
fn only_an_engine_is_said_to_have_a_flywheel() {
    let says_so = |address| request(&draft(address), "omega-standard", "").text(EN).contains("flywheel: Yes");
    assert!(says_so("#/coupling?driver=engine") && !says_so("#/coupling?driver=turbine"));
}

#[test]
fn load_cases_take_a_line_each() {
    let text = request(
        &draft("#/slewing?load_cases.0.axial_kn=130&load_cases.0.moment_knm=150&load_cases.1.axial_kn=9"),
        "kaydon-mt",
        "",
    )
    .text(EN);
    assert_has(&text, &["5 Loads\n  Case 1: Axial load: 130 kN; Moment: 150 kN·m\n  Case 2: Axial load: 9 kN\n"]);
}

#[test]
fn inputs_keep_their_digits_and_say_how_they_were_read() {
    for (key, typed, shown) in [
        ("power_kw", "7.50", "7.50 kW"),
        ("power_kw", "75 kW", "75 kW"),
        ("power_kw", "100 cv", "100 cv = 73.5499 kW"),
        ("shaft_mm", "2-7/16\"", "2-7/16\" = 61.9125 mm"),
        ("speed_rpm", "1,750", "1,750 rpm"),
        ("load_torque_nm", "40,000", "40,000 N·m"),
        ("load_torque_nm", "40000 N·m", "40000 N·m"),
        ("load_torque_nm", "40 kN·m", "40 kN·m = 40,000 N·m"),
        // It may have been meant as 1,500 kW.
        ("power_kw", "1.500", "1.500 kW = 1.5 kW"),
    ] {
        let mut draft = draft(MARLAND);
        draft.set_text(key, typed);
        let repeated = as_typed(&draft, draft.form.field(key).unwrap(), None).unwrap();
        assert_eq!(repeated.render(EN).replace('\u{a0}', " "), shown);
    }
}

#[test]
fn user_text_adds_no_header_and_no_item() {
    let mut draft = draft(MARLAND);
    draft.set_text("remarks", "a&bcc=b@example.com?cc=c#d\r\n2 Speed%0A");
    let request = request(&draft, "marland-abc", "");
    let mail = Mail::of(&request, EN);
    let (subject, body) = mail.link.strip_prefix("mailto:?subject=").unwrap().split_once("&body=").unwrap();
    assert_eq!(subject, "Request%20for%20a%20quote:%20Marland%20ABC-1027");
    assert!(mail.is_whole && !body.contains(['&', '?', '#', '=', '@', '\r', '\n', ' ']));
    let body = percent_encoding::percent_decode_str(body).decode_utf8().unwrap();
    assert_eq!(body, request.text(EN).replace('\n', "\r\n"));
    assert_has(&body, &["Remarks: a&bcc=b@example.com?cc=c#d\r\n    2 Speed%0A\r\n"]);
}

#[test]
fn a_long_questionnaire_is_mailed_without_its_blanks() {
    let draft = draft(&format!("{MARLAND}&reverse_start=true&lang=pt-BR"));
    let mail = Mail::of(&request(&draft, "vulkan-261", ""), draft.format());
    let body = percent_encoding::percent_decode_str(&mail.link).decode_utf8().unwrap();
    assert_has(&body, &["2.2 Potência", "150 kW", "sentido inverso: Sim", "Conjugado máximo: 200", "foram omitidos"]);
    assert!(!body.contains("2.4") && !body.contains("não marcado"), "{body}");
}

#[test]
fn a_long_request_is_never_cut_short() {
    let (mut draft, mut seen) = (draft(MARLAND), [false; 2]);
    for length in (0..900).step_by(37) {
        draft.set_text("remarks", &("ç".repeat(length) + "END"));
        let mail = Mail::of(&request(&draft, "marland-abc", ""), EN);
        assert!(mail.link.len() <= LONGEST_LINK);
        assert_eq!((mail.link.contains("END"), mail.link.contains("Paste")), (mail.is_whole, !mail.is_whole));
        seen[usize::from(mail.is_whole)] = true;
    }
    assert_eq!(seen, [true; 2]);
}

#[test]
fn version_1_of_the_stored_contact_is_read_and_written_unchanged() {
    let stored = include_str!("../../tests/fixtures/contact-v1.txt").trim();
    let details = contact::read(&CONTACT, stored, EN).unwrap();
    let typed = ["person", "company", "email", "phone", "author"].map(|key| details.entry(key).text);
    assert_eq!(typed, ["José \"Zé\"", "A & B #1", "a+b@example.com", "+55 31 0000-0000", "J. S."]);
    assert_eq!(contact::write(&details), stored);
}

#[test]
fn a_damaged_contact_is_salvaged_and_a_newer_one_left_alone() {
    assert_eq!(contact::read(&CONTACT, "2?person=A", EN), None);
    assert_eq!(contact::write(&contact::read(&CONTACT, "{\"x\"?what=1&city=B", EN).unwrap()), "1?city=B");
}

#[test]
fn provenance_names_the_errata_and_the_derived_steps() {
    let of = |address: &str, series, part| {
        with_subject(&draft(address), series, part, |subject| Provenance::of(subject, &subject.detail()))
    };
    assert!(
        of(MARLAND, "marland-abc", "").derived.iter().all(|label| label.get(crate::Locale::En) != "Service factor")
    );
    // 210 % lies between two rows of Table B.
    assert!(
        of(&MARLAND.replace("200", "210"), "marland-abc", "")
            .derived
            .iter()
            .any(|it| it.get(crate::Locale::En) == "Service factor")
    );
    let doubts_weight = |part| of(MARLAND, "vulkan-231", part).errata.iter().any(|it| it.render(EN).contains("Weight"));
    assert!(doubts_weight("231-4") && !doubts_weight("231-10"));
}

#[test]
fn design_261_on_a_through_shaft_is_requested_and_drawn_without_its_cover() {
    let draft = draft(&format!("{MARLAND}&mounting=through-shaft"));
    assert_has(&request(&draft, "vulkan-261", "261-7").text(EN), &["Design 261, for a through shaft", "CR-261/1P-7"]);
    // L1 of size 7" in the table for through shafts; with the cover it is 308 mm long.
    let (duty, part) = (draft.duty().unwrap(), find_parts(Catalog::built_in(), Kind::Backstop, "261-7")[0]);
    assert_eq!(crate::select::as_built(duty.record(), part).number("length"), Some(230.0));
}

#[test]
fn in_us_units_a_standard_bore_is_still_named_in_millimetres() {
    // 2.756 in is 70.0024 mm, and VXMS 70 is bored to 70.
    let us = Format { units: crate::UnitSystem::Us, ..EN };
    let creep = "#/freewheel?machine=belt-conveyor&power_kw=7.457&speed_rpm=60&overrun_rpm=1780&shaft_mm=";
    let text = |shaft| request(&draft(&[creep, shaft].concat()), "vulkan-vxms", "VXMS 70").text(us);
    assert_has(&text("60.325"), &["use a shaft of 70 mm"]);
    assert_has(&text("70.0024"), &["2.756 in against a limit of 2.75591 in"]);
}
