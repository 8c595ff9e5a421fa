//! Wear, from the growth of the tilt: Kaydon's section 3, 2.5.7.

use super::Ring;
use crate::catalog::KAYDON_TILT;
use crate::duty::slewing::ELEMENT_DIAMETER;
use crate::duty::wear::{ELEMENT, FIRST, LATEST, RING, RollingElement};
use crate::duty::{Draft, Field, Record};
use crate::text::slewing::tools as text;
use crate::text::{Message, Text};
use crate::units::{Angle, Length, Percent, within};

pub(crate) const WATCH_FROM: f64 = 0.75;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Advice {
    Keep,
    InspectMoreOften,
    Replace,
    /// The readings are not possible, so they cannot clear the ring.
    MeasureAgain,
    /// What is said of the balls or rollers cannot be true of the ring chosen.
    CheckTheRing,
    /// The table has no row for so small a ball or roller.
    Consult,
    /// The growth is counted from a ring that was already in use, so it cannot clear it.
    TiltWhenNewUnknown,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Wear {
    pub advice: Advice,
    /// At the position where the tilt has grown most.
    pub increase: Length,
    pub limit: Option<Length>,
    /// Any doubt about the readings, then the figures behind the advice.
    pub reasons: Vec<Message>,
}

impl Advice {
    pub fn words(self) -> Text {
        match self {
            Self::Keep => text::KEEP,
            Self::InspectMoreOften => text::WATCH,
            Self::Replace => text::REPLACE,
            Self::MeasureAgain => text::MEASURE_AGAIN,
            Self::CheckTheRing => text::CHECK_THE_RING,
            Self::Consult => text::BELOW_TABLE,
            Self::TiltWhenNewUnknown => text::TILT_WHEN_NEW_UNKNOWN,
        }
    }
}

/// Table 3-22. Ours: a diameter between two rows, or past the last, takes the smaller.
pub(super) fn allowed_increase(element_diameter: Length, rollers: bool) -> Option<Length> {
    let rows = KAYDON_TILT.rows().filter(|row| within(row.element_diameter(), element_diameter));
    rows.filter_map(|row| if rollers { row.roller_tilt() } else { Some(row.ball_tilt()) }).next_back()
}

/// The Dw typed in a slewing duty. A slip in another of its fields must not change the advice.
pub(crate) fn element_of_duty(duty: &Draft) -> Option<Length> {
    let range = ELEMENT_DIAMETER.range()?;
    let diameter = duty.entry(ELEMENT_DIAMETER.key).reading(range, duty.format()).ok()?.value;
    range.check(diameter).ok().map(|()| Length::mm(diameter))
}

/// The advice, or the fields it still needs. One position past the limit settles it, whatever the others are.
/// `of_duty` is the duty's Dw, which also gives the tilt limit on the ring's card.
pub(crate) fn assess(readings: &Record, of_duty: Option<Length>) -> Result<Wear, Vec<&'static Field>> {
    let ring = readings.choice(&RING).and_then(Ring::named);
    let said_rollers = readings.choice(&ELEMENT).map(|element| element == RollingElement::Roller);
    let rollers = ring.map(Ring::has_rollers).or(said_rollers);
    // Either may be left from the last ring that was checked.
    let typed = readings.number(&ELEMENT_DIAMETER);
    let fits = |diameter: &Length| ring.is_none_or(|ring| ring.has_room_for(*diameter));
    let own = typed.filter(fits);
    let mut reasons = Vec::from_iter(typed.filter(|_| own.is_none()).map(text::no_room_for));
    reasons.extend(said_rollers.filter(|said| Some(*said) != rollers).map(|said| text::other_elements(name_of(!said))));
    let is_contradictory = !reasons.is_empty();
    // Of two, the smaller allows less wear. A ring that is not listed has no card to agree with.
    let from_duty = of_duty.filter(fits).filter(|it| own.is_none_or(|own| ring.is_some() && !within(own, *it)));
    let stated = from_duty.or(own);

    let growth = [0, 1, 2, 3].map(|at| {
        readings
            .number(&LATEST[at])
            .zip(readings.number(&FIRST[at]))
            .map_or(Length::ZERO, |(latest, first)| latest - first)
    });
    let position = (0..4).fold(0, |worst, at| if growth[at] > growth[worst] { at } else { worst });
    let increase = growth[position].max(Length::ZERO);

    let estimate = ring.and_then(Ring::estimated_element);
    let mut missing = Vec::new();
    missing.extend(rollers.is_none().then_some(&ELEMENT.field));
    missing.extend(stated.or(estimate).is_none().then_some(&ELEMENT_DIAMETER.field));
    missing.extend(FIRST.iter().chain(&LATEST).map(|it| &it.field).filter(|field| !readings.has(field)));
    let Some((diameter, rollers)) = stated.or(estimate).zip(rollers) else {
        let wear = Wear { advice: Advice::CheckTheRing, increase, limit: None, reasons };
        return if is_contradictory { Ok(wear) } else { Err(missing) };
    };

    let limit = allowed_increase(diameter, rollers);
    let fell = growth.iter().any(|growth| growth.in_mm() < -1e-9);
    let advice = match limit {
        Some(limit) if !within(increase, limit) => Advice::Replace,
        _ if !missing.is_empty() => return Err(missing),
        _ if is_contradictory => Advice::CheckTheRing,
        None => Advice::Consult,
        Some(_) if fell => Advice::MeasureAgain,
        Some(limit) if within(WATCH_FROM * limit, increase) => Advice::InspectMoreOften,
        Some(_) => Advice::Keep,
    };
    reasons.extend(fell.then(text::tilt_fell));
    reasons.push(text::tilt_increase(increase, Angle::degrees(90.0 * position as f64)));
    let share = |limit: Length| text::share_of_tilt_limit(Percent::percent(100.0 * increase / limit), limit);
    reasons.extend(limit.map(share));
    reasons.push(match stated {
        Some(_) if from_duty.is_some() => text::element_of_duty(name_of(rollers), diameter),
        Some(_) => text::stated_element(name_of(rollers), diameter),
        None => text::estimated_element(diameter),
    });
    let other =
        own.zip(of_duty.filter(fits)).filter(|(own, it)| ring.is_some() && !(within(*own, *it) && within(*it, *own)));
    reasons.extend(other.map(|(own, it)| text::two_elements(own, it)));
    let by_estimate = estimate.and_then(|estimate| allowed_increase(estimate, rollers));
    let rests_on_stated = by_estimate.filter(|limit| advice != Advice::Replace && !within(increase, *limit));
    reasons.extend(rests_on_stated.map(text::worn_by_estimate));
    Ok(Wear { advice, increase, limit, reasons })
}

fn name_of(rollers: bool) -> Text {
    if rollers { text::ROLLERS } else { text::BALLS }
}
