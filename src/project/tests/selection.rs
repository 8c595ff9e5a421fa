use super::{MARLAND, TRAIN, project, saved};
use crate::project::{Library, Link, Selection};
use crate::select::Status;

fn answer(selection: &Selection) -> (&str, Status) {
    (&selection.picks[0].part, selection.picks[0].status)
}

#[test]
fn it_keeps_the_duty_and_its_pick_but_not_how_they_were_shown() {
    let selection = saved("CV-01", &format!("{MARLAND}&lang=pt-BR&units=us&view=sheet&tag=old&saved=a.b"));
    assert_eq!(selection.link, MARLAND);
    assert_eq!(answer(&selection), ("ABC-1027", Status::Selected));
    assert!(selection.is_current());
}

#[test]
fn a_ring_keeps_the_weights_that_its_cases_came_from() {
    let ring = "#/slewing?service_factor=1.25&load_cases.0.axial_kn=30&load_cases.0.moment_knm=150";
    let built = format!("{ring}&builder.weights.0.weight_kn=30&builder.weights.0.radius_m=5");
    let selection = |link: &str| Selection::new("", &Link::parse(link), "").unwrap();
    assert_eq!((selection(&built).link, selection(&built).picks), (built.clone(), selection(ring).picks));
}

#[test]
fn a_chosen_part_has_its_own_status() {
    assert_eq!(answer(&saved("", &format!("{MARLAND}&part=abc900"))), ("ABC-900", Status::None));
    assert_eq!(answer(&saved("", "#/backstop?power_kw=150&part=ABC-900")), ("ABC-900", Status::NeedsInput));
    let oversize = MARLAND.replace("150", "120") + "&part=ABC-1027";
    assert_eq!(answer(&saved("", &oversize)), ("ABC-1027", Status::Selected));
}

#[test]
fn another_part_or_status_today_is_a_change() {
    let changes: [fn(&mut Selection); 5] = [
        |it| it.picks[0].part = "ABC-900".into(),
        |it| it.picks[0].status = Status::Consult,
        |it| it.picks[0].series = "withdrawn".into(),
        |it| it.link += "&withdrawn_field=1",
        |it| it.link = "#/gearbox?ratio=3".into(),
    ];
    for change in changes {
        let mut selection = saved("", MARLAND);
        change(&mut selection);
        assert!(!selection.is_current(), "{selection:?}");
    }
}

#[test]
fn an_invalid_duty_is_not_saved() {
    assert_eq!(Selection::new("", &Link::parse("#/backstop?power_kw=-1"), ""), None);
    assert_eq!(Selection::new("", &Link::parse(MARLAND), "omega-standard"), None);
}

#[test]
fn a_train_has_a_pick_at_each_position_from_the_series_on_offer() {
    let train = saved("", &format!("{TRAIN}&series=marland-abc"));
    let picks: Vec<_> = train.picks.iter().map(|pick| (pick.position.as_str(), pick.series.as_str())).collect();
    let expected = [
        ("motor-coupling", ""),
        ("output-coupling", ""),
        ("fast-backstop", "marland-abc"),
        ("slow-backstop", "marland-abc"),
    ];
    assert_eq!(picks, expected);
    assert!(train.is_current());
}

#[test]
fn its_link_names_the_project_and_the_tag_and_leads_back() {
    let library = Library { projects: vec![project("p", vec![saved("1", MARLAND), saved("A&B #2", MARLAND)])] };
    let (project, selection) = (&library.projects[0], &library.projects[0].selections[1]);
    let link = Link::parse(&project.link_to(selection).fragment());
    assert_eq!((link.get("project"), link.get("tag")), (Some("P"), Some("A&B #2")));
    assert_eq!(library.opened(&link), Some((project, selection)));
    assert_eq!(crate::Duty::from_link(&link.fragment()).ok(), selection.duty());
}

#[test]
fn an_answer_saved_under_older_rules_says_why_it_changed() {
    let reasons = |more: &str| {
        let before = Selection { link: [MARLAND, more].concat(), ..saved("CV-01", MARLAND) };
        crate::project::reasons_for_change(&before)
            .iter()
            .map(|reason| reason.render(Default::default()))
            .collect::<Vec<_>>()
            .join(" ")
    };
    assert_eq!(reasons(""), "");
    assert!(reasons("&shaft_mm=60").contains("needs a yield strength of 2,837"));
    let overloaded = reasons("&load_torque_nm=200000");
    assert!(
        overloaded.contains("against a limit of 37,710") && overloaded.contains("a motor is missing"),
        "{overloaded}"
    );
}
