//! The drive of the ring that is shown, for the machine in the load builder.

use crate::catalog::Row;
use crate::chart::torque_shares;
use crate::duty::Record;
use crate::duty::load_builder::START_TIME;
use crate::select;
use crate::select::vendors::kaydon::Drive;
use crate::text::slewing::drive as text;
use crate::ui::figure::ChartFigure;
use crate::ui::prelude::*;

/// The load builder's, if the duty's cases come from it and it has a time to reach speed.
fn driven_machine(session: Session) -> Option<Record> {
    session.sheet.with(|sheet| sheet.used_weights()?.read().ok()).filter(|it| it.has(&START_TIME))
}

pub(crate) fn ring_drive(session: Session, part: Row) -> Option<Drive> {
    Drive::of(&driven_machine(session)?, session.outcome.get()?.duty.record(), part)
}

/// Nothing, unless the duty's cases come from a machine with a time to reach speed.
#[component]
pub(crate) fn RingDrive(#[prop(into)] part: Signal<Option<Row>>, #[prop(optional)] on_paper: bool) -> impl IntoView {
    let session = use_session();
    let found = Memo::new(move |_| {
        Some(Drive::of(&driven_machine(session)?, session.outcome.get()?.duty.record(), part.get()?))
    });
    let drive = Memo::new(move |_| found.get().flatten());
    let facts = |facts: Vec<select::Fact>| {
        facts.into_iter().map(|it| view! { <Fact label=it.label attr:data-fact=it.id>{it.value}</Fact> }).collect_view()
    };
    view! {
        <Show when=move || found.read().is_some()>
            <section class="ring-drive stack" class:panel=!on_paper class:padded=!on_paper>
                <h3>{move || part.get().map(|it| text::drive_of(it.name()))} " " <DerivedMark /></h3>
                <Present value=drive let:drive>
                    <dl class="facts results">{move || facts(drive.read().results())}</dl>
                    <ChartFigure chart=move || torque_shares(&drive.read()) printable=on_paper />
                    <dl class="facts">{move || facts(drive.get().premises)}</dl>
                </Present>
                <p class="help">{move || if drive.read().is_some() { text::METHOD } else { text::NO_DRIVE }}</p>
            </section>
        </Show>
    }
}
