//! Adding selections to a project, from an answer or from a list.

use super::{entry, files, link_to_project, name_of, problem, quantity_field, read_quantity, state, text_field};
use crate::project::{Edit, MAX_SELECTIONS, Project, Selection};
use crate::text::screen::projects as text;
use crate::ui::view::ported::saver;
use crate::ui::view::prelude::*;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use web_sys::Event;

thread_local! {
    /// The id of the project last saved to, which is the likeliest next time.
    static LAST: RefCell<String> = const { RefCell::new(String::new()) };
    /// Tells a click from a card that has moved, whose form must not open and take the focus.
    static JUST_CLICKED: Cell<bool> = const { Cell::new(false) };
}

#[derive(Clone, Default)]
struct Choices {
    is_open: bool,
    /// Empty for a new one.
    project: String,
    name: String,
    tag: String,
    quantity: String,
    /// How many selections were added, or why none was.
    result: Option<Result<usize, Arg>>,
}

#[derive(Clone)]
struct Saver {
    choices: RwSignal<Choices>,
    /// Where the one selection comes from, whose tag and quantity are asked for too; none for a list.
    session: Option<Session>,
    selections: Rc<dyn Fn() -> Vec<Selection>>,
}

/// "Save to project" for the answer of one series, or of a whole drive train if `series` is empty.
pub(crate) fn save_answer(session: Session, series: &'static str) -> View {
    if session.shell.embedded {
        return nothing();
    }
    let id = ["save", series].concat();
    if session.shell.folds.0.with(|open| open.contains(&id)) {
        return saver(series);
    }
    // No component until it is wanted: that would be built anew whenever a keystroke reorders the cards.
    el("div.saver").child(opener(false, move |_| {
        JUST_CLICKED.set(true);
        session.use_example();
        session.shell.folds.0.update(|open| open.push(id.clone()));
    }))
}

/// What takes the place of that button once it is clicked: the same, with its form open.
pub(crate) fn answer_saver(session: Session, series: &'static str) -> View {
    component("save", move || {
        let selections = move || Vec::from_iter(Selection::new("", &untrack(|| session.address()), series));
        let saver = Saver { choices: RwSignal::default(), session: Some(session), selections: Rc::new(selections) };
        let is_new = Cell::new(JUST_CLICKED.take());
        if is_new.get() {
            saver.choices.update(|choices| saver.toggle(choices));
        }
        // What was said of one duty does not hold for the next.
        browser::effect(move || {
            session.outcome.with(|_| ());
            saver.choices.update(|choices| choices.result = None);
        });
        live(move || match is_new.take() {
            true => saver.view().after_render(|saver| browser::focus_inside(saver.clone(), "input".to_owned())),
            false => saver.view(),
        })
    })
}

/// A button that asks for a project, new or not, and adds all the `selections` to it in one change.
pub(crate) fn add_to_project(selections: impl Fn() -> Vec<Selection> + 'static) -> View {
    component("save", move || {
        let saver = Saver { choices: RwSignal::default(), session: None, selections: Rc::new(selections) };
        live(move || saver.view())
    })
}

fn opener(is_open: bool, click: impl Fn(Event) + 'static) -> View {
    button(text::SAVE_TO_PROJECT, click).attr("aria-expanded", if is_open { "true" } else { "false" })
}

impl Saver {
    fn view(&self) -> View {
        let choices = self.choices.get();
        let saved = match choices.result {
            Some(Ok(count)) => state::with_project(&choices.project, &|project| {
                let link = link_to(&link_to_project(&project.id), name_of(project));
                el("span").child(text::added(count)).child(" ").child(link)
            }),
            _ => nothing(),
        };
        el("div.saver")
            .child(opener(choices.is_open, self.handler(Self::toggle)))
            .child(el("span.quiet").attr("role", "status").child(saved))
            .maybe(choices.is_open.then(|| self.form(&choices)))
            .maybe((choices.is_open || choices.result.is_some()).then(files::trouble))
    }

    fn form(&self, choices: &Choices) -> View {
        let signal = self.choices;
        let set = move |field: fn(&mut Choices) -> &mut String| move |typed| signal.update(|all| *field(all) = typed);
        let mut options: Vec<_> =
            state::read(|store| store.library.projects.iter().map(|it| (it.id.clone(), name_of(it))).collect());
        let has_projects = !options.is_empty();
        let is_new = options.iter().all(|(id, _)| *id != choices.project);
        options.push((String::new(), text::NEW_PROJECT.into()));
        let project = dropdown(options, if is_new { "" } else { &choices.project }, set(|it| &mut it.project));
        let mut fields = el("div.entries")
            .maybe(has_projects.then(|| entry(text::PROJECT, project)))
            .maybe(is_new.then(|| text_field(text::NAME, "project", &choices.name, set(|it| &mut it.name))));
        if self.session.is_some() {
            fields = fields
                .child(text_field(text::TAG, "tag", &choices.tag, set(|it| &mut it.tag)))
                .children(quantity_field(&choices.quantity, set(|it| &mut it.quantity)));
        }
        let actions = el("div.actions")
            .child(el("button").attr("data-look", "primary").child(text::SAVE))
            .maybe(self.opened().map(|_| button(text::REPLACE, self.handler(Self::replace))))
            .child(quiet_button(text::CANCEL, self.handler(Self::toggle)));
        el("form.stack")
            .on("submit", self.handler(Self::save))
            .maybe(self.session.and_then(crate::ui::view::ported::reservations))
            .child(fields)
            .maybe(choices.result.clone().and_then(Result::err).map(problem))
            .child(actions)
    }

    /// Runs `act`, then puts the focus in the form if it is open, and on its button if not.
    fn handler(&self, act: fn(&Self, &mut Choices)) -> impl Fn(Event) + 'static {
        let saver = self.clone();
        move |event| {
            event.prevent_default();
            let mut choices = saver.choices.get_untracked();
            untrack(|| act(&saver, &mut choices));
            browser::focus_within(&event, ".saver", if choices.is_open { "input" } else { "button" }.to_owned());
            saver.choices.set(choices);
        }
    }

    /// The project and the selection that the calculator was opened from.
    fn opened(&self) -> Option<(String, Selection)> {
        let link = self.session?.settings();
        state::read(|store| store.library.opened(&link).map(|(project, it)| (project.id.clone(), it.clone())))
    }

    fn toggle(&self, choices: &mut Choices) {
        let newest = || state::read(|store| store.library.projects.last().map(|project| project.id.clone()));
        let last = Some(LAST.with_borrow(String::clone)).filter(|id| !id.is_empty());
        let setting = |key| self.session.and_then(|session| session.setting(key)).unwrap_or_default();
        *choices = Choices {
            is_open: !choices.is_open,
            project: self.opened().map(|(id, _)| id).or(last).or_else(newest).unwrap_or_default(),
            name: setting("project"),
            tag: setting("tag"),
            quantity: self.opened().map_or(1, |(_, selection)| selection.quantity).to_string(),
            result: None,
        };
    }

    fn save(&self, choices: &mut Choices) {
        let Some(quantity) = read_quantity(&choices.quantity) else { return };
        let mut selections = (self.selections)();
        for selection in &mut selections {
            selection.id = state::new_id();
            if self.session.is_some() {
                (selection.tag, selection.quantity) = (choices.tag.trim().to_owned(), quantity);
            }
        }
        let new = || Project { id: state::new_id(), name: choices.name.trim().to_owned(), selections: Vec::new() };
        let project = state::project(&choices.project).unwrap_or_else(new);
        choices.result = Some(match selections.len() {
            0 => Err(text::NOTHING_TO_SAVE.into()),
            count if count + project.selections.len() > MAX_SELECTIONS => Err(text::too_many(MAX_SELECTIONS).into()),
            count => {
                state::add(project.holding(selections));
                LAST.set(project.id.clone());
                (choices.is_open, choices.project) = (false, project.id);
                Ok(count)
            }
        });
    }

    fn replace(&self, choices: &mut Choices) {
        let (Some((project, old)), Some(new)) = (self.opened(), (self.selections)().pop()) else { return };
        let Some(quantity) = read_quantity(&choices.quantity) else { return };
        let tag = Edit::Tag(choices.tag.trim().to_owned());
        for edit in [Edit::Answer(new.link, new.picks), tag, Edit::Quantity(quantity)] {
            state::edit(&project, &old.id, edit);
        }
        choices.is_open = false;
    }
}
