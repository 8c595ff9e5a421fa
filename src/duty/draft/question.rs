//! What the source of a duty was not sure of, such as a machine's name that a list reader guessed.

use super::Draft;
use crate::text::Message;
use crate::text::screen::calculator as text;

/// Ends the key of a question, after the path of its field or any other name. The value is the question in words.
pub(crate) const QUESTION: &str = ".question";
/// The key of the question that holds why a whole machine referred this position of it.
pub(crate) const REFERRAL: &str = "referral.question";

impl Draft {
    /// Those that are still open, and last a referral.
    pub fn questions(&self) -> Vec<Message> {
        let asked = self.questions.iter().filter(|(key, _)| key != REFERRAL);
        let referral = self.referral().map(|reasons| text::referred_by_machine(reasons.to_owned()));
        asked.map(|(_, words)| text::open_question(words.clone())).chain(referral).collect()
    }

    /// Why the machine that the duty is a position of needs consulting.
    pub fn referral(&self) -> Option<&str> {
        self.questions.iter().find(|(key, _)| key == REFERRAL).map(|(_, reasons)| reasons.as_str())
    }

    /// The user has seen the first, and the duty stands. That does not lift a referral.
    pub fn settle_question(&mut self) {
        if let Some(first) = self.questions.iter().position(|(key, _)| key != REFERRAL) {
            self.questions.remove(first);
        }
    }

    /// Giving a field a value answers what was asked about it.
    pub(super) fn settle_questions_on(&mut self, path: &str) {
        self.questions.retain(|(key, _)| key.strip_suffix(QUESTION) != Some(path));
    }
}
