//! The words that the costs are counted on. They have two letters, which can be parameters.

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Word {
    Random,
    /// Rich in long repeats of every length.
    Fibonacci,
    /// Its tree splits evenly all the way down.
    DeBruijn,
    /// Kept to show that it is not the hard one.
    #[cfg(test)]
    OneLetter,
}

impl Word {
    pub(super) fn title(self) -> &'static str {
        match self {
            Self::Fibonacci => "A hard word: Fibonacci's, full of repeats",
            Self::DeBruijn => "A hard word: de Bruijn's, with an even tree",
            _ => "A random word of two letters",
        }
    }

    /// The same on every platform. `length` is a power of two.
    pub(super) fn spelled(self, length: usize, seed: u32) -> String {
        let bits: Vec<bool> = match self {
            Self::Random => {
                let next =
                    |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
                std::iter::successors(next(&seed), next)
                    .map(|state| state >> 31 == 1)
                    .take(length)
                    .collect()
            }
            Self::Fibonacci => {
                let mut word = vec![false];
                while word.len() < length {
                    word = word
                        .iter()
                        .flat_map(|&bit| if bit { &[false][..] } else { &[false, true] })
                        .copied()
                        .collect();
                }
                word
            }
            // Always go on with a 1, unless that makes a window that was seen before (Martin 1934).
            Self::DeBruijn => {
                let (mut is_seen, mut window) = (vec![false; length], 0);
                let mut next = || {
                    let with_one = (window << 1 | 1) % length;
                    window =
                        with_one - usize::from(std::mem::replace(&mut is_seen[with_one], true));
                    window % 2 == 1
                };
                (0..length).map(|_| next()).collect()
            }
            #[cfg(test)]
            Self::OneLetter => vec![false; length],
        };
        bits.iter().take(length).map(|&bit| if bit { 'y' } else { 'x' }).collect()
    }
}
