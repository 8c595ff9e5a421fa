//! Pictures that the user chooses.

use super::transfer::settle;
use leptos::prelude::document;
use wasm_bindgen::JsCast;
use web_sys::{Blob, CanvasRenderingContext2d, HtmlCanvasElement, HtmlImageElement, Url};

pub(crate) struct Picture {
    /// Of the file's picture, in pixels.
    pub size: [u32; 2],
    /// A PNG copy, as a `data:` address.
    pub address: String,
}

/// Gives `done` the picture scaled to fit `room`, or none if the browser cannot read it.
pub(crate) fn read_picture(file: &Blob, room: [f64; 2], done: impl FnOnce(Option<Picture>) + 'static) {
    let (Ok(image), Ok(address)) = (HtmlImageElement::new(), Url::create_object_url_with_blob(file)) else {
        return done(None);
    };
    image.set_src(&address);
    let decoded = image.decode();
    let copy = move |result: wasm_bindgen::JsValue| {
        done(result.is_undefined().then(|| scaled(&image, room)).flatten());
        _ = Url::revoke_object_url(&address);
    };
    settle(Some(decoded.into()), Box::new(copy));
}

fn scaled(image: &HtmlImageElement, room: [f64; 2]) -> Option<Picture> {
    let size = Some([image.natural_width(), image.natural_height()]).filter(|size| !size.contains(&0))?;
    let scale = (room[0] / f64::from(size[0])).min(room[1] / f64::from(size[1]));
    let [width, height] = size.map(|side| (f64::from(side) * scale).round().max(1.0));
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    _ = js_sys::Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into());
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height).ok()?;
    Some(Picture { size, address: canvas.to_data_url().ok()? })
}
