//! What the element tells its host. It must never read better than what the visitor sees.

use crate::api::{ProblemReport, Report};
use crate::catalog::Row;
use crate::duty::slewing::LOAD_CASES;
use crate::duty::{Duty, Problem};
use crate::js::to_js;
use crate::select::{Depth, Outcome, Verdict, select};
use crate::text::screen::results::REQUEST_A_QUOTE;
use crate::text::slewing::tools::weights_unused;
use crate::ui::prelude::*;
use crate::ui::results::{Details, Fit, Later, Quoting, judged};
use crate::ui::slewing::show_new_cases;
use crate::units::Format;
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{CustomEvent, CustomEventInit, Element, EventTarget};

const QUOTE: &str = "shaftwise-quote";

/// Of a result or of a quote.
#[derive(Serialize)]
struct Detail<'a> {
    duty: &'a Duty,
    #[serde(skip_serializing_if = "Option::is_none")]
    outcome: Option<Report>,
    #[serde(skip_serializing_if = "Option::is_none")]
    series: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    part: Option<&'static str>,
    fit: Option<&'a Fit>,
    example: bool,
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
        let (fit, example) = (named.map(|(series, it)| Fit::of(session, None, series, it)), session.is_example.get());
        timer.start(0, move || match outcome.as_deref() {
            Some(shown @ Outcome { duty, .. }) => {
                let range = session.shell.loaded_range();
                let whole = as_shown(select(range.catalog, duty, Depth::Full), shown);
                let outcome = Some(Report::new(&whole, format).with_offers(&range));
                fire(
                    &host,
                    "shaftwise-result",
                    &to_js(&Detail { duty, outcome, series: None, part: None, fit: fit.as_ref(), example }),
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

/// Fires `shaftwise-quote`, which outside the shadow root comes from the element. Then it asks the visitor, unless the
/// host takes the request itself.
#[component]
pub(super) fn QuoteButton(
    /// The id of a drive train's position, or "".
    position: &'static str,
    part: Signal<Row>,
) -> impl IntoView {
    let (session, quoting, button) = (use_session(), expect_context::<Quoting>(), NodeRef::<html::Button>::new());
    let is_asking = RwSignal::new(false);
    let request = move |_| {
        // The duty would not be the one that the visitor means.
        if let Some(weights) = session.builder.filter(|_| session.has_unused_weights.get()) {
            return show_new_cases(weights);
        }
        let (Some(button), Some(outcome), part) = (button.get(), session.outcome.get(), part.get()) else { return };
        let fit = judged(&outcome, position, part).map(|(position, series, it)| Fit::of(session, position, series, it));
        let (series, part, example) = (Some(part.table.id()), Some(part.name()), session.is_example.get());
        let detail = Detail { duty: &outcome.duty, outcome: None, series, part, fit: fit.as_ref(), example };
        let asks = quoting.asks_the_visitor();
        is_asking.try_set(fire(&button, QUOTE, &to_js(&detail)) && asks);
    };
    let look = move || {
        let verdict =
            |outcome: &Outcome| judged(outcome, position, part.try_get()?).map(|(_, series, it)| series.verdict_on(it));
        let fails = session.outcome.with(|it| verdict(it.as_ref()?)) == Some(Verdict::Fail);
        if fails || is_asking.get() { "plain" } else { "primary" }
    };
    let close = Callback::new(move |()| {
        is_asking.set(false);
        browser::focus(button);
    });
    let is_open = move || is_asking.get() && !quoting.is_off() && !session.has_unused_weights.get();
    view! {
        <button type="button" data-look=look hidden=move || quoting.is_off() node_ref=button on:click=request>
            {REQUEST_A_QUOTE}
        </button>
        <Show when=is_open><Later detail=move |it: &'static Details| (it.enquiry)(position, part, close) /></Show>
    }
}

/// False if the host cancelled it.
fn fire(target: &EventTarget, name: &str, detail: &JsValue) -> bool {
    let init = CustomEventInit::new();
    init.set_bubbles(true);
    init.set_composed(true);
    init.set_cancelable(name == QUOTE);
    init.set_detail(detail);
    let event = CustomEvent::new_with_event_init_dict(name, &init);
    event.and_then(|event| target.dispatch_event(event.unchecked_ref())).unwrap_or(true)
}
