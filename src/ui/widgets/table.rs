//! Tables, and lists of labelled values.

use crate::text::Arg;
use leptos::prelude::*;

/// The head of a column.
#[derive(Clone, PartialEq)]
pub(crate) struct Heading {
    label: Arg,
    class: Option<&'static str>,
}

impl Heading {
    pub fn text(label: impl Into<Arg>) -> Self {
        Self { label: label.into(), class: None }
    }

    pub fn number(label: impl Into<Arg>) -> Self {
        Self { label: label.into(), class: Some("number") }
    }
}

/// A table that scrolls sideways within its box. Its children are its `<tr>`s.
#[component]
pub(crate) fn ScrollTable(
    #[prop(into)] name: Arg,
    #[prop(into)] headings: Signal<Vec<Heading>>,
    children: Children,
) -> impl IntoView {
    let heading = |Heading { label, class }| view! { <th scope="col" class=class>{label}</th> };
    view! {
        <div class="scroll" tabindex="0" role="group" aria-label=name>
            <table>
                <thead><tr>{move || headings.get().into_iter().map(heading).collect::<Vec<_>>()}</tr></thead>
                <tbody>{children()}</tbody>
            </table>
        </div>
    }
}

/// A dash if there is no value.
#[component]
pub(crate) fn NumberCell(value: Option<Arg>) -> impl IntoView {
    view! { <td class="number">{value.unwrap_or("–".into())}</td> }
}

/// One entry of a `<dl class="facts">`.
#[component]
pub(crate) fn Fact(#[prop(into)] label: Arg, children: Children) -> impl IntoView {
    view! { <div><dt>{label}</dt><dd>{children()}</dd></div> }
}
