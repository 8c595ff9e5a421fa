//! One task for the list worker from a page that holds no list. The worker ends with the task.

use super::{Shared, use_shell};
use crate::list_messages::{Reply, Request, Task};
use crate::text::{Arg, screen::lists::BROKEN};
use crate::ui::browser::{self, ListWorker};
use crate::units::Format;
use crate::workbook::{Table, Value};
use leptos::prelude::*;
use web_sys::Blob;

#[derive(Clone, Copy)]
pub(crate) struct Errand {
    pub is_busy: RwSignal<bool>,
    pub failure: RwSignal<Option<Arg>>,
    format: Shared<RwSignal<Format>>,
    worker: StoredValue<Option<ListWorker>, LocalStorage>,
}

impl Errand {
    pub fn new() -> Self {
        let (is_busy, failure) = Default::default();
        Self { is_busy, failure, format: use_shell().format, worker: StoredValue::new_local(None) }
    }

    /// Saves `name`.xlsx.
    pub fn download(self, name: String, rows: Vec<Vec<Value>>) {
        self.run(Task::Write { name, rows }, None, Box::new(drop));
    }

    pub fn read(self, file: &Blob, done: impl Fn(Vec<Table>) + 'static) {
        self.run(Task::ReadTables, Some(file), Box::new(done));
    }

    fn run(self, task: Task, file: Option<&Blob>, done: Box<dyn Fn(Vec<Table>)>) {
        let worker = ListWorker::start(move |reply| {
            self.end(match reply {
                Ok(Reply::Tables(tables)) => {
                    done(tables);
                    None
                }
                Ok(Reply::File { name, bytes }) => {
                    browser::download(&name, &bytes);
                    None
                }
                Ok(Reply::Failed(cause)) => Some(cause.into()),
                Ok(_) => return,
                Err(cause) => Some(cause.into()),
            });
        });
        let format = self.format.get_untracked();
        let request = Request { locale: format.locale.tag().to_owned(), units: format.units.id().to_owned(), task };
        let Some(worker) = worker.filter(|it| it.post(&request, file)) else { return self.end(Some(BROKEN.into())) };
        self.worker.set_value(Some(worker));
        self.failure.set(None);
        self.is_busy.set(true);
    }

    fn end(self, failure: Option<Arg>) {
        self.worker.set_value(None);
        self.failure.set(failure);
        self.is_busy.set(false);
    }
}
