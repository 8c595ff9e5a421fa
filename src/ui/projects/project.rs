//! One project: its name and its selections.

use super::{entry, link_to_project, name_of, overview, picks, quantity_field, read_quantity, state, text_field};
use crate::duty::Kind;
use crate::project::{Backstops, Change, Edit, Project, Selection};
use crate::text::{document::labelled, drive_train, screen::projects as text};
use crate::ui::view::prelude::*;
use web_sys::Event;

/// How many selections are shown at first, and added by each "Show more".
const BATCH: usize = 50;

/// The id of a selection, and what is being typed as its quantity.
type Typing = RwSignal<(String, String)>;

pub(super) fn project(shell: Shell, id: String) -> View {
    let (limit, typing) = (RwSignal::new(BATCH), RwSignal::default());
    let outdated = outdated(id.clone());
    live(move || {
        let outdated = outdated.get();
        state::with_project(&id, &|project| {
            // Those to review come first in a long list, which would hide them.
            let first = if project.selections.len() > BATCH { outdated.as_slice() } else { &[] };
            let others = (0..project.selections.len()).filter(|at| first.binary_search(at).is_err());
            let order = first.iter().copied().chain(others);
            let rows = order.take(limit.get()).filter_map(|at| row(project, at, typing));
            let more = button(text::SHOW_MORE, move |_| limit.update(|limit| *limit += BATCH));
            el("div.stack")
                .child(head(shell, project, outdated.len()))
                .child(panel(rows.collect()))
                .maybe((project.selections.len() > limit.get()).then_some(more))
        })
    })
}

/// The places of the selections whose answer has changed. Typing a name or a tag does not select them all again.
fn outdated(id: String) -> Memo<Vec<usize>> {
    let answers = Memo::new(move |_| {
        let selections = state::project(&id).map(|project| project.selections).unwrap_or_default();
        selections.into_iter().map(|it| Selection { tag: String::new(), quantity: 1, ..it }).collect::<Vec<_>>()
    });
    Memo::new(move |_| answers.with(|all| (0..all.len()).filter(|&at| !all[at].is_current()).collect()))
}

pub(super) fn panel(rows: Vec<View>) -> View {
    if rows.is_empty() { el("p.panel padded").child(text::EMPTY) } else { el("ul.panel").children(rows) }
}

fn head(shell: Shell, project: &Project, outdated: usize) -> View {
    let id = project.id.clone();
    let rename = move |name| state::change(vec![Change::Rename(id.clone(), name)]);
    let bill = link_to(&link_to_project(&project.id).with("view", "bill"), text::BILL).attr("data-look", "primary");
    let actions = el("div.actions")
        .maybe((!project.selections.is_empty()).then_some(bill))
        .children(overview::actions(shell, project));
    let to_review = el("span.badge").attr("data-tone", "consult").child(text::to_review(outdated));
    el("div.stack")
        .child(el("p").child(link_to(&Link::to(super::ROUTE), text::PROJECTS).attr("class", "back")))
        .child(el("h1.spoken").child(name_of(project)))
        .child(
            el("div.entries name-bar").child(text_field(text::NAME, "project", &project.name, rename)).child(actions),
        )
        .child(
            el("div.bar")
                .child(el("h2").child(text::selections(project.selections.len())))
                .maybe((outdated > 0).then_some(to_review)),
        )
}

fn row(project: &Project, at: usize, typing: Typing) -> Option<View> {
    let selection = project.selections.get(at)?;
    let link = project.link_to(selection);
    let kind = Kind::from_id(&link.route);
    let ids = (project.id.clone(), selection.id.clone());
    let edit = move |edit| state::edit(&ids.0, &ids.1, edit);

    let (id, (typed_in, typed)) = (selection.id.clone(), typing.get());
    let is_being_typed = typed_in == id && read_quantity(&typed).is_none_or(|read| read == selection.quantity);
    let (retag, recount, choose, update) = (edit.clone(), edit.clone(), edit.clone(), edit);
    let quantity = quantity_field(&if is_being_typed { typed } else { selection.quantity.to_string() }, move |typed| {
        read_quantity(&typed).into_iter().for_each(|quantity| recount(Edit::Quantity(quantity)));
        typing.set((id.clone(), typed));
    });
    let fields = el("div.entries")
        .child(text_field(text::TAG, "tag", &selection.tag, move |tag| retag(Edit::Tag(tag))))
        .children(quantity)
        .maybe((kind == Some(Kind::DriveTrain)).then(|| backstop_choice(selection.backstops, choose)));
    let today = selection.today();
    // Omega's spacer sizes have one name in two series.
    let series = selection.picks.first().filter(|pick| pick.position.is_empty()).and_then(|pick| pick.table());
    let series = series.map(|table| el("span").child(" · ").child(table.title));
    let answer = el("div").maybe(kind.map(|kind| el("p.quiet").child(kind.form().title).maybe(series))).children(
        selection
            .picks
            .iter()
            .filter(|pick| selection.backstops.includes(pick))
            .map(|pick| picks::line(pick, today.as_deref())),
    );
    let actions = el("div.actions")
        .maybe(kind.map(|_| link_to(&link, text::OPEN).attr("data-look", "quiet")))
        .children(row_actions(project.holding(vec![selection.clone()]), at));
    let change = picks::difference(selection, today.as_deref()).map(|words| {
        let link = selection.link.clone();
        let update =
            today.map(|picks| button(text::UPDATE, move |_| update(Edit::Answer(link.clone(), picks.clone()))));
        notice("consult").child(el("p").child(words)).maybe(update)
    });
    Some(el("li.selection").child(fields).child(answer).child(actions).maybe(change))
}

fn backstop_choice(chosen: Backstops, edit: impl Fn(Edit) + 'static) -> View {
    let labels = [text::BOTH_BACKSTOPS, drive_train::FAST_BACKSTOP, drive_train::SLOW_BACKSTOP];
    let options = Backstops::ALL.iter().zip(labels).map(|(choice, label)| (choice.id().to_owned(), label.into()));
    let choose = move |id: String| Backstops::from_id(&id).map(Edit::Backstops).into_iter().for_each(&edit);
    entry(text::BACKSTOP_TO_ORDER, dropdown(options.collect(), chosen.id(), choose)).attr("data-wide", "")
}

/// `alone` is the project with only the selection at `at`.
fn row_actions(alone: Project, at: usize) -> [View; 2] {
    let name_of = |selection: &Selection| match selection.tag.as_str() {
        "" => Arg::from(picks::summary(&selection.picks)),
        tag => tag.to_owned().into(),
    };
    let name = alone.selections.first().map_or("".into(), name_of);
    let (original, deleted) = (alone.clone(), name.clone());
    let duplicate = move |_| {
        let mut copy = original.clone();
        copy.selections.iter_mut().for_each(|selection| selection.id = state::new_id());
        state::change(vec![Change::Add(copy, at + 1)]);
    };
    let delete = move |event: Event| {
        let Some(selection) = alone.selections.first() else { return };
        let deletion = Change::Edit(alone.id.clone(), selection.id.clone(), Edit::Delete);
        state::delete(deleted.clone(), deletion, Change::Add(alone.clone(), at));
        browser::focus(&event, ".undo button".to_owned());
    };
    let named = |label: Text| labelled(label.into(), name.clone());
    [
        quiet_button(text::DUPLICATE, duplicate).attr("title", named(text::DUPLICATE)),
        quiet_button(text::DELETE, delete).attr("title", named(text::DELETE)),
    ]
}
