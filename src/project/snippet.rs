//! The HTML that puts the selector in another site's page.

use super::{Channel, Colour, Link};
use crate::range::is_web_address;

/// Each setting of the builder, and the attribute it becomes. `lang` and `units` are taken by the builder's own address.
const ATTRIBUTES: [(&str, &str); 8] = [
    ("kind", "kind"),
    ("series", "series"),
    ("part", "part"),
    ("language", "lang"),
    ("system", "units"),
    ("theme", "theme"),
    ("duty", "duty"),
    ("range-file", "range"),
];
pub(crate) const ACCENT: &str = "--shaftwise-accent";
pub(crate) const ON_ACCENT: &str = "--shaftwise-on-accent";

/// The builder's settings, as its address holds them.
pub(crate) struct Snippet<'a>(pub &'a Link);

impl Snippet<'_> {
    pub fn attributes(&self) -> Vec<(&'static str, &str)> {
        let stated = |&(setting, name)| Some((name, self.0.get(setting)?.trim()));
        ATTRIBUTES.iter().filter_map(stated).filter(|(_, value)| !value.is_empty()).chain(self.quote()).collect()
    }

    /// Never nothing, which would leave the button to a listener that the page may not have.
    fn quote(&self) -> Vec<(&'static str, &str)> {
        let stated = |channel: Channel| {
            let address = self.0.get(channel.attribute())?.trim();
            channel.to(address).map(|_| (channel.attribute(), address))
        };
        let destinations: Vec<_> = Channel::ALL.into_iter().filter_map(stated).collect();
        match self.0.get("quote") {
            Some("off") => vec![("quote", "off")],
            _ if destinations.is_empty() => vec![("quote", "copy")],
            _ => destinations,
        }
    }

    /// None unless it is a colour such as `#7a3410`.
    pub fn accent(&self) -> Option<&str> {
        self.0.get("accent").map(str::trim).filter(|colour| Colour::from_hex(colour).is_some())
    }

    /// The stylesheet derives the same, but not in older browsers.
    pub fn on_accent(&self) -> Option<&'static str> {
        Some(Colour::from_hex(self.accent()?)?.text_on_it())
    }

    fn properties(&self) -> Vec<(&'static str, &str)> {
        self.accent().zip(self.on_accent()).map_or(Vec::new(), |(accent, on)| vec![(ACCENT, accent), (ON_ACCENT, on)])
    }

    /// The folder that Shaftwise is served from, ending in a slash. None unless it is a web address or a path.
    pub fn site(&self, default: &str) -> Option<String> {
        let site = self.0.get("site").unwrap_or(default).trim();
        let folder = site.split(['#', '?']).next()?.trim_end_matches("index.html");
        let is_address = is_web_address(folder) || folder.starts_with('/');
        is_address.then(|| [folder.trim_end_matches('/'), "/"].concat())
    }

    pub fn script_form(&self, site: &str) -> String {
        let mut html =
            ["<script type=\"module\"", &attribute("src", &[site, "embed.js"].concat()), "></script>\n"].concat();
        html += "<shaftwise-selector";
        html.extend(self.attributes().into_iter().map(|(name, value)| attribute(name, value)));
        let style: Vec<_> = self.properties().into_iter().map(|(name, colour)| [name, colour].join(": ")).collect();
        html.extend((!style.is_empty()).then(|| attribute("style", &style.join("; "))));
        html + "></shaftwise-selector>"
    }

    pub fn iframe_form(&self, site: &str) -> String {
        let settings = self.attributes().into_iter().chain(self.properties());
        let query = settings.fold(Link::default(), |query, (name, value)| query.with(name, value)).fragment();
        [
            "<iframe title=\"Shaftwise\" width=\"100%\" height=\"900\" frameborder=\"0\" allow=\"clipboard-write\"",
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
