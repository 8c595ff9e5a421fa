//! The range as this page has it: each change shows at once, is then stored, and can be undone.

use crate::range::Range;
use crate::text::screen::my_range as text;
use crate::ui::prelude::*;
use crate::ui::ranges;
use crate::ui::state::Origin;
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(super) struct Editor {
    /// Ahead of the range in use while a change is being stored, so that a quick second change builds on the first.
    pub range: RwSignal<Arc<Range>>,
    /// The tone and the words of the last change's result.
    pub said: RwSignal<Option<(&'static str, Arg)>>,
    /// What the browser kept before it, which may be nothing.
    before: RwSignal<Option<Option<Arc<Range>>>>,
    changes_under_way: RwSignal<usize>,
    shell: Shell,
}

impl Editor {
    pub fn new() -> Self {
        let (range, said, before, changes_under_way) = Default::default();
        let editor = Self { range, said, before, changes_under_way, shell: use_shell() };
        browser::effect_now(move || {
            let loaded = use_range();
            if editor.changes_under_way.get() == 0 && **editor.range.read_untracked() != loaded.range {
                editor.range.set(Arc::new(loaded.range.clone()));
            }
        });
        editor
    }

    pub fn is_own(self) -> bool {
        self.shell.range.with(|it| it.origin == Origin::Own)
    }

    pub fn change(self, change: impl FnOnce(&mut Range)) {
        self.save(self.changed(change), || {});
    }

    pub fn changed(self, change: impl FnOnce(&mut Range)) -> Range {
        let mut range = Range::clone(&self.range.read_untracked());
        change(&mut range);
        range
    }

    /// Calls `saved` only if it was stored, so that a form can stay until then.
    pub fn save(self, range: Range, saved: impl FnOnce() + 'static) {
        self.store(Some(range), text::SAVED, Box::new(saved));
    }

    pub fn remove(self) {
        self.store(None, text::REMOVED, Box::new(|| {}));
    }

    pub fn can_undo(self) -> bool {
        self.before.with(Option::is_some)
    }

    pub fn undo(self) {
        if let Some(before) = self.before.get_untracked() {
            self.store(before.map(Arc::unwrap_or_clone), text::UNDONE, Box::new(move || self.before.set(None)));
        }
    }

    fn store(self, range: Option<Range>, success: Text, stored: Box<dyn FnOnce()>) {
        let was_kept = untrack(|| self.is_own()) || self.changes_under_way.get_untracked() > 0;
        let before = was_kept.then(|| self.range.get_untracked());
        *self.changes_under_way.write() += 1;
        range.iter().for_each(|range| self.range.set(Arc::new(range.clone())));
        let keeping = ranges::keep(range);
        // Not a task of the page, which the user may leave meanwhile.
        js_sys::futures::spawn_local(async move {
            let kept = keeping.await;
            if self.changes_under_way.try_update(|count| *count -= 1).is_none() {
                return;
            }
            self.before.set(kept.is_ok().then_some(before));
            self.said.set(Some(match kept {
                Ok(()) => {
                    stored();
                    ("pass", success.into())
                }
                Err(problems) => {
                    let causes = problems.into_iter().take(1).map(|it| Arg::from(it.sentence));
                    ("fail", Arg::Sentences(std::iter::once(text::NOT_SAVED.into()).chain(causes).collect()))
                }
            }));
        });
    }
}
