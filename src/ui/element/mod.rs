//! The inside of `<shaftwise-selector>`. Its attributes drive the same calculator as the app's.

mod events;

use super::calculator::Calculator;
use super::prelude::*;
use super::results::{Quoting, WithMethods};
use crate::duty::{Draft, Json, Kind, Problem};
use crate::js::{language::regional, read_json};
use crate::project::Worksheet;
use crate::select::series_of;
use crate::text::screen::frame as text;
use crate::units::{Format, Locale, UnitSystem};
use events::QuoteButton;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::Element;

/// One mounted element. Dropping it removes the view with its signals, timers and listeners.
pub struct Embedded {
    attributes: Option<Attributes>,
    _view: Box<dyn Any>,
}

/// `series` and `part` are in the shell's link.
#[derive(Clone, Copy)]
pub(super) struct Attributes {
    shell: Shell,
    kind: RwSignal<String>,
    duty: RwSignal<String>,
    theme: RwSignal<String>,
    quoting: Quoting,
    /// What the visitor typed before the element left the page, which stands in for `duty` until that is set again.
    resumed: RwSignal<Option<Link>>,
    /// What they have typed since, if anything.
    typed: StoredValue<Option<Link>>,
}

type Inside = fn(Attributes, Element) -> AnyView;

static INSIDE: Inside = |attributes, host| view! { <Selector attributes host /> }.into_any();

// The app has no use for the element's events, and would download them for its first answer.
later_module!(SELECTOR, element: Inside, &INSIDE);

impl Embedded {
    /// Draws into `container`, which is in the shadow root of `host`.
    pub fn new(host: &Element, container: &Element) -> Self {
        let created = Rc::new(Cell::new(None));
        let (slot, host, watched) = (Rc::clone(&created), host.clone(), container.clone());
        let view = browser::mount(container, move || {
            let shell = Shell::provide(&watched, Format::default(), Link::default(), true);
            let (kind, duty, theme, quoting, resumed, typed) = Default::default();
            let attributes = Attributes { shell, kind, duty, theme, quoting, resumed, typed };
            slot.set(Some(attributes));
            let host = StoredValue::new_local(host);
            SELECTOR.view(Callback::new(move |it: &Inside| it(attributes, host.get_value())), loading_line)
        });
        Self { attributes: created.take(), _view: Box::new(view) }
    }

    /// Follows one attribute; an absent one is empty.
    pub fn set_attribute(&self, name: &str, value: &str) {
        let Some(Attributes { shell, kind, duty, theme, quoting, resumed, .. }) = self.attributes else { return };
        match name {
            "kind" => kind.set(value.to_owned()),
            "duty" => {
                resumed.set(None);
                duty.set(value.to_owned());
            }
            "lang" => {
                shell.format.update(|format| format.locale = regional(Locale::from_tag(value).unwrap_or_default()))
            }
            "units" => shell.format.update(|format| format.units = UnitSystem::from_id(value).unwrap_or_default()),
            "series" | "part" => shell.link.update(|link| *link = link.clone().with(name, value.trim())),
            "theme" => {
                theme.set(value.to_owned());
                shell.repaint();
            }
            _ => quoting.settings.update(|link| *link = link.clone().with(name, value.trim())),
        }
    }

    /// What came of the file that the `range` attribute names, as for [`super::take_range`].
    pub fn take_range(&self, file: wasm_bindgen::JsValue, fault: String, done: js_sys::Function) {
        let arrival = super::ranges::Arrival { origin: super::state::Origin::Attribute, file, fault };
        if let Some(attributes) = self.attributes {
            super::results::receive_range(attributes.shell.range.0.into(), arrival, done);
        }
    }

    /// What the visitor has typed, as a link for [`Self::resume`].
    pub fn typed(&self) -> Option<String> {
        Some(self.attributes?.typed.get_value()?.fragment())
    }

    pub fn resume(&self, typed: &str) {
        self.attributes.inspect(|attributes| attributes.resumed.set(Some(Link::parse(typed))));
    }
}

impl Attributes {
    /// None if the attribute is absent or is not a JSON object.
    fn duty_json(self) -> Option<Json> {
        let parsed = self.duty.with(|json| js_sys::JSON::parse(json)).ok()?;
        Some(read_json(&parsed)).filter(|json| matches!(json, Json::Object(_)))
    }

    /// The one stated; or else the first calculator that has the part and the series asked for.
    fn read_kind(self) -> Result<Kind, Problem> {
        let in_duty = || Some(self.duty_json()?.get("kind")?.as_text()?.to_owned());
        if let Some(id) = Some(self.kind.get()).filter(|id| !id.is_empty()).or_else(in_duty) {
            return Kind::read(&id);
        }
        let link = self.shell.link.get();
        let suits = |kind: &Kind| {
            let has_series = |id| series_of(use_catalog(), *kind).iter().any(|table| table.id() == id);
            link.series().next().is_none_or(has_series)
                && link.get("part").is_none_or(|name| !crate::select::find_parts(use_catalog(), *kind, name).is_empty())
        };
        Ok(Kind::ALL.iter().copied().find(suits).unwrap_or(Kind::Backstop))
    }

    fn worksheet(self, kind: Kind) -> Worksheet {
        let (form, format) = (kind.form(), self.shell.format.get_untracked());
        let resumed = self.resumed.get().filter(|link| link.route == form.id);
        match (resumed, self.duty_json()) {
            (Some(link), _) => Worksheet::from_link(form, &link, link.format(format)),
            (None, Some(json)) => Worksheet::new(Draft::from_json(form, &json, format)),
            (None, None) if self.duty.with(|json| json.trim().is_empty()) => Worksheet::example(form, format),
            (None, None) => Worksheet::new(Draft::empty(form, format)),
        }
    }
}

#[component]
fn Selector(attributes: Attributes, host: Element) -> impl IntoView {
    let Attributes { shell, duty, theme, .. } = attributes;
    provide_context(attributes.quoting);
    provide_context(Slots {
        quote: |position, part| view! { <QuoteButton position part /> }.into_any(),
        ..Slots::default()
    });
    let host = StoredValue::new_local(host);
    let kind = Memo::new(move |_| attributes.read_kind());
    Effect::new(move || {
        if let Err(problem) = kind.get() {
            events::report_problems(&host.get_value(), &[problem], shell.format.get());
        }
    });
    let content = move |_| match kind.get() {
        Ok(kind) => {
            view! { <WithMethods kind><EmbeddedCalculator attributes kind host=host.get_value() /></WithMethods> }
                .into_any()
        }
        Err(Problem { sentence, .. }) => view! { <Notice tone="fail" attr:role="alert">{sentence}</Notice> }.into_any(),
    };
    let key = move || kind.get().map_or_else(|_| attributes.kind.get(), |kind| kind.id().to_owned());
    let is_mangled = move || attributes.duty_json().is_none() && duty.with(|json| !json.trim().is_empty());
    view! {
        <div class="frame embedded" lang=move || shell.format.get().locale.tag() data-theme=move || theme.get()>
            <Show when=is_mangled><Notice tone="consult" attr:role="alert">{text::MANGLED_DUTY}</Notice></Show>
            <super::results::RangeNotices />
            <Keyed key children=content />
            <footer><p>{text::DISCLAIMER}</p></footer>
        </div>
    }
}

#[component]
fn EmbeddedCalculator(attributes: Attributes, kind: Kind, host: Element) -> impl IntoView {
    let shell = attributes.shell;
    let session = Session::new(kind, Worksheet::new(Draft::empty(kind.form(), shell.format.get()))).provide();
    let show_as_asked = move |link: &Link| {
        ["series", "part"].iter().for_each(|key| session.change_setting(key, link.get(key).unwrap_or_default()));
    };
    browser::effect_now(move || {
        session.sheet.set(attributes.worksheet(kind));
        shell.link.with_untracked(show_as_asked);
    });
    browser::effect_now(move || shell.link.with(show_as_asked));
    Effect::new(move || {
        let typed = session.sheet.with(|sheet| sheet.is_edited().then(|| sheet.exact_link()));
        attributes.typed.set_value(typed.or_else(|| attributes.resumed.get()));
    });
    events::report(session, host);
    view! { <Calculator /> }
}
