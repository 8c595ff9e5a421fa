//! The reader's questions, and the controls that correct how the list is read.

use super::worker::use_list;
use crate::list_messages::{Concern, Control, Group, Setup};
use crate::ui::prelude::*;

#[component]
pub(super) fn Questions(setup: Memo<Setup>) -> impl IntoView {
    let folds = use_shell().folds;
    setup.read_untracked().groups.iter().for_each(|group| folds.set_open(&fold_id(group), group.asks));
    view! {
        <div class="stack">
            <div class="stack" role="status"><Sentences tone="consult" all=move || setup.read().questions.clone() /></div>
            <div class="setup panel">
                <Each items=move || setup.read().groups.clone() key=fold_id let:group><ControlGroup group /></Each>
            </div>
            <Sentences tone="info" all=move || setup.read().remarks.clone() />
        </div>
    }
}

fn fold_id(group: &Group) -> String {
    ["list ", &group.id].concat()
}

#[component]
fn Sentences(tone: &'static str, #[prop(into)] all: Signal<Vec<String>>) -> impl IntoView {
    let all = Memo::new(move |_| all.get());
    move || {
        let items: Vec<_> = all.get().into_iter().map(|sentence| view! { <li>{sentence}</li> }).collect();
        (!items.is_empty()).then(|| view! { <Notice tone><ul>{items}</ul></Notice> })
    }
}

#[component]
fn ControlGroup(group: Memo<Group>) -> impl IntoView {
    let title = move || {
        view! {
            <span><b>{move || group.read().title.clone()}</b><span class="quiet">{move || group.read().brief.clone()}</span></span>
        }
    };
    view! {
        <Fold id=group.with_untracked(fold_id) title>
            <div class="fields"><Controls controls=move || group.read().controls.clone() /></div>
        </Fold>
    }
}

#[component]
pub(super) fn Controls(
    #[prop(into)] controls: Signal<Vec<Control>>,
    /// Whether a text box answers on each keystroke, and not only when it is left.
    #[prop(optional)]
    is_live: bool,
) -> impl IntoView {
    view! { <Each items=controls key={|it: &Control| it.name.clone()} let:control><Field control is_live /></Each> }
}

#[component]
fn Field(control: Memo<Control>, is_live: bool) -> impl IntoView {
    let id = ["list-", &control.read_untracked().name].concat().replace(' ', "_");
    let help = [&id, "-help"].concat();
    let if_wrong = move |value| (control.read().concern == Some(Concern::Error)).then_some(value);
    let tone = move || control.read().concern.map(|it| if it == Concern::Error { "fail" } else { "consult" });
    let unit = Memo::new(move |_| control.read().unit.as_deref().cloned());
    let binding = view! { <{..} id=id.clone() aria-describedby=help.clone() aria-invalid=move || if_wrong("true") /> };
    // A field's control is always of one sort.
    let main = match control.read_untracked().options.is_empty() {
        true => view! { <TextBox control is_live /> }.into_any(),
        false => view! { <Choice control /> }.into_any(),
    };
    view! {
        <div class="field" data-tone=tone>
            <label for=id>{move || control.read().label.clone()}</label>
            <div class="pair">
                {main.add_any_attr(binding)}
                <Present value=unit let:unit>
                    <Choice control=unit attr:aria-label=move || unit.read().label.clone() />
                </Present>
            </div>
            <p class="help" id=help role=move || if_wrong("alert")>{move || control.read().help.clone()}</p>
        </div>
    }
}

#[component]
fn Choice(control: Memo<Control>) -> impl IntoView {
    let (list, name) = (use_list(), control.read_untracked().name.clone());
    let options = move || control.get().options.into_iter().map(|(id, label)| (id, label.into())).collect::<Vec<_>>();
    let choose = move |value: String| list.answer(control.get_untracked().name, value);
    view! { <Dropdown options value=move || control.read().value.clone() on_change=choose attr:name=name /> }
}

#[component]
fn TextBox(control: Memo<Control>, is_live: bool) -> impl IntoView {
    let (list, typed, has_focus) = (use_list(), RwSignal::new(String::new()), StoredValue::new(false));
    // The worker's echo may be a few keystrokes behind.
    browser::effect_now(move || {
        let echo = control.read().value.clone();
        if !has_focus.get_value() {
            typed.set(echo);
        }
    });
    let name = control.read_untracked().name.clone();
    let answer = move |is_due: bool| {
        let name = control.read_untracked().name.clone();
        move |event| _ = is_due.then(|| list.answer(name.clone(), event_target_value(&event)))
    };
    view! {
        <input
            type="text"
            name=name
            placeholder=move || control.read().placeholder.clone()
            prop:value=move || typed.get()
            on:focus=move |_| has_focus.set_value(true)
            on:blur=move |_| has_focus.set_value(false)
            on:input=answer(is_live)
            on:change=answer(!is_live)
        />
    }
}
