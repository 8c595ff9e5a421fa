//! Turns the pages of the manual that concern a user into HTML, for the app's Help.

use pulldown_cmark::{Alignment, Event, HeadingLevel, Options, Parser, Tag, TagEnd, html};
use std::fs;

/// Files under `docs/`. Each becomes a constant of its name, which `src/ui/help/contents.rs` lists.
const CHAPTERS: [&str; 21] = [
    "backstops",
    "freewheels",
    "couplings",
    "slewing",
    "conveyor",
    "drive-train",
    "motors",
    "shaft-and-key",
    "stated-facts",
    "input",
    "charts",
    "documents",
    "catalogue",
    "lists",
    "list-reading",
    "other-makes",
    "range",
    "projects",
    "inspections",
    "my-range",
    "errata",
];

pub fn module() -> Result<String, String> {
    let mut items = String::new();
    let mut add = |id: &str, html: String| {
        let name = id.to_uppercase().replace('-', "_");
        items += &format!("pub const {name}: Chapter = Chapter {{ id: {id:?}, html: {html:?} }};\n");
    };
    for id in CHAPTERS {
        add(id, to_html(id, parse(&read(&format!("docs/{id}.md"))?)));
    }
    add("limits", limits(&read("README.md")?).ok_or("README.md has no list under \"## Limits\", which Help shows")?);
    let licences = format!("{}\n## {}", read("NOTICE")?, read("LICENSE")?);
    add("licences", to_html("licences", parse(&licences)));
    Ok(items)
}

fn read(path: &str) -> Result<String, String> {
    println!("cargo::rerun-if-changed={path}");
    fs::read_to_string(path).map_err(|error| format!("{path}: {error}"))
}

fn parse(markdown: &str) -> Parser<'_> {
    Parser::new_ext(markdown, Options::ENABLE_TABLES)
}

fn limits(readme: &str) -> Option<String> {
    let events: Vec<_> = parse(readme.split_once("## Limits")?.1).collect();
    let end = events.iter().position(|event| matches!(event, Event::End(TagEnd::List(_))))?;
    Some(to_html("limits", events.into_iter().take(end + 1)))
}

fn to_html<'a>(chapter: &str, mut events: impl Iterator<Item = Event<'a>>) -> String {
    let mut kept = Vec::new();
    while let Some(event) = events.next() {
        let mut through = |end: TagEnd| events.by_ref().take_while(|it| *it != Event::End(end)).collect::<Vec<_>>();
        match event {
            // The app gives the title, in the user's language, and has none of the manual's pictures.
            Event::Start(tag @ (Tag::Heading { level: HeadingLevel::H1, .. } | Tag::Image { .. })) => {
                through(tag.to_end());
            }
            Event::Start(Tag::Heading { level, classes, attrs, .. }) => {
                let words = through(TagEnd::Heading(level));
                let id = Some(format!("section-{}", slug(&words)).into());
                kept.push(Event::Start(Tag::Heading { level, id, classes, attrs }));
                kept.extend(words.into_iter().chain([Event::End(TagEnd::Heading(level))]));
            }
            Event::Start(Tag::Link { link_type, dest_url, title, id }) => match address(chapter, &dest_url) {
                Some(address) => kept.push(Event::Start(Tag::Link { link_type, dest_url: address.into(), title, id })),
                None => kept.extend(through(TagEnd::Link)),
            },
            // An alignment would be a `style` attribute, which the content security policy forbids.
            Event::Start(Tag::Table(columns)) => kept.extend([
                Event::Html(r#"<div class="scroll" tabindex="0">"#.into()),
                Event::Start(Tag::Table(vec![Alignment::None; columns.len()])),
            ]),
            Event::End(TagEnd::Table) => kept.extend([event, Event::Html("</div>".into())]),
            Event::Html(text) | Event::InlineHtml(text) => kept.push(Event::Text(text)),
            other => kept.push(other),
        }
    }
    let mut page = String::new();
    html::push_html(&mut page, kept.into_iter());
    page
}

/// As links between Markdown files name a heading.
fn slug(heading: &[Event]) -> String {
    let words = heading.iter().filter_map(|event| match event {
        Event::Text(text) | Event::Code(text) => Some(text.to_lowercase()),
        _ => None,
    });
    words.collect::<String>().replace(' ', "-").replace(|c: char| !c.is_alphanumeric() && !"-_".contains(c), "")
}

/// Where a link leads inside the app. None for a file that the app does not show.
fn address(chapter: &str, target: &str) -> Option<String> {
    let (file, section) = target.split_once('#').unwrap_or((target, ""));
    if let Some(table) = file.strip_prefix("../catalogs/").and_then(|it| it.strip_suffix(".csv")) {
        return Some(format!("#/catalog?series={table}"));
    }
    let id = if file.is_empty() { chapter } else { file.trim_start_matches("docs/").strip_suffix(".md")? };
    let section = if section.is_empty() { String::new() } else { format!("&section={section}") };
    CHAPTERS.contains(&id).then(|| format!("#/help?view={id}{section}"))
}
