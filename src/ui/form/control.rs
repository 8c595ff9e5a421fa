//! One field: its label, its control, and its help or its error.

use super::{choice::ChoiceField, number::NumberField, rows::Rows};
use crate::duty::{Entry, Field, Input, Place, path};
use crate::ui::prelude::*;
use crate::units::Format;
use leptos::attr::any_attribute::{AnyAttribute, IntoAnyAttribute};
use leptos::html::ElementType;
use wasm_bindgen::JsCast;

/// Fields that allow more than this get a text area.
const LINE_CHARS: usize = 200;
/// The rows from which a table's cells must cost next to nothing while another is typed in.
const LONG_TABLE: usize = 30;

/// A field in a form.
#[derive(Clone, Copy)]
pub(super) struct Control {
    pub state: FormState,
    pub field: &'static Field,
    pub place: Place,
    /// Typing in one field leaves the others' alone.
    pub held: Memo<Held>,
}

#[derive(Clone, PartialEq)]
pub(super) struct Held {
    pub entry: Entry,
    /// The entry is then shown as a placeholder.
    pub is_example: bool,
    pub format: Format,
    pub problem: Option<Message>,
}

#[component]
pub(crate) fn Fields(
    state: FormState,
    fields: Vec<&'static Field>,
    #[prop(optional_no_strip)] place: Place,
) -> impl IntoView {
    let controls = fields.into_iter().map(|field| view! { <FieldControl state field place /> });
    view! { <div class="fields">{controls.collect::<Vec<_>>()}</div> }
}

/// The control of any field.
#[component]
pub(crate) fn FieldControl(
    state: FormState,
    field: &'static Field,
    /// Its row, if it is in a table.
    #[prop(optional_no_strip)]
    place: Place,
    /// Of a table, the columns to show, if not all.
    #[prop(optional)]
    cells: Option<&'static [&'static Field]>,
) -> impl IntoView {
    let key = path(field.key, place);
    let read = move || {
        let problem = state.problem_at(&key);
        state.draft.with(|it| Held { entry: it.entry(&key), is_example: it.is_example(), format: it.format(), problem })
    };
    let is_one_of_many = matches!(place, Some((Field { input: Input::Rows { max: LONG_TABLE.., .. }, .. }, _)));
    let held = if is_one_of_many { insulated(read) } else { Memo::new(move |_| read()) };
    let control = Control { state, field, place, held };
    match &field.input {
        Input::Number(range) => view! { <NumberField control range /> }.into_any(),
        Input::Choice { choices, default } => {
            view! { <ChoiceField control choices=choices.all() default=*default /> }.into_any()
        }
        Input::Flag { default } => view! { <FlagField control default=*default /> }.into_any(),
        Input::Text { max_chars } => view! { <TextField control is_long={ *max_chars > LINE_CHARS } /> }.into_any(),
        Input::Rows { noun, fields, max } => {
            view! { <Rows control noun=*noun fields=cells.unwrap_or(*fields) max=*max /> }.into_any()
        }
    }
}

/// A memo wakes all its readers to ask whether it changed. Behind a signal, only one effect wakes for each cell.
fn insulated(read: impl Fn() -> Held + 'static) -> Memo<Held> {
    let held = RwSignal::new(untrack(&read));
    browser::effect_now(move || {
        let now = read();
        if held.with_untracked(|held| *held != now) {
            held.set(now);
        }
    });
    Memo::new(move |_| held.get())
}

impl Control {
    pub fn path(self) -> String {
        path(self.field.key, self.place)
    }

    fn id(self, suffix: &str) -> String {
        [self.state.form.id, "-", &self.path(), suffix].concat()
    }

    /// What the user typed, which is never the example's.
    pub fn text(self) -> String {
        self.held.with(|held| if held.is_example { String::new() } else { held.entry.text.clone() })
    }

    pub fn example(self) -> Option<String> {
        self.held.with(|held| (held.is_example && !held.entry.is_blank()).then(|| held.entry.text.clone()))
    }

    pub fn store(self, typed: &str) {
        self.state.edit(&|draft| draft.set_text(&self.path(), typed));
    }

    /// The attributes that tie an input to its field, its label and the lines under it.
    pub fn binding(self) -> AnyAttribute {
        let invalid = move || self.held.with(|held| held.problem.is_some().then_some("true"));
        let is_derived = move || self.state.is_derived(self.field);
        let all = view! {
            <{..} id=self.id("") name=self.path() aria-describedby=self.id("-help") aria-invalid=invalid disabled=is_derived />
        };
        all.into_any_attr()
    }

    /// A reference for the element that takes the focus when the form wants it on this field.
    pub fn focus_target<E: ElementType>(self) -> NodeRef<E>
    where
        E::Output: JsCast + Clone + 'static,
    {
        let node = NodeRef::new();
        self.on_wanted_focus(Box::new(move || browser::focus(node)));
        node
    }

    fn on_wanted_focus(self, take: Box<dyn Fn()>) {
        let wanted = self.state.wanted_focus;
        let is_wanted = Memo::new(move |_| wanted.with(|it| it.as_ref().is_some_and(|it| *it == self.path())));
        Effect::new(move || {
            if is_wanted.get() {
                take();
                // Only then, so that every fold around the field has seen the wish.
                browser::next_frame(move || _ = wanted.try_set(None));
            }
        });
    }
}

#[component]
pub(super) fn FieldLabel(control: Control) -> impl IntoView {
    view! { <label for=control.id("")>{control.field.label}</label> }
}

/// The error if there is one, and otherwise the help, unless the children have something to say instead.
#[component]
pub(super) fn Under(
    control: Control,
    #[prop(optional, into)] hides_help: Signal<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let problem = Memo::new(move |_| control.held.with(|held| held.problem.clone()));
    let error = move || problem.get().map(|cause| view! { <p class="error" role="alert">{cause}</p> });
    let has_help = Memo::new(move |_| problem.with(Option::is_none) && !hides_help.get());
    view! {
        <div class="under" id=control.id("-help")>
            {error}
            {move || has_help.get().then(|| view! { <p class="help">{control.field.help}</p> })}
            {children.map(|children| children())}
        </div>
    }
}

#[component]
fn FlagField(control: Control, default: bool) -> impl IntoView {
    let store =
        move |checked: bool| control.store(&if checked == default { String::new() } else { checked.to_string() });
    view! {
        <div class="field flag">
            <input
                {..control.binding()}
                type="checkbox"
                node_ref={control.focus_target::<html::Input>()}
                prop:checked=move || control.text().parse().unwrap_or(default)
                prop:indeterminate=move || control.example().is_some()
                on:change=move |event| store(event_target_checked(&event))
            />
            <FieldLabel control />
            <Under control />
        </div>
    }
}

#[component]
fn TextField(control: Control, is_long: bool) -> impl IntoView {
    let input = match is_long {
        true => view! { <textarea rows="3" node_ref={control.focus_target::<html::Textarea>()}></textarea> }.into_any(),
        false => view! { <input type="text" node_ref={control.focus_target::<html::Input>()} /> }.into_any(),
    };
    let typing = view! {
        <{..}
            placeholder=move || control.example()
            prop:value=move || control.text()
            on:input=move |event| control.store(&event_target_value(&event))
        />
    };
    view! {
        <div class="field wide">
            <FieldLabel control />
            {input.add_any_attr((control.binding(), typing))}
            <Under control />
        </div>
    }
}
