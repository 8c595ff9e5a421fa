//! The worker that reads and writes spreadsheets.

use crate::js::to_js;
use crate::list_messages::{Reply, Request};
use crate::text::{Text, screen::lists as text};
use js_sys::{Array, encode_uri_component};
use leptos::prelude::document;
use wasm_bindgen::prelude::*;
use web_sys::{Blob, MessageEvent, Worker, WorkerOptions, WorkerType};

/// What `web/lists-worker.js` answers to a page of another release.
const OUTDATED: &str = "outdated";

/// Dropping it ends the worker, which also stops whatever it is doing and frees its memory.
pub(crate) struct ListWorker {
    worker: Worker,
    _listener: Closure<dyn Fn(MessageEvent)>,
}

impl ListWorker {
    /// `hear` gets each reply, or why the worker could give none.
    pub fn start(hear: impl Fn(Result<Reply, Text>) + 'static) -> Option<Self> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let module = document().document_element()?.get_attribute("data-lists").unwrap_or_default();
        let address = ["lists-worker.js?module=", &String::from(encode_uri_component(&module))].concat();
        let worker = Worker::new_with_options(&address, &options).ok()?;
        // An error of the worker itself comes with no data.
        let listener = Closure::new(move |event: MessageEvent| {
            let cause = if event.data() == OUTDATED { text::OUTDATED } else { text::BROKEN };
            hear(serde_wasm_bindgen::from_value(event.data()).map_err(|_| cause));
        });
        worker.set_onmessage(Some(listener.as_ref().unchecked_ref()));
        worker.set_onerror(Some(listener.as_ref().unchecked_ref()));
        Some(Self { worker, _listener: listener })
    }

    /// Whether it could be sent.
    pub fn post(&self, request: &Request, file: Option<&Blob>) -> bool {
        self.worker.post_message(&Array::of2(&to_js(request), &file.into())).is_ok()
    }
}

impl Drop for ListWorker {
    fn drop(&mut self) {
        self.worker.set_onmessage(None);
        self.worker.set_onerror(None);
        self.worker.terminate();
    }
}
