//! Takes a range into use, or says why not. `web/range.js` fetches and stores its text. None of it is in the first module.

use super::prelude::*;
use super::state::{APP_RANGE, Origin, RangeState};
use crate::duty::Problem;
use crate::js::range::{check_size, parse, text as file_text};
use crate::range::{Loaded, Range};
use crate::text::screen::range as text;
use js_sys::futures::JsFuture;
use js_sys::{Function, Promise};
use std::cell::OnceCell;
use std::sync::Arc;
use wasm_bindgen::JsValue;

const MOST_PROBLEMS_SHOWN: usize = 3;

thread_local! {
    static STORE: OnceCell<Function> = const { OnceCell::new() };
}

/// `store` takes the text of the user's own range, or nothing to remove it, and promises to have stored it.
pub fn keep_ranges_with(store: Function) {
    STORE.with(|cell| _ = cell.set(store));
}

/// What came from one origin: the text of its file, or a `fault` of the download, or neither if it has no range.
pub(crate) struct Arrival {
    pub origin: Origin,
    pub file: JsValue,
    pub fault: String,
}

/// Whether it was good. A bad one leaves the last good one in use.
pub(crate) fn take(state: &ArcRwSignal<RangeState>, Arrival { origin, file, fault }: Arrival) -> bool {
    let read = match (fault.as_str(), file.as_string()) {
        ("", None) => Ok(None),
        ("", Some(file)) => parse(&file).and_then(Loaded::new).map(Some),
        ("too-large", _) => check_size(usize::MAX).map(|()| None),
        _ => Err(vec![Problem::stray(String::new(), text::unreachable())]),
    };
    let is_good = read.is_ok();
    state.update(|state| match read {
        Ok(range) => replace(state, origin, range),
        Err(problems) => refuse(state, origin, problems),
    });
    is_good
}

/// Makes `range` the user's own, here and on later visits; with none, the site's serves again. If it fails, nothing changes.
pub(crate) async fn keep(range: Option<Range>) -> Result<(), Vec<Problem>> {
    let range = range.map(Loaded::new).transpose()?;
    let file = range.as_ref().map(|loaded| file_text(&loaded.range));
    check_size(file.as_ref().map_or(0, String::len))?;
    let not_stored = || vec![Problem::stray("range".to_owned(), text::not_stored())];
    let storing = STORE.with(|store| store.get()?.call1(&JsValue::NULL, &file.into()).ok()).ok_or_else(not_stored)?;
    JsFuture::from(Promise::resolve(&storing)).await.map_err(|_| not_stored())?;
    APP_RANGE.update(|state| replace(state, Origin::Own, range));
    Ok(())
}

fn replace(state: &mut RangeState, origin: Origin, range: Option<Loaded>) {
    state.refusals.retain(|(known, _)| *known != origin);
    state.kept.retain(|(known, _)| *known != origin);
    state.kept.extend(range.map(|range| (origin, Arc::new(range))));
    let first = state.kept.iter().min_by_key(|(origin, _)| *origin != Origin::Own);
    let (origin, loaded) = first.cloned().unwrap_or_default();
    state.revision = state.revision.wrapping_add((loaded != state.loaded).into());
    (state.origin, state.loaded) = (origin, loaded);
    if origin != Origin::Attribute {
        crate::project::answer_from(state.loaded.catalog);
    }
}

fn refuse(state: &mut RangeState, origin: Origin, problems: Vec<Problem>) {
    let heading = match origin {
        Origin::Own => text::own_refused(),
        Origin::Site => text::site_refused(),
        Origin::Attribute | Origin::None => text::named_refused(),
    };
    let more = problems.len().checked_sub(MOST_PROBLEMS_SHOWN).filter(|count| *count > 0).map(text::more_problems);
    let causes = problems.into_iter().take(MOST_PROBLEMS_SHOWN).map(|problem| problem.sentence);
    state.refusals.retain(|(known, _)| *known != origin);
    state.refusals.push((origin, [heading].into_iter().chain(causes).chain(more).collect()));
}

/// Why a range is not in use, and what is instead.
#[component]
pub(crate) fn Refusals() -> impl IntoView {
    let state = use_shell().range;
    move || {
        let state = state.read();
        let instead = if state.origin == Origin::None { text::BUILT_IN_ANSWER } else { text::LAST_GOOD_SERVES };
        let notice = |(_, sentences): &(Origin, Vec<Message>)| {
            let lines = sentences.iter().cloned().map(|sentence| view! { <p>{sentence}</p> }).collect_view();
            view! { <Notice tone="consult" attr:role="alert" attr:data-range-refused="">{lines}<p>{instead}</p></Notice> }
        };
        state.refusals.iter().map(notice).collect_view()
    }
}
