//! All of a user's projects, and the changes that can be made to them.

use super::{Backstops, Inspection, Link, Pick, Report, Selection};
use serde::Serialize;
use std::sync::Arc;

/// In one project. A browser's storage holds about as many.
pub(crate) const MAX_SELECTIONS: usize = 10_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Library {
    pub projects: Vec<Project>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub(crate) struct Project {
    pub id: String,
    pub name: String,
    pub selections: Vec<Selection>,
    #[serde(skip_serializing_if = "Report::is_empty")]
    pub report: Report,
    #[serde(skip_serializing_if = "super::Terms::is_empty")]
    pub quotation: super::Terms,
}

/// A change names what it touches by id, so it can be made to whatever another tab has stored meanwhile.
#[derive(Clone)]
pub(crate) enum Change {
    /// Inserts a project at a place in the list or, if it is already there, its selections at a place in it.
    Add(Project, usize),
    /// Changes the project's own members. It may be made twice, so it sets a value or adds what is not yet there.
    Amend(String, Arc<dyn Fn(&mut Project) + Send + Sync>),
    Delete(String),
    /// By the ids of the project and the selection.
    Edit(String, String, Edit),
}

#[derive(Clone, Debug)]
pub(crate) enum Edit {
    Tag(String),
    Quantity(usize),
    Backstops(Backstops),
    /// Another link, or the same one with today's picks.
    Answer(String, Vec<Pick>),
    /// As [`WearLog::ring`](super::WearLog::ring) holds it.
    InstalledRing(String),
    /// A new one, or a correction of the one with its id.
    Inspection(Inspection),
    DeleteInspection(String),
    Delete,
}

impl Library {
    pub fn project(&self, id: &str) -> Option<&Project> {
        self.projects.iter().find(|project| project.id == id)
    }

    /// The selection that a link from [`Project::link_to`] was opened from.
    pub fn opened(&self, link: &Link) -> Option<(&Project, &Selection)> {
        let (project, selection) = link.get("saved")?.split_once('.')?;
        let project = self.project(project)?;
        Some((project, project.selections.iter().find(|known| known.id == selection)?))
    }

    pub fn apply(&mut self, change: &Change) {
        let (Change::Add(Project { id, .. }, _) | Change::Amend(id, _) | Change::Delete(id) | Change::Edit(id, ..)) =
            change;
        match (change, self.projects.iter_mut().find(|project| project.id == *id)) {
            (Change::Add(added, at), None) => self.projects.insert(self.projects.len().min(*at), added.clone()),
            (Change::Add(added, at), Some(project)) => project.insert(&added.selections, *at),
            (Change::Amend(_, amend), Some(project)) => amend(project),
            (Change::Delete(_), _) => self.projects.retain(|project| project.id != *id),
            (Change::Edit(_, selection, edit), Some(project)) => project.edit(selection, edit),
            (Change::Amend(..) | Change::Edit(..), None) => {}
        }
    }

    /// What importing adds. Nothing is overwritten: a project that is here but differs comes in as `copy` makes it.
    pub fn additions(&self, imported: Vec<Project>, copy: &dyn Fn(Project) -> Project) -> Vec<Project> {
        let addition = |project: Project| match self.project(&project.id) {
            None => Some(project),
            Some(known) if *known == project => None,
            Some(_) => Some(copy(project)).filter(|copy| {
                let is_same = |known: &Project| *known == Project { id: known.id.clone(), ..copy.clone() };
                !self.projects.iter().filter(|known| known.name == copy.name).any(is_same)
            }),
        };
        imported.into_iter().filter_map(addition).collect()
    }
}

impl Project {
    pub fn new(id: String, name: String) -> Self {
        Self { id, name, ..Self::default() }
    }

    /// Opens a selection in its calculator, with the names and the quantity that its documents show.
    pub fn link_to(&self, selection: &Selection) -> Link {
        selection
            .with_readings(selection.leading_link())
            .with_quantity(selection.quantity)
            .with("client", &self.report.title_block.client)
            .with("project", &self.name)
            .with("tag", &selection.tag)
            .with("saved", &[self.id.as_str(), &selection.id].join("."))
    }

    /// Its id and its name, with other selections.
    pub fn holding(&self, selections: Vec<Selection>) -> Self {
        Self { selections, ..Self::new(self.id.clone(), self.name.clone()) }
    }

    fn insert(&mut self, added: &[Selection], at: usize) {
        // Two tabs may undo the same deletion.
        let is_new = |selection: &&Selection| self.selections.iter().all(|known| known.id != selection.id);
        let mut added: Vec<_> = added.iter().filter(is_new).cloned().collect();
        added.append(&mut self.selections.split_off(at.min(self.selections.len())));
        self.selections.append(&mut added);
    }

    fn edit(&mut self, id: &str, edit: &Edit) {
        let Some(selection) = self.selections.iter_mut().find(|selection| selection.id == id) else { return };
        match edit.clone() {
            Edit::Tag(tag) => selection.tag = tag,
            Edit::Quantity(quantity) => selection.quantity = quantity,
            Edit::Backstops(backstops) => selection.backstops = backstops,
            Edit::Answer(link, picks) => (selection.link, selection.picks) = (link, picks),
            Edit::InstalledRing(ring) => selection.wear.get_or_insert_default().ring = ring,
            Edit::Inspection(inspection) => selection.wear.get_or_insert_default().put(inspection),
            Edit::DeleteInspection(id) => {
                selection.wear.iter_mut().for_each(|log| log.inspections.retain(|it| it.id != id))
            }
            Edit::Delete => self.selections.retain(|selection| selection.id != id),
        }
    }
}
