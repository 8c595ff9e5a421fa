//! Links such as `#/backstop?power_kw=150&speed_rpm=55&lang=pt-BR`.

use crate::duty::questionnaire::enquiry::QUANTITY;
use crate::duty::{Draft, Duty, Form, Kind, read_json_number};
use crate::units::{Format, Locale, UnitSystem};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b'.');

/// The keys that say how a machine is shown, and belong to one entry of the browser's history.
const VIEW_KEYS: &[&str] = &["lang", "units", "view", "part", "series", "pick", "position"];
/// The keys that say which machine it is. A saved selection keeps these by itself.
const LABEL_KEYS: &[&str] = &["client", "project", "tag", "saved", "quantity", "example"];
/// Start the keys of what was entered beside the duty: in its tools, in a position's request, on its sheet, and by choosing.
const SIDE_PREFIXES: &[&str] = &["builder.", "wear.", "motor.", "request.", "sheet.", "use."];

fn is_setting(key: &str) -> bool {
    VIEW_KEYS.contains(&key) || LABEL_KEYS.contains(&key)
}

fn is_field(key: &str) -> bool {
    !is_setting(key) && !SIDE_PREFIXES.iter().any(|prefix| key.starts_with(prefix))
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Link {
    /// A calculator's id or another page's.
    pub route: String,
    pub pairs: Vec<(String, String)>,
}

impl Link {
    pub fn to(route: &str) -> Self {
        Self { route: route.to_owned(), pairs: Vec::new() }
    }

    pub fn to_draft(draft: &Draft) -> Self {
        Self { route: draft.form.id.to_owned(), pairs: draft.to_pairs() }
    }

    pub fn to_duty(duty: &Duty) -> Self {
        Self::to_draft(&Draft::from_record(duty.kind().form(), duty.record(), Format::default()))
    }

    /// Reads a whole address or only its fragment. What cannot be decoded stays as it is, to be reported on its field.
    pub fn parse(address: &str) -> Self {
        let fragment = address.split_once('#').map_or(address, |(_, fragment)| fragment);
        let (route, query) = fragment.split_once('?').unwrap_or((fragment, ""));
        let pairs =
            query.split('&').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Self {
            route: decode(route.trim_matches('/')),
            pairs: pairs.map(|(key, value)| (decode(key), decode(value))).collect(),
        }
    }

    pub fn get(&self, key: &str) -> Option<&str> {
        self.pairs.iter().find(|(known, _)| known == key).map(|(_, value)| value.as_str())
    }

    /// Sets a key, or removes it if `value` is empty.
    pub fn with(mut self, key: &str, value: &str) -> Self {
        self.pairs.retain(|(known, _)| known != key);
        self.pairs.extend((!value.is_empty()).then(|| (key.to_owned(), value.to_owned())));
        self
    }

    pub fn with_format(self, format: Format) -> Self {
        self.with("lang", format.locale.tag()).with("units", format.units.id())
    }

    /// How many of the machine there are, in the questionnaire's own field if the duty has one. One goes unsaid.
    pub fn with_quantity(self, quantity: usize) -> Self {
        let field = Kind::from_id(&self.route).and_then(|kind| kind.form().field(QUANTITY.key));
        let key = field.map_or("quantity", |field| field.key);
        if quantity == 1 { self } else { self.with(key, &quantity.to_string()) }
    }

    /// The language and units that the link names, or else those of `fallback`.
    pub fn format(&self, fallback: Format) -> Format {
        Format {
            locale: self.get("lang").and_then(Locale::from_tag).unwrap_or(fallback.locale),
            units: self.get("units").and_then(UnitSystem::from_id).unwrap_or(fallback.units),
        }
    }

    /// The pairs that state the duty.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &str)> {
        self.borrowed().filter(|(key, _)| is_field(key))
    }

    /// The pairs whose keys start with `prefix`, without it.
    pub fn under<'a>(&'a self, prefix: &'a str) -> impl Iterator<Item = (&'a str, &'a str)> {
        self.borrowed().filter_map(move |(key, value)| Some((key.strip_prefix(prefix)?, value)))
    }

    /// Replaces the pairs whose keys start with `prefix`.
    pub fn with_under(mut self, prefix: &str, pairs: Vec<(String, String)>) -> Self {
        self.pairs.retain(|(key, _)| !key.starts_with(prefix));
        self.pairs.extend(pairs.into_iter().map(|(key, value)| ([prefix, &key].concat(), value)));
        self
    }

    /// The duty and what was entered beside it.
    pub fn without_settings(&self) -> Self {
        self.keeping(|key| !is_setting(key))
    }

    pub fn without_fields(&self) -> Self {
        self.keeping(|key| !is_field(key))
    }

    /// All that was entered for the machine, however it is shown. A link that leads on from a calculator carries this.
    pub fn machine(&self) -> Self {
        self.keeping(|key| !VIEW_KEYS.contains(&key))
    }

    /// The same machine, shown as `other` shows its own.
    pub fn with_view_of(&self, other: &Self) -> Self {
        let mut link = self.machine();
        link.pairs.extend(other.keeping(|key| VIEW_KEYS.contains(&key)).pairs);
        link
    }

    fn keeping(&self, is_kept: fn(&str) -> bool) -> Self {
        Self { route: self.route.clone(), pairs: self.pairs.iter().filter(|(key, _)| is_kept(key)).cloned().collect() }
    }

    fn borrowed(&self) -> impl Iterator<Item = (&str, &str)> {
        self.pairs.iter().map(|(key, value)| (key.as_str(), value.as_str()))
    }

    /// The ids that `series=` lists.
    pub fn series(&self) -> impl Iterator<Item = &str> {
        self.get("series").unwrap_or_default().split([' ', ',', '\n']).filter(|id| !id.is_empty())
    }

    /// `series=` limits the answers to the series it lists.
    pub fn offers(&self, series: &str) -> bool {
        self.series().next().is_none() || self.series().any(|id| id == series)
    }

    pub fn draft(&self, form: &'static Form, format: Format) -> Draft {
        Draft::from_pairs(form, self.fields(), format)
    }

    /// Starts with `#/`.
    pub fn fragment(&self) -> String {
        let mut fragment = ["#/", &self.route].concat();
        for (index, (key, value)) in self.pairs.iter().enumerate() {
            fragment.push(if index == 0 { '?' } else { '&' });
            fragment.extend(utf8_percent_encode(key, ESCAPED).chain(["="]).chain(utf8_percent_encode(value, ESCAPED)));
        }
        fragment
    }
}

fn decode(text: &str) -> String {
    // Forms write a space as a plus, which in 1e+7 is the exponent's sign.
    let text = if read_json_number(text).is_some() { text.to_owned() } else { text.replace('+', " ") };
    percent_decode_str(&text).decode_utf8_lossy().into_owned()
}
