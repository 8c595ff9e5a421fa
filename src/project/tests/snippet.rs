use crate::project::{Link, Snippet};

const SITE: &str = "https://example.com/sw/";

#[test]
fn both_forms_carry_the_settings() {
    let link = Link::parse("#/embed?series=a%20b&kind=coupling&language=pt-BR&lang=en&accent=%237a3410&part=%20");
    assert_eq!(
        Snippet(&link).script_form(SITE),
        "<script type=\"module\" src=\"https://example.com/sw/embed.js\"></script>\n<shaftwise-selector \
         kind=\"coupling\" series=\"a b\" lang=\"pt-BR\" quote=\"copy\" \
         style=\"--shaftwise-accent: #7a3410; --shaftwise-on-accent: #fff\"></shaftwise-selector>"
    );
    let source =
        "sw/frame.html?kind=coupling&amp;series=a%20b&amp;lang=pt-BR&amp;quote=copy&amp;--shaftwise-accent=%237a3410";
    assert!(Snippet(&link).iframe_form(SITE).contains(source));
}

#[test]
fn typed_text_cannot_leave_its_attribute() {
    let link = Link::default().with("part", "a\"'><b>&lt;").with("accent", "#fff; color: red");
    let element = "<shaftwise-selector part='a\"&#39;&gt;&lt;b&gt;&amp;lt;' quote=\"copy\"></shaftwise-selector>";
    assert!(Snippet(&link).script_form(SITE).ends_with(element));
    assert!(Snippet(&link).iframe_form(SITE).contains("frame.html?part=a%22%27%3E%3Cb%3E%26lt%3B&amp;quote=copy\">"));
}

#[test]
fn the_site_is_a_folder_on_the_web() {
    let site = |typed| Snippet(&Link::default().with("site", typed)).site(SITE);
    for typed in ["", "https://example.com/sw", " https://example.com/sw/index.html#/embed?a=1"] {
        assert_eq!(site(typed).as_deref(), Some(SITE));
    }
    assert_eq!(site("/").as_deref(), Some("/"));
    assert_eq!(site("example.com"), None);
    assert_eq!(site("https://"), None);
    assert_eq!(site("javascript:alert(1)"), None);
}

#[test]
fn every_snippet_says_what_its_button_does() {
    for (settings, expected) in [
        ("", ("quote", "copy")),
        ("quote-email=sales", ("quote", "copy")),
        ("quote-email=sales@example.com", ("quote-email", "sales@example.com")),
        ("quote-email=sales@example.com&quote=off", ("quote", "off")),
    ] {
        assert_eq!(Snippet(&Link::parse(&["#/embed?", settings].concat())).attributes(), [expected]);
    }
}
