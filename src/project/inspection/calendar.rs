//! An appointment as an iCalendar file (RFC 5545).

use crate::project::Date;

const LINE_BYTES: usize = 75;

/// For a whole day, with a reminder a week before.
pub(crate) struct Appointment {
    /// A calendar replaces the event that has the same id and an earlier stamp.
    pub id: String,
    /// When the file is made, in UTC, as `2026-03-31T14:05:09.000Z`.
    pub stamp: String,
    pub date: Date,
    pub title: String,
    pub description: String,
}

impl Appointment {
    pub fn to_ics(&self) -> String {
        let day = |date: Date| String::from(date).replace('-', "");
        let time = self.stamp.split('.').next().unwrap_or_default().replace(['-', ':'], "");
        let lines = [
            ("BEGIN", "VCALENDAR".to_owned()),
            ("VERSION", "2.0".to_owned()),
            ("PRODID", "-//Shaftwise//Inspections//EN".to_owned()),
            ("BEGIN", "VEVENT".to_owned()),
            ("UID", escaped(&self.id)),
            ("DTSTAMP", time + "Z"),
            ("DTSTART;VALUE=DATE", day(self.date)),
            ("DTEND;VALUE=DATE", day(self.date.after_days(1.0))),
            ("SUMMARY", escaped(&self.title)),
            ("DESCRIPTION", escaped(&self.description)),
            ("BEGIN", "VALARM".to_owned()),
            ("ACTION", "DISPLAY".to_owned()),
            ("TRIGGER", "-P7D".to_owned()),
            ("DESCRIPTION", escaped(&self.title)),
            ("END", "VALARM".to_owned()),
            ("END", "VEVENT".to_owned()),
            ("END", "VCALENDAR".to_owned()),
        ];
        lines.iter().map(|(name, value)| folded(&[name, ":", value].concat())).collect()
    }
}

fn escaped(words: &str) -> String {
    let escaped = words.replace('\\', "\\\\").replace(';', "\\;").replace(',', "\\,").replace('\n', "\\n");
    escaped.replace(char::is_control, " ")
}

fn folded(line: &str) -> String {
    let (mut folded, mut length) = (String::new(), 0);
    for character in line.chars() {
        if length + character.len_utf8() > LINE_BYTES {
            folded += "\r\n ";
            length = 1;
        }
        folded.push(character);
        length += character.len_utf8();
    }
    folded + "\r\n"
}
