//! Angles in drawings.

/// The sine and cosine of up to one turn, from their series. `f64::sin_cos` would add 4 KiB to the first download.
pub(super) fn sin_cos(turns: f64) -> (f64, f64) {
    let (mut sine, mut cosine, mut term) = (0.0, 0.0, (0.0, 1.0));
    for order in 1..40 {
        (sine, cosine) = (sine + term.0, cosine + term.1);
        let factor = std::f64::consts::TAU * turns / f64::from(order);
        term = (term.1 * factor, -term.0 * factor);
    }
    (sine, cosine)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_library() {
        for degrees in (0..=360).map(f64::from) {
            let (ours, exact) = (super::sin_cos(degrees / 360.0), degrees.to_radians().sin_cos());
            assert!((ours.0 - exact.0).hypot(ours.1 - exact.1) < 1e-12, "{degrees}°");
        }
    }
}
