use super::{CadFormat, Layer, Shape, Sheet, cad_file};
use crate::catalog::{Catalog, Row};
use crate::duty::Duty;
use crate::select::find_any_parts;
use crate::units::Locale;
use std::{env, fs, process};

fn part(name: &str) -> Row {
    find_any_parts(Catalog::built_in(), name)[0]
}

/// The width and the height of each line on a layer.
fn extents(name: &str, fields: &str, layer: Layer) -> Vec<(f64, f64)> {
    let duty = Duty::from_link(&format!("#/backstop?power_kw=150&speed_rpm=55&{fields}")).unwrap();
    let shapes = Sheet::of(part(name), Some(&duty), Locale::En).unwrap().shapes;
    let lines = shapes.iter().filter(|(own, shape)| *own == layer && matches!(shape, Shape::Line(..)));
    let bounds = lines.map(|(_, shape)| super::bounds(&mut [shape].into_iter()));
    bounds.map(|(low, high)| ((high.0 - low.0).round(), (10.0 * high.1).round() / 10.0)).collect()
}

#[test]
fn the_keyway_is_that_of_the_dutys_shaft() {
    // DIN 6885-1 for 160 mm: 40 wide, and 9.4 deep in the hub.
    assert_eq!(extents("ABC-1027", "shaft_mm=160", Layer::Keyway), [(40.0, 89.4)]);
    assert_eq!(extents("ABC-1027", "shaft_mm=160", Layer::Bore), [(175.0, -80.0), (175.0, 80.0)]);
    assert_eq!(extents("ABC-1027", "shaft_mm=160&key_standard=ansi", Layer::Keyway), []);
}

#[test]
fn design_261_has_the_arm_that_was_chosen() {
    assert_eq!(extents("261-4", "arm_type=l", Layer::TorqueArm)[0], (1270.0, 0.0));
    assert_eq!(extents("261-4", "", Layer::TorqueArm), []);
}

#[test]
fn the_notes_are_in_the_users_language_and_the_dxf_is_ascii() {
    let file = |format| cad_file(part("ABC-1027"), None, Locale::PtBr, format).unwrap();
    assert!(file(CadFormat::Svg).contains("Não é um desenho certificado"));
    assert!(file(CadFormat::Dxf).contains("N\\U+00E3o \\U+00E9 um desenho") && file(CadFormat::Dxf).is_ascii());
}

/// `tests/cad/read_outlines.py` compares each file with the catalogue's own CSV.
#[test]
#[ignore = "needs ezdxf: run `make test-cad`"]
fn ezdxf_reads_every_part_as_its_table_gives_it() {
    let folder = env::temp_dir().join(format!("shaftwise-outlines-{}", process::id()));
    for table in Catalog::built_in().series() {
        fs::create_dir_all(folder.join(table.id())).unwrap();
        for (row, format) in table.rows().flat_map(|row| [(row, CadFormat::Dxf), (row, CadFormat::Svg)]) {
            let Some(file) = cad_file(row, None, Locale::En, format) else { continue };
            fs::write(folder.join(format!("{}/{}.{}", table.id(), row.index, format.extension())), file).unwrap();
        }
    }
    let python = env::var("SHAFTWISE_PYTHON").expect("SHAFTWISE_PYTHON names a Python that has ezdxf");
    let reader = process::Command::new(python).arg("tests/cad/read_outlines.py").arg(&folder).status().unwrap();
    assert!(reader.success(), "the files are in {}", folder.display());
    fs::remove_dir_all(folder).unwrap();
}
