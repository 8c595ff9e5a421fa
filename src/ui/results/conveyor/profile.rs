//! The belt from the side. It is built once, and a keystroke only sets attributes.

use crate::chart::conveyor::{Profile, Spot};
use crate::select::conveyor::{Case, Sizing};
use crate::text::screen::conveyor as text;
use crate::ui::prelude::*;
use crate::units::Distance;

#[component]
pub(super) fn ProfileFigure(sizing: Memo<Sizing>, #[prop(into)] case: Signal<Case>) -> impl IntoView {
    let profile = Memo::new(move |_| sizing.with(|it| Profile::of(it, case.get())));
    view! { <Present value=profile children=figure /> }
}

fn figure(profile: Memo<Profile>) -> AnyView {
    let words = move |of: fn(&Profile) -> Arg| Memo::new(move |_| profile.with(of));
    let measure = move |of: fn(&Profile) -> f64| Signal::derive(move || percent(profile.with(of)));
    let is = move |test: fn(&Profile) -> bool| Signal::derive(move || profile.with(test));
    let layer = move |class: &'static str, of: fn(&Profile) -> &String| {
        let sheet = move || format!("0 0 100 {:.2}", profile.read().height);
        view! { <svg class=class viewBox=sheet><path d=move || of(&profile.read()).clone() /></svg> }.into_any()
    };
    let pulley = move |of: fn(&Profile) -> Spot| {
        let (left, top) = (move || percent(profile.with(of).left), move || percent(profile.with(of).top));
        view! { <i class="pulley" style:left=left style:top=top></i> }.into_any()
    };
    let labels = Memo::new(move |_| profile.read().labels.clone());
    let label = |(left, words): (f64, Arg)| view! { <span style:left=percent(left)>{words}</span> };
    let (title, run, rise) = (words(|it| it.title.clone()), words(|it| it.run.into()), words(|it| it.rise.into()));
    let description = words(|it| vec![it.title.clone(), it.run.into(), it.rise.into()].into());
    let (left, width) = (measure(|it| it.tail.left), measure(|it| it.head.left - it.tail.left));
    view! {
        <figure
            class="side-view"
            class:upright=is(|it| it.is_elevator)
            class:unwanted=is(|it| it.motion.is_some_and(|it| it.is_unwanted))
            class:backwards=is(|it| it.motion.is_some_and(|it| it.meaning == text::RUNS_BACK))
            data-profile=""
        >
            <figcaption>{move || title.get()}</figcaption>
            <div role="img" aria-label=move || description.get()>
                <div class="scaled">
                    {vec![
                        layer("ground", |it| &it.ground),
                        layer("joints", |it| &it.joints),
                        layer("material", |it| &it.material),
                        layer("strands", |it| &it.belt),
                        layer("inside", |it| &it.belt),
                        pulley(|it| it.tail),
                        pulley(|it| it.head),
                    ]}
                    <i
                        class="arrow"
                        hidden=is(|it| it.motion.is_none())
                        style:left=measure(|it| it.motion.map_or(0.0, |it| it.at.left))
                        style:top=measure(|it| it.motion.map_or(0.0, |it| it.at.top))
                        style:rotate=move || format!("{:.1}deg", profile.read().motion.map_or(0.0, |it| it.degrees))
                    ></i>
                    <p
                        class="rise"
                        hidden=is(|it| it.rise == Distance::ZERO)
                        style:left=measure(|it| it.head.left)
                        style:height=measure(|it| it.lowest)
                    >
                        <b>{move || rise.get()}</b>
                    </p>
                </div>
                <p class="numbers">{move || labels.get().into_iter().map(label).collect_view()}</p>
                <p class="run" style:margin-left=left style:width=width>
                    <span>{text::TAIL}</span> " " <b>{move || run.get()}</b> " " <span>{text::HEAD}</span>
                </p>
            </div>
            <ul class="key">
                <li data-share="lift" hidden=is(|it| it.material.is_empty())>{text::MATERIAL}</li>
                <li class="moving" hidden=is(|it| it.motion.is_none())>
                    <i class="arrow"></i> {move || profile.read().motion.map(|it| it.meaning)}
                </li>
                <li class="remark">{move || if profile.read().is_elevator { text::ELEVATOR_CAPTION } else { text::TO_SCALE }}</li>
            </ul>
        </figure>
    }
    .into_any()
}

pub(super) fn percent(share: f64) -> String {
    format!("{share:.2}%")
}
