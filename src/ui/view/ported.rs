//! The components that the former views still call.

use super::{View, embed};
use crate::catalog::Row;
use crate::duty::{Field, Place};
use crate::select::vendors::kaydon::wear::Wear;
use crate::ui::app::Deferred;
use crate::ui::calculator::{Queries, Reservations};
use crate::ui::form::{AddedFields, FieldControl, Problems, WholeForm};
use crate::ui::prelude::*;
use crate::ui::slewing::{WearAdvice, WearButton, WearWarning};

pub(crate) fn control(state: FormState, field: &'static Field, place: Place) -> View {
    embed(field.key, move || view! { <FieldControl state field place /> }.into_any())
}

pub(crate) fn form(state: FormState, is_idle: ReadSignal<bool>) -> View {
    embed("form", move || view! { <WholeForm state is_idle /> }.into_any())
}

pub(crate) fn added_fields(
    state: FormState,
    is_wanted: impl Fn(&'static Field) -> bool + Send + Sync + 'static,
) -> View {
    embed("added", move || view! { <AddedFields state is_wanted=Callback::new(is_wanted) /> }.into_any())
}

pub(crate) fn problems(state: FormState) -> View {
    embed("problems", move || view! { <Problems state /> }.into_any())
}

pub(crate) fn queries(_: Session) -> View {
    embed("queries", || view! { <Queries /> }.into_any())
}

pub(crate) fn reservations(_: Session) -> Option<View> {
    Some(embed("reservations", || view! { <Reservations /> }.into_any()))
}

pub(crate) fn wear_advice(wear: Wear) -> View {
    embed(format!("{:?}", wear.reasons), move || view! { <WearAdvice wear /> }.into_any())
}

pub(crate) fn wear_warning(session: Session, part: Row) -> Option<View> {
    session.wear.map(|_| embed(part.name(), move || view! { <WearWarning part /> }.into_any()))
}

pub(crate) fn wear_button(session: Session) -> Option<View> {
    session.wear.map(|_| embed("wear", || view! { <WearButton /> }.into_any()))
}

pub(crate) fn quote_button(position: &'static str, part: Row) -> View {
    embed(part.name(), move || (use_slots().quote)(position, Signal::stored(part)))
}

pub(crate) fn saver(series: &'static str) -> View {
    embed(series, move || {
        view! { <Deferred screen=move |it: &'static crate::ui::app::Screens| (it.saver)(series) /> }.into_any()
    })
}
