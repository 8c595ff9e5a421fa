//! Damaged files and odd cells give a refusal or a reading, and never a panic. `FUZZ_ROUNDS=20000` makes a long run of it.

use super::shown::{PAGE, SAVED, XML_2003, web_archive};
use super::*;
use crate::lists::export::FileType;
use crate::lists::file::{self, Cell};
use fastrand::Rng;
use std::io::{Cursor, Read, Write};
use std::panic::catch_unwind;
use zip::write::SimpleFileOptions;

const PIECES: &str = "0|1|9|750|4294967295|18446744073709551615|1e999|NaN|-|.|,|;| |x|(|)|/|\\|\"|'|%|#|?|*|[|]|<|>|=|&|&#0;|é|½|¹|→|\n|\t|\
    kW|cv|in|E+|General|[>=1]|:1|</td>|<table>|<tr>|<sup>|<r>|</c>|<f>| rowspan=3 | hidden=\"1\" |XFD1048576";

fn rounds() -> u64 {
    std::env::var("FUZZ_ROUNDS").map_or(40, |rounds| rounds.parse().unwrap())
}

fn scrap(rng: &mut Rng) -> String {
    let pieces: Vec<_> = PIECES.split('|').collect();
    (0..rng.usize(1..6)).map(|_| pieces[rng.usize(..pieces.len())]).collect()
}

/// Most changes keep the markup or the records whole, so that they reach the code behind the parser.
fn mutated(rng: &mut Rng, original: &[u8], keeps_length: bool) -> Vec<u8> {
    let mut bytes = original.to_vec();
    for _ in 0..rng.usize(1..5) {
        let at = rng.usize(..bytes.len());
        let next = |from: usize, wanted: u8| bytes[from..].iter().position(|it| *it == wanted).map(|it| from + it);
        let between = |open, close| next(at, open).and_then(|start| Some(start + 1..next(start + 1, close)?));
        let element = between(b'<', b'>').map(|inside| inside.start - 1..inside.end + 1);
        match (rng.u8(..8), between(b'"', b'"'), between(b'>', b'<'), element) {
            (kind, ..) if keeps_length && kind < 4 => bytes[at] = rng.choice([0, 1, 0x3C, 0x7F, 0xFF]).unwrap(),
            _ if keeps_length => bytes[at] = rng.u8(..),
            (0..=2, Some(value), ..) | (3 | 4, _, Some(value), _) => _ = bytes.splice(value, scrap(rng).into_bytes()),
            (5, _, _, Some(element)) => {
                let (copy, to) = (bytes[element].to_vec(), next(rng.usize(..bytes.len()), b'<').unwrap_or(0));
                bytes.splice(to..to, copy);
            }
            (6, ..) => _ = bytes.splice(at..at, scrap(rng).into_bytes()),
            _ => bytes[at] = rng.u8(..),
        }
    }
    bytes
}

fn members(workbook: &[u8]) -> Vec<(String, Vec<u8>)> {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook)).unwrap();
    let wanted = [
        "content.xml",
        "xl/workbook.xml",
        "xl/_rels/workbook.xml.rels",
        "xl/styles.xml",
        "xl/sharedStrings.xml",
        "xl/worksheets/sheet1.xml",
    ];
    let member = |name: &str| {
        let mut content = Vec::new();
        archive.by_name(name).ok()?.read_to_end(&mut content).ok()?;
        Some((name.to_owned(), content))
    };
    wanted.into_iter().filter_map(member).collect()
}

fn with_mutated_member(rng: &mut Rng, members: &[(String, Vec<u8>)]) -> Vec<u8> {
    let (mut zip, chosen) = (zip::ZipWriter::new(Cursor::new(Vec::new())), rng.usize(..members.len()));
    for (at, (name, content)) in members.iter().enumerate() {
        zip.start_file(name.as_str(), SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        zip.write_all(&if at == chosen { mutated(rng, content, false) } else { content.clone() }).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

/// Whatever can be done with a file that opens.
fn exercise(bytes: &[u8]) -> Option<List> {
    let mut list = List::open(Catalog::built_in(), bytes, Locale::PtBr).ok()?;
    list.report(Locale::PtBr.into());
    list.export(FileType::Xlsx, Locale::En.into()).expect("the list should be exported");
    Some(list)
}

#[test]
fn no_damage_to_a_file_makes_a_reader_panic() {
    let [(_, xlsx), (_, xls), (_, ods)] = SAVED;
    let (zipped, texts) = (
        [members(xlsx), members(ods)],
        [PAGE, XML_2003, &web_archive(), &format!("{HEADINGS}\n{EXAMPLE}\n{EXAMPLE}\n")].map(str::to_owned),
    );
    let (mut opened, mut panicked) = ([0; 7], Vec::new());
    for (seed, format) in (0..rounds()).flat_map(|seed| (0..7).map(move |format| (seed, format))) {
        let rng = &mut Rng::with_seed(seed);
        let bytes = match format {
            0 => mutated(rng, xls, true),
            1 | 2 => with_mutated_member(rng, &zipped[format - 1]),
            _ => mutated(rng, texts[format - 3].as_bytes(), false),
        };
        // Selecting is slow beside reading.
        let read = || if seed % 20 == 0 { exercise(&bytes).is_some() } else { file::read(&bytes, &|_| false).is_ok() };
        match catch_unwind(read) {
            Ok(is_open) => opened[format] += u64::from(is_open),
            Err(_) => panicked.push((seed, format)),
        }
    }
    assert_eq!(panicked, [], "seeds and formats");
    assert!(opened.iter().all(|count| (rounds() / 8..).contains(count)), "too few files opened: {opened:?}");
}

#[test]
fn no_number_format_or_shown_text_makes_a_number_of_another() {
    for seed in 0..10 * rounds() {
        let rng = &mut Rng::with_seed(seed);
        let (code, shown) = (scrap(rng) + &scrap(rng), scrap(rng));
        let escaped = |text: &str| quick_xml::escape::escape(text).into_owned();
        let files = [
            format!(
                "<Workbook><Style ID='a'><NumberFormat Format='{}'/></Style><Worksheet><Row><Cell StyleID='a'>\
                 <Data Type='Number'>750000</Data></Cell></Row></Worksheet></Workbook>",
                escaped(&code)
            ),
            format!("<table><td x:num=750000>{}</table>", escaped(&shown)),
        ];
        for grid in files.iter().flat_map(|it| file::read(it.as_bytes(), &|_| false)).flatten().flat_map(|it| it.grid) {
            let cell = grid.line(0).map_or(Cell::Blank, |line| line.cell(0));
            let is_scaled = |(number, _)| (0..12).any(|thousands| number == 750_000.0 / 1000_f64.powi(thousands));
            assert!(cell.number().is_none_or(is_scaled), "{code} {shown}: {cell:?}");
        }
    }
}

#[test]
fn whatever_is_typed_reads_alike_from_an_export() {
    for seed in 0..rounds() / 2 {
        let rng = &mut Rng::with_seed(seed);
        let mut row = |at: usize| {
            let mut cells = ["150", "5", "55", "0,9", "12"].map(str::to_owned);
            cells[at] = (0..rng.usize(1..5))
                .map(|_| {
                    rng.choice([
                        "1", "2", ".750", ",750", ",5", ".5", " ", "x", "/", "-", "(", ")", "%", "kW", "in", "e1",
                    ])
                    .unwrap()
                })
                .collect();
            format!("\nA1\t{}", cells.join("\t"))
        };
        let file = (0..5)
            .fold("Tag\tkW (cv)\tShaft (in)\trpm\tEfficiency\tIncline (%)".to_owned(), |file, at| file + &row(at));
        let (mut list, (file_type, locale)) = (open(&file), rng.choice(super::exports::EVERY_WAY).unwrap());
        let again = open(list.export(file_type, locale.into()).unwrap());
        assert_eq!(each(&again, "duty"), each(&list, "duty"), "{file}");
    }
}
