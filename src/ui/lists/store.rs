//! The worker and its latest messages. They outlive the page, so a visit to a calculator does not lose the list.

use super::data::Data;
use crate::ui::view::browser::download;
use crate::ui::view::prelude::*;
use crate::units::Format;
use js_sys::Array;
use leptos::prelude::{ArcTrigger, Notify};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::{Worker, WorkerOptions, WorkerType};

#[derive(Clone, Copy)]
pub(super) enum Slot {
    /// Of the open list.
    Name,
    Setup,
    /// Absent while they are being worked out, so that none is shown for answers that have changed.
    Results,
    /// The rows of the results that are in view.
    Window,
    /// The share that is done, or true if that is not known.
    Progress,
    Failure,
    Pasted,
}

#[derive(Default)]
struct Store {
    slots: [(RefCell<Data>, ArcTrigger); Slot::Pasted as usize + 1],
    worker: RefCell<Option<Worker>>,
    format: Cell<Format>,
}

thread_local! {
    static STORE: Store = Store::default();
    static RECEIVER: Closure<dyn Fn(JsValue)> = Closure::new(|event| receive(&Data(event).get("data")));
    /// How far the rows are scrolled, in pixels.
    pub(super) static SCROLLED: Cell<i32> = const { Cell::new(0) };
}

pub(super) fn get(slot: Slot) -> Data {
    STORE.with(|store| {
        let (data, changed) = &store.slots[slot as usize];
        changed.track();
        data.borrow().clone()
    })
}

pub(super) fn set(slot: Slot, value: JsValue) {
    STORE.with(|store| {
        let (data, changed) = &store.slots[slot as usize];
        if data.replace(Data(value.clone())).0 != value {
            changed.notify();
        }
    });
}

pub(super) fn set_format(format: Format) {
    if STORE.with(|store| store.format.replace(format) != format && store.worker.borrow().is_some()) {
        send_format();
    }
}

fn send_format() {
    let Format { locale, units } = STORE.with(|store| store.format.get());
    send(&["wording".into(), locale.tag().into(), units.id().into()]);
}

/// `source` is a file, pasted text, or undefined for the example.
pub(super) fn open(source: JsValue, name: Arg) {
    close();
    set(Slot::Name, name.render(STORE.with(|store| store.format.get())).into());
    work(&["open".into(), source]);
}

/// Ends the worker, which also stops whatever it is doing and frees its memory.
pub(super) fn close() {
    STORE.with(|store| store.worker.take()).inspect(Worker::terminate);
    SCROLLED.set(0);
    [Slot::Setup, Slot::Results, Slot::Progress, Slot::Failure].into_iter().for_each(|slot| set(slot, JsValue::NULL));
}

pub(super) fn answer(name: &str, value: &str) {
    SCROLLED.set(0);
    send(&["answer".into(), name.into(), value.into()]);
}

/// A request that takes long enough to show.
pub(super) fn work(request: &[JsValue]) {
    set(Slot::Failure, JsValue::NULL);
    set(Slot::Progress, JsValue::TRUE);
    send(request);
}

pub(super) fn send(request: &[JsValue]) {
    let worker = STORE.with(|store| store.worker.borrow().clone()).or_else(start_worker);
    if worker.and_then(|worker| worker.post_message(&request.iter().collect::<Array>()).ok()).is_none() {
        receive(&Data::default());
    }
}

fn start_worker() -> Option<Worker> {
    let options = WorkerOptions::new();
    options.set_type(WorkerType::Module);
    let worker = Worker::new_with_options("lists-worker.js", &options).ok()?;
    for event in ["message", "error"] {
        RECEIVER
            .with(|receiver| worker.add_event_listener_with_callback(event, receiver.as_ref().unchecked_ref()))
            .ok()?;
    }
    STORE.with(|store| store.worker.replace(Some(worker.clone())));
    send_format();
    Some(worker)
}

/// An error of the worker itself comes with no message.
fn receive(message: &Data) {
    let (name, payload) = (message.text("0"), message.get("1"));
    match name.as_str() {
        "setup" => return set(Slot::Setup, payload.0),
        "window" => return set(Slot::Window, payload.0),
        "progress" => {
            set(Slot::Results, JsValue::NULL);
            return set(Slot::Progress, payload.0);
        }
        "results" => {
            set(Slot::Window, payload.get("window").0);
            set(Slot::Results, payload.0);
        }
        "file" => download(&payload.text("name"), &payload.get("bytes").0),
        _ => {
            // A worker that never loaded would not answer a second try.
            if !untrack(|| get(Slot::Setup)).is_some() {
                close();
            }
            set(Slot::Failure, payload.words().into());
        }
    }
    set(Slot::Progress, JsValue::NULL);
}
