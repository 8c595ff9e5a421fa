//! A calculator that was opened from a project: what was saved, and whether it still holds.

use super::entries::read_quantity;
use super::files::StorageTrouble;
use super::overview::ProjectLink;
use super::picks;
use super::store::use_projects;
use crate::duty::questionnaire::enquiry::QUANTITY;
use crate::project::{Edit, Project, Selection};
use crate::select::Status;
use crate::text::screen::projects as text;
use crate::ui::prelude::*;

/// The machine as it now stands, with the answer of `series`. A selection keeps its quantity beside its link.
pub(super) fn current_selection(session: Session, series: &str) -> Option<Selection> {
    let tag = session.setting("tag").unwrap_or_default();
    let (quantity, link) = match read_quantity(&session.quantity()) {
        Some(quantity) => (quantity, session.address().with(QUANTITY.key, "")),
        // A request may ask for more than a project counts.
        None => (1, session.address()),
    };
    // Its picks name the series, so only a part that was chosen in it needs the link.
    let has_chosen_part = link.choice("").is_some_and(|choice| choice.series == series && choice.part.is_some());
    let link = if has_chosen_part { link } else { link.choosing("") };
    Some(Selection { quantity, ..Selection::new(tag.trim(), &link, series)? })
}

#[derive(Clone, PartialEq)]
struct Reopened {
    project: Project,
    saved: Selection,
    /// None while the input is wrong.
    now: Option<Selection>,
}

impl Reopened {
    fn of(session: Session) -> Memo<Option<Self>> {
        let projects = use_projects();
        Memo::new(move |_| {
            let (project, saved) = projects.opened(&session.settings())?;
            let chosen = session.settings().choice("").filter(|_| session.setting("part").is_none());
            let now = current_selection(session, chosen.as_ref().map_or(saved.series(), |choice| &choice.series));
            Some(Self { project, saved, now })
        })
    }

    fn is_edited(&self) -> bool {
        // Through links, which round both duties alike whatever units they were typed in.
        let duty = |it: &Selection| it.duty().map(|duty| Link::to_duty(&duty).with(QUANTITY.key, ""));
        self.now.as_ref().is_some_and(|now| duty(now) != duty(&self.saved) || now.picks != self.saved.picks)
    }

    fn difference(&self) -> Option<Arg> {
        let of_rules = picks::difference(&self.saved, self.saved.today().as_deref());
        of_rules.or_else(|| self.is_edited().then(|| text::DUTY_EDITED.into()))
    }

    /// A duty that is half typed must not replace one that is whole.
    fn can_update(&self) -> bool {
        let is_whole = |it: &Selection| it.picks.iter().any(|pick| pick.status != Status::NeedsInput);
        self.now.as_ref().is_some_and(|now| is_whole(now) || !is_whole(&self.saved) || !self.is_edited())
    }
}

#[component]
pub(crate) fn SavedSelection() -> impl IntoView {
    view! { <Present value=Reopened::of(use_session()) let:reopened><Banner reopened /></Present> }
}

#[component]
fn Banner(reopened: Memo<Reopened>) -> impl IntoView {
    let (projects, banner) = (use_projects(), NodeRef::new());
    let difference = Memo::new(move |_| reopened.with(Reopened::difference));
    let update = move || {
        let Reopened { project, saved, now } = reopened.get_untracked();
        projects.edit(&project.id, &saved.id, Vec::from_iter(now.map(|now| Edit::Answer(now.link, now.picks))));
        browser::focus(banner);
    };
    view! {
        <div class="stack reopened" tabindex="-1" node_ref=banner>
            <Notice tone=move || if difference.with(Option::is_some) { "consult" } else { "info" }>
                <p class="saved-pick">
                    <ProjectLink project=move || reopened.get().project />
                    {move || Some(reopened.get().saved.tag).filter(|tag| !tag.is_empty()).map(|tag| view! { <b>{tag}</b> })}
                    <span class="quiet">{move || text::saved_as(reopened.with(|it| picks::summary(&it.saved.picks)))}</span>
                </p>
                {move || difference.get().map(|words| view! { <p>{words}</p> })}
                <Show when=move || difference.with(Option::is_some) && reopened.with(Reopened::can_update)>
                    <Button on_click=update>{text::UPDATE}</Button>
                </Show>
            </Notice>
            <StorageTrouble />
        </div>
    }
}

/// For a document of a saved selection: what is typed there goes to the project too, while the picks stay the same.
#[component]
pub(crate) fn KeepAnswers() -> impl IntoView {
    let (projects, reopened) = (use_projects(), Reopened::of(use_session()));
    // A duty that was changed in the calculator may be on its way to being another machine.
    let is_same_machine = Memo::new(move |was: Option<&bool>| {
        was == Some(&true) || reopened.with(|it| it.as_ref().is_some_and(|it| it.now.is_some() && !it.is_edited()))
    });
    browser::effect_now(move || is_same_machine.with(|_| ()));
    let (typed, written) = (Memo::new(move |_| reopened.get()?.now), StoredValue::new(None));
    browser::effect_now(move || {
        let (Some(now), Some(Reopened { project, saved, .. })) = (typed.get(), reopened.get_untracked()) else {
            return;
        };
        match written.get_value() {
            None => written.set_value(Some(now)),
            Some(before) if is_same_machine.get_untracked() && now.picks == saved.picks => {
                projects.edit(&project.id, &saved.id, edits_since(&before, now.clone()));
                written.set_value(Some(now));
            }
            Some(_) => {}
        }
    });
    view! { <Present value=reopened let:reopened><Banner reopened attr:data-above-document="" /></Present> }
}

/// Only what was changed here: the project may hold a newer tag or quantity than the link that was opened.
fn edits_since(before: &Selection, now: Selection) -> Vec<Edit> {
    let answer = (now.link != before.link).then_some(Edit::Answer(now.link, now.picks));
    let tag = (now.tag != before.tag).then_some(Edit::Tag(now.tag));
    let quantity = (now.quantity != before.quantity).then_some(Edit::Quantity(now.quantity));
    [answer, tag, quantity].into_iter().flatten().collect()
}
