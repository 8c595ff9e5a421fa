//! One pass over XML, as it is unpacked.

use super::limits;
use crate::text::{Message, lists::file as text};
use quick_xml::encoding::DecodingReader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use std::io::{BufRead, Read};

/// The parser keeps the name of every open element.
const MOST_DEPTH: usize = 200;
const MOST_NAME_BYTES: usize = 200;

/// Is told of the content in order. Names come without their prefix, which differs between programs.
pub trait Visitor {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message>;

    fn text(&mut self, _text: &str) -> Result<(), Message> {
        Ok(())
    }

    fn close(&mut self, _name: &str) -> Result<(), Message> {
        Ok(())
    }
}

pub fn walk(content: &mut dyn BufRead, visitor: &mut impl Visitor) -> Result<(), Message> {
    // XML is in UTF-8, or in UTF-16 with a byte-order mark.
    let is_wide = matches!(content.fill_buf(), Ok([0xFF, 0xFE, ..] | [0xFE, 0xFF, ..]));
    if is_wide { walk_utf8(&mut DecodingReader::new(content), visitor) } else { walk_utf8(content, visitor) }
}

fn walk_utf8(content: &mut dyn BufRead, visitor: &mut impl Visitor) -> Result<(), Message> {
    let mut xml = quick_xml::Reader::from_reader(content.take(0));
    let (mut buffer, mut depth) = (Vec::new(), 0_usize);
    loop {
        buffer.clear();
        xml.get_mut().set_limit(limits::PIECE_BYTES as u64);
        match xml.read_event_into(&mut buffer).map_err(|_| text::damaged_file())? {
            Event::Start(element) if depth < MOST_DEPTH && element.name().0.len() < MOST_NAME_BYTES => {
                depth += 1;
                visitor.open(element.local_name().into_inner(), &element)?;
            }
            Event::Empty(element) => {
                let name = element.local_name().into_inner();
                visitor.open(name, &element)?;
                visitor.close(name)?;
            }
            Event::End(element) => {
                depth = depth.checked_sub(1).ok_or_else(text::damaged_file)?;
                visitor.close(element.local_name().into_inner())?;
            }
            Event::Eof if depth == 0 => return Ok(()),
            Event::Start(_) | Event::Eof => return Err(text::damaged_file()),
            other => read_text(&other, visitor)?,
        }
    }
}

fn read_text(event: &Event, visitor: &mut impl Visitor) -> Result<(), Message> {
    match event {
        Event::Text(words) => visitor.text(&words.xml10_content()),
        Event::CData(words) => visitor.text(&words.xml10_content()),
        Event::GeneralRef(name) => {
            visitor.text(&unescape(&format!("&{};", &**name)).map_err(|_| text::damaged_file())?)
        }
        _ => Ok(()),
    }
}

/// The value of each attribute of this name, whatever its prefix.
pub fn attributes(element: &BytesStart, name: &str) -> impl Iterator<Item = String> {
    let mut all = element.attributes();
    all.with_checks(false);
    let named = all.map_while(Result::ok).filter(move |it| it.key.local_name().into_inner() == name);
    named.filter_map(|found| unescape(&found.value).ok().map(Into::into))
}

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    attributes(element, name).next()
}

pub fn number<T: std::str::FromStr>(element: &BytesStart, name: &str) -> Option<T> {
    attribute(element, name)?.trim().parse().ok()
}

pub fn is_set(element: &BytesStart, name: &str) -> bool {
    matches!(attribute(element, name).as_deref(), Some("1" | "true"))
}
