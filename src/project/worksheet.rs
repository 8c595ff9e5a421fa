//! All that was entered for one machine. It is read from a link and written as one, so whatever keeps a link keeps it.

use super::Link;
use crate::duty::common::SPEED;
use crate::duty::questionnaire::enquiry::QUANTITY;
use crate::duty::slewing::LOAD_CASES;
use crate::duty::{Doubt, Draft, Form, Kind, Record, Value, load_builder, shaft_speed, wear};
use crate::select::load_builder::{is_stated, is_stated_exactly, load_cases};
use crate::units::{Format, Speed, within};

/// The forms beside a duty that has load cases, and what starts their keys in a link.
static TOOLS: [(&Form, &str); 2] = [(&load_builder::FORM, "builder."), (&wear::FORM, "wear.")];
/// Likewise beside a backstop.
static BACKSTOP_TOOLS: [(&Form, &str); 1] = [(&shaft_speed::FORM, "motor.")];

/// `true` if the link's fields are an example's, and `false` for a form that is blank on purpose.
const EXAMPLE: &str = "example";
/// `pending` from an edit of the weights until their cases are used, or `no` once the stated cases are preferred.
pub(super) const USE_WEIGHTS: &str = "use.weights";

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Worksheet {
    /// The duty's, then those of its tools.
    drafts: Vec<Draft>,
    /// Every other key of the link.
    settings: Link,
    /// Whether the user has changed it since it was opened.
    is_edited: bool,
}

impl Worksheet {
    /// With nothing but the duty entered.
    pub fn new(duty: Draft) -> Self {
        let (form, format) = (duty.form, duty.format());
        let tools = tools(form).iter().map(|(tool, _)| example(tool, format));
        Self { drafts: [duty].into_iter().chain(tools).collect(), settings: Link::to(form.id), is_edited: false }
    }

    pub fn example(form: &'static Form, format: Format) -> Self {
        Self::new(example(form, format))
    }

    /// A link that states no duty opens the example.
    pub fn from_link(form: &'static Form, link: &Link, format: Format) -> Self {
        let duty = match (link.fields().next(), link.get(EXAMPLE)) {
            (None, Some("false")) => Draft::empty(form, format),
            (None, _) => example(form, format),
            (Some(_), Some("true")) => link.draft(form, format).into_example(),
            (Some(_), _) => link.draft(form, format),
        };
        let mut sheet = Self::new(duty);
        sheet.settings.pairs = link.without_fields().with(EXAMPLE, "").with("lang", "").with("units", "").pairs;
        for ((tool, prefix), draft) in tools(form).iter().zip(&mut sheet.drafts[1..]) {
            if link.under(prefix).next().is_some() {
                *draft = Draft::from_pairs(tool, link.under(prefix), format);
                sheet.settings = sheet.settings.with_under(prefix, Vec::new());
            }
        }
        sheet
    }

    /// It holds no value of a form's own example, which no one can therefore take for the user's.
    pub fn link(&self) -> Link {
        let (duty, format) = (self.duty(), self.format());
        let mut link = match duty.is_example() {
            true if duty.read() == Draft::example(duty.form, format).read() => Link::to(duty.form.id),
            true => Link::to_draft(duty).with(EXAMPLE, "true"),
            false => Link::to_draft(duty),
        };
        for ((_, prefix), draft) in tools(duty.form).iter().zip(&self.drafts[1..]).filter(|(_, it)| !it.is_example()) {
            link = link.with_under(prefix, draft.to_pairs());
        }
        link.pairs.extend(self.settings.pairs.iter().cloned());
        link.with_format(format)
    }

    /// The same, but a blank form opens blank again and not on the example.
    pub fn exact_link(&self) -> Link {
        if self.duty().is_blank() { self.link().with(EXAMPLE, "false") } else { self.link() }
    }

    pub fn duty(&self) -> &Draft {
        &self.drafts[0]
    }

    /// The duty's, then those of its tools.
    pub fn forms(&self) -> Vec<&'static Form> {
        self.drafts.iter().map(|draft| draft.form).collect()
    }

    /// Of the duty's form, or of one of its tools.
    pub fn draft(&self, form: &Form) -> Option<&Draft> {
        self.drafts.iter().find(|draft| draft.form == form)
    }

    pub fn edit(&mut self, form: &Form, change: impl FnOnce(&mut Draft)) {
        let earlier_speed = self.draft(form).filter(|_| *form == shaft_speed::FORM).map(shaft_speed::given_by);
        let Some(draft) = self.drafts.iter_mut().find(|draft| draft.form == form) else { return };
        change(draft);
        self.is_edited = true;
        if let Some(earlier) = earlier_speed {
            self.follow_shaft_speed(earlier);
        }
        if *form == load_builder::FORM {
            let is_used = self.weights().is_some_and(|it| is_stated_exactly(&it, &self.stated_cases()));
            self.set(USE_WEIGHTS, if is_used { "" } else { "pending" });
        }
    }

    pub fn is_edited(&self) -> bool {
        self.is_edited
    }

    pub fn format(&self) -> Format {
        self.duty().format()
    }

    pub fn set_format(&mut self, format: Format) {
        self.drafts.iter_mut().for_each(|draft| draft.set_format(format));
    }

    pub fn settings(&self) -> &Link {
        &self.settings
    }

    /// An empty value removes the setting.
    pub fn set(&mut self, key: &str, value: &str) {
        self.settings = std::mem::take(&mut self.settings).with(key, value);
    }

    /// Replaces the settings whose keys start with `prefix`.
    pub fn set_under(&mut self, prefix: &str, pairs: Vec<(String, String)>) {
        self.settings = std::mem::take(&mut self.settings).with_under(prefix, pairs);
        self.is_edited = true;
    }

    /// As typed. It is the questionnaire's own field, in a duty that has one.
    pub fn quantity(&self) -> String {
        let typed = self.duty().entry(QUANTITY.key).text;
        if typed.is_empty() { self.settings.get("quantity").unwrap_or_default().to_owned() } else { typed }
    }

    pub fn set_quantity(&mut self, typed: &str) {
        let form = self.duty().form;
        let is_a_field = form.field(QUANTITY.key).is_some() && !self.duty().is_example();
        self.set("quantity", if is_a_field { "" } else { typed });
        if is_a_field {
            self.edit(form, |duty| duty.set_text(QUANTITY.key, typed));
        }
    }

    /// For the next machine of the same project, shown in the same way.
    pub fn cleared(&self) -> Self {
        let blank = Self::new(Draft::empty(self.duty().form, self.format()));
        let keep = |link: Link, key| link.with(key, self.settings.get(key).unwrap_or_default());
        let settings =
            ["client", "project"].into_iter().fold(blank.settings.clone(), keep).with_view_of(&self.settings);
        Self { settings, is_edited: true, ..blank }
    }

    /// A number to confirm, and the form that it is in. Weights count unless they were set aside.
    pub fn doubt(&self) -> Option<(&'static Form, Doubt)> {
        let counts = |draft: &&Draft| *draft.form != load_builder::FORM || self.settings.get(USE_WEIGHTS) != Some("no");
        self.drafts.iter().filter(counts).find_map(|draft| Some((draft.form, draft.doubt()?)))
    }
}

/// The shaft speed from a motor's.
impl Worksheet {
    pub fn has_shaft_speed(&self, speed: Speed) -> bool {
        let stated = SPEED.range().and_then(|range| self.duty().entry(SPEED.key).reading(range, self.format()).ok());
        stated.is_some_and(|it| within(it.value, speed.in_rpm()) && within(speed.in_rpm(), it.value))
    }

    /// The `earlier` result goes with its ratio, so that a half-deleted one leaves no speed behind.
    fn follow_shaft_speed(&mut self, earlier: Option<Speed>) {
        match self.draft(&shaft_speed::FORM).and_then(shaft_speed::given_by) {
            Some(speed) => self.drafts[0].set_value(&SPEED, None, &speed.into()),
            None if earlier.is_some_and(|it| self.has_shaft_speed(it)) => self.drafts[0].set_text(SPEED.key, ""),
            None => {}
        }
    }
}

/// The load builder.
impl Worksheet {
    /// Whether the answers could be taken for those of weights that they do not follow.
    pub fn has_unused_weights(&self) -> bool {
        let is_typed = self.draft(&load_builder::FORM).is_some_and(|it| !it.is_example() && !it.is_blank());
        is_typed && self.settings.get(USE_WEIGHTS) != Some("no") && self.used_weights().is_none()
    }

    /// What the builder holds, if the duty has its cases. The user may have added to those since.
    pub fn used_weights(&self) -> Option<&Draft> {
        let agrees = if self.settings.get(USE_WEIGHTS).is_some() { is_stated_exactly } else { is_stated };
        let draft = self.draft(&load_builder::FORM).filter(|it| !it.is_example())?;
        agrees(&self.weights()?, &self.stated_cases()).then_some(draft)
    }

    /// Replaces the duty's cases by those of the weights, which are then the user's even if they were the example's.
    pub fn use_weights(&mut self) {
        let Some(weights) = self.weights() else { return };
        self.edit(self.duty().form, |duty| duty.set_value(&LOAD_CASES, None, &Value::Rows(load_cases(&weights))));
        self.edit(&load_builder::FORM, Draft::adopt_example);
        self.set(USE_WEIGHTS, "");
    }

    /// Until the weights are edited again.
    pub fn set_weights_aside(&mut self) {
        self.set(USE_WEIGHTS, "no");
    }

    fn weights(&self) -> Option<Record> {
        self.draft(&load_builder::FORM)?.read().ok()
    }

    fn stated_cases(&self) -> Vec<Record> {
        self.duty().rows(&LOAD_CASES)
    }
}

fn tools(form: &Form) -> &'static [(&'static Form, &'static str)] {
    match form.field(LOAD_CASES.key) {
        Some(_) => &TOOLS,
        None if form == Kind::Backstop.form() => &BACKSTOP_TOOLS,
        None => &[],
    }
}

fn example(form: &'static Form, format: Format) -> Draft {
    Draft::example(form, format).into_example()
}
