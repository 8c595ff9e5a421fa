//! The terms of a quotation, kept with its project as they are typed.

use crate::catalog::Row;
use crate::document::quotation::{Money, Quotation};
use crate::project::{Price, Project, Terms};
use crate::range::is_currency;
use crate::text::range::not_a_currency;
use crate::text::screen::{my_range::CURRENCY, quotation as text};
use crate::text::{document::DATE, problem};
use crate::ui::prelude::*;
use crate::ui::projects::store::{Projects, use_projects};
use crate::units::{Dimension, Locale, plain_number};

#[derive(Clone, Copy)]
pub(super) struct Form {
    project: Memo<Project>,
    projects: Projects,
    /// The names of the boxes whose text cannot be kept.
    faulty: RwSignal<Vec<String>>,
}

type Words = fn(&mut Terms) -> &mut String;
type Number = fn(&mut Terms) -> &mut Option<f64>;

impl Form {
    pub fn new(project: Memo<Project>) -> Self {
        Self { project, projects: use_projects(), faulty: RwSignal::default() }
    }

    pub fn is_faulty(self) -> bool {
        !self.faulty.read().is_empty()
    }

    fn terms(self) -> Terms {
        self.project.read().quotation.clone()
    }

    fn amend(self, amend: impl Fn(&mut Terms) + Send + Sync + 'static) {
        let id = self.project.read_untracked().id.clone();
        self.projects.amend(&id, move |project| amend(&mut project.quotation));
    }

    /// A box's problem, which holds the quotation back for as long as the box lives.
    fn problem_of(self, name: String) -> RwSignal<Option<Arg>> {
        let (problem, gone) = (RwSignal::new(None), name.clone());
        browser::effect_now(move || {
            let is_faulty = problem.read().is_some();
            self.faulty.update(|all| {
                all.retain(|other| *other != name);
                all.extend(is_faulty.then(|| name.clone()));
            });
        });
        on_cleanup(move || _ = self.faulty.try_update(|all| all.retain(|other| *other != gone)));
        problem
    }
}

#[component]
pub(super) fn TermsForm(form: Form, quotation: Memo<Quotation>) -> impl IntoView {
    let words = move |name: &'static str, label: Text, kind, help, member: Words| {
        let on_input = move |typed: String| form.amend(move |terms| member(terms).clone_from(&typed));
        view! { <TextBox name label kind help value=move || member(&mut form.terms()).clone() on_input /> }
    };
    let parts = Memo::new(move |_| {
        let mut parts = Vec::new();
        for part in quotation.read().items.iter().filter_map(|item| item.part) {
            parts.extend((!parts.contains(&part)).then_some(part));
        }
        parts
    });
    let key = |part: &Row| [part.table.id(), part.name()].join(":");
    view! {
        <div class="panel padded stack">
            <div class="fields">
                {words("customer", text::CUSTOMER, "text", Text::EMPTY, |it| &mut it.customer)}
                {words("reference", text::REFERENCE, "text", Text::EMPTY, |it| &mut it.reference)}
                {words("date", DATE, "date", text::DATE_HELP, |it| &mut it.date)}
                <NumberBox form name="valid_days" label=text::VALID_DAYS member=|it| &mut it.valid_days usual=Terms::USUAL_VALID_DAYS read=read_days />
                <NumberBox form name="discount_percent" label=text::DISCOUNT member=|it| &mut it.discount_percent usual=0.0 read=read_discount />
                {words("remarks", text::REMARKS, "lines", text::REMARKS_HELP, |it| &mut it.remarks)}
            </div>
            <details class="fold">
                <summary>{text::OWN_PRICES}</summary>
                <p class="quiet">{text::OWN_PRICES_HELP}</p>
                <div class="prices"><Each items=parts key let:part><PriceBoxes form part=part.get_untracked() /></Each></div>
            </details>
        </div>
    }
}

#[component]
fn NumberBox(
    form: Form,
    name: &'static str,
    label: Text,
    member: Number,
    usual: f64,
    read: fn(&str, Locale) -> Result<f64, Message>,
) -> impl IntoView {
    let (format, problem) = (use_shell().format, form.problem_of(name.to_owned()));
    let read =
        move |typed: &str| (!typed.trim().is_empty()).then(|| read(typed, format.get_untracked().locale)).transpose();
    let typed = typed_number(Memo::new(move |_| *member(&mut form.terms())), move |typed| read(typed).ok().flatten());
    let on_input = move |now: String| {
        let value = read(&now);
        typed.set(now);
        value.into_iter().for_each(|value| form.amend(move |terms| *member(terms) = value));
    };
    browser::effect_now(move || problem.set(read(&typed.read()).err().map(Arg::from)));
    view! { <TextBox name label value=typed on_input problem placeholder=usual.to_string() /> }
}

#[component]
fn PriceBoxes(form: Form, part: Row) -> impl IntoView {
    let (format, name) = (use_shell().format, ["price", part.table.id(), part.name()].join(".").replace(' ', "_"));
    let offer = Memo::new(move |_| use_range().offer(part).cloned().unwrap_or_default());
    let own = Memo::new(move |_| form.project.read().quotation.price_of(part.table.id(), part.name()).cloned());
    let read = move |typed: &str| {
        let read = || read_within(typed, Dimension::Number, format.get_untracked().locale, 0.0, Terms::MAX_PRICE);
        (!typed.trim().is_empty()).then(read).transpose()
    };
    let amount =
        typed_number(Memo::new(move |_| own.read().as_ref().map(|it| it.price)), move |it| read(it).ok().flatten());
    let currency = RwSignal::new(untrack(|| own.get().map_or(offer.get().currency, |own| own.currency)));
    let code = move || Some(currency.read().trim().to_uppercase()).filter(|code| is_currency(code));
    let (amount_problem, currency_problem) =
        (form.problem_of(name.clone()), form.problem_of([&name, ".currency"].concat()));
    browser::effect_now(move || {
        let price = read(&amount.read());
        currency_problem.set((code().is_none() && matches!(price, Ok(Some(_)))).then(|| not_a_currency().into()));
        amount_problem.set(price.err().map(Arg::from));
    });
    let store = move |typed: RwSignal<String>, now: String| {
        typed.set(now);
        let (series, part, price) = (part.table.id(), part.name(), read(&amount.get()));
        let price = match (price, code()) {
            (Ok(None), _) => None,
            (Ok(Some(price)), Some(currency)) => {
                Some(Price { series: series.into(), part: part.into(), price, currency })
            }
            _ => return,
        };
        form.amend(move |terms| {
            terms.prices.retain(|it| it.series != series || it.part != part);
            terms.prices.extend(price.clone());
        });
    };
    let listed =
        move || offer.with(|it| it.price.map(|price| Money::new(price, "").text(format.get()))).unwrap_or_default();
    let (label, currency_name) = ([part.table.vendor, part.name()].join(" "), [&name, ".currency"].concat());
    view! {
        <TextBox name label value=amount on_input=move |now: String| store(amount, now) problem=amount_problem placeholder=Signal::derive(listed) />
        <TextBox name=currency_name label=CURRENCY value=currency on_input=move |now: String| store(currency, now) problem=currency_problem />
    }
}

/// A box's text, which is written anew only when it no longer says what is kept: after another tab's edit, or a change
/// of language.
fn typed_number(kept: Memo<Option<f64>>, read: impl Fn(&str) -> Option<f64> + 'static) -> RwSignal<String> {
    let (format, typed) = (use_shell().format, RwSignal::new(String::new()));
    browser::effect_now(move || {
        let (kept, locale) = (kept.get(), format.get().locale);
        if read(&typed.get_untracked()) != kept {
            typed.set(kept.map(|value| plain_number(value, 15, locale)).unwrap_or_default());
        }
    });
    typed
}

fn read_days(typed: &str, locale: Locale) -> Result<f64, Message> {
    let days = read_within(typed, Dimension::Number, locale, 1.0, Terms::MAX_VALID_DAYS)?;
    if days.fract() == 0.0 { Ok(days) } else { Err(problem::not_whole()) }
}

fn read_discount(typed: &str, locale: Locale) -> Result<f64, Message> {
    read_within(typed, Dimension::Percent, locale, 0.0, 100.0)
}

fn read_within(typed: &str, dimension: Dimension, locale: Locale, least: f64, most: f64) -> Result<f64, Message> {
    let reading = dimension.read(typed, dimension.base_unit(), locale)?;
    // Three decimals are more likely thousands, written as another language does.
    if let Some(other) = reading.other.filter(|other| reading.value < *other && *other <= most) {
        let [one, other] = [reading.value, other].map(|value| plain_number(value, 15, locale));
        return Err(text::two_readings(one, other));
    }
    match reading.value {
        value if value < least => Err(problem::too_small(dimension.of(least))),
        value if value > most => Err(problem::too_large(dimension.of(most))),
        value => Ok(value),
    }
}
