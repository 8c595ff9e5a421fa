//! The range as one file: out, in, and on to a site.

use super::Editor;
use super::intake::Findings;
use crate::duty::Problem;
use crate::js;
use crate::range::import::Finding;
use crate::range::{MAX_FILE_BYTES, Range};
use crate::text::screen::{embed::EMBED, my_range as text, projects::too_large};
use crate::ui::prelude::*;

/// A hosted app looks for this name.
const FILE_NAME: &str = "range.json";

/// A file that is not yet in use. It has no range if it is refused.
#[derive(Clone, PartialEq)]
struct Offered {
    name: String,
    range: Option<Range>,
    findings: Vec<Finding>,
}

#[component]
pub(super) fn RangeFile(editor: Editor) -> impl IntoView {
    let offered = RwSignal::new(None);
    let chosen = move |event| {
        let Some(file) = browser::take_chosen_file(&event) else { return };
        let name = file.name();
        if file.size() > MAX_FILE_BYTES as f64 {
            let findings =
                vec![Finding { row: None, words: too_large(MAX_FILE_BYTES / 1_000_000).into(), stops: true }];
            return offered.set(Some(Offered { name, range: None, findings }));
        }
        browser::read_text(&file, move |content| _ = offered.try_set(Some(read(name, &content.unwrap_or_default()))));
    };
    let export = move || browser::download(FILE_NAME, &js::range::text(&editor.range.read()).into());
    let is_empty = Memo::new(move |_| **editor.range.read() == Range::default());
    view! {
        <div class="actions">
            <Button on_click=export attr:disabled=move || is_empty.get()>{text::EXPORT}</Button>
            <label class="file-button">
                {text::IMPORT} <input class="spoken" type="file" name="range" accept=".json,application/json" on:change=chosen />
            </label>
            <Show when=move || editor.is_own()>
                <Button look="quiet" on_click=move || editor.remove()>{text::REMOVE_RANGE}</Button>
            </Show>
        </div>
        <Present value=offered let:file>
            <div class="stack draft">
                <h3>{move || file.read().name.clone()}</h3>
                <p role="status">{move || file.read().range.as_ref().map_or(text::FILE_REFUSED.into(), summary)}</p>
                <Findings findings=move || file.read().findings.clone() />
                <div class="actions">
                    <Button
                        look="primary"
                        attr:hidden=move || file.read().range.is_none()
                        on_click=move || file.get().range.into_iter().for_each(|it| editor.save(it, move || offered.set(None)))
                    >
                        {move || if is_empty.get() { text::USE_FILE } else { text::REPLACE_RANGE }}
                    </Button>
                    <Button look="quiet" on_click=move || offered.set(None)>{text::CANCEL}</Button>
                </div>
            </div>
        </Present>
        <Fold id="range-serving" title=|| text::SERVING>
            <ol class="how">
                <li>{text::SERVE_EXPORT}</li>
                <li>{text::SERVE_SITE}</li>
                <li>{text::SERVE_ELEMENT} " " <LinkTo link=Link::to(crate::ui::builder::ROUTE)>{EMBED}</LinkTo></li>
                <li>{text::SERVE_UPDATE}</li>
            </ol>
        </Fold>
    }
}

fn read(name: String, content: &str) -> Offered {
    let findings = |problems: Vec<Problem>, stops| {
        problems.into_iter().map(|it| Finding { row: None, words: it.sentence.into(), stops }).collect()
    };
    match js::range::parse(content).map(|range| (range.problems(), range)) {
        Ok((problems, range)) if problems.is_empty() => {
            Offered { name, findings: findings(range.doubts(), false), range: Some(range) }
        }
        Ok((problems, _)) | Err(problems) => Offered { name, range: None, findings: findings(problems, true) },
    }
}

fn summary(range: &Range) -> Arg {
    let company = Some(range.company.name.clone()).filter(|name| !name.is_empty()).unwrap_or("–".into());
    text::file_holds(company, range.series.len(), range.offers.len()).into()
}
