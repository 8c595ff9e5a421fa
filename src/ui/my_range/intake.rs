//! What the two imports share: choosing a spreadsheet, saying which column is what, and seeing what is wrong with it.

use crate::duty::excerpt;
use crate::range::import::{Finding, Mapping};
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;
use crate::ui::state::Errand;
use crate::units::Dimension;
use crate::workbook::Table;
use std::sync::Arc;

/// How many findings are shown at first.
const BATCH: usize = 20;

#[derive(Clone, Copy)]
pub(super) struct Intake {
    pub errand: Errand,
    pub mapping: RwSignal<Mapping>,
    /// The file's name, and its sheets.
    file: RwSignal<(String, Vec<Arc<Table>>)>,
    sheet: RwSignal<usize>,
    /// Counts the tables that were opened, since each needs its own controls.
    opened: RwSignal<usize>,
}

impl Intake {
    pub fn new() -> Self {
        let (mapping, file, sheet, opened) = Default::default();
        Self { errand: Errand::new(), mapping, file, sheet, opened }
    }

    pub fn table(self) -> Option<Arc<Table>> {
        self.file.read().1.get(self.sheet.get()).cloned()
    }

    pub fn close(self) {
        self.file.set(Default::default());
    }

    fn open_sheet(self, sheet: usize) {
        self.sheet.set(sheet);
        self.mapping.set(untrack(|| self.table()).map(|table| Mapping::guess(&table)).unwrap_or_default());
        *self.opened.write() += 1;
    }
}

#[component]
pub(super) fn ChooseTable(intake: Intake, name: &'static str, label: Text) -> impl IntoView {
    let chosen = move |event| {
        let Some(file) = browser::take_chosen_file(&event) else { return };
        let name = file.name();
        intake.close();
        intake.errand.read(&file, move |tables| {
            intake.file.set((name.clone(), tables.into_iter().map(Arc::new).collect()));
            intake.open_sheet(0);
        });
    };
    view! {
        <label class="file-button">
            {label} <input class="spoken" type="file" name=name accept=".xlsx,.xlsm,.xls,.ods,.csv,.tsv,.txt" on:change=chosen />
        </label>
    }
}

/// A key, its label, and its dimension if it has units.
pub(super) type Wanted = (&'static str, Text, Option<Dimension>);

#[component]
pub(super) fn Columns(
    intake: Intake,
    /// Starts the names of the controls.
    name: &'static str,
    wanted: Vec<Wanted>,
    #[prop(into)] asks_mark: Signal<bool>,
    #[prop(optional)] children: Option<Children>,
) -> impl IntoView {
    let Intake { mapping, file, sheet, opened, .. } = intake;
    let controls = move |_| {
        let (file_name, sheets) = file.get();
        let options: Vec<_> =
            sheets.iter().enumerate().map(|(at, it)| (at.to_string(), it.name.clone().into())).collect();
        let choose = move |at: String| intake.open_sheet(at.parse().unwrap_or_default());
        let (table, control) = (intake.table()?, [name, ".sheet"].concat());
        let columns = wanted.iter().map(|wanted| column(mapping, &table, name, *wanted)).collect_view();
        let sheets = (options.len() > 1).then(|| {
            view! { <ChoiceBox name=control label=text::SHEET options value=move || sheet.get().to_string() on_change=choose /> }
        });
        Some(view! { <h3 class="wide">{text::columns_of(file_name)}</h3> {sheets} {columns} })
    };
    let mark = move || mapping.read().decimal_mark.map(String::from).unwrap_or_default();
    let set_mark = move |mark: String| mapping.write().decimal_mark = mark.chars().next();
    let marks = || {
        let marks = [("", text::CHOOSE), (",", text::COMMA_IS_DECIMAL), (".", text::POINT_IS_DECIMAL)];
        marks.map(|(mark, label)| (mark.to_owned(), Arg::from(label))).to_vec()
    };
    let control = move || [name, ".mark"].concat();
    view! {
        <div class="fields">
            <Keyed key=move || opened.get().to_string() children=controls />
            <Show when=move || asks_mark.get()>
                <ChoiceBox name=control() label=text::DECIMAL_MARK options=marks() value=mark on_change=set_mark />
            </Show>
            {children.map(|children| children())}
        </div>
    }
}

fn column(mapping: RwSignal<Mapping>, table: &Arc<Table>, name: &str, (key, label, dimension): Wanted) -> AnyView {
    let headings = table.columns.iter().enumerate().map(|(at, it)| (at.to_string(), excerpt(&it.heading).into()));
    let options = std::iter::once((String::new(), text::NO_COLUMN.into())).chain(headings).collect();
    let chosen = Memo::new(move |_| mapping.read().columns.get(key).map(usize::to_string).unwrap_or_default());
    let choose = move |at: String| {
        let mut mapping = mapping.write();
        mapping.units.remove(key);
        // A column gives one thing.
        mapping.columns.retain(|other, column| other != key && column.to_string() != at);
        mapping.columns.extend(at.parse().ok().map(|at| (key.to_owned(), at)));
    };
    let name = [name, key].join(".");
    let unit = dimension.map(|dimension| {
        let (table, name) = (Arc::clone(table), [&name, ".unit"].concat());
        let units = dimension.units().iter().map(|unit| (unit.symbol().to_owned(), unit.symbol().into()));
        let options: Vec<_> = std::iter::once((String::new(), text::UNIT.into())).chain(units).collect();
        let unit =
            Memo::new(move |_| mapping.read().unit(&table, key, dimension).map_or("", |it| it.symbol()).to_owned());
        let choose = move |symbol: String| {
            let unit = dimension.units().iter().find(|unit| unit.symbol() == symbol);
            mapping.write().units.extend(unit.map(|unit| (key.to_owned(), *unit)));
        };
        view! {
            <Dropdown
                options
                value=unit
                on_change=choose
                attr:name=name
                attr:aria-label=text::unit_of(label)
                attr:aria-invalid=move || unit.read().is_empty().then_some("true")
                attr:hidden=move || chosen.read().is_empty()
            />
        }
    });
    view! { <ChoiceBox name label options value=chosen on_change=choose>{unit}</ChoiceBox> }.into_any()
}

#[component]
pub(super) fn Findings(#[prop(into)] findings: Signal<Vec<Finding>>) -> impl IntoView {
    let (findings, limit) = (Memo::new(move |_| findings.get()), RwSignal::new(BATCH));
    let stops = Memo::new(move |_| findings.read().iter().any(|it| it.stops));
    let item = |finding: &Finding| {
        let (level, words) = (if finding.stops { "fail" } else { "warning" }, finding.words.clone());
        let words = finding.row.map_or(words.clone(), |row| text::in_row(row.to_string(), words).into());
        view! { <li data-level=level>{words}</li> }
    };
    let items = move || {
        let findings = findings.read();
        let (stopping, others) = (findings.iter().filter(|it| it.stops), findings.iter().filter(|it| !it.stops));
        stopping.chain(others).take(limit.get()).map(item).collect_view()
    };
    let title =
        move || if stops.get() { text::TO_CORRECT.into() } else { Arg::from(text::to_check(findings.read().len())) };
    let has_more = move || findings.read().len() > limit.get();
    view! {
        <Show when=move || !findings.read().is_empty()>
            <Notice tone=move || if stops.get() { "fail" } else { "consult" } attr:data-findings="">
                <p class="label" role="status">{title}</p>
                <ul class="notes">{items}</ul>
                <Show when=has_more>
                    <Button look="quiet" on_click=move || *limit.write() *= 5>{crate::text::screen::projects::SHOW_MORE}</Button>
                </Show>
            </Notice>
        </Show>
    }
}
