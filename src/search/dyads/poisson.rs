//! The tail of the Poisson distribution, as a logarithm since it can be far below 10⁻³⁰⁸.

/// Stirling's series, from where it is good to nine digits.
fn ln_factorial(count: u32) -> f64 {
    let n = f64::from(count);
    match count {
        ..20 => (2..=count).map(f64::from).product::<f64>().ln(),
        _ => {
            n * n.ln() - n + (std::f64::consts::TAU * n).ln() / 2.0 + 1.0 / (12.0 * n)
                - 1.0 / (360.0 * n.powi(3))
        }
    }
}

/// The chance of at least `count`, which is not 0.
pub(super) fn ln_tail(count: u32, mean: f64) -> f64 {
    let ln_exactly = |count: u32| f64::from(count) * mean.ln() - mean - ln_factorial(count);
    // Each sum runs away from the mean, so its terms fall.
    let sum = |ratios: &mut dyn Iterator<Item = f64>| {
        let terms = ratios.scan(1.0, |term, ratio| {
            *term *= ratio;
            Some(*term)
        });
        1.0 + terms.take_while(|&term| term > 1e-13).sum::<f64>()
    };
    if f64::from(count) > mean {
        ln_exactly(count) + sum(&mut (count + 1..).map(|it| mean / f64::from(it))).ln()
    } else {
        (-ln_exactly(count - 1).exp() * sum(&mut (1..count).rev().map(|it| f64::from(it) / mean)))
            .ln_1p()
    }
}
