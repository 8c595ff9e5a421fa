//! The open list, its worker and what that last said. They outlast the page, so a visit to a calculator loses nothing.

use super::kept::{Kept, KeptList, Origin};
use crate::list_messages::{Reply, Request, Results, Setup, Task, Window};
use crate::range::Range;
use crate::text::screen::lists as text;
use crate::ui::browser::{ListWorker, shelf};
use crate::ui::prelude::*;
use crate::ui::state::lasting;
use js_sys::Array;
use js_sys::futures::{JsFuture, spawn_local};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, File};

#[derive(Clone, Copy)]
pub(super) struct OpenList {
    /// None until a list is open, as is `setup`.
    pub current: RwSignal<Option<KeptList>>,
    pub setup: RwSignal<Option<Setup>>,
    /// None while they are being worked out, so that none is shown for answers that have changed.
    pub results: RwSignal<Option<Results>>,
    pub window: RwSignal<Window>,
    pub failure: RwSignal<Option<Arg>>,
    /// How far the rows are scrolled, in pixels.
    pub scrolled: StoredValue<i32>,
    pub kept: RwSignal<Kept>,
    /// Whether the device has the open list and its answers. None until that is known.
    pub is_kept: RwSignal<Option<bool>>,
    progress: RwSignal<Option<Progress>>,
    /// The id of the list that is on its way in.
    awaited: RwSignal<Option<String>>,
    shell: Shell,
    workers: StoredValue<Workers, LocalStorage>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Progress {
    /// A file is being read or written.
    Unknown,
    Share(f64),
}

/// A list is read by a worker of its own, so the open one stays until there is another to show.
#[derive(Default)]
struct Workers {
    open: Option<ListWorker>,
    /// Whether that worker has read its list.
    has_list: bool,
    /// Of the open list: a file, its bytes, or the text of pasted rows.
    content: JsValue,
    incoming: Option<Incoming>,
}

struct Incoming {
    worker: ListWorker,
    list: KeptList,
    content: JsValue,
}

pub(super) fn use_list() -> OpenList {
    lasting(OpenList::new)
}

impl OpenList {
    fn new() -> Self {
        let (shell, kept, workers) =
            (use_shell(), RwSignal::new(Kept::read()), StoredValue::new_local(Workers::default()));
        let (current, setup, results, window, failure, scrolled, is_kept, progress, awaited) = Default::default();
        let list = Self {
            current,
            setup,
            results,
            window,
            failure,
            scrolled,
            kept,
            is_kept,
            progress,
            awaited,
            shell,
            workers,
        };
        let reword = move |_: &_, _: Option<&_>, _| {
            if workers.with_value(|it| it.open.is_some()) {
                list.send(Task::Reword, None);
            }
        };
        Effect::watch(move || shell.format.get(), reword, false);
        let catalog = Memo::new(move |_| shell.loaded_range().catalog);
        let select_again = move |_: &_, _: Option<&_>, _| {
            let request = list.request(list.range());
            workers.with_value(|it| {
                let incoming = it.incoming.iter().map(|incoming| &incoming.worker);
                it.open.iter().chain(incoming).for_each(|worker| _ = worker.post(&request, None));
            });
        };
        Effect::watch(move || catalog.get(), select_again, false);
        kept.with_untracked(Kept::left_open).into_iter().for_each(|last| list.reopen(last));
        list
    }

    pub fn progress(self) -> Option<Progress> {
        self.awaited.with(|id| id.as_ref().map(|_| Progress::Unknown)).or(self.progress.get())
    }

    pub fn open_file(self, file: &File) {
        self.open(KeptList::new(Origin::File, file.name()), file.into());
    }

    pub fn open_rows(self, rows: &str) {
        self.open(KeptList::new(Origin::Pasted, String::new()), rows.into());
    }

    pub fn open_example(self) {
        self.open(KeptList::new(Origin::Example, String::new()), JsValue::NULL);
    }

    pub fn reopen(self, list: KeptList) {
        self.stop_reading();
        self.awaited.set(Some(list.id.clone()));
        spawn_local(async move {
            let content = shelf::get(&list.id).await;
            if self.is_awaited(&list.id) {
                match content {
                    Some(content) => self.open(list, content),
                    None => self.refuse(text::no_longer_kept(list.title()).into()),
                }
            }
        });
    }

    pub fn forget(self, id: String) {
        Kept::forget(id);
        self.kept.set(Kept::read());
    }

    /// An earlier list whose answers may serve the open one, until that has its own.
    pub fn precedent(self) -> Option<KeptList> {
        let own = self.current.get().filter(|it| it.memory.answers.is_empty())?;
        let serves = |old: &&KeptList| old.id != own.id && old.memory.suits(&own.memory) && old.memory.is_reusable();
        self.kept.read().lists.iter().find(serves).cloned()
    }

    pub fn answer_as(self, precedent: KeptList) {
        self.scrolled.set_value(0);
        self.send(Task::Reuse(precedent.memory), None);
    }

    /// The list stays on the device.
    pub fn close(self) {
        Kept::close();
        self.stop_reading();
        self.workers.set_value(Workers::default());
        self.kept.set(Kept::read());
        self.current.set(None);
        self.setup.set(None);
        self.results.set(None);
        self.progress.set(None);
    }

    pub fn cancel(self) {
        match (self.current.get_untracked(), self.progress.get_untracked()) {
            (Some(_), _) if self.awaited.with_untracked(Option::is_some) => self.stop_reading(),
            (Some(list), Some(Progress::Unknown)) => self.restart(&list),
            _ => self.close(),
        }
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

    fn open(self, list: KeptList, content: JsValue) {
        self.stop_reading();
        self.awaited.set(Some(list.id.clone()));
        let (id, (task, file)) = (list.id.clone(), opening(&list, &content));
        let hear = move |reply| if self.is_awaited(&id) { self.hear_incoming(reply) } else { self.hear(reply) };
        match self.start_worker(Box::new(hear)).filter(|worker| worker.post(&self.request(task), file.as_ref())) {
            Some(worker) => self.workers.write_value().incoming = Some(Incoming { worker, list, content }),
            None => self.refuse(text::BROKEN.into()),
        }
    }

    /// Only ending a worker stops its export. The next one takes up the list, its answers and its filters.
    fn restart(self, list: &KeptList) {
        let (task, file) = self.workers.with_value(|it| opening(list, &it.content));
        self.workers.update_value(|it| (it.open, it.has_list) = (None, false));
        self.progress.set(self.results.with_untracked(Option::is_none).then_some(Progress::Share(0.0)));
        self.send(task, file.as_ref());
        for control in self.results.get_untracked().into_iter().flat_map(|it| [it.filters, vec![it.tabs]].concat()) {
            self.answer(control.name, control.value);
        }
    }

    fn is_awaited(self, id: &str) -> bool {
        self.awaited.with_untracked(|awaited| awaited.as_deref() == Some(id))
    }

    fn stop_reading(self) {
        self.workers.write_value().incoming = None;
        self.awaited.set(None);
        self.failure.set(None);
    }

    fn refuse(self, cause: Arg) {
        self.stop_reading();
        self.failure.set(Some(cause));
    }

    fn start_worker(self, hear: Box<dyn Fn(Result<Reply, Text>)>) -> Option<ListWorker> {
        ListWorker::start(hear).filter(|worker| worker.post(&self.request(self.range()), None))
    }

    /// Without its offers, which a list does not show.
    fn range(self) -> Task {
        let Range { only, series, .. } = &untrack(|| self.shell.loaded_range()).range;
        let range = Range { only: only.clone(), series: series.clone(), ..Range::default() };
        Task::Range(crate::js::range::text(&range))
    }

    fn request(self, task: Task) -> Request {
        let format = self.shell.format.get_untracked();
        Request { locale: format.locale.tag().to_owned(), units: format.units.id().to_owned(), task }
    }

    fn send(self, task: Task, file: Option<&Blob>) {
        let request = self.request(task);
        if self.workers.with_value(|it| it.open.is_none()) {
            self.workers.write_value().open = self.start_worker(Box::new(move |reply| self.hear(reply)));
        }
        if !self.workers.with_value(|it| it.open.as_ref().is_some_and(|worker| worker.post(&request, file))) {
            self.fail(text::BROKEN.into());
        }
    }

    fn hear_incoming(self, reply: Result<Reply, Text>) {
        match reply {
            Ok(Reply::Setup(setup)) => self.adopt(setup),
            Ok(Reply::Failed(cause)) => self.refuse(cause.into()),
            Err(cause) => self.refuse(cause.into()),
            Ok(_) => {}
        }
    }

    /// The incoming list has been read, and takes the open one's place.
    fn adopt(self, setup: Setup) {
        let Some(Incoming { worker, list, content }) = self.workers.write_value().incoming.take() else { return };
        self.workers.set_value(Workers { open: Some(worker), content: content.clone(), ..Workers::default() });
        self.awaited.set(None);
        self.scrolled.set_value(0);
        self.results.set(None);
        self.progress.set(Some(Progress::Share(0.0)));
        let is_new = !list.memory.is_read();
        self.is_kept.set((!is_new).then_some(true));
        self.current.set(Some(list.clone()));
        self.set_up(setup);
        // The language may have changed meanwhile.
        self.send(Task::Reword, None);
        if is_new {
            spawn_local(self.keep(list.id, content));
        }
    }

    /// A file's bytes are copied, since the file cannot be read again once it has been changed or moved.
    async fn keep(self, id: String, content: JsValue) {
        let copy = match content.dyn_ref::<Blob>() {
            Some(file) => JsFuture::from(file.array_buffer()).await.ok(),
            None => Some(content),
        };
        let is_listed = self.kept.with_untracked(|kept| kept.lists.iter().any(|list| list.id == id));
        let is_stored = match &copy {
            Some(copy) if is_listed => shelf::put(&id, copy).await,
            _ => false,
        };
        if self.current.with_untracked(|list| list.as_ref().is_some_and(|list| list.id == id)) {
            self.is_kept.set(Some(is_stored));
            copy.into_iter().for_each(|copy| self.workers.write_value().content = copy);
        }
    }

    fn set_up(self, setup: Setup) {
        self.workers.write_value().has_list = true;
        let Some(list) = self.current.get_untracked() else { return };
        let list = KeptList { memory: setup.memory.clone(), ..list };
        match Kept::remember(&list) {
            Some(kept) => self.kept.set(kept),
            None => self.is_kept.set(Some(false)),
        }
        self.current.set(Some(list));
        self.setup.set(Some(setup));
    }

    fn hear(self, reply: Result<Reply, Text>) {
        match reply {
            Ok(Reply::Setup(setup)) => self.set_up(setup),
            Ok(Reply::Window(window)) => self.window.set(window),
            Ok(Reply::Progress(share)) => {
                self.results.set(None);
                self.progress.set(Some(Progress::Share(share)));
            }
            Ok(Reply::Results(results, window)) => {
                self.window.set(window);
                self.results.set(Some(*results));
                self.progress.set(None);
            }
            Ok(Reply::File { name, bytes }) => {
                browser::download(&name, &bytes);
                self.progress.set(None);
            }
            Ok(Reply::Tables(_)) => {}
            Ok(Reply::Failed(cause)) => self.fail(cause.into()),
            Err(cause) => self.fail(cause.into()),
        }
    }

    fn fail(self, cause: Arg) {
        // A worker that never loaded would not answer a second try.
        if !self.workers.with_value(|it| it.has_list) {
            self.close();
        }
        self.failure.set(Some(cause));
        self.progress.set(None);
    }
}

/// The task that opens a list, and the file that goes beside it.
fn opening(list: &KeptList, content: &JsValue) -> (Task, Option<Blob>) {
    let file = (list.origin == Origin::File).then(|| Blob::new_with_str_sequence(&Array::of1(content)).ok()).flatten();
    let source = list.source(content);
    (if list.memory.is_read() { Task::Reopen(source, list.memory.clone()) } else { Task::Open(source) }, file)
}
