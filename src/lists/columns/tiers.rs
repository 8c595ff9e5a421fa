//! Two tiers of headings as one. The joined text must say all that matters, since an export has only that.

use super::vocabulary::{canonical, keys_of};
use super::{Heading, is_heading};
use crate::text::fold;

/// The quantities that several things on a machine have, so that it matters whose they are.
const SPEEDS: [&str; 3] = ["speed_rpm", "min_speed_rpm", "max_speed_rpm"];
const OTHERS_SHARED: [&str; 5] = ["power_kw", "shaft_mm", "service_factor", "efficiency", "ambient_c"];
/// Those things, in the vocabulary's spelling like the lists below.
const OWNERS: &str = "motor motors engine drive gearbox pulley head tail output pump fan brake idler fluid material oil total \
                      absorbed";
/// These have a speed along their length, and share everything else with the part.
const CARRIERS: &str = "belt conveyor chain bucket";
/// These say nothing of whose a speed is.
const NEUTRAL: &str = "data design general operating duty technical main machine equipment application part selection \
                       required code";

/// An upper heading also spans the blanks to its right.
pub(super) fn join(upper: &[String], lower: &[String]) -> Vec<String> {
    // With fewer headings it may be a title and its revision.
    let is_tier = upper.iter().filter(|own| !own.is_empty()).count() > 2;
    let mut group = "";
    let joined = upper.iter().zip(lower).map(|(own, below)| {
        if !own.is_empty() || below.is_empty() {
            group = own;
        }
        let both = [group, below].join(" ");
        match below.as_str() {
            _ if below == own || !below.contains(|c: char| c.is_alphanumeric() || "%°\"".contains(c)) => own.clone(),
            _ if group.is_empty() => below.clone(),
            _ if below.starts_with(['(', '[']) => both,
            unit if Heading::is_unit(&format!("({unit})")) && !Heading::is_unit(group) => {
                let shortened = format!("{} ({unit})", without(group, "data"));
                if is_heading(&shortened) { shortened } else { format!("{group} ({unit})") }
            }
            _ if is_heading(&both) => both,
            _ if is_heading(below) => under(group, below, is_tier),
            _ if own.is_empty() => below.clone(),
            _ if is_heading(own) => format!("{own} ({below})"),
            _ => both,
        }
    });
    joined.collect()
}

/// A known heading in a group that does not make a known heading with it. What stands in brackets is asked about.
fn under(group: &str, below: &str, is_tier: bool) -> String {
    let heading = Heading::parse(below);
    let is_one_of = |keys: &[&str]| keys_of(&heading).any(|key| keys.contains(&key));
    let is_speed = is_one_of(&SPEEDS);
    let is_owner =
        |word: &&str| is_among(word, OWNERS) || (is_speed && heading.units.is_empty() && is_among(word, CARRIERS));
    let owner = words(group).filter(is_owner).collect::<Vec<_>>().join(" ");
    let is_strange = || words(group).any(|word| !is_among(word, NEUTRAL) && !is_among(word, CARRIERS));
    match [&owner, below].join(" ") {
        _ if owner.is_empty() && is_speed && is_tier && is_strange() => format!("{below} ({group})"),
        _ if owner.is_empty() || !(is_speed || is_one_of(&OTHERS_SHARED)) => below.to_owned(),
        both if is_heading(&both) => both,
        _ => format!("{below} ({owner})"),
    }
}

/// Those that carry a meaning.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| canonical(&fold(word)).is_some())
}

fn is_among(word: &str, list: &str) -> bool {
    canonical(&fold(word)).is_some_and(|word| list.split(' ').any(|listed| listed == word))
}

fn without(text: &str, unwanted: &str) -> String {
    text.split(' ').filter(|word| !is_among(word, unwanted)).collect::<Vec<_>>().join(" ")
}
