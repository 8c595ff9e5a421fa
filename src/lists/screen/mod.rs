//! What the list page shows, worded and ready to draw. It is worked out here so that the app's wasm stays small.

mod results;
mod rows;
mod saving;
mod setup;

pub(super) use results::View;

use crate::text::Arg;
use crate::units::Format;
use serde::Serialize;

/// A drop-down, or a text box if it has no options. Changing it sends the answer `name`.
#[derive(Default, Serialize)]
pub struct Control {
    name: String,
    label: String,
    value: String,
    /// Each is a value and its label.
    options: Vec<(String, String)>,
    placeholder: String,
    help: String,
    /// `consult` for an open question, `fail` for an error.
    tone: &'static str,
    /// A second control on the same line.
    unit: Option<Box<Control>>,
}

impl Control {
    fn new(name: impl Into<String>, label: impl Into<Arg>, value: impl Into<String>, format: Format) -> Self {
        Self { name: name.into(), label: label.into().render(format), value: value.into(), ..Self::default() }
    }

    fn offering(self, options: impl IntoIterator<Item = (String, Arg)>, format: Format) -> Self {
        Self { options: options.into_iter().map(|(value, label)| (value, label.render(format))).collect(), ..self }
    }

    fn asking(self, is_open: bool) -> Self {
        Self { tone: if is_open { "consult" } else { self.tone }, ..self }
    }
}

fn option(value: impl Into<String>, label: impl Into<Arg>) -> (String, Arg) {
    (value.into(), label.into())
}
