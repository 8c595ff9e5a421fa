//! The firm's logo, remembered on the device.

use crate::duty::excerpt;
use crate::text::screen::{documents::NOT_REMEMBERED, report as text};
use crate::ui::prelude::*;
use crate::ui::state::lasting;

const KEY: &str = "shaftwise.logo";
const TYPES: [&str; 4] = ["image/png", "image/jpeg", "image/webp", "image/svg+xml"];
const MOST_MEGABYTES: usize = 2;
/// On its longer side. A smaller picture would print blurred.
const LEAST_PIXELS: u32 = 64;
/// In pixels: about 270 dpi on paper, and a small share of the storage that the projects need.
const KEPT_SIZE: [f64; 2] = [480.0, 160.0];

/// A `data:` address.
#[derive(Clone, Copy)]
pub(super) struct Logo(pub RwSignal<Option<String>>);

pub(super) fn use_logo() -> Logo {
    lasting(Logo::open)
}

impl Logo {
    fn open() -> Self {
        let stored = || browser::storage()?.get_item(KEY).ok()?.filter(|it| it.starts_with("data:image/png;"));
        let (logo, seen) = (RwSignal::new(stored()), StoredValue::new(stored()));
        browser::listen("storage", move |_| {
            if seen.get_value() != stored() {
                seen.set_value(stored());
                logo.set(stored());
            }
        });
        Self(logo)
    }

    /// False if it will not outlast the page.
    fn keep(self, address: Option<String>) -> bool {
        let is_stored = browser::storage().is_some_and(|storage| match &address {
            Some(address) => storage.set_item(KEY, address).is_ok(),
            None => storage.remove_item(KEY).is_ok(),
        });
        let is_kept = is_stored || address.is_none();
        self.0.set(address);
        is_kept
    }
}

/// A file that is refused leaves the logo as it was.
#[component]
pub(super) fn LogoField() -> impl IntoView {
    let (logo, problem, input) = (use_logo(), RwSignal::new(None::<Arg>), NodeRef::<html::Input>::new());
    let chosen = move |event| {
        let Some(file) = browser::take_chosen_file(&event) else { return };
        let name = excerpt(&file.name());
        if !TYPES.contains(&file.type_().as_str()) {
            return problem.set(Some(text::logo_wrong_type(name).into()));
        }
        if file.size() > MOST_MEGABYTES as f64 * 1e6 {
            let megabytes = (file.size() / 1e5).ceil() / 10.0;
            return problem.set(Some(text::logo_too_large(name, megabytes, MOST_MEGABYTES).into()));
        }
        let has_pixels = !file.type_().contains("svg");
        browser::read_picture(&file, KEPT_SIZE, move |picture| {
            problem.try_set(match picture {
                None => Some(text::logo_unreadable(name).into()),
                Some(browser::Picture { size: [width, height], .. })
                    if has_pixels && width.max(height) < LEAST_PIXELS =>
                {
                    Some(text::logo_too_small(name, width.into(), height.into(), LEAST_PIXELS.into()).into())
                }
                Some(picture) => (!logo.keep(Some(picture.address))).then(|| NOT_REMEMBERED.into()),
            });
        });
    };
    let remove = move || {
        logo.keep(None);
        problem.set(None);
        browser::focus(input);
    };
    view! {
        <div class="logo-field">
            <div class="actions">
                <label class="file-button">
                    {text::CHOOSE_LOGO}
                    <input class="spoken" type="file" name="logo" accept=TYPES.join(",") node_ref=input on:change=chosen />
                </label>
                <Show when=move || logo.0.read().is_some()><Button look="quiet" on_click=remove>{text::REMOVE_LOGO}</Button></Show>
            </div>
            <p class="help">{text::logo_help(MOST_MEGABYTES)}</p>
            <p class="error" role="alert">{move || problem.get()}</p>
        </div>
    }
}
