//! Bad input, as programs see it.

use crate::duty::Problem;
use crate::units::{Format, Locale};
use serde::Serialize;
use std::fmt;

/// Every problem with an input, at once.
#[derive(Clone, Debug, PartialEq)]
pub struct InputError(Vec<Problem>);

/// One problem with one field.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[non_exhaustive]
pub struct ProblemReport {
    /// Such as `power_kw` or `load_cases.0.axial_kn`.
    pub field: String,
    /// Such as `not-positive`.
    pub code: String,
    /// Names the field and the cause.
    pub message: String,
}

impl ProblemReport {
    pub(crate) fn new(problem: &Problem, format: Format) -> Self {
        Self { field: problem.path.clone(), code: problem.cause.code(), message: problem.sentence.render(format) }
    }
}

impl InputError {
    /// The problems, worded in `locale`.
    pub fn problems(&self, locale: Locale) -> Vec<ProblemReport> {
        self.0.iter().map(|problem| ProblemReport::new(problem, locale.into())).collect()
    }
}

impl From<Vec<Problem>> for InputError {
    fn from(problems: Vec<Problem>) -> Self {
        Self(problems)
    }
}

impl fmt::Display for InputError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let messages: Vec<_> = self.problems(Locale::En).into_iter().map(|problem| problem.message).collect();
        formatter.write_str(&messages.join(" "))
    }
}

impl std::error::Error for InputError {}
