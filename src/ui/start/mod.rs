//! The first screen: what Shaftwise does, and the way into each of its jobs.

mod jobs;
mod message;

pub(crate) use message::MessageBox;

use super::catalog::Finder;
use super::prelude::*;
use crate::select::all_series;
use crate::text::screen::start as text;
use jobs::Job;

/// Its child is [`AnyPartFinder`], and `message` is the [`MessageBox`].
#[component]
pub(crate) fn StartPage(message: AnyView, children: Children) -> impl IntoView {
    use_shell().keep_address(Link::default);
    view! {
        <div class="start">
            <div class="opening">
                <h1>{text::HEADLINE}</h1>
                <p>{text::PROMISE} " " <LinkTo link=Link::to(links::HELP)>{text::HOW_IT_WORKS}</LinkTo></p>
            </div>
            <Jobs class="machines" title=text::FROM_A_MACHINE jobs=jobs::machines() />
            <section class="message">
                <h2 id=message::LABEL_ID>{text::FROM_A_MESSAGE}</h2>
                <div class="panel">{message}</div>
            </section>
            <Jobs class="single-parts" title=text::FROM_A_MOTOR jobs=jobs::single_parts() />
            <Jobs class="plant" title=text::FROM_A_LIST jobs=vec![jobs::list()] />
            <section class="in-service">
                <h2>{text::IN_SERVICE}</h2>
                <div class="job panel">
                    <Sketch svg=jobs::NAMEPLATE />
                    {children()}
                </div>
            </section>
        </div>
    }
}

#[component]
pub(crate) fn AnyPartFinder() -> impl IntoView {
    view! { <Finder label=text::PART_NUMBER tables=all_series(use_catalog()) target=links::part /> }
}

#[component]
fn Jobs(class: &'static str, title: Text, jobs: Vec<Job>) -> impl IntoView {
    let card = |job: Job| {
        view! {
            <div class="job panel">
                <Sketch svg=job.drawing />
                <div>
                    <h3><LinkTo link=Link::to(job.route)>{job.title}</LinkTo></h3>
                    <p>{job.purpose}</p>
                </div>
            </div>
        }
    };
    view! { <section class=class><h2>{title}</h2>{jobs.into_iter().map(card).collect_view()}</section> }
}

/// Inline, so that it takes the colours of the theme.
#[component]
fn Sketch(svg: &'static str) -> impl IntoView {
    view! { <div class="emblem" aria-hidden="true" inner_html=svg></div> }
}
