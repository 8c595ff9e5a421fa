//! The inside of `<shaftwise-selector>`. Its attributes become a link, which drives the same calculator as the app's.

mod events;

pub(super) use events::quote_button;

use super::calculator::{Session, workspace};
use super::prelude::*;
use super::view::Root;
use crate::duty::{Draft, Json, Kind, Problem};
use crate::js::language::regional;
use crate::js::read_json;
use crate::text::screen::frame as text;
use crate::units::{Format, Locale, UnitSystem};
use leptos::mount::mount_to_renderer;
use std::any::Any;
use std::cell::Cell;
use std::rc::Rc;
use web_sys::Element;

/// One mounted element. Dropping it removes the view with its signals, timers and listeners.
pub struct Embedded {
    state: Option<State>,
    _mounted: Box<dyn Any>,
}

#[derive(Clone, Copy)]
struct State {
    shell: Shell,
    kind: RwSignal<String>,
    duty: RwSignal<String>,
    theme: RwSignal<String>,
}

impl Embedded {
    /// Draws into `container`, which is in the shadow root of `host`.
    pub fn new(host: &Element, container: &Element) -> Self {
        let created = Rc::new(Cell::new(None));
        let (slot, host, watched) = (Rc::clone(&created), host.clone(), container.clone());
        let mounted = mount_to_renderer(container, move || {
            let shell = Shell::new(&watched, Format::default(), Link::default(), true);
            let [kind, duty, theme] = [(); 3].map(|()| RwSignal::new(String::new()));
            let state = State { shell, kind, duty, theme };
            slot.set(Some(state));
            Root { view: live(move || frame(state, host.clone())), format: shell.format }
        });
        Self { state: created.take(), _mounted: Box::new(mounted) }
    }

    /// Follows one attribute; an absent one is empty.
    pub fn set_attribute(&self, name: &str, value: &str) {
        let Some(State { shell, kind, duty, theme }) = self.state else { return };
        match name {
            "kind" => kind.set(value.to_owned()),
            "duty" => duty.set(value.to_owned()),
            "lang" => {
                shell.format.update(|format| format.locale = regional(Locale::from_tag(value).unwrap_or_default()))
            }
            "units" => shell.format.update(|format| format.units = UnitSystem::from_id(value).unwrap_or_default()),
            "series" | "part" => shell.link.update(|link| *link = link.clone().with(name, value.trim())),
            "theme" => {
                theme.set(value.to_owned());
                shell.repaint();
            }
            _ => {}
        }
    }
}

impl State {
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
            let has_series = |id| kind.method().tables.iter().any(|table| table.id() == id);
            link.series().next().is_none_or(has_series)
                && link.get("part").is_none_or(|name| !crate::select::find_parts(*kind, name).is_empty())
        };
        Ok(Kind::ALL.iter().copied().find(suits).unwrap_or(Kind::Backstop))
    }
}

fn frame(state: State, host: Element) -> View {
    let content = match state.read_kind() {
        Ok(kind) => component(kind.id(), move || calculator(state, kind, host)),
        Err(problem) => {
            events::report_problems(&host, std::slice::from_ref(&problem), state.shell.format.get());
            notice("fail").attr("role", "alert").child(problem.sentence)
        }
    };
    let mangled = state.duty_json().is_none() && state.duty.with(|json| !json.trim().is_empty());
    el("div.frame embedded")
        .attr("lang", state.shell.format.get().locale.tag())
        .attr("data-theme", state.theme.get())
        .maybe(mangled.then(|| notice("consult").attr("role", "alert").child(text::MANGLED_DUTY)))
        .child(content)
        .child(el("footer").child(el("p").child(text::DISCLAIMER)))
}

fn calculator(state: State, kind: Kind, host: Element) -> View {
    let (shell, form) = (state.shell, kind.form());
    let session = Session::new(shell, kind, Draft::empty(form, shell.format.get()));
    browser::effect(move || {
        let format = shell.format.get_untracked();
        session.form.replace(match state.duty_json() {
            Some(json) => Draft::from_json(form, &json, format),
            None if state.duty.with(|json| json.trim().is_empty()) => Draft::example(form, format),
            None => Draft::empty(form, format),
        });
    });
    events::report(session, host);
    workspace(session)
}
