//! The motor's speed and the gearbox's ratio, which fill in a backstop's shaft speed.

use crate::duty::common::SPEED;
use crate::duty::shaft_speed::{FORM, given_by};
use crate::text::screen::motor as text;
use crate::ui::form::FoldedSection;
use crate::ui::prelude::*;

#[component]
pub(super) fn ShaftSpeed(drive: FormState) -> impl IntoView {
    let session = use_session();
    // The user has typed another shaft speed since.
    let unused = Memo::new(move |_| {
        session.sheet.with(|sheet| given_by(sheet.draft(&FORM)?).filter(|speed| !sheet.has_shaft_speed(*speed)))
    });
    let offer = move |speed| {
        let take = move || {
            session.form.edit(&|draft| draft.set_value(&SPEED, None, &crate::duty::Value::from(speed)));
            session.form.focus(SPEED.key);
        };
        view! { <p class="reading">{text::other_shaft_speed(speed)} " " <Button look="quiet" on_click=take>{text::USE_IT}</Button></p> }
    };
    view! {
        <FoldedSection state=drive section=&FORM.sections[0] fields=FORM.fields().collect() is_idle=session.is_idle.0>
            {move || unused.get().map(offer)}
        </FoldedSection>
    }
}
