//! The list page's worker. `web/lists-worker.js` only loads a file's bytes, keeps the time and carries the messages.

use super::List;
use super::answers::format_named;
use super::columns::kinds;
use super::export::{template, write_rows};
use super::file::check_size;
use super::range_tables::read_tables;
use super::screen::View;
use crate::catalog::Catalog;
use crate::js::to_js;
use crate::list_messages::{FileType, Memory, Reply, Request, Source, Task, Window};
use crate::range::Loaded;
use crate::text::{Message, lists::file, lists::screen};
use crate::units::{Format, Locale};
use js_sys::{Function, Uint8Array};
use wasm_bindgen::prelude::*;

const STEP_ROWS: usize = 50;
const WINDOW_ROWS: usize = 60;

/// Holds the open list, and answers the page.
#[wasm_bindgen]
pub struct ListWorker {
    post: Function,
    format: Format,
    catalog: &'static Catalog,
    open: Option<Open>,
}

struct Open {
    list: List,
    /// How it was first read.
    opened: Memory,
    view: View,
    /// Starts the name of an export.
    stem: String,
    first_row: usize,
    /// How many rows are selected, until the page has the results.
    progress: Option<usize>,
}

#[wasm_bindgen]
impl ListWorker {
    /// `post` sends a reply to the page.
    #[wasm_bindgen(constructor)]
    pub fn new(post: Function) -> Self {
        Self { post, format: Format::default(), catalog: Catalog::built_in(), open: None }
    }

    /// `size` is that of the request's file, whose `bytes` need not be loaded if it is far past the limit.
    pub fn take(&mut self, request: JsValue, bytes: Option<Vec<u8>>, size: f64) -> Result<(), JsValue> {
        let request: Request = serde_wasm_bindgen::from_value(request)?;
        if std::mem::replace(&mut self.format, format_of(&request)) != self.format {
            self.start_over();
        }
        let done = check_size(size as usize).and_then(|()| self.carry_out(request.task, &bytes.unwrap_or_default()));
        done.unwrap_or_else(|cause| self.send(&Reply::Failed(cause.render(self.format))));
        Ok(())
    }

    /// Selects a few more rows, and sends the results after the last. False once nothing is left to do.
    pub fn step(&mut self) -> bool {
        let Some(open) = self.open.as_mut().filter(|open| open.progress.is_some()) else { return false };
        open.progress = Some(open.list.advance(STEP_ROWS)).filter(|done| *done < open.list.len());
        if open.progress.is_some() {
            return true;
        }
        let reply = Reply::Results(Box::new(open.view.results(&open.list, self.format)), open.window(self.format));
        self.send(&reply);
        false
    }

    /// Tells the page how far the steps have come.
    #[wasm_bindgen(js_name = sendProgress)]
    pub fn send_progress(&self) {
        if let Some(Open { list, progress: Some(done), .. }) = &self.open {
            self.send(&Reply::Progress(*done as f64 / list.len() as f64));
        }
    }

    /// The reply to a request whose file is so damaged that a library gave up on it by trapping.
    pub fn damaged(request: JsValue) -> Result<JsValue, JsValue> {
        let format = format_of(&serde_wasm_bindgen::from_value(request)?);
        Ok(to_js(&Reply::Failed(file::damaged_file().render(format))))
    }
}

impl ListWorker {
    fn carry_out(&mut self, task: Task, file: &[u8]) -> Result<(), Message> {
        let format = self.format;
        match (task, &mut self.open) {
            (Task::Open(source), _) => {
                self.open = Some(Open::read(self.catalog, &source, file, format.locale)?);
                self.start_over();
            }
            (Task::Range(file), open) => {
                let range = crate::js::range::parse(&file).and_then(Loaded::new);
                self.catalog = range.map_err(|mut problems| problems.remove(0).sentence)?.catalog;
                if let Some(open) = open {
                    open.list.catalog = self.catalog.clone();
                    open.list.answer(&[], format);
                    (open.view, open.first_row) = (View::default(), 0);
                    self.start_over();
                }
            }
            (Task::ReadTables, _) => self.send(&Reply::Tables(read_tables(file)?)),
            (Task::Write { name, rows }, _) => self.send(&download(&name, FileType::Xlsx, &write_rows(&rows)?)),
            (Task::Reopen(source, memory), _) => {
                let mut open =
                    Open::read(self.catalog, &source, file, Locale::from_tag(&memory.locale).unwrap_or(format.locale))?;
                if !memory.answers.is_empty() {
                    open.list.restore(&memory.answers);
                }
                self.open = Some(open);
                self.start_over();
            }
            (Task::Reuse(memory), Some(open)) => {
                open.first_row = 0;
                let reused = open.list.reuse(&memory);
                self.start_over();
                reused?;
            }
            (Task::Template { kind, file_type }, _) => {
                if let Some(kind) = kinds().find(|known| known.id() == kind) {
                    let name = ["shaftwise-", kind.id()].concat();
                    self.send(&download(&name, file_type, &template(kind, file_type, format)?));
                }
            }
            (Task::Answer { name, value }, Some(open)) => {
                (open.first_row, open.progress) = (0, Some(0));
                if !open.view.set(&name, &value) {
                    open.list.answer(&[(name, value)], format);
                    self.start_over();
                }
            }
            (Task::Scroll { first }, Some(open)) => {
                open.first_row = first;
                let window = open.window(format);
                self.send(&Reply::Window(window));
            }
            (Task::Export(file_type), Some(open)) => {
                let bytes = open.list.export(file_type, format)?;
                let name = [&open.stem, "shaftwise"].concat();
                self.send(&download(&name, file_type, &bytes));
            }
            (Task::Reword, _) | (_, None) => {}
        }
        Ok(())
    }

    /// The setup at once, and the results when the steps are done.
    fn start_over(&mut self) {
        if let Some(open) = &mut self.open {
            open.progress = Some(0);
            let setup = open.list.setup(&open.opened, self.format);
            self.send(&Reply::Setup(setup));
        }
    }

    fn send(&self, reply: &Reply) {
        _ = self.post.call1(&JsValue::NULL, &to_js(reply));
    }
}

impl Open {
    fn read(catalog: &Catalog, source: &Source, file: &[u8], locale: Locale) -> Result<Self, Message> {
        let (bytes, stem) = match source {
            Source::File { name } => (file, [name.rsplit_once('.').map_or(&**name, |(stem, _)| stem), "-"].concat()),
            Source::Pasted(rows) => (rows.as_bytes(), String::new()),
            Source::Example => (screen::EXAMPLE.get(locale).as_bytes(), String::new()),
        };
        check_size(bytes.len())?;
        let list = List::open(catalog, bytes, locale)?;
        Ok(Self {
            opened: Memory { locale: locale.tag().to_owned(), headings: list.headings(), ..Memory::default() },
            list,
            view: View::default(),
            stem,
            first_row: 0,
            progress: None,
        })
    }

    fn window(&self, format: Format) -> Window {
        Window { first: self.first_row, rows: self.view.window(&self.list, self.first_row, WINDOW_ROWS, format) }
    }
}

fn format_of(request: &Request) -> Format {
    format_named(&request.locale, &request.units)
}

fn download(name: &str, file_type: FileType, bytes: &[u8]) -> Reply {
    let extension = match file_type {
        FileType::Xlsx => ".xlsx",
        FileType::Csv => ".csv",
    };
    Reply::File { name: [name, extension].concat(), bytes: Uint8Array::from(bytes).into() }
}
