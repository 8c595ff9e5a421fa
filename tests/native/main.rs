//! Tests of the public API, in one binary so that the library links once.

mod support;

mod backstop_cases;
