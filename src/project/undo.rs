//! What a deletion or an update took away, kept so that it can be put back.

use super::salvage::salvage;
use super::{Change, Edit, File, Inspection, Merge, Project, Selection, WearLog, read_file};
use crate::duty::Json;
use serde::{Deserialize, Serialize, Serializer};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Loss {
    Project,
    Selection,
    /// A selection's duty and picks, which others replaced.
    Answer,
    Inspection,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Undo {
    pub loss: Loss,
    pub name: String,
    /// Of a project or a selection, in its list.
    place: usize,
    /// The project, with only what was lost.
    pub before: Project,
}

/// Changes, and the way back from them.
pub(crate) type Undoable = (Vec<Change>, Undo);

/// An [`Undo`] as the tab stores it.
#[derive(Serialize, Deserialize)]
struct Stored<F> {
    loss: Loss,
    name: String,
    place: usize,
    file: F,
}

impl Undo {
    pub fn delete_project(name: String, project: Project, place: usize) -> Undoable {
        (vec![Change::Delete(project.id.clone())], Self { loss: Loss::Project, name, place, before: project })
    }

    pub fn delete_selection(name: String, project: &Project, selection: Selection) -> Undoable {
        let place = project.selections.iter().take_while(|it| it.id != selection.id).count();
        Self { loss: Loss::Selection, name, place, before: project.holding(vec![selection]) }.after(vec![Edit::Delete])
    }

    pub fn delete_inspection(name: String, project: &Project, of: &Selection, inspection: Inspection) -> Undoable {
        let edit = Edit::DeleteInspection(inspection.id.clone());
        let wear = Some(WearLog { inspections: vec![inspection], ..WearLog::default() });
        let before = project.holding(vec![Selection { wear, ..of.clone() }]);
        Self { loss: Loss::Inspection, name, place: 0, before }.after(vec![edit])
    }

    /// Gives `old` the duty, the picks, the tag and the quantity of `new`.
    pub fn replace(name: String, project: &Project, old: Selection, new: Selection) -> Undoable {
        Self { loss: Loss::Answer, name, place: 0, before: project.holding(vec![old]) }.after(becoming(new))
    }

    /// The selections that a list changes, all in one step.
    pub fn update(name: String, project: &Project, merge: &Merge) -> Undoable {
        let before = project.holding(merge.changed.iter().map(|(old, _)| old.clone()).collect());
        let edits = merge.edits().map(|(id, edit)| Change::Edit(project.id.clone(), id.to_owned(), edit));
        (edits.collect(), Self { loss: Loss::Answer, name, place: 0, before })
    }

    pub fn restoration(self) -> Vec<Change> {
        let lost = self.before.selections.iter().cloned();
        match self.loss {
            Loss::Project | Loss::Selection => vec![Change::Add(self.before, self.place)],
            Loss::Answer => {
                let restore = |old: Selection| {
                    let (project, id) = (self.before.id.clone(), old.id.clone());
                    becoming(old).into_iter().map(move |edit| Change::Edit(project.clone(), id.clone(), edit))
                };
                lost.flat_map(restore).collect()
            }
            Loss::Inspection => self
                .changes(lost.flat_map(|it| it.wear.unwrap_or_default().inspections).map(Edit::Inspection).collect()),
        }
    }

    pub fn read(json: &Json) -> Option<Self> {
        let Stored::<Json> { loss, name, place, file } = salvage(json).0?;
        Some(Self { loss, name, place, before: read_file(Some(&file)).ok()?.projects.pop()? })
    }

    fn after(self, edits: Vec<Edit>) -> Undoable {
        (self.changes(edits), self)
    }

    fn changes(&self, edits: Vec<Edit>) -> Vec<Change> {
        let Some(selection) = self.before.selections.first() else { return Vec::new() };
        edits.into_iter().map(|edit| Change::Edit(self.before.id.clone(), selection.id.clone(), edit)).collect()
    }
}

fn becoming(selection: Selection) -> Vec<Edit> {
    vec![Edit::Answer(selection.link, selection.picks), Edit::Tag(selection.tag), Edit::Quantity(selection.quantity)]
}

impl Serialize for Undo {
    fn serialize<S: Serializer>(&self, to: S) -> Result<S::Ok, S::Error> {
        let file = File::of(std::slice::from_ref(&self.before));
        Stored { loss: self.loss, name: self.name.clone(), place: self.place, file }.serialize(to)
    }
}
