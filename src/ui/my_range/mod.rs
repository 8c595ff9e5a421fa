//! `#/range`: where someone who is no programmer makes their company's range.

mod company;
mod editor;
mod file;
mod intake;
mod prices;
mod series;
mod series_form;
mod sold;

use super::prelude::*;
use super::state::Origin;
use crate::text::screen::{my_range as text, projects};
use editor::Editor;

#[component]
pub(crate) fn MyRangePage() -> impl IntoView {
    let (shell, editor) = (use_shell(), Editor::new());
    view! {
        <div class="page my-range">
            <h1>{text::MY_RANGE}</h1>
            <p>{text::INTRODUCTION}</p>
            <Show when=move || shell.range.with(|it| it.origin == Origin::Site)>
                <Notice tone="info">{text::FROM_THE_SITE}</Notice>
            </Show>
            <Part title=text::COMPANY help=text::COMPANY_HELP><company::CompanyFields editor /></Part>
            <Part title=text::OWN_SERIES help=text::OWN_SERIES_HELP><series::OwnSeriesList editor /></Part>
            <Part title=text::SOLD help=text::SOLD_HELP><sold::SoldSeries editor /></Part>
            <Part title=text::PRICES help=text::PRICES_HELP><prices::Prices editor /></Part>
            <Part title=text::FILE help=text::FILE_HELP><file::RangeFile editor /></Part>
            <div class="undo" role="status">
                <Present value=editor.said let:said>
                    <Notice tone=move || said.read().0>
                        <p>{move || said.get().1}</p>
                        <span>
                            <Show when=move || editor.can_undo()>
                                <Button on_click=move || editor.undo()>{projects::UNDO}</Button>
                            </Show>
                        </span>
                        <Button look="quiet" on_click=move || editor.said.set(None) attr:aria-label=projects::DISMISS>
                            "✕"
                        </Button>
                    </Notice>
                </Present>
            </div>
        </div>
    }
}

#[component]
fn Part(title: Text, help: Text, children: Children) -> impl IntoView {
    view! { <section class="panel padded stack"><div><h2>{title}</h2><p class="quiet">{help}</p></div>{children()}</section> }
}
