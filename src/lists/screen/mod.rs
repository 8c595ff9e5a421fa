//! What the list page shows, worded and ready to draw. It is worked out here so that the app's wasm stays small.

mod results;
mod rows;
mod saving;
mod setup;

pub(super) use results::View;

use crate::list_messages::{Concern, Control};
use crate::text::Arg;
use crate::units::Format;

impl Control {
    fn new(name: impl Into<String>, label: impl Into<Arg>, value: impl Into<String>, format: Format) -> Self {
        Self { name: name.into(), label: label.into().render(format), value: value.into(), ..Self::default() }
    }

    fn offering(self, options: impl IntoIterator<Item = (String, Arg)>, format: Format) -> Self {
        Self { options: options.into_iter().map(|(value, label)| (value, label.render(format))).collect(), ..self }
    }

    fn asking(self, is_open: bool) -> Self {
        Self { concern: is_open.then_some(Concern::Question).or(self.concern), ..self }
    }
}

fn option(value: impl Into<String>, label: impl Into<Arg>) -> (String, Arg) {
    (value.into(), label.into())
}
