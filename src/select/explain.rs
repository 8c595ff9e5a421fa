//! Why a size is the pick, or why there is none.

use super::{Bound, Candidate, Check, Level, Verdict};
use crate::catalog::Row;
use crate::text::{Arg, Message, outcome as text};

/// `ranked` is in order of preference.
pub(super) fn reasons(ranked: &[&Candidate], pick: Option<Row>) -> Vec<Message> {
    let Some(place) = ranked.iter().position(|candidate| Some(candidate.row) == pick) else {
        return nearest(ranked.iter().copied()).map(why_none).into_iter().collect();
    };
    // A part of the wrong type, such as a ring without the gear asked for, is not "the next smaller size".
    let mut smaller = ranked[..place].iter().copied().filter(|candidate| unmet_conditions(candidate) == 0);
    let Some(next_smaller) = smaller.next_back() else { return vec![text::smallest_size()] };
    let strong_enough = smaller.chain([next_smaller]).rfind(|it| it.failures().all(|check| !check.rule.is_load));
    let deciding = strong_enough.and_then(|it| it.checks.iter().find(|check| check.verdict == it.verdict));
    let mut reasons = vec![why_not(next_smaller)];
    reasons
        .extend(deciding.filter(|check| !check.rule.is_load).map(|check| text::size_not_set_by_load(check.rule.label)));
    reasons
}

/// What limits the size. It states no overload, which on a card would be taken for the pick's own.
pub(super) fn in_brief(ranked: &[&Candidate], pick: Row) -> Option<Message> {
    let before = ranked.iter().copied().take_while(|candidate| candidate.row != pick);
    let smaller: Vec<_> = before.filter(|candidate| unmet_conditions(candidate) == 0).collect();
    let Some(next_smaller) = smaller.last() else { return Some(text::smallest_size()) };
    let Some(strong_enough) = smaller.iter().rfind(|it| it.failures().all(|check| !check.rule.is_load)) else {
        return too_weak(next_smaller);
    };
    let name = strong_enough.row.name();
    match strong_enough.failures().next() {
        Some(check) => size_set_by(check, name),
        None => Some(text::smaller_is_for_vendor(name)),
    }
}

fn too_weak(part: &Candidate) -> Option<Message> {
    let check = part.failures().find(|check| check.rule.is_load)?;
    let (name, limit) = (part.row.name(), check.rule.dimension.of(check.limit?));
    Some(match check.rule.id {
        "torque" | "capacity" => text::too_weak(name, limit),
        _ => text::too_weak_in(name, check.rule.label, limit),
    })
}

fn size_set_by(check: &Check, smaller: &'static str) -> Option<Message> {
    let cause = match check.rule.id {
        "bore" | "driven-bore" => text::SHAFT_SETS_SIZE,
        "speed" | "brief-speed" | "overrun-speed" | "driving-speed" | "lift-off" => text::SPEED_SETS_SIZE,
        "gap" => text::GAP_SETS_SIZE,
        "inner-diameter" => text::OPENING_SETS_SIZE,
        _ => return Some(text::size_not_set_by_load(check.rule.label)),
    };
    let wording = if check.rule.bound == Bound::AtLeast { text::smaller_needs } else { text::smaller_takes };
    Some(wording(cause, smaller, check.rule.dimension.of(check.limit?)))
}

/// The part that misses by least.
pub(crate) fn nearest<'a>(candidates: impl Iterator<Item = &'a Candidate>) -> Option<&'a Candidate> {
    let distance = |candidate: &Candidate| {
        let worst = candidate.failures().filter_map(|check| check.usage()).fold(1.0, f64::max);
        (unmet_conditions(candidate), candidate.failures().count(), worst)
    };
    candidates.min_by(|a, b| distance(a).partial_cmp(&distance(b)).unwrap_or(std::cmp::Ordering::Equal))
}

fn unmet_conditions(candidate: &Candidate) -> usize {
    candidate.failures().filter(|check| check.rule.bound == Bound::Condition).count()
}

fn why_not(smaller: &Candidate) -> Message {
    let name = smaller.row.name();
    match smaller.notes.iter().find(|note| note.level == Level::Consult) {
        Some(note) if smaller.verdict == Verdict::Consult => {
            text::smaller_size_needs_consulting(name, note.message.clone())
        }
        _ => text::smaller_size_fails(name, shortfalls(smaller)),
    }
}

fn why_none(nearest: &Candidate) -> Message {
    let mut remedies: Vec<Arg> = nearest.failures().map(|check| check.rule.remedy.into()).collect();
    remedies.dedup();
    text::no_size_passes(nearest.row.name(), shortfalls(nearest), Arg::Sentences(remedies))
}

fn shortfalls(candidate: &Candidate) -> Arg {
    Arg::Sentences(candidate.failures().map(|check| text::sentence(check.shortfall()).into()).collect())
}
