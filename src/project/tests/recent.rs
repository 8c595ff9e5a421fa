use super::MARLAND;
use crate::duty::{Form, Kind, backstop};
use crate::project::{Link, RecentDrafts, Worksheet};
use crate::units::Format;

static FORM: &Form = &backstop::FORM;

fn sheet(address: &str) -> Worksheet {
    Worksheet::from_link(FORM, &Link::parse(address), Format::default())
}

/// Machine 1 is Marland's example, typed over with 120 kW. It has been through storage.
fn typed_over() -> RecentDrafts {
    let (mut recent, mut sheet) = (RecentDrafts::default(), sheet(MARLAND));
    sheet.edit(FORM, |duty| duty.set_text("power_kw", "120"));
    recent.keep(1, &sheet);
    RecentDrafts::read(&recent.write())
}

fn opened(recent: &RecentDrafts, address: &str, entry: Option<u32>) -> (Option<u32>, String) {
    let (id, sheet) = recent.open(FORM, &Link::parse(address), entry, Format::default());
    (id, sheet.duty().entry("power_kw").text)
}

#[test]
fn back_finds_what_was_typed_since_and_a_fresh_link_counts_as_it_stands() {
    let recent = typed_over();
    assert_eq!(opened(&recent, MARLAND, Some(1)), (Some(1), "120".into()));
    assert_eq!(opened(&recent, MARLAND, None), (None, "150".into()));
    assert_eq!(opened(&recent, MARLAND, Some(9)), (Some(9), "150".into()));
}

#[test]
fn a_link_with_no_machine_or_with_the_same_one_goes_on_with_it() {
    let (recent, same) = (typed_over(), MARLAND.replace("150", "120"));
    assert_eq!(opened(&recent, "#/backstop?part=ABC-900", None), (Some(1), "120".into()));
    assert_eq!(opened(&recent, &format!("{same}&view=sheet"), None).0, Some(1));
    assert_eq!(opened(&recent, &format!("{same}&tag=CV-2"), None).0, None);
}

#[test]
fn links_that_were_only_opened_never_push_out_what_was_typed() {
    let mut recent = typed_over();
    (2..60).for_each(|id| recent.keep(id, &sheet(&format!("{MARLAND}&tag={id}"))));
    let others = recent.others(FORM, 59, Format::default());
    assert_eq!(others.iter().map(|it| it.duty().entry("power_kw").text).collect::<Vec<_>>(), ["120"]);
    assert_eq!(recent.write().lines().count(), 20);
}

#[test]
fn the_first_formats_forms_become_one_machine_without_its_examples() {
    let stored = |id: &str| match id {
        "slewing" => Some(format!("#/slewing?{}", Kind::Slewing.form().example)),
        "wear-check" => Some("#/wear-check?first_0_mm=0.2&lang=en&units=metric".to_owned()),
        _ => None,
    };
    let mut recent = RecentDrafts::default();
    recent.add_first_format(1, Kind::Slewing.form(), &stored);
    assert_eq!(recent.write(), "1 true #/slewing?wear.first_0_mm=0.2&lang=en&units=metric");
}
