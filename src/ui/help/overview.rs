//! Help's first page: how to read an answer, and where its figures come from.

use crate::catalog::Table;
use crate::select::Verdict;
use crate::text::screen::{common, help as text};
use crate::ui::prelude::*;

const VERDICTS: [(Verdict, Text); 4] = [
    (Verdict::Pass, text::PASSES),
    (Verdict::Consult, text::CONSULT),
    (Verdict::Fail, text::FAILS),
    (Verdict::Unchecked, text::NOT_CHECKED),
];

#[component]
pub(super) fn Overview(
    /// What was wrong with the link that led here.
    fault: Option<Message>,
) -> impl IntoView {
    let meaning =
        |(verdict, words): (Verdict, Text)| view! { <div><dt><VerdictBadge verdict /></dt><dd>{words}</dd></div> };
    let source = |table: &'static Table| {
        view! { <Fact label=table.vendor><cite>{table.catalogue}</cite> " (" {table.edition} ")"</Fact> }
    };
    view! {
        <div class="page">
            <h1>{text::HELP}</h1>
            {fault.map(|cause| view! { <Notice tone="consult" attr:role="alert"><p>{cause}</p></Notice> })}
            <p>{text::INTRODUCTION}</p>
            <super::InEnglish />
            <section class="panel padded stack">
                <h2>{text::READING_AN_ANSWER}</h2>
                <dl class="facts">
                    {VERDICTS.into_iter().map(meaning).collect_view()}
                    <div><dt><DerivedMark /></dt><dd>{common::DERIVED_MEANING}</dd></div>
                </dl>
            </section>
            <section class="panel padded stack" data-sources="">
                <h2>{text::SOURCES}</h2>
                <dl class="facts">{one_table_of_each_source().into_iter().map(source).collect_view()}</dl>
            </section>
        </div>
    }
}

/// The vendors' catalogues come before the standards.
fn one_table_of_each_source() -> Vec<&'static Table> {
    let mut sources: Vec<&Table> = Vec::new();
    for table in use_catalog().series().chain(use_catalog().tables()) {
        if !sources.iter().any(|known| (known.vendor, known.catalogue) == (table.vendor, table.catalogue)) {
            sources.push(table);
        }
    }
    sources
}
