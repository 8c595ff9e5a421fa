//! The worker and what it last said. They outlast the page, so a visit to a calculator does not lose the list.

use crate::js::to_js;
use crate::list_messages::{Reply, Request, Results, Setup, Source, Task, Window};
use crate::range::Range;
use crate::text::screen::lists as text;
use crate::ui::prelude::*;
use crate::ui::state::lasting;
use js_sys::Array;
use wasm_bindgen::prelude::*;
use web_sys::{File, MessageEvent, Worker, WorkerOptions, WorkerType};

#[derive(Clone, Copy)]
pub(super) struct OpenList {
    pub name: RwSignal<Arg>,
    /// None until a list is open.
    pub setup: RwSignal<Option<Setup>>,
    /// None while they are being worked out, so that none is shown for answers that have changed.
    pub results: RwSignal<Option<Results>>,
    pub window: RwSignal<Window>,
    pub progress: RwSignal<Option<Progress>>,
    pub failure: RwSignal<Option<Arg>>,
    /// How far the rows are scrolled, in pixels.
    pub scrolled: StoredValue<i32>,
    shell: Shell,
    worker: StoredValue<Option<Running>, LocalStorage>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    /// A file is being read or written.
    Unknown,
    Share(f64),
}

/// Dropping it ends the worker, which also stops whatever it is doing and frees its memory.
struct Running {
    worker: Worker,
    _listener: Closure<dyn Fn(MessageEvent)>,
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}

pub(super) fn use_list() -> OpenList {
    lasting(OpenList::new)
}

impl OpenList {
    fn new() -> Self {
        let (shell, name, worker) = (use_shell(), RwSignal::new(Arg::from("")), StoredValue::new_local(None));
        let (setup, results, window, progress, failure, scrolled) = Default::default();
        let list = Self { name, setup, results, window, progress, failure, scrolled, shell, worker };
        let reword = move |_: &_, _: Option<&_>, _| {
            if worker.with_value(Option::is_some) {
                list.send(Task::Reword, None);
            }
        };
        Effect::watch(move || shell.format.get(), reword, false);
        let catalog = Memo::new(move |_| shell.loaded_range().catalog);
        let select_again = move |_: &_, _: Option<&_>, _| {
            if worker.with_value(Option::is_some) {
                list.send_range();
            }
        };
        Effect::watch(move || catalog.get(), select_again, false);
        list
    }

    pub fn open(self, source: Source, name: Text) {
        self.start(name.into(), source, None);
    }

    pub fn open_file(self, file: &File) {
        self.start(file.name().into(), Source::File { name: file.name() }, Some(file));
    }

    fn start(self, name: Arg, source: Source, file: Option<&File>) {
        self.close();
        self.name.set(name);
        self.progress.set(Some(Progress::Unknown));
        self.send_range();
        self.send(Task::Open(source), file);
    }

    /// Without its offers, which a list does not show.
    fn send_range(self) {
        let Range { only, series, .. } = &untrack(|| self.shell.loaded_range()).range;
        let range = Range { only: only.clone(), series: series.clone(), ..Range::default() };
        self.send(Task::Range(crate::js::range::text(&range)), None);
    }

    pub fn close(self) {
        self.worker.set_value(None);
        self.scrolled.set_value(0);
        self.setup.set(None);
        self.results.set(None);
        self.progress.set(None);
        self.failure.set(None);
    }

    pub fn answer(self, name: String, value: String) {
        self.scrolled.set_value(0);
        self.send(Task::Answer { name, value }, None);
    }

    pub fn scroll_to_row(self, first: usize) {
        self.send(Task::Scroll { first }, None);
    }

    /// Asks for an export or a template.
    pub fn download(self, task: Task) {
        self.failure.set(None);
        self.progress.set(Some(Progress::Unknown));
        self.send(task, None);
    }

    fn send(self, task: Task, file: Option<&File>) {
        let format = self.shell.format.get_untracked();
        let request = Request { locale: format.locale.tag().to_owned(), units: format.units.id().to_owned(), task };
        let message = Array::of2(&to_js(&request), &file.into());
        if self.worker.with_value(Option::is_none) {
            self.worker.set_value(self.start_worker());
        }
        if self.worker.with_value(|it| it.as_ref()?.worker.post_message(&message).ok()).is_none() {
            self.fail(text::BROKEN.into());
        }
    }

    fn start_worker(self) -> Option<Running> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options("lists-worker.js", &options).ok()?;
        // An error of the worker itself comes with no data.
        let listener = Closure::new(move |event: MessageEvent| match serde_wasm_bindgen::from_value(event.data()) {
            Ok(reply) => self.receive(reply),
            Err(_) => self.fail(text::BROKEN.into()),
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Some(Running { worker, _listener: listener })
    }

    fn receive(self, reply: Reply) {
        match reply {
            Reply::Setup(setup) => self.setup.set(Some(setup)),
            Reply::Window(window) => self.window.set(window),
            Reply::Progress(share) => {
                self.results.set(None);
                self.progress.set(Some(Progress::Share(share)));
            }
            Reply::Results(results, window) => {
                self.window.set(window);
                self.results.set(Some(*results));
                self.progress.set(None);
            }
            Reply::File { name, bytes } => {
                browser::download(&name, &bytes);
                self.progress.set(None);
            }
            Reply::Tables(_) => {}
            Reply::Failed(cause) => self.fail(cause.into()),
        }
    }

    fn fail(self, cause: Arg) {
        // A worker that never loaded would not answer a second try.
        if self.setup.with_untracked(Option::is_none) {
            self.close();
        }
        self.failure.set(Some(cause));
        self.progress.set(None);
    }
}
