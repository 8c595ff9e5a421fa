//! The parts that could take the place of an installed one, judged in the duty as far as it is known.

use super::offer::{InDuty, Judged, Offer, OfferCard};
use super::pieces::PageHead;
use crate::catalog::Row;
use crate::duty::Kind;
use crate::duty::common::SHAFT;
use crate::select::Outcome;
use crate::select::backstop::Ratings;
use crate::select::replacement::replacements;
use crate::text::screen::catalog as text;
use crate::ui::calculator::Queries;
use crate::ui::form::{Problems, WholeForm};
use crate::ui::prelude::*;
use crate::units::within;
use std::sync::Arc;

#[component]
pub(super) fn Replacements(link: Link, kind: Kind, installed: Row) -> impl IntoView {
    let session = Session::of_page(kind, &link, move |machine| links::replace(installed, machine)).provide();
    let table = installed.table;
    let trail = vec![(links::table(table), table.title.into()), (links::part(installed), installed.name().into())];
    // On a phone the form would push the answers out of sight.
    let is_wide = window().match_media("(min-width: 900px)").ok().flatten().is_some_and(|it| it.matches());
    view! {
        <div class="page catalog">
            <PageHead trail>{text::replacing(table.vendor, installed.name())}<OwnMark is_own=table.is_own() /></PageHead>
            <div class="calculator">
                <details class="duty optional" open=is_wide>
                    <summary>{if kind == Kind::Slewing { text::LOADS_IF_KNOWN } else { text::DUTY_IF_KNOWN }}</summary>
                    <WholeForm state=session.form is_idle=session.is_idle.0 />
                </details>
                <div class="answers">
                    <Queries />
                    <Present value=session.outcome let:outcome><Offers outcome installed /></Present>
                    <Show when=move || session.outcome.read().is_none()><Problems state=session.form /></Show>
                </div>
            </div>
        </div>
    }
}

#[component]
fn Offers(outcome: Memo<Arc<Outcome>>, installed: Row) -> impl IntoView {
    let session = use_session();
    let (caveat, title) = match session.kind {
        Kind::Slewing => (text::RING_RATINGS_DIFFER, text::RINGS_THAT_MATCH),
        _ => (text::METHODS_DIFFER, text::BACKSTOPS_THAT_MATCH),
    };
    let own = Memo::new(move |_| Judged::of(installed, &outcome.read(), &[]));
    let offers: Memo<Vec<_>> = Memo::new(move |_| {
        let outcome = outcome.get();
        let found = replacements(use_catalog(), installed, Some(&outcome)).into_iter().enumerate();
        found.map(|(place, it)| Offer::new(installed, it, &outcome, place == 0)).collect()
    });
    let those = move |short: bool| offers.get().into_iter().filter(|it| it.falls_short == short).collect::<Vec<_>>();
    let (matches, near) = (Memo::new(move |_| those(false)), Memo::new(move |_| those(true)));
    let cards = move |items: Memo<Vec<Offer>>| {
        view! { <Each items key=|it| [it.part.table.id(), it.part.name()].join(" ") let:offer><OfferCard installed offer /></Each> }
    };
    view! {
        <div class="stack">
            <Notice tone="info">
                <p>{caveat} " " {move || own.read().is_none().then_some(text::STATE_THE_DUTY)}</p>
                {move || shaft_remark(&outcome.read(), installed).map(|remark| view! { <p>{remark}</p> })}
                <Present value=own let:judged>
                    <p class="in-duty">
                        <LinkTo link=move || links::check(installed, &session.address())>{installed.name()}</LinkTo>
                        <InDuty judged />
                    </p>
                    <LinkTo link=move || session.address().machine()>{text::SELECT_AFRESH}</LinkTo>
                </Present>
            </Notice>
            <h2>{move || if own.read().is_some() { text::MATCH_OR_SERVE } else { title }}<DerivedMark /></h2>
            {cards(matches)}
            <Show when=move || matches.read().is_empty()><p class="panel padded">{text::NONE_MATCHES}</p></Show>
            <Show when=move || !near.read().is_empty()><h2>{text::NEAR_MISSES}</h2></Show>
            {cards(near)}
        </div>
    }
}

fn shaft_remark(outcome: &Outcome, installed: Row) -> Option<Message> {
    let bore = Ratings::of(installed)?.max_bore?;
    match outcome.duty.in_effect().number(&SHAFT) {
        Some(shaft) => (!within(shaft, bore)).then(|| text::shaft_too_large(shaft, bore)),
        None => Some(text::shaft_assumed(bore.into())),
    }
}
