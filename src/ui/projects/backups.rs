//! How safe the projects are: whether the browser will keep them, and when each was last exported.

use super::store::use_projects;
use crate::project::{Date, Project};
use crate::text::screen::projects as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;

/// Holds a link's query: each project's id, and the day of its last export.
const KEY: &str = "shaftwise.backups";

#[derive(Clone, Copy)]
pub(super) struct Backups(RwSignal<Link>);

pub(super) fn use_backups() -> Backups {
    lasting(|| {
        let days = RwSignal::new(stored().unwrap_or_default());
        browser::listen("storage", move |_| _ = stored().map(|stored| days.set(stored)));
        Backups(days)
    })
}

fn stored() -> Option<Link> {
    Some(Link::parse(&browser::storage()?.get_item(KEY).ok()??))
}

impl Backups {
    pub fn note(self, exported: &[Project]) {
        let today = String::from(browser::today());
        let days = exported.iter().fold(self.0.get_untracked(), |days, project| days.with(&project.id, &today));
        _ = browser::storage().map(|storage| storage.set_item(KEY, &days.fragment()));
        self.0.set(days);
    }

    /// Of several projects, the oldest backup counts.
    fn words(self, ids: &[String]) -> Option<Arg> {
        let days: Vec<_> = self.0.with(|days| ids.iter().filter_map(|id| Date::parse(days.get(id)?)).collect());
        let Some(oldest) = days.iter().min() else { return (!ids.is_empty()).then(|| text::NO_BACKUP.into()) };
        let lacking = (days.len() < ids.len()).then(|| text::never_exported(ids.len() - days.len()).into());
        Some(Arg::Sentences([text::last_backup(oldest.shown()).into()].into_iter().chain(lacking).collect()))
    }
}

/// For the project that the address names, or else for all.
#[component]
pub(super) fn BackupNote() -> impl IntoView {
    let (shell, projects, backups) = (use_shell(), use_projects(), use_backups());
    let ids = Memo::new(move |_| {
        let link = shell.link.read();
        let own = link.get("id").or(link.get("saved").and_then(|ids| ids.split('.').next()));
        projects.with_all(|all| {
            all.iter().map(super::id_of).filter(|id| own.is_none_or(|own| own == id)).collect::<Vec<_>>()
        })
    });
    let keeping = move || projects.is_kept.get().map(|is_kept| if is_kept { text::KEPT } else { text::NOT_KEPT });
    view! {
        <p class="quiet no-print backups">
            <b>{move || ids.with(|ids| backups.words(ids))}</b> " " {text::BACK_UP} " " {keeping}
        </p>
    }
}
