//! What the element tells its host. It must never read better than what the visitor sees.

use crate::api::{ProblemReport, Report};
use crate::catalog::Row;
use crate::duty::slewing::LOAD_CASES;
use crate::duty::{Duty, Problem};
use crate::js::to_js;
use crate::select::{Candidate, Depth, Outcome, Series, Verdict, select};
use crate::text::screen::results::REQUEST_A_QUOTE;
use crate::text::{document::checks_not_made, outcome::sentence, slewing::tools::weights_unused};
use crate::ui::prelude::*;
use crate::ui::slewing::show_new_cases;
use crate::units::Format;
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CustomEvent, CustomEventInit, Element, EventTarget};

/// Of a result or of a quote.
#[derive(Serialize)]
struct Detail<'a> {
    duty: &'a Duty,
    #[serde(skip_serializing_if = "Option::is_none")]
    outcome: Option<Report>,
    #[serde(skip_serializing_if = "Option::is_none")]
    part: Option<&'static str>,
    fit: Option<&'a Fit>,
    example: bool,
}

#[derive(Serialize)]
struct Fit {
    verdict: Verdict,
    conditions: Vec<String>,
}

impl Fit {
    fn of(session: Session, series: &Series, candidate: &Candidate) -> Self {
        let mut conditions: Vec<_> = candidate.failures().map(|check| sentence(check.shortfall())).collect();
        conditions.extend(series.caveats(candidate).cloned());
        conditions.extend(Some(candidate.unchecked()).filter(|labels| !labels.is_empty()).map(checks_not_made));
        conditions.extend(session.doubt().map(|(_, doubt)| doubt.sentence()));
        let worn = session.wear_concern(candidate.row).map(|(_, words)| words);
        let (conditions, format) = (conditions.into_iter().map(Arg::from).chain(worn), session.shell.format.get());
        Self { verdict: series.verdict_on(candidate), conditions: conditions.map(|it| it.render(format)).collect() }
    }
}

/// Fires a result, or what stands in its way, for as long as the component lives.
pub(super) fn report(session: Session, host: Element) {
    // After the paint, and once for a burst of changes: the host's copy of the outcome is large.
    let timer = browser::Timer::new();
    Effect::new(move || {
        let (format, host, mut problems) = (session.shell.format.get(), host.clone(), session.form.problems());
        problems.extend(session.has_unused_weights.get().then(|| Problem::on(&LOAD_CASES, weights_unused())));
        let outcome = session.outcome.get().filter(|_| problems.is_empty());
        let named = outcome.as_ref().and_then(|outcome| session.named_candidate(outcome));
        let (fit, example) = (named.map(|(series, it)| Fit::of(session, series, it)), session.is_example.get());
        timer.start(0, move || match outcome.as_deref() {
            Some(shown @ Outcome { duty, .. }) => {
                let outcome =
                    Some(Report::new(&as_shown(select(session.shell.catalog, duty, Depth::Full), shown), format));
                fire(
                    &host,
                    "shaftwise-result",
                    &to_js(&Detail { duty, outcome, part: None, fit: fit.as_ref(), example }),
                );
            }
            None => report_problems(&host, &problems, format),
        });
    });
}

/// The host is told of every series, also those that are not on offer, but of the same leading pick as the visitor.
fn as_shown(mut whole: Outcome, shown: &Outcome) -> Outcome {
    if let Some(series) = shown.leading() {
        whole.choose(series.table.id(), series.picked().map(|pick| pick.row.name()));
    }
    for (position, shown) in whole.positions.iter_mut().zip(&shown.positions) {
        position.outcome = as_shown(position.outcome.clone(), &shown.outcome);
    }
    whole
}

pub(super) fn report_problems(host: &Element, problems: &[Problem], format: Format) {
    #[derive(Serialize)]
    struct Detail {
        problems: Vec<ProblemReport>,
    }
    let problems = problems.iter().map(|problem| ProblemReport::new(problem, format)).collect();
    fire(host, "shaftwise-invalid", &to_js(&Detail { problems }));
}

/// Fires `shaftwise-quote`, which outside the shadow root comes from the element.
#[component]
pub(super) fn QuoteButton(
    /// The id of a drive train's position, or "".
    position: &'static str,
    part: Signal<Row>,
) -> impl IntoView {
    let (session, button) = (use_session(), NodeRef::<html::Button>::new());
    let request = move |_| {
        // The duty would not be the one that the visitor means.
        if let Some(weights) = session.builder.filter(|_| session.has_unused_weights.get()) {
            return show_new_cases(weights);
        }
        let (Some(button), Some(outcome)) = (button.get(), session.outcome.get()) else { return };
        let fit = judged(&outcome, position, part.get()).map(|(series, candidate)| Fit::of(session, series, candidate));
        let (part, example) = (Some(part.get().name()), session.is_example.get());
        let detail = Detail { duty: &outcome.duty, outcome: None, part, fit: fit.as_ref(), example };
        fire(&button, "shaftwise-quote", &to_js(&detail));
    };
    let look = move || {
        let verdict =
            |outcome: &Outcome| judged(outcome, position, part.try_get()?).map(|(series, it)| series.verdict_on(it));
        if session.outcome.with(|it| verdict(it.as_ref()?)) == Some(Verdict::Fail) { "plain" } else { "primary" }
    };
    view! { <button type="button" data-look=look node_ref=button on:click=request>{REQUEST_A_QUOTE}</button> }
}

fn judged<'a>(outcome: &'a Outcome, position: &str, part: Row) -> Option<(&'a Series, &'a Candidate)> {
    let outcome = outcome.positions.iter().find(|it| it.id() == position).map_or(outcome, |it| &it.outcome);
    let series = outcome.series.iter().find(|series| series.table == part.table)?;
    Some((series, series.candidate(part)?))
}

fn fire(target: &EventTarget, name: &str, detail: &JsValue) {
    let init = CustomEventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    init.set_detail(detail);
    if let Ok(event) = CustomEvent::new_with_event_init_dict(name, &init) {
        _ = target.dispatch_event(event.unchecked_ref());
    }
}
