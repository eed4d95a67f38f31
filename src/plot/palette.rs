//! Colours by what they mean. The hues follow Okabe and Ito (2008), darkened or lightened to be
//! legible as text, and every use has a second cue of shape or place.

use serde::{Deserialize, Serialize};

use crate::sequence::Orientation;
use crate::shape::{Entry, Glyph};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Theme {
    Light,
    Dark,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Ink {
    Paper,
    Text,
    Muted,
    Grid,
    Feature,
    Blue,
    Orange,
    Purple,
    Green,
    /// Behind what is marked, or has just changed.
    Highlight,
}

impl Ink {
    pub(crate) fn of(orientation: Orientation) -> Self {
        match orientation {
            Orientation::Direct => Self::Blue,
            Orientation::Inverted => Self::Orange,
            Orientation::Mirror => Self::Purple,
            Orientation::Complement => Self::Green,
        }
    }

    pub(crate) fn color(self, theme: Theme) -> &'static str {
        let (light, dark) = match self {
            Self::Paper => ("#ffffff", "#1b2029"),
            Self::Text => ("#1b2330", "#e8ecf2"),
            Self::Muted => ("#596475", "#a3aebf"),
            Self::Grid => ("#e6e9ee", "#2f3745"),
            Self::Feature => ("#bcc4d0", "#4e5a6d"),
            Self::Blue => ("#0b66b2", "#66b5f5"),
            Self::Orange => ("#bf4b08", "#f5a05a"),
            Self::Purple => ("#a23f85", "#e69bd0"),
            Self::Green => ("#00795a", "#4fd1a5"),
            Self::Highlight => ("#ffe27a", "#6b5a12"),
        };
        if theme == Theme::Light { light } else { dark }
    }
}

impl Entry {
    pub(crate) fn ink(&self) -> Ink {
        match self.glyph {
            Glyph::Probe(_) | Glyph::Array(_) => Ink::Green,
            Glyph::Spaced { .. } => Ink::Purple,
            Glyph::Site { pattern, .. } => {
                [Ink::Blue, Ink::Orange, Ink::Green, Ink::Purple][usize::from(pattern) % 4]
            }
            _ => Ink::of(self.orientation()),
        }
    }
}
