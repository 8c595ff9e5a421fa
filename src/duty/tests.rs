use super::{Choices, Field, Input, Kind};

const TYPES: &str = include_str!("../../web/api/duty.d.ts");

fn assert_declared(field: &Field) {
    let key = field.key;
    assert!(TYPES.contains(&format!(" {key}?:")) || TYPES.contains(&format!(" {key}:")), "duty.d.ts lacks {key}");
    match field.input {
        Input::Choice { choices: Choices::Fixed(choices), .. } => choices.iter().for_each(|choice| {
            assert!(TYPES.contains(&format!("\"{}\"", choice.id)), "duty.d.ts lacks {} of {key}", choice.id);
        }),
        Input::Rows { fields, .. } => fields.iter().for_each(|field| assert_declared(field)),
        _ => {}
    }
}

#[test]
fn the_typescript_types_name_every_field_and_fixed_choice() {
    for kind in Kind::ALL {
        assert!(TYPES.contains(&format!("kind: \"{}\"", kind.id())), "duty.d.ts lacks {}", kind.id());
        kind.form().fields().for_each(assert_declared);
    }
}

#[test]
fn the_typescript_types_name_every_machine() {
    for machine in crate::catalog::VULKAN_LOW_MACHINES.rows() {
        assert!(TYPES.contains(&format!("\"{}\"", machine.id())), "duty.d.ts lacks {}", machine.id());
    }
}
