//! The HTML that puts the selector in another site's page.

use super::Link;

/// Each setting of the builder, and the attribute it becomes. `lang` and `units` are taken by the builder's own address.
const ATTRIBUTES: [(&str, &str); 7] = [
    ("kind", "kind"),
    ("series", "series"),
    ("part", "part"),
    ("language", "lang"),
    ("system", "units"),
    ("theme", "theme"),
    ("duty", "duty"),
];
pub(crate) const ACCENT: &str = "--shaftwise-accent";

/// The builder's settings, as its address holds them.
pub(crate) struct Snippet<'a>(pub &'a Link);

impl Snippet<'_> {
    pub fn attributes(&self) -> Vec<(&'static str, &str)> {
        let stated = |&(setting, name)| Some((name, self.0.get(setting)?.trim()));
        ATTRIBUTES.iter().filter_map(stated).filter(|(_, value)| !value.is_empty()).collect()
    }

    /// None unless it is a colour such as `#7a3410`.
    pub fn accent(&self) -> Option<&str> {
        let is_hex = |digits: &str| matches!(digits.len(), 3 | 6) && digits.bytes().all(|it| it.is_ascii_hexdigit());
        self.0.get("accent").map(str::trim).filter(|colour| colour.strip_prefix('#').is_some_and(is_hex))
    }

    /// The folder that Shaftwise is served from, ending in a slash. None unless it is a web address or a path.
    pub fn site(&self, default: &str) -> Option<String> {
        let site = self.0.get("site").unwrap_or(default).trim();
        let folder = site.split(['#', '?']).next()?.trim_end_matches("index.html");
        let is_address = ["https://", "http://", "/"].iter().any(|start| folder.starts_with(start));
        is_address.then(|| [folder.trim_end_matches('/'), "/"].concat())
    }

    pub fn script_form(&self, site: &str) -> String {
        let mut html =
            ["<script type=\"module\"", &attribute("src", &[site, "embed.js"].concat()), "></script>\n"].concat();
        html += "<shaftwise-selector";
        html.extend(self.attributes().into_iter().map(|(name, value)| attribute(name, value)));
        html.extend(self.accent().map(|colour| attribute("style", &[ACCENT, colour].join(": "))));
        html + "></shaftwise-selector>"
    }

    pub fn iframe_form(&self, site: &str) -> String {
        let settings = self.attributes().into_iter().chain(self.accent().map(|colour| (ACCENT, colour)));
        let query = settings.fold(Link::default(), |query, (name, value)| query.with(name, value)).fragment();
        [
            "<iframe title=\"Shaftwise\" width=\"100%\" height=\"900\" frameborder=\"0\"",
            &attribute("src", &[site, "frame.html", query.trim_start_matches("#/")].concat()),
            "></iframe>\n<script defer",
            &attribute("src", &[site, "frame-host.js"].concat()),
            "></script>",
        ]
        .concat()
    }
}

/// A value with double quotes, as JSON has, reads better between single ones.
fn attribute(name: &str, value: &str) -> String {
    let quote = if value.contains('"') { "'" } else { "\"" };
    let escapes = [('&', "&amp;"), ('\'', "&#39;"), ('<', "&lt;"), ('>', "&gt;")];
    let escaped = escapes.iter().fold(value.to_owned(), |value, (raw, entity)| value.replace(*raw, entity));
    [" ", name, "=", quote, &escaped, quote].concat()
}
