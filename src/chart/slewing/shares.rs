//! What makes up the torque on a ring. Each share starts where the last one ends.

use crate::chart::{Axis, Chart, Mark, Stroke, Tone};
use crate::select::vendors::kaydon::Drive;
use crate::text::Arg;
use crate::text::slewing::drive as text;
use crate::units::{Dimension, Moment};

pub(crate) fn torque_shares(drive: &Drive) -> Chart {
    let (mut marks, mut from) = (Vec::new(), Moment::ZERO);
    let (total, count) = (drive.torque.in_knm(), drive.shares.len());
    for (line, (name, share)) in (0_u8..).zip(drive.shares) {
        let points = [from, from + share].map(|torque| (torque.in_knm(), f64::from(line) + 0.6));
        marks.push(Mark::new(Tone::Pick, Stroke::Bar, points.to_vec()).labelled(text::share(name, share)));
        from = from + share;
    }
    marks.insert(0, Mark::new(Tone::Duty, Stroke::Dashed, vec![(total, 0.0), (total, count as f64)]));
    let shares = drive.shares.map(|(name, share)| text::share(name, share)).to_vec();
    Chart {
        title: text::SHARES.into(),
        x: Axis::linear(text::RING_TORQUE, Dimension::Moment, total),
        y: Axis::lines(count),
        lines: Vec::new(),
        marks,
        legend: vec![(Tone::Duty, Stroke::Dashed, text::RING_TORQUE.into())],
        summary: text::sum_of_shares(drive.case.clone(), drive.torque, Arg::from(shares)).into(),
    }
}
