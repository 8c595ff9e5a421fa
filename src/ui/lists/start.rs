//! The ways to bring a list in, and the templates.

use super::Working;
use super::earlier::EarlierLists;
use super::worker::use_list;
use crate::duty::Kind;
use crate::list_messages::{FileType, Task};
use crate::text::screen::lists as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

/// The box's text. It is kept in the tab, or only in memory if it is too long for that.
#[derive(Clone, Copy)]
struct Pasted(RwSignal<String>);

#[component]
pub(super) fn Start() -> impl IntoView {
    let (list, Pasted(pasted)) = (use_list(), lasting(|| Pasted(browser::kept_text("list"))));
    let chosen = move |event| browser::take_chosen_file(&event).iter().for_each(|file| list.open_file(file));
    view! {
        <div class="stack intake">
            <h1>{text::HEADING}</h1>
            <p>{text::INTRODUCTION}</p>
            <Working />
            <div class="drop">
                <p>{text::DROP}</p>
                <label class="chooser">
                    <input class="spoken" type="file" accept=".xlsx,.xlsm,.xls,.ods,.fods,.xml,.htm,.html,.mht,.mhtml,.csv,.tsv,.txt" on:change=chosen />
                    {text::CHOOSE_FILE}
                </label>
                <Button look="quiet" on_click=move || list.open_example()>{text::TRY_EXAMPLE}</Button>
            </div>
            <EarlierLists />
            <div class="stack panel padded">
                <label class="stack label">
                    {text::PASTE}
                    <textarea
                        rows="5"
                        wrap="off"
                        prop:value=move || pasted.get()
                        on:input=move |event| pasted.set(event_target_value(&event))
                    ></textarea>
                </label>
                <div class="actions">
                    <Button on_click=move || list.open_rows(&pasted.get())>{text::READ_ROWS}</Button>
                </div>
            </div>
            <Templates />
        </div>
    }
}

#[component]
fn Templates() -> impl IntoView {
    let kinds = Kind::ALL.iter().filter(|kind| **kind != Kind::DriveTrain);
    let options: Vec<_> = kinds.map(|kind| (kind.id().to_owned(), Arg::from(kind.form().title))).collect();
    let (list, kind) = (use_list(), RwSignal::new(options.first().map(|(id, _)| id.clone()).unwrap_or_default()));
    let get = move |file_type| list.download(Task::Template { kind: kind.get(), file_type });
    view! {
        <div class="actions">
            <label class="inline">{text::TEMPLATE}<Dropdown options value=kind on_change=move |id: String| kind.set(id) /></label>
            <Button on_click=move || get(FileType::Xlsx)>"XLSX"</Button>
            <Button on_click=move || get(FileType::Csv)>"CSV"</Button>
        </div>
    }
}
