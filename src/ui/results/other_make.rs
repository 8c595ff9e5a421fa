//! The verdict on an installed part of another make, and its replacement.

use super::Notes;
use super::answer::{Answer, marks};
use super::card::Usage;
use super::folds::{CardFold, Topic};
use crate::catalog::other_make;
use crate::duty::other_make::name;
use crate::select::replacement::in_place_of_other_make;
use crate::select::{Check, Level, Status};
use crate::text::range::other::{SECTION, TITLE};
use crate::text::screen::range as text;
use crate::ui::prelude::*;

#[component]
pub(super) fn OtherMake() -> impl IntoView {
    let answer = Answer::of_part(other_make())?;
    let title = move || answer.with(|it| name(it.duty().record()).map_or(TITLE.into(), |it| Arg::from(it.to_owned())));
    let is_judged = Memo::new(move |_| answer.with(Answer::part).is_some());
    let mark = move || match (is_judged.get(), answer.with(Answer::verdict)) {
        (true, verdict) => (verdict.id(), verdict_word(verdict)),
        (false, _) => status_mark(Status::NeedsInput),
    };
    let failures = move || {
        let all = answer.with(|it| it.candidate().iter().flat_map(|it| it.failures()).map(Check::shortfall).collect());
        Vec::into_iter(all).map(|words| view! { <li data-level="fail">{words}</li> }).collect_view()
    };
    Some(view! {
        <div class="panel other-make">
            <article {..marks(answer)} class="card">
                <div class="head">
                    <div><h3>{title}</h3><p class="quiet"><span>{SECTION}<DerivedMark /></span></p></div>
                    <Badge tone=move || mark().0>{move || mark().1}</Badge>
                </div>
                <Usage answer />
                <ul class="notes">{failures}</ul>
                <Notes notes=move || answer.with(|it| it.notes(|note| note.level < Level::Info)) />
                <Show when=move || is_judged.get()>
                    <Replacement answer />
                    <div class="folds">
                        <CardFold answer topic=Topic::Calculation />
                        <CardFold answer topic=Topic::Checks />
                        <CardFold answer topic=Topic::Cautions />
                    </div>
                </Show>
            </article>
        </div>
    })
}

#[component]
fn Replacement(answer: Memo<Answer>) -> impl IntoView {
    let session = use_session();
    move || {
        let (link, catalog) = (session.settings(), session.shell.loaded_range().catalog);
        let Some(found) = answer.with(|it| in_place_of_other_make(catalog, it.duty(), &|id| link.offers(id))) else {
            return view! { <p data-replacement="">{text::NO_REPLACEMENT}</p> }.into_any();
        };
        let (part, status) = (found.part, found.status);
        let name = part.marked_name();
        let name = match session.shell.embedded {
            true => view! { <b>{name}</b> }.into_any(),
            false => view! { <LinkTo link=links::check(part, &Link::to_duty(&found.duty))>{name}</LinkTo> }.into_any(),
        };
        view! {
            <p data-replacement=part.name()>
                {text::REPLACEMENT} " " <br /> {name} " " <StatusBadge status /> " " <span class="quiet">{Arg::Sentences(found.remarks.into_iter().map(Arg::from).collect())}</span>
            </p>
        }
        .into_any()
    }
}
