//! The ways of writing an XLSX that ECMA-376 allows and the writer used in other tests never takes.

use super::workbooks::zipped;
use super::*;
use crate::lists::file::{self, Cell};
use crate::text::Message;

const BOOK: &str = "<workbook><sheets><sheet name='Plant' r:id='one'/></sheets></workbook>";
const LINKS: &str = "<Relationships><Relationship Id='one' Type='any/worksheet' Target='sheet.xml'/></Relationships>";

const MEMBERS: [(&str, &str); 5] = [
    ("xl/workbook.xml", BOOK),
    ("xl/_rels/workbook.xml.rels", LINKS),
    ("xl/sharedStrings.xml", "<sst><si><t>Power (kW)</t></si><si/><si><t>a_x000A_&amp;</t></si></sst>"),
    (
        "xl/styles.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[Red]0&quot; cv&quot;'/></numFmts>\
         <cellXfs><xf/><xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>",
    ),
    (
        "xl/sheet.xml",
        "<worksheet><sheetData><row r='1'><c r='A1' t='s'><v>0</v></c><c t='s'><v>2</v></c></row>\
         <row><c s='1'><v>150</v></c><c s='2'><v>61</v></c></row></sheetData><mergeCell ref='A2:A3'/></worksheet>",
    ),
];

/// [`MEMBERS`], with these added or put in their place.
fn workbook(changes: &[(&str, &str)]) -> Vec<u8> {
    let kept = MEMBERS.iter().filter(|(path, _)| changes.iter().all(|(changed, _)| changed != path));
    zipped(&kept.chain(changes).map(|(path, content)| (*path, content.as_bytes())).collect::<Vec<_>>())
}

fn sheet(rows: &str) -> String {
    format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")
}

fn read(bytes: &[u8]) -> Result<Vec<file::Sheet>, Message> {
    file::read(bytes, &|_| false)
}

/// Each filled cell of the first sheet, such as `B2 Number(1.0)`.
fn cells(bytes: &[u8]) -> Vec<String> {
    let grid = read(bytes).ok().and_then(|mut sheets| sheets.remove(0).grid.ok()).expect("the sheet should be read");
    let spelled = |line: file::Line| -> Vec<_> {
        line.cells().map(|(column, cell)| format!("{}{} {cell:?}", file::column_name(column), line.number())).collect()
    };
    grid.lines_from(0).flat_map(spelled).collect()
}

fn first_cell(cell: Cell<&str>) -> [String; 1] {
    [format!("A1 {cell:?}")]
}

#[test]
fn rows_and_cells_without_a_place_follow_the_one_before() {
    let rows = "<row><c><v>1</v></c><c/><c><v>2</v></c></row><row/><row><c r='ab3'><v>3</v></c><c><v>4</v></c></row>\
        <row r='9'><c><v>5</v></c></row>";
    let expected = ["A1 Number(1.0)", "C1 Number(2.0)", "AB3 Number(3.0)", "AC3 Number(4.0)", "A9 Number(5.0)"];
    assert_eq!(cells(&workbook(&[("xl/sheet.xml", &sheet(rows))])), expected);
}

#[test]
fn each_type_of_cell_gives_its_value() {
    let examples = [
        ("<c><f>3*B1</f><v>\n 1.5E+2 </v></c>", Cell::Number(150.0)),
        ("<c><v>150 kW</v></c>", Cell::Text("150 kW")),
        ("<c t='str'><f>B1</f><v>1,5</v></c>", Cell::Text("1,5")),
        ("<c t='s'><v>2</v></c>", Cell::Text("a\n&")),
        ("<c t='inlineStr'><v>9</v><is><t>1</t></is><v>9</v></c>", Cell::Text("1")),
        (
            "<c t='inlineStr'><is>\n<r><rPr><b/></rPr><t>2 </t></r>\n<r><t><![CDATA[< 3]]>&#176;</t></r>\
             <rPh><t>two</t></rPh></is></c>",
            Cell::Text("2 < 3°"),
        ),
        ("<c t='str'><v>_x005F_x0041_ _x41_ _xD800_ _x</v></c>", Cell::Text("_x0041_ _x41_ _xD800_ _x")),
        ("<c t='b'><v>0</v></c>", Cell::Flag(false)),
        ("<c t='b'><v>1</v></c>", Cell::Flag(true)),
        ("<c><f>B1</f></c>", Cell::Error("=B1")),
        ("<c t='e'><v>#SPILL!</v></c>", Cell::Error("#SPILL!")),
        ("<c t='d'><v>2002-07-16</v></c>", Cell::Date("2002-07-16")),
        ("<c s='1'><v>150</v></c>", Cell::Labelled("150 cv")),
        ("<c s='2'><v>61.5</v></c>", Cell::Date("1900-03-01T12:00:00")),
        ("<c s='2'><v>-1</v></c>", Cell::Error("####")),
    ];
    for (written, value) in examples {
        let rows = format!("<row>{written}<c t='s'><v>1</v></c><c t='e'><v/></c></row>");
        assert_eq!(cells(&workbook(&[("xl/sheet.xml", &sheet(&rows))])), first_cell(value), "{written}");
    }
}

#[test]
fn a_long_sheet_reads_alike_in_either_kind_of_quotes() {
    let cells_of_row = [
        "<c r='A#'><v>#.5</v></c>",
        "<c r='B#' s='1'><v>#</v></c>",
        "<c r='C#' s='2' t='s'><v>#</v></c>",
        "<c r='D#' s='1'/><c><v>7</v></c>",
        "<c r='F#' t='str'><v>é &amp; #</v></c>",
        "<c r='G#' t='inlineStr'><v>9</v></c><!-- <c r='H#'><v>1</v></c> -->",
    ];
    // Long enough for every kind of tag to straddle two reads.
    let numbers = (1..=3000).map(|number: u32| number.to_string());
    let row = format!("<row r='#' spans='1:7' x:ht='1'>{}</row>", cells_of_row.concat());
    let rows = sheet(&numbers.clone().map(|number| row.replace('#', &number)).collect::<String>());
    let strings: String = numbers.map(|number| format!("<si><t xml:space='preserve'>nº {number}</t></si>")).collect();
    let strings = format!("<sst><si><t>0</t></si>{strings}</sst>");
    for quote in ["'", "\""] {
        let rows = rows.replace("<row r='2' ", "<row r='2' ht='2'/><row r='2' ").replace('\'', quote);
        let read =
            cells(&workbook(&[("xl/sheet.xml", &rows), ("xl/sharedStrings.xml", &strings.replace('\'', quote))]));
        let expected = (1..=3000).flat_map(|at| {
            [
                format!("A{at} Number({at}.5)"),
                format!("B{at} Labelled(\"{at} cv\")"),
                format!("C{at} Text(\"nº {at}\")"),
                format!("E{at} Number(7.0)"),
                format!("F{at} Text(\"é & {at}\")"),
            ]
        });
        assert!(read.into_iter().eq(expected), "{quote}");
    }
}

#[test]
fn only_the_formats_of_cells_tell_a_date_or_a_percentage() {
    let with_format = |code: &str| {
        let styles = format!(
            "<styleSheet><numFmts><numFmt numFmtId='9' formatCode='{code}'/></numFmts>\
             <cellStyleXfs><xf numFmtId='14'/></cellStyleXfs><cellXfs><xf numFmtId='9'/></cellXfs>\
             <dxfs><dxf><numFmt numFmtId='9' formatCode='0\" W\"'/></dxf></dxfs></styleSheet>"
        );
        cells(&workbook(&[("xl/styles.xml", &styles), ("xl/sheet.xml", &sheet("<row><c><v>2</v></c></row>"))]))
    };
    for code in ["General", "0.00E+00", "[$$-409] #,##0.00", "[Red][&lt;100]0_s", "0;d", "# ?/?", "@"] {
        assert_eq!(with_format(code), first_cell(Cell::Number(2.0)), "{code}");
    }
    assert_eq!(with_format("[$R$-416] #,##0.00"), first_cell(Cell::Labelled("2 R$")));
    for code in ["d/m", "[$-416]MMM\\-YY", "[h]", "h:mm AM/PM"] {
        assert_eq!(with_format(code), first_cell(Cell::Date("1900-01-02")), "{code}");
    }
    assert_eq!(with_format("[Blue]0.0%"), first_cell(Cell::Percent(2.0)));
    assert_eq!(with_format("0\\ \\m\\m"), first_cell(Cell::Labelled("2 mm")));
}

#[test]
fn members_are_found_by_their_links_whatever_their_prefixes() {
    let link = |id, kind, target| format!("<Relationship Id='{id}' Type='any/{kind}' Target='{target}'/>");
    let links = [
        link("a", "chartsheet", "none.xml"),
        link("b", "worksheet", "../Data/One.xml"),
        link("c", "worksheet", "/data/one.xml"),
        link("d", "styles", "./looks.xml"),
    ];
    let book = "<x:workbook><x:workbookPr date1904='1'/><x:sheet name='Chart' q:id='a'/><x:sheet name='R&amp;D' q:id='b'/>\
        <x:sheet name='Old' state='veryHidden' q:id='c'/><x15:workbookPr/></x:workbook>";
    let content = "\u{feff}<?xml version='1.0'?><x:worksheet><x:sheetData><x:row><x:c><x:v>1</x:v></x:c></x:row>\
        </x:sheetData><xdr:row>7</xdr:row></x:worksheet>";
    let file = zipped(&[
        ("_rels/.rels", link("a", "officeDocument", "book/workbook.xml").as_bytes()),
        ("book/workbook.xml", book.as_bytes()),
        ("book/_rels/workbook.xml.rels", format!("<Relationships>{}</Relationships>", links.concat()).as_bytes()),
        ("book/looks.xml", b"<cellXfs><xf numFmtId='14'/></cellXfs>"),
        ("DATA\\one.xml", content.as_bytes()),
    ]);
    let sheets: Vec<_> = read(&file).ok().unwrap().into_iter().map(|sheet| (sheet.name, sheet.hidden)).collect();
    assert_eq!(sheets, [("R&D".to_owned(), false), ("Old".to_owned(), true)]);
    assert_eq!(cells(&file), first_cell(Cell::Date("1904-01-02")));
}

#[test]
fn a_renamed_main_part_a_macro_sheet_with_no_part_and_utf16_are_no_damage() {
    let main = "<Relationships><Relationship Id='a' Type='any/officeDocument' Target='xl/book.xml'/></Relationships>";
    let book = BOOK.replace("</sheets>", "<sheet name='Module1' state='veryHidden' r:id=''/></sheets>");
    let content =
        format!("\u{feff}<?xml version='1.0' encoding='UTF-16'?>{}", sheet("<row><c t='str'><v>Ø</v></c></row>"));
    for order in [u16::to_le_bytes, u16::to_be_bytes] {
        let file = zipped(&[
            ("_rels/.rels", main.as_bytes()),
            ("xl/book.xml", book.as_bytes()),
            ("xl/_rels/book.xml.rels", LINKS.as_bytes()),
            ("xl/sheet.xml", &content.encode_utf16().flat_map(order).collect::<Vec<_>>()),
        ]);
        assert_eq!(cells(&file), first_cell(Cell::Text("Ø")));
    }
}

#[test]
fn a_run_with_no_font_has_its_cells() {
    let styles = "<styleSheet><fonts><font><strike/></font></fonts><cellXfs><xf fontId='0'/></cellXfs></styleSheet>";
    let runs = "<r><t>9</t></r><r><rPr><strike val='0'/></rPr><t>55</t></r>";
    for cell in ["<c t='s'><v>0</v></c>".to_owned(), format!("<c t='inlineStr'><is>{runs}</is></c>")] {
        let (texts, rows) = (format!("<sst><si>{runs}</si></sst>"), sheet(&format!("<row>{cell}</row>")));
        let file = workbook(&[("xl/styles.xml", styles), ("xl/sharedStrings.xml", &texts), ("xl/sheet.xml", &rows)]);
        assert_eq!(cells(&file), first_cell(Cell::Text("55")));
    }
}

#[test]
fn a_sheet_that_is_not_whole_is_refused() {
    let broken = [
        "<worksheet><sheetData><row><c><v>1</v></c></row>".to_owned(),
        sheet("<row><c t='s'><v>3</v></c></row>"),
        sheet("<row><c t='what'><v>1</v></c></row>"),
        sheet("<row r='0'><c><v>1</v></c></row>"),
        sheet("<row><c r='1'><v>1</v></c></row>"),
        sheet("<row><c r='B1'><v>1</v></c><c r='A1'><v>1</v></c></row>"),
        sheet("<row><c><v>1&unknown;</v></c></row>"),
    ];
    for content in broken {
        assert_eq!(refusal(workbook(&[("xl/sheet.xml", &content)])), "damaged-file", "{content}");
    }
}

#[test]
fn a_sheet_must_match_the_checksum_and_size_that_the_zip_states() {
    let stating = |offset: usize, value: u32| {
        let mut file = workbook(&[]);
        let entry = file.windows(4).rposition(|bytes| bytes == b"PK\x01\x02").unwrap();
        file[entry + offset..][..4].copy_from_slice(&value.to_le_bytes());
        file
    };
    let (checksum, size, length) = (16, 24, MEMBERS[4].1.len() as u32);
    assert_eq!(open(stating(size, length)).len(), 1);
    assert_eq!(refusal(stating(checksum, 7)), "damaged-file");
    assert_eq!(refusal(stating(size, length - 1)), "damaged-file");
    assert_eq!(refusal(stating(size, 500 << 20)), "unpacks-too-large");
}
