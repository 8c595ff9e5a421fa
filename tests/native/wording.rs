//! The build refuses a language file that does not match English and the tables.

use crate::codegen_wording::{Product, TableTexts, Wording};

const ENGLISH: &str = "-name = English\n-numbers = 1,750.5\n\
                       page-LOADING = Loading\nscreen-form-CLEAR = Clear\nlists-rows-TOTAL = Total row\n\
                       # code: overheats\n# $limit: Quantity, $part: Text\n\
                       ring-method-too_hot = { $part } is over { $limit }.\n";
const FRENCH: &str = "-name = Français\n-numbers = 1 750,5\n-numbers-CH = 1 750.5\n\
                      page-LOADING = Chargement\nscreen-form-CLEAR = Effacer\nlists-rows-TOTAL = Ligne de total\n\
                      ring-method-too_hot = Plus de{\"\\u00A0\"}{ $limit } pour { $part }.\n\
                      table-acme-hb-HB_4_5-name = Petit\n";

fn compiled(english: &str, french: &str) -> Result<Wording, String> {
    let mut tables = TableTexts::default();
    assert_eq!(tables.expression("acme", &["hb", "HB 4.5", "name"], "Small"), "Text::translated(0)");
    assert_eq!(tables.expression("acme", &["hb", "HB 6", "name"], "Small"), "Text::translated(0)");
    assert_eq!(tables.expression("acme", &["hb", "edition"], "6/21"), "Text::same(\"6/21\")");
    Wording::new(&[("fr".into(), french.into()), ("en".into(), english.into())], &tables)
}

#[track_caller]
fn assert_refused(result: Result<Wording, String>, cause: &str) {
    let faults = result.err().unwrap_or_else(|| panic!("not refused: {cause}"));
    assert!(faults.contains(cause), "{faults}");
}

#[test]
fn a_message_becomes_a_typed_function_with_its_stated_code() {
    let items = compiled(ENGLISH, FRENCH).unwrap().rust_items();
    assert!(items.contains("fn too_hot(limit: impl Into<Quantity>, part: Text) -> Message"), "{items}");
    assert!(items.contains("code: \"overheats\""), "{items}");
}

#[test]
fn a_file_adds_its_language_and_regions() {
    let locales = compiled(ENGLISH, FRENCH).unwrap().rust_locales();
    assert!(locales.contains("[Locale::En, Locale::Fr]"), "{locales}");
    assert!(locales.contains("Locale::FrCh, tag: \"fr-CH\", language: Locale::Fr"), "{locales}");
}

#[test]
fn each_product_gets_only_the_words_it_uses() {
    let wording = compiled(ENGLISH, FRENCH).unwrap();
    let holds =
        |product| ["is over", "Plus de", "Clear", "Total row"].map(|it| wording.rust_packs(product).contains(it));
    assert_eq!(holds(Product::App), [false; 4]);
    assert_eq!(holds(Product::Api), [true, false, false, false]);
    assert_eq!(holds(Product::Lists), [true, true, false, true]);
    assert_eq!(holds(Product::Native), [true; 4]);
    let site: serde_json::Value = serde_json::from_str(&wording.for_the_site()).unwrap();
    assert_eq!(site[1]["app"], serde_json::json!(["Petit", "", "", "Plus de\u{a0}{0} pour {1}.", "Effacer"]));
    assert_eq!(site[1]["sentences"]["LOADING"], "Chargement");
}

#[test]
fn a_number_leaves_its_marks_to_the_locale() {
    let packs =
        compiled(ENGLISH, &FRENCH.replace("Effacer", "{ 1234567.25 } et { 750 }")).unwrap().rust_packs(Product::Native);
    assert!(packs.contains(r"1\u{e000}234\u{e000}567\u{e001}25 et 750"), "{packs}");
}

#[test]
fn a_faulty_translation_is_refused() {
    for (good, bad, cause) in [
        ("screen-form-CLEAR = Effacer\n", "", "fr.ftl: screen-form-CLEAR is missing"),
        ("page-", "form-OLD = Vieux\npage-", "form-OLD: neither en.ftl nor a table"),
        ("page-", "page-LOADING = Encore\npage-", "page-LOADING appears twice"),
        (" pour { $part }", "", "too_hot: the placeholder { $part } is missing"),
        ("$part", "$piece", "too_hot: en.ftl declares no argument $piece"),
        ("Effacer", "Effacer { $all }", "CLEAR: en.ftl declares no argument $all"),
        ("{ $part }", "{ $part ->\n *[other] x\n }", "selectors are not supported"),
        ("Effacer", "Effacer {", "fr.ftl: line 5"),
        ("table-acme-hb-HB_4_5-name = Petit\n", "", "table-acme-hb-HB_4_5-name is missing: “Small”"),
        ("page-", "table-acme-hb-HB_6-name = Menu\npage-", "translates the same text"),
        ("1 750,5", "1,750,5", "write 1750.5 with its marks"),
        ("-CH", "-Suisse", "two capitals"),
        ("-name = Français\n", "", "-name and -numbers are both needed"),
    ] {
        assert_refused(compiled(ENGLISH, &FRENCH.replace(good, bad)), cause);
    }
}

#[test]
fn a_faulty_declaration_is_refused() {
    for (good, bad, cause) in [
        ("# code: overheats\n", "", "too_hot: state its code"),
        ("overheats", "Over heats", "too_hot: state its code"),
        (", $part: Text", "", "en.ftl: ring-method-too_hot: en.ftl declares no argument $part"),
        ("$part: Text", "$part", "declare arguments as"),
        ("too_hot", "TOO_HOT", "a name in capitals is a fixed text"),
        ("screen-form-CLEAR", "CLEAR", "a key starts with its module"),
    ] {
        assert_refused(compiled(&ENGLISH.replace(good, bad), FRENCH), cause);
    }
}

#[test]
fn the_files_under_locales_are_found() {
    let sources = crate::codegen_wording::sources("locales".as_ref()).unwrap();
    assert!(sources.iter().any(|(tag, text)| tag == "pt-BR" && text.contains("-name = Português")));
}
