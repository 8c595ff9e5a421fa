//! A calculator that was opened from a project: what was saved, and whether it still holds.

use super::entries::read_quantity;
use super::files::StorageTrouble;
use super::overview::ProjectLink;
use super::picks;
use super::store::{use_projects, version};
use crate::duty::questionnaire::enquiry::QUANTITY;
use crate::project::{Edit, Loss, Project, Selection, Undo};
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
    /// The version of the saved selection that this tab started from, if it has seen one.
    known: Option<String>,
}

/// Through links, which round all duties alike whatever units they were typed in.
fn duty_of(selection: &Selection) -> Option<Link> {
    selection.duty().map(|duty| Link::to_duty(&duty).with(QUANTITY.key, ""))
}

impl Reopened {
    fn of(session: Session) -> Memo<Option<Self>> {
        let projects = use_projects();
        let reopened = Memo::new(move |_| {
            let (project, saved) = projects.opened(&session.settings())?;
            let chosen = session.settings().choice("").filter(|_| session.setting("part").is_none());
            let now = current_selection(session, chosen.as_ref().map_or(saved.series(), |choice| &choice.series));
            // What was saved without a part stays so until its duty changes.
            let had_part = saved.picks.iter().any(|pick| !pick.part.is_empty());
            let now = now.map(|now| if had_part || duty_of(&now) != duty_of(&saved) { now.or_leading() } else { now });
            let known = projects.known_version(&project.id, &saved.id);
            Some(Self { project, saved, now, known })
        });
        browser::effect_now(move || {
            let Some(it) = reopened.get().filter(|it| it.now.is_some() && !it.is_edited()) else { return };
            if it.known != Some(it.saved_version()) {
                projects.know(&it.project.id, &it.saved.id, &it.saved_version());
            }
        });
        reopened
    }

    fn saved_version(&self) -> String {
        version(&self.saved.link, &self.saved.picks)
    }

    /// Whether what is on screen is not what is saved, whoever changed which.
    fn is_edited(&self) -> bool {
        self.now.as_ref().is_some_and(|now| duty_of(now) != duty_of(&self.saved) || now.picks != self.saved.picks)
    }

    fn is_changed_elsewhere(&self) -> bool {
        self.is_edited() && self.known.as_ref().is_some_and(|known| *known != self.saved_version())
    }

    fn is_edited_here(&self) -> bool {
        let known = self.known.clone().map(|link| Selection { link, ..self.saved.clone() });
        known.is_none_or(|known| duty_of(&known) != self.now.as_ref().and_then(duty_of))
    }

    /// Whether the saved duty may be newer than the one on screen.
    fn may_be_behind(&self) -> bool {
        let is_other_duty = self.now.as_ref().is_some_and(|now| duty_of(now) != duty_of(&self.saved));
        self.is_changed_elsewhere() || self.known.is_none() && is_other_duty
    }

    fn difference(&self) -> Option<Arg> {
        let of_rules = || picks::difference(&self.saved, self.saved.today().as_deref());
        let difference = match self.may_be_behind() {
            true if self.known.is_some() => return Some(text::CHANGED_ELSEWHERE.into()),
            true => text::NOT_THE_SAVED_DUTY.into(),
            false => of_rules().or_else(|| self.is_edited().then(|| text::DUTY_EDITED.into()))?,
        };
        let other_series = self.now.as_ref().and_then(|now| picks::other_series(&self.saved, now));
        Some(Arg::Sentences([difference].into_iter().chain(other_series).collect()))
    }

    /// A duty that is half typed must not replace one that is whole.
    fn can_update(&self) -> bool {
        let is_whole = |it: &Selection| it.picks.iter().any(|pick| pick.status != Status::NeedsInput);
        self.now.as_ref().is_some_and(|now| is_whole(now) || !is_whole(&self.saved) || !self.is_edited())
            && (self.is_edited_here() || !self.is_changed_elsewhere())
    }
}

#[component]
pub(crate) fn SavedSelection() -> impl IntoView {
    view! { <Present value=Reopened::of(use_session()) let:reopened><Banner reopened /></Present> }
}

#[component]
fn Banner(reopened: Memo<Reopened>) -> impl IntoView {
    let (shell, projects, banner) = (use_shell(), use_projects(), NodeRef::new());
    let difference = Memo::new(move |_| reopened.with(Reopened::difference));
    let update = move || {
        let Reopened { project, saved, now: Some(now), .. } = reopened.get_untracked() else { return };
        let new = Selection { link: now.link, picks: now.picks, ..saved.clone() };
        projects.make(Undo::replace(picks::name(&saved).render(shell.format.get_untracked()), &project, saved, new));
        browser::focus(banner);
    };
    let can_undo = move || {
        let Reopened { project, saved, .. } = reopened.get();
        let is_own = |it: &Project| it.id == project.id && it.selections.iter().any(|it| it.id == saved.id);
        projects.undoable.with(|all| all.last().is_some_and(|last| last.loss == Loss::Answer && is_own(&last.before)))
    };
    let undo = move || {
        projects.undo();
        browser::focus(banner);
    };
    let may_be_behind = Memo::new(move |_| reopened.with(Reopened::may_be_behind));
    let saved_link = Memo::new(move |_| reopened.with(|it| it.project.link_to(&it.saved)));
    view! {
        <div class="stack reopened" tabindex="-1" node_ref=banner>
            <Notice tone=move || if difference.with(Option::is_some) { "consult" } else { "info" }>
                <p class="saved-pick">
                    <ProjectLink project=move || reopened.get().project />
                    {move || Some(reopened.get().saved.tag).filter(|tag| !tag.is_empty()).map(|tag| view! { <b>{tag}</b> })}
                    <span class="quiet">{move || text::saved_as(reopened.with(|it| picks::summary(&it.saved.picks)))}</span>
                </p>
                {move || difference.get().map(|words| view! { <p>{words}</p> })}
                <div class="actions">
                    <Show when=move || may_be_behind.get()><LinkTo link=saved_link look="plain">{text::OPEN_SAVED}</LinkTo></Show>
                    <Show when=move || difference.with(Option::is_some) && reopened.with(Reopened::can_update)>
                        <Button on_click=update>{move || if may_be_behind.get() { text::REPLACE } else { text::UPDATE }}</Button>
                    </Show>
                    <Show when=can_undo>
                        <span>{move || text::updated(reopened.with(|it| picks::name(&it.saved)))}</span>
                        <Button look="quiet" on_click=undo>{text::UNDO}</Button>
                    </Show>
                </div>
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
        let (Some(now), Some(opened)) = (typed.get(), reopened.get_untracked()) else { return };
        let (is_behind, Reopened { project, saved, .. }) = (opened.is_changed_elsewhere(), opened);
        match written.get_value() {
            None => written.set_value(Some(now)),
            Some(before) if is_same_machine.get_untracked() && !is_behind && now.picks == saved.picks => {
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
