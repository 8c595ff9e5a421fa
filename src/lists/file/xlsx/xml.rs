//! One pass over an XML member of a workbook, as it is unpacked.

use crate::lists::file::archive::Archive;
use crate::text::{Message, lists::file as text};
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

/// Is told of the content in order. Names come without their prefix, which differs between programs.
pub trait Visitor {
    fn open(&mut self, name: &str, element: &BytesStart) -> Result<(), Message>;

    fn text(&mut self, _text: &str) {}

    fn close(&mut self, _name: &str) -> Result<(), Message> {
        Ok(())
    }
}

pub fn walk(archive: &mut Archive, path: &str, visitor: &mut impl Visitor) -> Result<(), Message> {
    archive.read(path, |content| {
        let mut xml = quick_xml::Reader::from_reader(content);
        let (mut buffer, mut depth) = (Vec::new(), 0_usize);
        loop {
            buffer.clear();
            match xml.read_event_into(&mut buffer).map_err(|_| text::damaged_file())? {
                Event::Start(element) => {
                    depth += 1;
                    visitor.open(element.local_name().into_inner(), &element)?;
                }
                Event::Empty(element) => {
                    let name = element.local_name().into_inner();
                    visitor.open(name, &element)?;
                    visitor.close(name)?;
                }
                Event::End(element) => {
                    depth -= 1;
                    visitor.close(element.local_name().into_inner())?;
                }
                Event::Eof => return if depth == 0 { Ok(()) } else { Err(text::damaged_file()) },
                other => read_text(&other, visitor)?,
            }
        }
    })
}

fn read_text(event: &Event, visitor: &mut impl Visitor) -> Result<(), Message> {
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

pub fn attribute(element: &BytesStart, name: &str) -> Option<String> {
    let found = element.attributes().flatten().find(|it| it.key.local_name().into_inner() == name)?;
    unescape(&found.value).ok().map(Into::into)
}
