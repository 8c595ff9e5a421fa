//! A range from JSON. A derived `Deserialize` would stop at the first problem, and not say where it is.

use super::problems::MAX_PROBLEMS;
use super::{Company, FORMAT, Offer, OwnKind, OwnMethod, OwnPart, OwnSeries, Range, VERSION, problem_at};
use crate::duty::{Json, Problem, excerpt};
use crate::text::{Message, Text, problem, range as text};

impl Range {
    /// All of it or nothing. What it gives has no [`Range::problems`].
    pub fn read(json: &Json) -> Result<Self, Vec<Problem>> {
        check_format(json).map_err(|problem| vec![problem])?;
        let mut problems: Vec<Problem> = Vec::new();
        let range = Object::read(json, String::new(), &mut problems, range);
        // What could not be read is absent, which is no second problem. Nor are the parts of a series of no known kind.
        let unread: Vec<_> = problems.iter().map(|known| known.path.replace(".kind", ".parts")).collect();
        let is_new = |later: &Problem| unread.iter().all(|path| !is_within(&later.path, path));
        let later: Vec<_> = range.problems().into_iter().filter(is_new).collect();
        problems.extend(later);
        problems.truncate(MAX_PROBLEMS);
        if problems.is_empty() { Ok(range) } else { Err(problems) }
    }
}

impl OwnSeries {
    /// One that is still being entered, and so may have problems.
    #[cfg(feature = "app")]
    pub fn read_unfinished(json: &Json) -> Self {
        Object::read(json, String::new(), &mut Vec::new(), series)
    }
}

fn is_within(path: &str, outer: &str) -> bool {
    path.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

fn check_format(json: &Json) -> Result<(), Problem> {
    if !matches!(json, Json::Object(_)) {
        return Err(Problem::stray("range".to_owned(), text::not_a_range()));
    }
    if json.get("format").and_then(Json::as_text) != Some(FORMAT) {
        return Err(Problem::stray("format".to_owned(), text::not_a_range()));
    }
    match json.get("version") {
        Some(&Json::Number(version)) if version == VERSION as f64 => Ok(()),
        Some(&Json::Number(version)) if version > VERSION as f64 && version.fract() == 0.0 => {
            Err(Problem::stray("version".to_owned(), text::newer(version, VERSION)))
        }
        _ => Err(problem_at("version".to_owned(), text::no_version(VERSION))),
    }
}

fn range(object: &mut Object) -> Range {
    object.known.extend(["format", "version"]);
    let id = |json: &Json, path, problems: &mut Vec<Problem>| {
        json.as_text().map(str::to_owned).unwrap_or_else(|| wrong_type(problems, path, problem::A_TEXT))
    };
    Range {
        company: object.object("company", company),
        only: object.list("only", &id),
        series: object.list("series", &|json, path, problems| Object::read(json, path, problems, series)),
        offers: object.list("offers", &|json, path, problems| Object::read(json, path, problems, offer)),
    }
}

fn company(object: &mut Object) -> Company {
    let [name, email, whatsapp, phone, address, tax_id, url] =
        ["name", "email", "whatsapp", "phone", "address", "tax_id", "url"].map(|key| object.text(key));
    Company { name, email, whatsapp, phone, address, tax_id, url }
}

fn series(object: &mut Object) -> OwnSeries {
    let [id, kind, vendor, title, source] = ["id", "kind", "vendor", "title", "source"].map(|key| object.text(key));
    let [own_bearings, torque_arm, through_shaft] =
        ["own_bearings", "torque_arm", "through_shaft"].map(|key| object.flag(key));
    let Some(kind) = OwnKind::ALL.into_iter().find(|known| known.id() == kind) else {
        object.refuse("kind", problem::not_one_of(excerpt(&kind), OwnKind::ALL.map(OwnKind::id).into()));
        // Without a kind there is no telling what its parts must hold.
        object.known.extend(["method", "parts"]);
        return OwnSeries { id, ..OwnSeries::default() };
    };
    let method = object.object("method", method);
    let parts = object.list("parts", &|json, path, problems| Object::read(json, path, problems, |it| part(it, kind)));
    OwnSeries { id, kind, vendor, title, source, method, own_bearings, torque_arm, through_shaft, parts }
}

fn method(object: &mut Object) -> OwnMethod {
    let row = |json: &Json, path, problems: &mut Vec<Problem>| match json {
        Json::List(pair) if let [Json::Number(stall), Json::Number(factor)] = pair[..] => [stall, factor],
        _ => wrong_type(problems, path, text::A_PAIR),
    };
    match object.text("type").as_str() {
        "stall-factor" => OwnMethod::StallFactor { factors: object.list("factors", &row) },
        "service-factor" => OwnMethod::ServiceFactor { factor: object.number("factor") },
        other => {
            object.refuse("type", problem::not_one_of(excerpt(other), vec!["stall-factor", "service-factor"]));
            object.known.extend(["factor", "factors"]);
            OwnMethod::default()
        }
    }
}

fn part(object: &mut Object, kind: OwnKind) -> OwnPart {
    let mut part = OwnPart { part: object.text("part"), ..OwnPart::default() };
    kind.ratings().for_each(|rating| (rating.set)(&mut part, object.number(rating.key)));
    part
}

fn offer(object: &mut Object) -> Offer {
    let [series, part, code, currency, url] = ["series", "part", "code", "currency", "url"].map(|key| object.text(key));
    Offer { series, part, code, price: object.number("price"), currency, lead_days: object.number("lead_days"), url }
}

fn report(problems: &mut Vec<Problem>, path: String, cause: Message) {
    if problems.len() < MAX_PROBLEMS && problems.iter().all(|known| known.path != path) {
        problems.push(problem_at(path, cause));
    }
}

fn wrong_type<T: Default>(problems: &mut Vec<Problem>, path: String, expected: Text) -> T {
    report(problems, path, problem::wrong_type(expected));
    T::default()
}

/// One JSON object being read. A member that is absent, null or wrong is read as its type's default.
struct Object<'a> {
    json: &'a Json,
    path: String,
    /// The keys asked for so far.
    known: Vec<&'static str>,
    problems: &'a mut Vec<Problem>,
}

impl<'a> Object<'a> {
    /// Refuses the members that `read` did not ask for: a misspelt rating must not pass for an absent one.
    fn read<T: Default>(
        json: &'a Json,
        path: String,
        problems: &'a mut Vec<Problem>,
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let Json::Object(members) = json else { return wrong_type(problems, path, problem::AN_OBJECT) };
        let mut object = Self { json, path, known: Vec::new(), problems };
        let value = read(&mut object);
        for (key, member) in members {
            if *member != Json::Null && !object.known.contains(&key.as_str()) {
                object.refuse(key, problem::not_one_of(excerpt(key), object.known.clone()));
            }
        }
        value
    }

    fn path_to(&self, key: &str) -> String {
        if self.path.is_empty() { key.to_owned() } else { [&self.path, key].join(".") }
    }

    fn refuse(&mut self, key: &str, cause: Message) {
        let path = self.path_to(key);
        report(self.problems, path, cause);
    }

    fn member(&mut self, key: &'static str) -> Option<&'a Json> {
        self.known.push(key);
        self.json.get(key).filter(|json| **json != Json::Null)
    }

    fn typed<T>(&mut self, key: &'static str, expected: Text, read: fn(&'a Json) -> Option<T>) -> Option<T> {
        let value = read(self.member(key)?);
        if value.is_none() {
            self.refuse(key, problem::wrong_type(expected));
        }
        value
    }

    fn text(&mut self, key: &'static str) -> String {
        self.typed(key, problem::A_TEXT, Json::as_text).unwrap_or_default().trim().to_owned()
    }

    fn number(&mut self, key: &'static str) -> Option<f64> {
        self.typed(key, problem::A_NUMBER, |json| if let Json::Number(number) = json { Some(*number) } else { None })
    }

    fn flag(&mut self, key: &'static str) -> Option<bool> {
        self.typed(key, problem::A_FLAG, |json| if let Json::Flag(flag) = json { Some(*flag) } else { None })
    }

    fn object<T: Default>(&mut self, key: &'static str, read: fn(&mut Object) -> T) -> T {
        let path = self.path_to(key);
        self.member(key).map(|json| Object::read(json, path, self.problems, read)).unwrap_or_default()
    }

    fn list<T>(&mut self, key: &'static str, read: &dyn Fn(&Json, String, &mut Vec<Problem>) -> T) -> Vec<T> {
        let items = self.typed(key, text::A_LIST, |json| if let Json::List(items) = json { Some(items) } else { None });
        let path = self.path_to(key);
        let items = items.into_iter().flatten().enumerate();
        items.map(|(index, item)| read(item, format!("{path}.{index}"), self.problems)).collect()
    }
}
