//! The browser's services. None of them panics or throws, and each ends with the component that asked for it.

mod events;
mod focus;
pub(crate) mod history;
mod list_worker;
mod picture;
pub(crate) mod shelf;
mod storage;
mod tasks;
mod timing;
mod transfer;

pub(crate) use events::{listen, stays_within, watch_width};
pub(crate) use focus::{focus, focus_on_mount, reveal_on_mount};
pub(crate) use list_worker::ListWorker;
pub(crate) use picture::{Picture, read_picture};
pub(crate) use storage::{ask_to_keep_storage, is_storage_kept, kept_text, set_tab_item, storage, tab_item};
pub(crate) use tasks::mount;
pub(crate) use timing::{Timer, after_paint, effect_now, next_frame, today};
pub(crate) use transfer::{copy_text, download, download_as, read_text, take_chosen_file};
