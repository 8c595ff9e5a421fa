//! The company's own series, and the way to add or change one.

use super::Editor;
use super::series_form::SeriesForm;
use crate::duty::Kind;
use crate::js::{parse_json, to_json};
use crate::range::{OwnKind, OwnSeries};
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

/// The series in the form, as far as it could be read. It outlasts another page and a reload. A new one has no id yet.
#[derive(Clone, Copy)]
struct Edited {
    series: Shared<RwSignal<Option<OwnSeries>>>,
    /// Its method's boxes as typed, since they may not be readable yet.
    method: Shared<RwSignal<String>>,
}

impl Edited {
    fn restored() -> Self {
        let kept = browser::kept_text("series");
        let series = RwSignal::new(parse_json(&kept.read()).as_ref().map(OwnSeries::read_unfinished));
        browser::effect_now(move || {
            kept.set(series.read().as_ref().and_then(to_json).unwrap_or_default());
        });
        Self { series: Shared(series), method: Shared(browser::kept_text("series.method")) }
    }
}

#[component]
pub(super) fn OwnSeriesList(editor: Editor) -> impl IntoView {
    let (Edited { series: edited, method }, adding) = (lasting(Edited::restored), NodeRef::new());
    let keep = move |series: OwnSeries| edited.update(|edited| *edited = edited.take().and(Some(series)));
    let all = Memo::new(move |_| editor.range.read().series.clone());
    let item = move |series: OwnSeries| {
        let (id, name) = (series.id.clone(), [&*series.vendor, &series.title].join(" "));
        let name = if name.trim().is_empty() { id.clone() } else { name };
        let (link, brief) =
            (Link::to(links::CATALOGUE).with("series", &id), text::sizes(title_of(series.kind), series.parts.len()));
        let marked = id.clone();
        let remove = move || {
            editor.change(|range| {
                range.series.retain(|other| other.id != id);
                range.only.retain(|other| *other != id);
                range.offers.retain(|offer| offer.series != id);
            });
        };
        view! {
            <li class="bar" data-own=marked>
                <div><LinkTo link>{name}</LinkTo><p class="quiet">{brief}</p></div>
                <div class="actions" hidden=move || edited.read().is_some()>
                    <Button look="quiet" on_click=move || edited.set(Some(series.clone()))>{text::EDIT}</Button>
                    <Button look="quiet" on_click=remove>{text::REMOVE}</Button>
                </div>
            </li>
        }
    };
    let add = move |(at, kind): (usize, OwnKind)| {
        let label = match kind {
            OwnKind::Backstop => text::ADD_BACKSTOPS,
            OwnKind::Coupling => text::ADD_COUPLINGS,
            OwnKind::Slewing => text::ADD_RINGS,
        };
        let node_ref = if at == 0 { adding } else { NodeRef::new() };
        view! { <Button node_ref on_click=move || edited.set(Some(OwnSeries { kind, ..OwnSeries::default() }))>{label}</Button> }
    };
    let close = move || {
        edited.set(None);
        method.set(String::new());
        browser::focus(adding);
    };
    view! {
        <ul class="own-series" hidden=move || all.read().is_empty()>{move || all.get().into_iter().map(item).collect_view()}</ul>
        <div class="actions" hidden=move || edited.read().is_some()>
            {OwnKind::ALL.into_iter().enumerate().map(add).collect_view()}
        </div>
        <Present value=edited let:series><SeriesForm editor before=series.get_untracked() kept_method=method.0 on_change=keep on_close=close /></Present>
    }
}

pub(super) fn title_of(kind: OwnKind) -> Text {
    Kind::from_id(kind.id()).map_or(Text::EMPTY, |kind| kind.form().title)
}
