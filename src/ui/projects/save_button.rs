//! "Save to project". It stands apart from its form, which a first answer does not need.

use crate::text::screen::projects as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

/// What a form knows of its button.
#[derive(Clone, Copy)]
pub(crate) struct Saver {
    pub(super) is_open: Memo<bool>,
    /// False for a form that was open before a reload, which keeps its choices and leaves the focus alone.
    pub(super) was_clicked: ReadSignal<bool>,
    pub(super) close: Callback<()>,
}

/// The id of the button whose form is open. It outlasts an update of the app.
#[derive(Clone, Copy)]
struct OpenForm(RwSignal<String>);

#[component]
pub(crate) fn SaveButton<F, V>(
    /// Tells it from the other buttons.
    #[prop(into)]
    id: String,
    #[prop(optional, into)] on_open: Option<Callback<()>>,
    /// Built at the first opening. It stays, to say what was saved.
    children: F,
) -> impl IntoView
where
    F: Fn(Saver) -> V + Send + Sync + 'static,
    V: IntoView + 'static,
{
    let (OpenForm(open), button) = (lasting(|| OpenForm(browser::kept_text("save"))), NodeRef::new());
    let (own, (was_clicked, set_clicked)) = (StoredValue::new(id.clone()), signal(false));
    let is_open = Memo::new(move |_| open.with(|open| own.with_value(|own| open == own)));
    let close = Callback::new(move |()| {
        open.set(String::new());
        browser::focus(button);
    });
    let toggle = move || {
        if is_open.get_untracked() {
            return close.run(());
        }
        on_open.inspect(|it| it.run(()));
        set_clicked.set(true);
        open.set(own.get_value());
    };
    on_cleanup(move || {
        if open.try_get_untracked() == Some(id) {
            open.set(String::new());
        }
    });
    let has_form = Memo::new(move |had: Option<&bool>| had == Some(&true) || is_open.get());
    view! {
        <div class="saver">
            <Button node_ref=button on_click=toggle attr:aria-expanded=move || is_open.get().to_string()>
                {text::SAVE_TO_PROJECT}
            </Button>
            {move || has_form.get().then(|| untrack(|| children(Saver { is_open, was_clicked, close })))}
        </div>
    }
}
