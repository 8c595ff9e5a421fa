//! One pass over an XML member of a workbook, as it is unpacked.

use crate::lists::file::archive::Archive;
use crate::text::{Message, lists::file as text};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use std::io::BufRead;

/// Is told of the content in order. Names come without their prefix, which differs between programs.
pub trait Visitor {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message>;

    fn text(&mut self, _text: &str) {}

    fn close(&mut self, _name: &str) -> Result<(), Message> {
        Ok(())
    }

    /// May take tags that leave the same elements open from the start of `ahead` without the parser, and gives what is left.
    /// The parser costs several times as much, and nearly all of a workbook is a few elements in one spelling.
    fn skim<'a>(&mut self, _ahead: &'a [u8]) -> Result<Option<&'a [u8]>, Message> {
        Ok(None)
    }
}

pub fn walk(archive: &mut Archive, path: &str, visitor: &mut dyn Visitor) -> Result<(), Message> {
    archive.read(path, |content| {
        let mut walk = Walk { xml: quick_xml::Reader::from_reader(content), buffer: Vec::new(), depth: 0 };
        while walk.step(visitor)? {}
        if walk.depth == 0 { Ok(()) } else { Err(text::damaged_file()) }
    })
}

struct Walk<'a> {
    xml: quick_xml::Reader<&'a mut dyn BufRead>,
    buffer: Vec<u8>,
    depth: usize,
}

impl Walk<'_> {
    /// False at the end.
    #[inline(never)]
    fn step(&mut self, visitor: &mut dyn Visitor) -> Result<bool, Message> {
        self.buffer.clear();
        match self.xml.read_event_into(&mut self.buffer).map_err(|_| text::damaged_file())? {
            Event::Start(element) => {
                self.depth += 1;
                visitor.open(local(element.name().0), &element)?;
            }
            Event::Empty(element) => {
                visitor.open(local(element.name().0), &element)?;
                visitor.close(local(element.name().0))?;
            }
            Event::End(element) => {
                self.depth -= 1;
                visitor.close(local(element.name().0))?;
            }
            Event::Eof => return Ok(false),
            other => return read_text(&other, visitor).map(|()| true),
        }
        self.skim(visitor).map(|()| true)
    }

    /// Only after a tag, where the parser has not looked ahead.
    #[inline(never)]
    fn skim(&mut self, visitor: &mut dyn Visitor) -> Result<(), Message> {
        let mut stream = self.xml.stream();
        let ahead = stream.fill_buf().map_err(|_| text::damaged_file())?;
        let mut left = ahead;
        while let Some(rest) = visitor.skim(left)? {
            left = rest;
        }
        let taken = ahead.len() - left.len();
        stream.consume(taken);
        Ok(())
    }
}

fn read_text(event: &Event, visitor: &mut dyn Visitor) -> Result<(), Message> {
    match event {
        Event::Text(words) => visitor.text(&words.xml10_content()),
        Event::CData(words) => visitor.text(&words.xml10_content()),
        Event::GeneralRef(name) => {
            visitor.text(&unescape(&format!("&{};", &**name)).map_err(|_| text::damaged_file())?);
        }
        _ => {}
    }
    Ok(())
}

/// Takes `start`, a text that XML leaves as it is, and `end` from `ahead`, or else takes nothing.
#[inline(always)]
pub fn between<'a, const S: usize, const E: usize>(
    ahead: &mut &'a [u8],
    start: &[u8; S],
    end: &[u8; E],
) -> Option<&'a [u8]> {
    let rest = ahead.strip_prefix(start)?;
    let (text, rest) = rest.split_at(rest.iter().position(|byte| matches!(byte, b'"' | b'<' | b'&' | b'\r'))?);
    *ahead = rest.strip_prefix(end)?;
    Some(text)
}

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|it| local(it.key.0) == name)?;
    unescape(&found.value).ok().map(Into::into)
}

fn local(name: &str) -> &str {
    name.bytes().rposition(|byte| byte == b':').map_or(name, |colon| &name[colon + 1..])
}
