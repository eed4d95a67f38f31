//! Mismatch costs as typed: `CT=1,AG=1,*=2`.

use crate::job::kit::{Context, RunError};
use crate::search::probes::Costs;

/// Keeps every running total far inside 32 bits.
const LARGEST_COST: u32 = 1_000_000;

#[derive(Clone)]
pub(super) struct TypedCosts {
    listed: Vec<(char, char, u32)>,
    other: u32,
}

impl TypedCosts {
    /// A mismatch that is not listed costs 1.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let mut costs = Self { listed: Vec::new(), other: 1 };
        for item in text.split(',').filter(|_| !text.is_empty()) {
            let (letters, cost) = item.rsplit_once('=')?;
            let cost = cost.trim().parse().ok().filter(|&cost| cost <= LARGEST_COST)?;
            match letters.trim().chars().collect::<Vec<_>>()[..] {
                ['*'] => costs.other = cost,
                [probe, background] if probe != background => {
                    costs.listed.push((probe, background, cost))
                }
                _ => return None,
            }
        }
        Some(costs)
    }

    pub(super) fn encode(&self, context: Context) -> Result<Costs, RunError> {
        let mut listed = Vec::new();
        for &(probe, background, cost) in &self.listed {
            let codes =
                (context.solid_code("costs", probe)?, context.solid_code("costs", background)?);
            let is_in_input = (codes.0.max(codes.1) as usize) < context.input.symbols.len();
            if is_in_input
                && (codes.0 == codes.1 || listed.iter().any(|&(a, b, _)| (a, b) == codes))
            {
                return Err(RunError::in_option(
                    "costs",
                    format!("{probe}{background} is no mismatch, or is listed twice."),
                ));
            }
            listed.push((codes.0, codes.1, cost));
        }
        Ok(Costs { listed, other: self.other })
    }
}
