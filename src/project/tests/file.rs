use super::{FIXTURE, FIXTURE_2, MARLAND, project, read, saved};
use crate::project::{Bill, Change, File, Library, Project, Unreadable, read_file};
use serde_json::{Value, json};

fn fixture() -> Value {
    serde_json::from_str(FIXTURE).unwrap()
}

#[test]
fn the_version_1_fixture_opens_whole() {
    let projects = read(FIXTURE).unwrap();
    let written = serde_json::to_value(File::of(&projects)).unwrap();
    assert_eq!((&written["version"], &written["projects"]), (&json!(2), &fixture()["projects"]));
    let selections: Vec<_> = projects.iter().flat_map(|project| &project.selections).collect();
    assert_eq!(selections.len(), 4);
    for selection in selections {
        assert!(selection.today().is_some(), "{} no longer opens", selection.link);
    }
}

#[test]
fn the_version_2_fixture_opens_whole() {
    // Through `Json`, which reads 2 and 2.0 as the same number.
    let json = |text: &str| sorted(serde_json::from_str(text).unwrap());
    let written = serde_json::to_string(&File::of(&read(FIXTURE_2).unwrap())).unwrap();
    assert_eq!(json(&written), json(FIXTURE_2));
}

fn sorted(mut value: Value) -> crate::duty::Json {
    value.sort_all_objects();
    serde_json::from_value(value).unwrap()
}

#[test]
fn a_bad_value_is_named_and_the_rest_is_read() {
    let mut file: Value = serde_json::from_str(FIXTURE_2).unwrap();
    let crane = &mut file["projects"][0]["selections"][0];
    crane["quantity"] = json!(-2);
    let inspections = &mut crane["wear"]["inspections"];
    inspections[1]["date"] = json!("2025-02-29");
    inspections[2]["tilt_mm"][1] = json!("0.4");
    inspections[3]["hours"] = json!([]);
    let contents = read_file(serde_json::from_value(file).ok().as_ref()).unwrap();
    let paths = ["quantity", "wear.inspections.1.date", "wear.inspections.2.tilt_mm.1", "wear.inspections.3.hours"];
    assert_eq!(contents.faults, paths.map(|path| format!("projects.0.selections.0.{path}")));

    let mut expected = read(FIXTURE_2).unwrap();
    let crane = &mut expected[0].selections[0];
    crane.quantity = 1;
    let inspections = &mut crane.wear.as_mut().unwrap().inspections;
    inspections[3].hours = None;
    inspections.drain(1..3);
    assert_eq!(contents.projects, expected);
}

#[test]
fn what_is_not_ours_or_is_newer_is_refused_with_its_cause() {
    assert_eq!(read(&FIXTURE[..FIXTURE.len() / 2]), Err(Unreadable::NotJson));
    assert_eq!(read(""), Err(Unreadable::NotJson));
    assert_eq!(read("[1]"), Err(Unreadable::Foreign));
    assert_eq!(read(r#"{"version":1,"projects":[]}"#), Err(Unreadable::Foreign));
    assert_eq!(read(r#"{"format":"shaftwise-projects","version":3,"plants":7}"#), Err(Unreadable::Newer(3)));
}

#[test]
fn damage_is_named_by_its_path() {
    let cases = [
        ("version", json!(0)),
        ("projects", json!({})),
        ("projects.1.id", json!("k3v9q1m7ta")),
        ("projects.1.id", json!("a.b")),
        ("projects.2.name", json!(null)),
        ("projects.0.selections.1.id", json!("a1")),
        ("projects.0.selections.1.quantity", json!(1.5)),
        ("projects.0.selections.1.quantity", json!(10_000)),
        ("projects.0.selections.2.backstops", json!("neither")),
        ("projects.1.selections.0.picks.0.status", json!("fine")),
    ];
    for (path, wrong) in cases {
        let mut file = fixture();
        *file.pointer_mut(&format!("/{}", path.replace('.', "/"))).unwrap() = wrong;
        assert_eq!(read(&file.to_string()), Err(Unreadable::Damaged(path.to_owned())));
    }
}

#[test]
fn a_mangled_file_is_refused_or_is_read_and_billed() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut opened = 0;
    for _ in 0..300 {
        let mut characters: Vec<_> = random.choice([FIXTURE, FIXTURE_2]).unwrap().chars().collect();
        let at = random.usize(..characters.len());
        characters[at] = random.choice(['9', '-', '"', '&', '%', ' ', 'é']).unwrap();
        let Ok(projects) = read(&String::from_iter(characters)) else { continue };
        opened += 1;
        assert_eq!(read(&serde_json::to_string(&File::of(&projects)).unwrap()).as_ref(), Ok(&projects));
        assert!(projects.iter().all(|it| it.selections.is_empty() == Bill::of(it).lines.is_empty()));
    }
    assert!((30..270).contains(&opened), "{opened}");
}

#[test]
fn importing_never_overwrites_and_never_adds_the_same_twice() {
    let mut library = Library { projects: vec![project("a", vec![saved("1", MARLAND)]), project("b", vec![])] };
    let file = vec![project("a", vec![saved("2", MARLAND)]), project("b", vec![]), project("c", vec![])];
    let copy = |project: Project| Project { id: "copy".into(), name: project.name + " again", ..project };
    library.additions(file.clone(), &copy).into_iter().for_each(|it| library.apply(&Change::Add(it, usize::MAX)));
    let names: Vec<_> = library.projects.iter().map(|project| project.name.as_str()).collect();
    assert_eq!(names, ["A", "B", "A again", "C"]);
    assert_eq!(library.projects[0].selections[0].tag, "1");
    assert_eq!(library.projects[2].selections[0].tag, "2");
    assert_eq!(library.additions(file, &copy), []);
}
