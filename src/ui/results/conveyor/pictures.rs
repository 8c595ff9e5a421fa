//! The profile, and the chart whose bars choose the loading that is drawn on it.

use super::profile::{ProfileFigure, percent};
use crate::chart::conveyor::{Bar, PARTS, bars, parts, title, worst_case};
use crate::select::conveyor::{Case, Loading, Sizing};
use crate::text::screen::conveyor as text;
use crate::ui::prelude::*;

#[component]
pub(crate) fn Pictures(sizing: Memo<Sizing>) -> impl IntoView {
    let chosen = RwSignal::new(None);
    let case = Memo::new(move |_| {
        sizing.with(|it| chosen.get().filter(|case| it.loading(*case).is_some()).unwrap_or(worst_case(it)))
    });
    let bars = Memo::new(move |_| sizing.with(bars));
    let row = move |bar: Memo<Bar>| {
        let own = bar.read_untracked().case;
        let span = move |(index, (id, _)): (usize, (&'static str, Text))| {
            let span = Memo::new(move |_| bar.read().spans[index]);
            view! { <i data-share=id style:left=move || percent(span.get().0) style:width=move || percent(span.get().1)></i> }
        };
        let is_pressed = move || if case.get() == own { "true" } else { "false" };
        view! {
            <Button on_click=move || chosen.set(Some(own)) attr:aria-pressed=is_pressed attr:data-loading-case=id(own)>
                <span>{title(own)}</span> " " <b>{move || Arg::from(bar.read().force)}</b>
                <span class="track">
                    {PARTS.into_iter().enumerate().map(span).collect_view()}
                    <i class="zero" style:left=move || percent(bar.read().zero)></i>
                    <i data-share="net" style:left=move || percent(bar.read().net)></i>
                </span>
            </Button>
        }
    };
    let key = move |(index, (id, label)): (usize, (&'static str, Text))| {
        view! { <li data-share=id hidden=move || bars.read().iter().all(|bar| bar.spans[index].1 == 0.0)>{label}</li> }
    };
    view! {
        <div class="conveyor-pictures">
            <ProfileFigure sizing case />
            <figure class="forces" hidden=move || bars.read().is_empty()>
                <figcaption>{text::FORCES}</figcaption>
                <div><Each items=bars key=|bar| id(bar.case).to_owned() children=row /></div>
                <ul class="key">
                    {PARTS.into_iter().enumerate().map(key).collect_view()}
                    <li data-share="net">{text::NET_FORCE}</li>
                </ul>
                <p class="quiet">{text::FORCES_CAPTION} " " <span class="on-screen">{text::CHOOSE_A_LOADING}</span></p>
            </figure>
        </div>
    }
}

/// The chart in numbers.
#[component]
pub(crate) fn ForceTable(sizing: Memo<Sizing>) -> impl IntoView {
    let numbers = PARTS.iter().map(|(_, label)| *label).chain([text::NET_FORCE]).map(Heading::number);
    let headings: Vec<_> = [Heading::text(text::LOADING)].into_iter().chain(numbers).collect();
    let row = |loading: &Loading| {
        let forces = parts(loading).into_iter().chain([loading.force()]);
        let cells = forces.map(|force| view! { <NumberCell value=Some(force.into()) /> }).collect_view();
        view! { <tr><th scope="row">{title(loading.case)}</th>{cells}</tr> }
    };
    view! {
        <ScrollTable name=text::FORCES headings>
            {move || sizing.with(|it| it.loadings.iter().map(row).collect_view())}
        </ScrollTable>
    }
}

fn id(case: Case) -> &'static str {
    ["empty", "full", "motor", "backstop", "brake"][case as usize]
}
