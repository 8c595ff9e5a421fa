//! What a conveyor's sheet has beside its drive train's. For any other machine these are empty.

use super::frame::Section;
use crate::text::screen::{conveyor as text, results::CALCULATION};
use crate::ui::prelude::*;
use crate::ui::results::Steps;
use crate::ui::results::conveyor::{Assumptions, ForceTable, Pictures, Summary, use_sizing};

#[component]
pub(super) fn ConveyorFindings() -> impl IntoView {
    use_sizing().map(|sizing| {
        view! {
            <Section title=text::WHAT_IT_NEEDS attr:data-conveyor="">
                <div class="stack"><Summary sizing /><Pictures sizing /></div>
            </Section>
        }
    })
}

#[component]
pub(super) fn ConveyorCalculation() -> impl IntoView {
    use_sizing().map(|sizing| {
        view! {
            <Show when=move || sizing.with(|it| it.figures.is_some())>
                <Section title=text::ASSUMED><Assumptions sizing /></Section>
                <Section title=text::FORCES><ForceTable sizing /></Section>
                <Section title=CALCULATION><Steps steps=move || sizing.with(|it| it.steps.clone()) on_paper=true /></Section>
            </Show>
        }
    })
}
