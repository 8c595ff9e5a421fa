//! The way to the conveyor, for someone who has brought its load to a calculator that starts from the motor.

use crate::duty::backstop::{CAPACITY, LIFT};
use crate::duty::common::{MACHINE, POWER};
use crate::duty::conveyor::{CONVEYOR_TYPE, FORM};
use crate::project::Worksheet;
use crate::text::screen::conveyor as text;
use crate::ui::prelude::*;

#[component]
pub(crate) fn ToTheConveyor() -> impl IntoView {
    let sheet = use_session().sheet;
    let link = Memo::new(move |_| sheet.with(as_conveyor));
    view! {
        <Present value=link let:link>
            <Notice tone="info" attr:data-to-conveyor="">
                <p>{text::NO_MOTOR_YET}</p>
                <LinkTo link look="primary">{text::START_FROM_CONVEYOR}</LinkTo>
            </Notice>
        </Present>
    }
}

/// With all that was typed and that a conveyor takes too. None once there is a motor, or for another machine.
fn as_conveyor(sheet: &Worksheet) -> Option<Link> {
    let duty = sheet.duty();
    let machine = duty.entry(MACHINE.key).text;
    let is_conveyor = match machine.as_str() {
        "" => duty.states(&LIFT) || duty.states(&CAPACITY),
        named => CONVEYOR_TYPE.read_word(named).is_ok(),
    };
    if !is_conveyor || duty.states(&POWER) {
        return None;
    }
    let moved = |(key, value): (String, String)| {
        let field = FORM.field(key.split('.').next()?)?;
        let is_a_sections = *field == LIFT && machine != "bucket-elevator";
        Some((if is_a_sections { ["sections.0.", &key].concat() } else { key }, value))
    };
    let link = Link { route: FORM.id.to_owned(), pairs: duty.to_pairs().into_iter().filter_map(moved).collect() };
    let label = |link: Link, key: &str| link.with(key, sheet.settings().get(key).unwrap_or_default());
    Some(["project", "tag"].into_iter().fold(link, label))
}
