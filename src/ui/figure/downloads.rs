//! A part's outline as a file for CAD.

use crate::catalog::Row;
use crate::chart::{CadFormat, cad_file, drawing};
use crate::duty::Duty;
use crate::text::screen::cad as text;
use crate::ui::prelude::*;

/// `duty` is read only at the click.
#[component]
pub(crate) fn OutlineDownloads(
    #[prop(into)] part: Signal<Option<Row>>,
    #[prop(optional, into)] duty: Signal<Option<Duty>>,
) -> impl IntoView {
    let (format, part) = (use_shell().format, Memo::new(move |_| part.get()));
    let has_outline = Memo::new(move |_| part.get().is_some_and(|part| drawing(part, None).is_some()));
    let button = move |kind: CadFormat| {
        let download = move || {
            let Some(part) = part.get_untracked() else { return };
            let file = cad_file(part, duty.get_untracked().as_ref(), format.get_untracked().locale, kind);
            let name = [part.table.vendor, " ", &part.name().replace('/', "_"), ".", kind.extension()].concat();
            file.inspect(|file| browser::download(&name, &file.into()));
        };
        let label = kind.extension().to_ascii_uppercase();
        view! { <Button look="quiet" on_click=download attr:data-download=kind.extension()>{label}</Button> }
    };
    move || {
        has_outline.get().then(|| {
            view! {
                <div class="outline-files" role="group" aria-label=text::OUTLINE>
                    <span class="quiet" aria-hidden="true">{text::OUTLINE}</span>
                    {[CadFormat::Dxf, CadFormat::Svg].map(button).into_iter().collect_view()}
                </div>
            }
        })
    }
}
