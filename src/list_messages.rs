//! What the list page and its worker say to each other. The worker words what is shown, so the app holds no list logic.

use crate::workbook::{Table, Value};
use serde::{Deserialize, Serialize};
use wasm_bindgen::JsValue;

/// From the page. Each says how the page is worded now.
#[derive(Deserialize, Serialize)]
pub(crate) struct Request {
    pub locale: String,
    pub units: String,
    pub task: Task,
}

#[derive(Deserialize, Serialize)]
pub(crate) enum Task {
    /// Nothing but the language or the units has changed.
    Reword,
    Open(Source),
    /// The file of the range to select from. It comes before a list is opened, and whenever it changes.
    Range(String),
    /// A list that was open before, with its answers.
    Reopen(Source, Memory),
    /// Gives the open list the answers of another.
    Reuse(Memory),
    /// The new value of a [`Control`].
    Answer {
        name: String,
        value: String,
    },
    /// Moves the [`Window`].
    Scroll {
        first: usize,
    },
    Export(FileType),
    /// The file beside the request is a price list or a table of ratings.
    ReadTables,
    /// As XLSX.
    Write {
        name: String,
        rows: Vec<Vec<Value>>,
    },
    Template {
        kind: String,
        file_type: FileType,
    },
}

#[derive(Deserialize, Serialize)]
pub(crate) enum Source {
    /// The file itself travels beside the request.
    File {
        name: String,
    },
    Pasted(String),
    Example,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize)]
pub(crate) enum FileType {
    Xlsx,
    Csv,
}

/// From the worker.
#[derive(Deserialize, Serialize)]
pub(crate) enum Reply {
    Setup(Setup),
    /// The share of the rows that is selected. The last results no longer hold.
    Progress(f64),
    Results(Box<Results>, Window),
    Window(Window),
    File {
        name: String,
        /// A `Uint8Array`.
        #[serde(with = "serde_wasm_bindgen::preserve")]
        bytes: JsValue,
    },
    Tables(Vec<Table>),
    /// Why, in words for the user.
    Failed(String),
}

/// How the list is being read.
#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(crate) struct Setup {
    pub questions: Vec<String>,
    pub remarks: Vec<String>,
    pub groups: Vec<Group>,
    pub memory: Memory,
}

/// What the page keeps of a list beside its content. It is stored on the device, so a new member needs a default.
#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub(crate) struct Memory {
    /// The language that the list was opened in, which may decide how its numbers read.
    pub locale: String,
    /// As they were found before any answer.
    pub headings: Vec<String>,
    /// Those that the answers are about.
    pub answered_headings: Vec<String>,
    pub answers: Vec<KeptAnswer>,
}

/// With the language and units that it was typed in.
#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(crate) struct KeptAnswer {
    pub name: String,
    pub typed: String,
    pub locale: String,
    pub units: String,
}

#[cfg(feature = "app")]
impl Memory {
    /// Whether a worker has ever opened the list.
    pub fn is_read(&self) -> bool {
        !self.locale.is_empty()
    }

    /// Whether `other` has the same headings.
    pub fn suits(&self, other: &Self) -> bool {
        !other.headings.is_empty() && [&self.headings, &self.answered_headings].contains(&&other.headings)
    }

    pub fn is_reusable(&self) -> bool {
        self.answers.iter().any(KeptAnswer::is_reusable)
    }
}

impl KeptAnswer {
    /// The decimal mark belongs to one file's cells, whatever its headings.
    pub fn is_reusable(&self) -> bool {
        self.name != "decimal"
    }
}

#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(crate) struct Group {
    pub id: String,
    pub title: String,
    /// What it holds, for when it is folded.
    pub brief: String,
    /// Whether it has a question, and so starts unfolded.
    pub asks: bool,
    pub controls: Vec<Control>,
}

/// A drop-down, or a text box if it has no options. Changing it sends the answer `name`.
#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub(crate) struct Control {
    pub name: String,
    pub label: String,
    pub value: String,
    /// Each is a value and its label.
    pub options: Vec<(String, String)>,
    pub placeholder: String,
    pub help: String,
    pub concern: Option<Concern>,
    /// A second control on the same line.
    pub unit: Option<Box<Control>>,
}

#[derive(Clone, Copy, PartialEq, Deserialize, Serialize)]
pub(crate) enum Concern {
    Question,
    /// The help then says what is wrong.
    Error,
}

#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(crate) struct Results {
    pub tabs: Control,
    pub filters: Vec<Control>,
    pub headings: Vec<Cell>,
    /// How many rows there are to ask for in windows; zero if `rows` holds them all.
    pub total: usize,
    pub rows: Vec<Vec<Cell>>,
    pub caption: String,
    /// For screen readers: how many rows are shown, and how many of them need attention.
    pub announcement: String,
    /// What saving to a project would add.
    pub selections: Vec<SavedRow>,
    /// What would be saved, or why nothing would.
    pub saving: String,
}

/// The rows of a long table that are in view, and some around them.
#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub(crate) struct Window {
    pub first: usize,
    pub rows: Vec<Vec<Cell>>,
}

#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub(crate) struct Cell {
    pub text: String,
    /// A second line.
    pub small: String,
    /// Makes the text a badge.
    pub tone: String,
    pub link: String,
    /// What it is, for where no heading stands above it.
    pub label: String,
    /// For the stylesheet.
    pub role: String,
}

#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub(crate) struct SavedRow {
    pub tag: String,
    pub link: String,
    pub series: String,
    pub quantity: usize,
}
