//! Lets a [`Text`], a [`Message`], a [`Quantity`] or an [`Arg`] stand in `view!`, as a child or as an attribute's value.
//!
//! They are always text, never markup, and follow the language and units by themselves.

use crate::text::{Arg, Message, Text};
use crate::ui::state::Shell;
use crate::units::{Format, Quantity};
use leptos::prelude::*;
use leptos::reactive::graph::{Subscriber, ToAnySubscriber};
use leptos::tachys::html::attribute::AttributeValue;
use leptos::tachys::html::attribute::any_attribute::AnyAttribute;
use leptos::tachys::hydration::Cursor;
use leptos::tachys::renderer::Rndr;
use leptos::tachys::view::{Position, PositionState};
use web_sys::{Element, Node};

/// Words in the document, and the effect that rewrites them.
pub(crate) struct Shown<P> {
    place: P,
    words: ArcStoredValue<Arg>,
    format: Option<RwSignal<Format>>,
    /// Not a render effect, which would end when the closure around the words runs again and keeps them.
    rewording: ImmediateEffect,
}

trait Place: Clone + Send + Sync + 'static {
    fn write(&self, text: &str);
}

impl Place for web_sys::Text {
    fn write(&self, text: &str) {
        Rndr::set_text(self, text);
    }
}

impl Place for (Element, String) {
    fn write(&self, text: &str) {
        Rndr::set_attribute(&self.0, &self.1, text);
    }
}

fn show<P: Place>(words: Arg, place: P) -> Shown<P> {
    let (words, format) = (ArcStoredValue::new(words), use_context::<Shell>().map(|shell| shell.format.0));
    let (latest, target) = (words.clone(), place.clone());
    let rewording = ImmediateEffect::new(move || {
        target.write(&latest.read_value().render(format.and_then(|it| it.try_get()).unwrap_or_default()));
    });
    Shown { place, words, format, rewording }
}

fn change<P: Place>(shown: &Shown<P>, words: Arg) {
    if *shown.words.read_value() != words {
        shown.place.write(&words.render(shown.format.and_then(|it| it.try_get_untracked()).unwrap_or_default()));
        shown.words.set_value(words);
    }
}

impl<P> Drop for Shown<P> {
    /// The language outlasts the words, and would keep them among its readers.
    fn drop(&mut self) {
        let reader = self.rewording.to_any_subscriber();
        reader.clear_sources(&reader);
    }
}

impl Mountable for Shown<web_sys::Text> {
    fn unmount(&mut self) {
        self.place.unmount();
    }

    fn mount(&mut self, parent: &Element, marker: Option<&Node>) {
        self.place.mount(parent, marker);
    }

    fn insert_before_this(&self, child: &mut dyn Mountable) -> bool {
        self.place.insert_before_this(child)
    }

    fn elements(&self) -> Vec<Element> {
        Vec::new()
    }
}

/// The app is rendered in the browser alone, so what Leptos asks for a server does nothing.
macro_rules! renders_as_words {
    ($($type:ty),*) => {$(
        impl Render for $type {
            type State = Shown<web_sys::Text>;

            fn build(self) -> Self::State {
                show(self.into(), Rndr::create_text_node(""))
            }

            fn rebuild(self, state: &mut Self::State) {
                change(state, self.into());
            }
        }

        leptos::tachys::no_attrs!($type);

        impl RenderHtml for $type {
            type AsyncOutput = Self;
            type Owned = Self;
            const MIN_LENGTH: usize = 0;

            fn dry_resolve(&mut self) {}

            async fn resolve(self) -> Self {
                self
            }

            fn to_html_with_buf(self, _: &mut String, _: &mut Position, _: bool, _: bool, _: Vec<AnyAttribute>) {}

            fn hydrate<const FROM_SERVER: bool>(self, _: &Cursor, _: &PositionState) -> Self::State {
                Render::build(self)
            }

            fn into_owned(self) -> Self {
                self
            }
        }

        impl AttributeValue for $type {
            type State = Shown<(Element, String)>;
            type AsyncOutput = Self;
            type Cloneable = Self;
            type CloneableOwned = Self;

            fn build(self, element: &Element, key: &str) -> Self::State {
                show(self.into(), (element.clone(), key.into()))
            }

            fn rebuild(self, _: &str, state: &mut Self::State) {
                change(state, self.into());
            }

            fn html_len(&self) -> usize {
                0
            }

            fn to_html(self, _: &str, _: &mut String) {}

            fn to_template(_: &str, _: &mut String) {}

            fn hydrate<const FROM_SERVER: bool>(self, key: &str, element: &Element) -> Self::State {
                AttributeValue::build(self, element, key)
            }

            fn into_cloneable(self) -> Self {
                self
            }

            fn into_cloneable_owned(self) -> Self {
                self
            }

            fn dry_resolve(&mut self) {}

            async fn resolve(self) -> Self {
                self
            }
        }
    )*};
}

renders_as_words!(Arg, Text, Message, Quantity);
