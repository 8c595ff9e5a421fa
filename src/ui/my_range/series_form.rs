//! One own series, new or changed, with all that is wrong with it before it is saved.

use super::Editor;
use super::intake::{ChooseTable, Columns, Findings, Intake};
use super::series::title_of;
use crate::range::import::{Finding, check_series, new_series_id, part_rows, read_factors, read_parts};
use crate::range::{OwnKind, OwnMethod, OwnPart, OwnSeries};
use crate::text::document::labelled;
use crate::text::outcome::{NO, YES};
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;
use crate::units::{Dimension, Locale, plain_number};
use crate::workbook::PART;

/// A longer table is shown only in part.
const ROWS_SHOWN: usize = 60;

type Words = fn(&mut OwnSeries) -> &mut String;
type Feature = fn(&mut OwnSeries) -> &mut Option<bool>;

const NAMES: [(&str, Text, Text, Words); 3] = [
    ("series.vendor", text::VENDOR, Text::EMPTY, |it| &mut it.vendor),
    ("series.title", text::SERIES_NAME, Text::EMPTY, |it| &mut it.title),
    ("series.source", text::SOURCE, text::SOURCE_HELP, |it| &mut it.source),
];
const FEATURES: [(&str, Text, Feature); 3] = [
    ("series.own_bearings", text::OWN_BEARINGS, |it| &mut it.own_bearings),
    ("series.torque_arm", text::TORQUE_ARM, |it| &mut it.torque_arm),
    ("series.through_shaft", text::THROUGH_SHAFT, |it| &mut it.through_shaft),
];

/// The method as typed.
#[derive(Clone, Copy)]
struct MethodEntry {
    is_by_stall: RwSignal<bool>,
    factor: RwSignal<String>,
    factors: RwSignal<String>,
}

#[component]
pub(super) fn SeriesForm(
    editor: Editor,
    before: OwnSeries,
    kept_method: RwSignal<String>,
    #[prop(into)] on_change: Callback<OwnSeries>,
    #[prop(into)] on_close: Callback<()>,
) -> impl IntoView {
    let (format, intake, kind, heading) = (use_shell().format, Intake::new(), before.kind, NodeRef::new());
    browser::focus_on_mount(heading);
    let (method, kept_parts) = (MethodEntry::of(&before.method, format.get_untracked().locale), before.parts.clone());
    method.keep_in(kept_method);
    let (kept_parts, typed) = (StoredValue::new(kept_parts), RwSignal::new(OwnSeries { parts: Vec::new(), ..before }));
    let import = Memo::new(move |_| intake.table().map(|table| read_parts(&table, &intake.mapping.read(), kind)));
    let checked = Memo::new(move |_| {
        let (mut series, mut rows, mut findings) = (typed.get(), Vec::new(), Vec::new());
        let stop =
            |label: Text, cause: Arg| Finding { row: None, words: labelled(label.into(), cause).into(), stops: true };
        for (_, _, _, member) in NAMES {
            *member(&mut series) = member(&mut series).trim().to_owned();
        }
        if series.id.is_empty() {
            findings.extend(series.title.is_empty().then(|| stop(text::SERIES_NAME, text::NAME_NEEDED.into())));
            series.id = new_series_id(&editor.range.read(), &series.vendor, &series.title);
        }
        match method.read() {
            Ok(method) => series.method = method,
            Err((label, cause)) => findings.push(stop(label, cause.into())),
        }
        series.parts = kept_parts.get_value();
        if let Some(import) = import.get() {
            (rows, series.parts) = import.items.into_iter().unzip();
            findings.extend(import.findings);
        }
        if !series.parts.is_empty() || !findings.iter().any(|it| it.stops) {
            findings.extend(check_series(&series, &rows));
        }
        (series, findings)
    });
    browser::effect_now(move || {
        let (id, is_whole) = (typed.get().id, import.get().is_none_or(|it| it.findings.iter().all(|it| !it.stops)));
        let (series, _) = checked.get();
        // Half a table must not come back as a whole one.
        let parts = if is_whole { series.parts } else { kept_parts.get_value() };
        on_change.run(OwnSeries { id, parts, ..series });
    });
    let has_table = Memo::new(move |_| import.read().is_some() || !kept_parts.read_value().is_empty());
    let save = move || {
        let series = checked.get().0;
        let range = editor.changed(|range| match range.series.iter_mut().find(|known| known.id == series.id) {
            Some(known) => *known = series,
            None => {
                // It would otherwise be hidden from the start.
                range.only.extend((!range.only.is_empty()).then(|| series.id.clone()));
                range.series.push(series);
            }
        });
        editor.save(range, move || on_close.run(()));
    };
    let download = move || {
        let name = title_of(kind).get(format.get().locale).to_owned();
        intake.errand.download(name, part_rows(kind, &kept_parts.read_value(), format.get()));
    };
    let wanted = move || {
        let ratings = kind.ratings().map(|it| (it.key, it.label, Some(it.dimension)));
        std::iter::once((PART, text::PART, None)).chain(ratings).collect::<Vec<_>>()
    };
    let required = kind.ratings().filter(|it| it.is_required).map(|it| it.label).collect();
    let asks_mark = move || import.read().as_ref().is_some_and(|it| it.has_ambiguous_number);
    view! {
        <div class="stack draft">
            <h3 tabindex="-1" node_ref=heading>{title_of(kind)}</h3>
            <div class="fields"><Names typed /><Method method kind />{(kind == OwnKind::Backstop).then(|| view! { <Features typed /> })}</div>
            <p class="quiet">{text::table_help(required)}</p>
            <div class="actions">
                <ChooseTable intake name="ratings" label=text::IMPORT_RATINGS />
                <Button look="quiet" on_click=download>
                    {if kept_parts.read_value().is_empty() { text::GET_TEMPLATE } else { text::GET_TO_EDIT }}
                </Button>
            </div>
            <ErrandStatus errand=intake.errand />
            <Show when=move || import.read().is_some()><Columns intake name="ratings" wanted=wanted() asks_mark /></Show>
            <Show when=move || has_table.get()><Findings findings=move || checked.read().1.clone() /></Show>
            {move || parts_table(kind, &checked.read().0.parts)}
            <div class="actions">
                <Button look="primary" on_click=save attr:disabled=move || checked.read().1.iter().any(|it| it.stops)>
                    {text::SAVE_SERIES}
                </Button>
                <Button look="quiet" on_click=on_close>{text::CANCEL}</Button>
            </div>
        </div>
    }
}

#[component]
fn Names(typed: RwSignal<OwnSeries>) -> impl IntoView {
    let field = move |(name, label, help, member): (&'static str, Text, Text, Words)| {
        let (value, on_input) =
            (move || member(&mut typed.get()).clone(), move |now: String| *member(&mut typed.write()) = now);
        view! { <TextBox name label help value on_input /> }
    };
    NAMES.into_iter().map(field).collect_view()
}

#[component]
fn Features(typed: RwSignal<OwnSeries>) -> impl IntoView {
    let field = move |(name, label, member): (&'static str, Text, Feature)| {
        let options = [("", text::NOT_STATED), ("true", YES), ("false", NO)];
        let options = options.map(|(id, label)| (id.to_owned(), Arg::from(label))).to_vec();
        let value = move || member(&mut typed.get()).map(|it| it.to_string()).unwrap_or_default();
        let on_change = move |id: String| *member(&mut typed.write()) = id.parse().ok();
        view! { <ChoiceBox name label options value on_change /> }
    };
    FEATURES.into_iter().map(field).collect_view()
}

#[component]
fn Method(method: MethodEntry, kind: OwnKind) -> impl IntoView {
    let MethodEntry { is_by_stall, factor, factors } = method;
    let choice = (kind == OwnKind::Backstop).then(|| {
        let options = vec![("false".to_owned(), text::BY_FACTOR.into()), ("true".to_owned(), text::BY_STALL.into())];
        let (value, on_change) =
            (move || is_by_stall.get().to_string(), move |id: String| is_by_stall.set(id == "true"));
        view! { <ChoiceBox name="series.method" label=text::METHOD options value on_change /> }
    });
    let entry = move |_| {
        let (name, label, help, kind, value) = match is_by_stall.get() {
            true => ("series.factors", text::FACTORS, text::FACTORS_HELP, "lines", factors),
            false => ("series.factor", text::FACTOR, text::FACTOR_HELP, "text", factor),
        };
        view! { <TextBox name label help kind value on_input=move |typed: String| value.set(typed) /> }
    };
    view! { {choice} <Keyed key=move || is_by_stall.get().to_string() children=entry /> }
}

impl MethodEntry {
    fn of(method: &OwnMethod, locale: Locale) -> Self {
        let number = |value| plain_number(value, 12, locale);
        let (is_by_stall, factor, factors) = match method {
            OwnMethod::ServiceFactor { factor } => (false, factor.map(number).unwrap_or_default(), String::new()),
            OwnMethod::StallFactor { factors } => {
                (true, String::new(), factors.iter().map(|row| row.map(number).join("  ") + "\n").collect())
            }
        };
        Self { is_by_stall: RwSignal::new(is_by_stall), factor: RwSignal::new(factor), factors: RwSignal::new(factors) }
    }

    /// As three lines, of which the table is the last. What is there already comes first.
    fn keep_in(self, kept: RwSignal<String>) {
        if let [is_by_stall, factor, factors] = kept.get_untracked().splitn(3, '\n').collect::<Vec<_>>()[..] {
            self.is_by_stall.set(is_by_stall == "true");
            self.factor.set(factor.to_owned());
            self.factors.set(factors.to_owned());
        }
        browser::effect_now(move || {
            kept.set(format!("{}\n{}\n{}", self.is_by_stall.get(), self.factor.get(), self.factors.get()))
        });
    }

    fn read(self) -> Result<OwnMethod, (Text, Message)> {
        if self.is_by_stall.get() {
            let factors = read_factors(&self.factors.read()).map_err(|cause| (text::FACTORS, cause))?;
            return Ok(OwnMethod::StallFactor { factors });
        }
        // No factor reaches a thousand, so a mark is always decimal.
        let typed = self.factor.read().trim().replace(',', ".");
        let read =
            (!typed.is_empty()).then(|| Dimension::Number.read(&typed, Dimension::Number.base_unit(), Locale::En));
        let factor = read.transpose().map_err(|cause| (text::FACTOR, cause))?.map(|reading| reading.value);
        Ok(OwnMethod::ServiceFactor { factor })
    }
}

/// The ratings as they were understood, to be compared with the maker's table.
fn parts_table(kind: OwnKind, parts: &[OwnPart]) -> Option<AnyView> {
    let ratings: Vec<_> = kind.ratings().filter(|it| parts.iter().any(|part| (it.get)(part).is_some())).collect();
    let headings: Vec<_> =
        std::iter::once(Heading::text(text::PART)).chain(ratings.iter().map(|it| Heading::number(it.label))).collect();
    let row = |part: &OwnPart| {
        let values = ratings.iter().map(|it| (it.get)(part).map(|value| Arg::Exact(it.dimension.of(value))));
        let cells = values.map(|value| view! { <NumberCell value /> }).collect_view();
        view! { <tr><th scope="row" class="name">{part.part.clone()}</th>{cells}</tr> }
    };
    let (rows, count) =
        (parts.iter().take(ROWS_SHOWN).map(row).collect_view(), text::sizes(title_of(kind), parts.len()));
    (!parts.is_empty())
        .then(|| view! { <p>{count}</p><ScrollTable name=text::RATINGS headings>{rows}</ScrollTable> }.into_any())
}
