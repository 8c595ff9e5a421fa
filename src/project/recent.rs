//! The machines that one tab has worked on, each as it was last seen.
//!
//! An entry of the browser's history holds a machine as it was when the user left that entry. It also holds the
//! machine's id, by which Back finds what was typed since. Opening another machine replaces none of these.

use super::{Link, Worksheet};
use crate::duty::{Draft, Form};
use crate::units::Format;

/// Of each calculator.
const MOST_KEPT: usize = 20;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct RecentDrafts {
    /// The latest is last.
    machines: Vec<Machine>,
}

#[derive(Clone, Debug, PartialEq)]
struct Machine {
    id: u32,
    /// As against one that was only opened, and can be opened again from where it came.
    is_edited: bool,
    /// Its link, which stays encoded since all of them are stored at each keystroke.
    fragment: String,
}

impl RecentDrafts {
    /// Skips the lines that it cannot read.
    pub fn read(text: &str) -> Self {
        let machine = |line: &str| {
            let [id, is_edited, fragment] = line.splitn(3, ' ').collect::<Vec<_>>().try_into().ok()?;
            Some(Machine { id: id.parse().ok()?, is_edited: is_edited.parse().ok()?, fragment: fragment.to_owned() })
        };
        Self { machines: text.lines().filter_map(machine).collect() }
    }

    pub fn write(&self) -> String {
        let line = |it: &Machine| format!("{} {} {}", it.id, it.is_edited, it.fragment);
        self.machines.iter().map(line).collect::<Vec<_>>().join("\n")
    }

    /// Adds what the first release kept: a link for each form, by its id, with the example's values written out.
    pub fn add_first_format(&mut self, id: u32, form: &'static Form, stored: &dyn Fn(&str) -> Option<String>) {
        let typed = |form: &'static Form| {
            let link = Link::parse(&stored(form.id)?);
            let draft = link.draft(form, link.format(Format::default()));
            (draft.read() != Draft::example(form, draft.format()).read()).then_some(draft)
        };
        let mut sheet = Worksheet::example(form, Format::default());
        for draft in sheet.forms().into_iter().filter_map(typed) {
            sheet.set_format(draft.format());
            sheet.edit(draft.form, |own| *own = draft);
        }
        if sheet.is_edited() {
            self.keep(id, &sheet);
        }
    }

    pub fn keep(&mut self, id: u32, sheet: &Worksheet) {
        let was_edited = self.machines.iter().any(|it| it.id == id && it.is_edited);
        self.machines.retain(|it| it.id != id);
        let same_form: Vec<_> = self.of(sheet.duty().form).rev().collect();
        if same_form.len() >= MOST_KEPT {
            let oldest = same_form.iter().min_by_key(|it| it.is_edited).map(|it| it.id);
            self.machines.retain(|it| Some(it.id) != oldest);
        }
        self.machines.push(Machine {
            id,
            is_edited: was_edited || sheet.is_edited(),
            fragment: sheet.exact_link().fragment(),
        });
    }

    /// What `link` opens, and its id unless it is a new machine. `entry` is the id that the history holds with the link.
    ///
    /// A link that is opened afresh counts as it stands. One that names no machine opens the latest.
    pub fn open(
        &self,
        form: &'static Form,
        link: &Link,
        entry: Option<u32>,
        format: Format,
    ) -> (Option<u32>, Worksheet) {
        let stated = Worksheet::from_link(form, link, format);
        let mut known = self.of(form).map(|it| (it.id, it.sheet(form, link, format)));
        let found = match entry {
            Some(id) => known.find(|(known, _)| *known == id),
            None if link.machine().pairs.is_empty() => known.next(),
            None => known.find(|(_, sheet)| sheet.link().machine() == stated.link().machine()),
        };
        found.map_or((entry, stated), |(id, sheet)| (Some(id), sheet))
    }

    /// The other machines that were typed in this form, the latest first.
    pub fn others(&self, form: &'static Form, id: u32, format: Format) -> Vec<Worksheet> {
        let typed =
            self.of(form).filter(|it| it.id != id && it.is_edited && !it.link().without_settings().pairs.is_empty());
        typed.map(|it| it.sheet(form, &Link::default(), format)).collect()
    }

    fn of(&self, form: &'static Form) -> impl DoubleEndedIterator<Item = &Machine> {
        self.machines
            .iter()
            .rev()
            .filter(|it| it.fragment.split('?').next().and_then(|it| it.strip_prefix("#/")) == Some(form.id))
    }
}

impl Machine {
    fn link(&self) -> Link {
        Link::parse(&self.fragment)
    }

    /// Read in the language that it was typed in.
    fn sheet(&self, form: &'static Form, view: &Link, format: Format) -> Worksheet {
        let link = self.link();
        let mut sheet = Worksheet::from_link(form, &link.with_view_of(view), link.format(format));
        if sheet.format() != format {
            sheet.set_format(format);
        }
        sheet
    }
}
