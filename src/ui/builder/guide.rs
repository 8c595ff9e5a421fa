//! What to do with the snippet: in a page editor, or in code.

use crate::text::screen::embed as text;
use crate::ui::prelude::*;

const STEPS: [Text; 5] = [text::STEP_COPY, text::STEP_BLOCK, text::STEP_PASTE, text::STEP_TRY, text::STEP_FALLBACK];

const LISTENER: &str = r#"<script>
  document.addEventListener("shaftwise-quote", (event) => {
    const { series, part, duty, fit } = event.detail;
    console.log(series, part, duty, fit.verdict, fit.conditions);
    // event.preventDefault();
  });
</script>"#;

#[component]
pub(super) fn Guide() -> impl IntoView {
    view! {
        <div>
            <Fold id="embed-steps" title=|| text::STEPS>
                <ol class="how">{STEPS.into_iter().map(|step| view! { <li>{step}</li> }).collect_view()}</ol>
            </Fold>
            <Fold id="embed-listener" title=|| text::LISTENER>
                <div class="stack">
                    <p class="quiet">{text::LISTENER_HELP}</p>
                    <pre class="sample">{LISTENER}</pre>
                    <CopyButton content=LISTENER.to_owned() />
                </div>
            </Fold>
        </div>
    }
}
