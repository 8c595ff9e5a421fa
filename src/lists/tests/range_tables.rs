//! From the bytes of a price list or a table of ratings to what a range would hold.

use crate::lists::export::write_rows;
use crate::lists::range_tables::read_tables;
use crate::range::import::*;
use crate::range::{Loaded, Offer, OwnKind, OwnPart, OwnSeries, Range};
use crate::units::{Dimension, Format, Locale, UnitSystem};
use crate::workbook::{Cell, Table};

fn open(bytes: impl AsRef<[u8]>) -> (Table, Mapping) {
    let table = read_tables(bytes.as_ref()).unwrap().remove(0);
    let mapping = Mapping::guess(&table);
    (table, mapping)
}

fn offers(table: &Table, mapping: &Mapping) -> Import<Offer> {
    read_offers(table, mapping, &Loaded::default(), Locale::En)
}

fn said(findings: &[Finding]) -> Vec<(u32, bool)> {
    findings.iter().map(|it| (it.row.unwrap_or(0), it.stops)).collect()
}

fn series(kind: OwnKind, import: &Import<OwnPart>) -> (OwnSeries, Vec<u32>) {
    let (rows, parts) = import.items.iter().cloned().unzip();
    (OwnSeries { id: "own".into(), kind, parts, ..OwnSeries::default() }, rows)
}

#[test]
fn a_price_list_is_read_as_people_write_it() {
    let (table, mapping) = open(
        "Tabela 2026\n\nCódigo;Modelo;Preço de custo;Preço (R$);Prazo;Link\n\
         007;abc 1027;9.000,00;18.500,50;3 semanas;https://example.com/7\n\
         8;Marland ABC-900;1;US$ 1.200;em estoque;\n\
         9;ABC-1028;1;5;;\n\
         10;ABC-1027;1;5;;\n\
         11;ABC-800;1;sob consulta;10 dias úteis;ftp://example.com\n",
    );
    let import = offers(&table, &mapping);
    let read: Vec<_> =
        import.items.iter().map(|(_, it)| (&*it.part, &*it.code, it.price, &*it.currency, it.lead_days)).collect();
    let expected = [
        ("ABC-1027", "007", Some(18500.5), "BRL", Some(21.0)),
        ("ABC-900", "8", Some(1200.0), "USD", Some(0.0)),
        ("ABC-800", "11", None, "", Some(14.0)),
    ];
    assert_eq!(read, expected);
    assert_eq!(said(&import.findings), [(6, false), (7, false), (8, false), (8, false)]);
    let range = with_offers(&Range::default(), import.items.into_iter().map(|(_, it)| it), true);
    assert_eq!((range.problems(), range.doubts()), (vec![], vec![]));
}

#[test]
fn a_stock_code_keeps_the_zeros_that_its_cell_shows() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Part number", "Stock code"]).unwrap().write(1, 0, "ABC-800").unwrap();
    sheet.write_number_with_format(1, 1, 1234, &rust_xlsxwriter::Format::new().set_num_format("000000")).unwrap();
    let page = "<table><tr><td>Part number<td>Stock code<tr><td>ABC-800<td x:num='1234'>001234</table>";
    for file in [workbook.save_to_buffer().unwrap(), page.into()] {
        let (table, mapping) = open(file);
        assert_eq!(offers(&table, &mapping).items[0].1.code, "001234");
    }
}

#[test]
fn a_price_takes_the_currency_that_its_cell_shows() {
    let mut workbook = rust_xlsxwriter::Workbook::new();
    let sheet = workbook.add_worksheet();
    sheet.write_row(0, 0, ["Part number", "Price", "Link"]).unwrap();
    let accounting = r#"_-"R$"\ * #,##0.00_-;\-"R$"\ * #,##0.00_-;_-"R$"\ * "-"??_-;_-@_-"#;
    for (row, (part, code)) in (1..).zip([("ABC-800", accounting), ("ABC-900", "[$USD] 0.00"), ("ABC-1027", "$0.00")]) {
        sheet.write_row(row, 0, [part, "", "www.example.com/p"]).unwrap();
        sheet.write_number_with_format(row, 1, 1500.5, &rust_xlsxwriter::Format::new().set_num_format(code)).unwrap();
    }
    let (table, mapping) = open(workbook.save_to_buffer().unwrap());
    let Import { items, findings, .. } = offers(&table, &Mapping { currency: "MXN".into(), ..mapping });
    let read: Vec<_> = items.iter().map(|(_, it)| (it.price, &*it.currency, &*it.url)).collect();
    assert_eq!(read, ["BRL", "USD", "MXN"].map(|currency| (Some(1500.5), currency, "https://www.example.com/p")));
    assert_eq!(findings, []);
}

#[test]
fn an_unclear_mark_or_currency_is_asked_and_never_guessed() {
    let (table, mut mapping) = open("Part;Price\nABC-1027;$ 18.500\n");
    assert_eq!(said(&offers(&table, &mapping).findings), [(0, true), (0, true)]);
    (mapping.decimal_mark, mapping.currency) = (Some(','), "CLP".into());
    let Import { items, findings, .. } = offers(&table, &mapping);
    assert_eq!((items[0].1.price, &*items[0].1.currency, findings), (Some(18500.0), "CLP", vec![]));
}

#[test]
fn new_prices_replace_the_old_and_the_others_stay_if_asked() {
    let offer = |part: &str, price| Offer {
        series: "marland-abc".into(),
        part: part.into(),
        price: Some(price),
        ..Offer::default()
    };
    let range = Range { offers: vec![offer("abc 900", 1.0), offer("ABC-800", 2.0)], ..Range::default() };
    let after = |keeps| with_offers(&range, [offer("ABC-900", 3.0)].into_iter(), keeps).offers;
    assert_eq!(after(true), [offer("ABC-900", 3.0), offer("ABC-800", 2.0)]);
    assert_eq!(after(false), [offer("ABC-900", 3.0)]);
}

#[test]
fn ratings_take_their_units_from_the_table_or_the_user() {
    let (table, mut mapping) = open("Size,Torque,Max speed,Max bore,Oil\n,,rpm,in,\nHB-20,20,150,5,x\nSee page 2\n");
    assert_eq!(said(&read_parts(&table, &mapping, OwnKind::Backstop).findings), [(0, true)]);
    mapping.units.insert("torque_nm".into(), Dimension::Torque.find_unit("kNm").unwrap());
    let import = read_parts(&table, &mapping, OwnKind::Backstop);
    let part = &import.items[0].1;
    assert_eq!((part.torque_nm, part.max_speed_rpm, part.max_bore_mm), (Some(20_000.0), Some(150.0), Some(127.0)));
    assert_eq!(said(&import.findings), [(0, false), (4, false)]);
}

#[test]
fn a_table_that_breaks_a_rule_is_named_by_its_row() {
    let findings = |rows: &str| {
        let (table, mapping) = open(["Part;Torque Nm;Max bore (mm)\n", rows].concat());
        let import = read_parts(&table, &mapping, OwnKind::Backstop);
        let (series, rows) = series(OwnKind::Backstop, &import);
        said(&[import.findings, check_series(&series, &rows)].concat())
    };
    assert_eq!(findings("A;20000;140\nB;40000;180\n"), []);
    assert_eq!(findings("A;40000;140\nB;20000;180\n"), [(2, false)]);
    assert_eq!(findings("A;20000;140\nB;40000000;180\n"), [(3, false)]);
    assert_eq!(findings("A;20000;140\nB;lots;180\nA;50000;200\n"), [(3, true), (4, true)]);
}

#[test]
fn every_template_reads_back_in_every_language() {
    for (locale, units) in Locale::LANGUAGES.into_iter().zip([UnitSystem::Us, UnitSystem::Metric].into_iter().cycle()) {
        for kind in OwnKind::ALL {
            let mut part = OwnPart { part: "=A1".into(), ..OwnPart::default() };
            kind.ratings().zip(1..).for_each(|(rating, at)| (rating.set)(&mut part, Some(f64::from(at) * 1.125)));
            let (table, mapping) =
                open(write_rows(&part_rows(kind, &[part.clone()], Format { locale, units })).unwrap());
            let import = read_parts(&table, &mapping, kind);
            assert_eq!((import.items, import.findings), (vec![(2, part)], vec![]));
        }
        let (series, part, code, currency) = ("marland-abc".into(), "ABC-900".into(), "007".into(), "SEK".into());
        let (price, lead_days, url) = (Some(1.125), Some(3.0), "https://example.com/".repeat(50));
        let offer = Offer { series, part, code, price, currency, lead_days, url };
        let loaded = Loaded::new(Range { offers: vec![offer.clone()], ..Range::default() }).unwrap();
        let (mut table, mapping) = open(write_rows(&offer_rows(&loaded, locale)).unwrap());
        assert_eq!(offers(&table, &mapping).items.into_iter().map(|(_, it)| it).collect::<Vec<_>>(), [offer]);
        table.rows.iter_mut().for_each(|(_, cells)| cells[2] = Cell::Text("1".into()));
        assert_eq!(offers(&table, &mapping).findings, []);
    }
}

#[test]
fn factors_and_ids_follow_from_what_is_typed() {
    assert_eq!(read_factors("200 % 1,3\n\n250; 1.675").unwrap(), [[200.0, 1.3], [250.0, 1.675]]);
    assert!(read_factors("200").is_err() && read_factors("200 1 2").is_err());
    assert_eq!(new_series_id(&Range::default(), "Aço & Cia", "HB"), "aco-cia-hb");
    assert_eq!(new_series_id(&Range::default(), "Marland", "ABC"), "marland-abc-2");
}
