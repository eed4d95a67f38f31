//! Input as the user gave it, before it is read.

use std::rc::Rc;

use crate::web::page::browser;
use crate::web::protocol::NamedBlob;

/// A text box gets slow beyond this many characters.
pub(crate) const LONGEST_TYPED: usize = 200_000;

#[derive(Clone, PartialEq)]
pub(in crate::web::page) enum Source {
    Typed(Rc<str>),
    /// Opened files, or text too long for the box.
    Files(Vec<NamedBlob>),
}

impl Default for Source {
    fn default() -> Self {
        Self::Typed("".into())
    }
}

impl Source {
    /// From a link.
    pub(super) fn of_bytes(files: &[Vec<u8>]) -> Self {
        let text = |bytes| {
            std::str::from_utf8(bytes)
                .ok()
                .filter(|text| text.len() <= LONGEST_TYPED && !text.contains('\0'))
        };
        match files {
            [] => Self::default(),
            [only] if let Some(text) = text(only) => Self::Typed(text.into()),
            _ => Self::Files(
                files
                    .iter()
                    .map(|it| NamedBlob {
                        name: String::new(),
                        blob: browser::blob_of_bytes(it, ""),
                    })
                    .collect(),
            ),
        }
    }

    pub(in crate::web::page) fn is_empty(&self) -> bool {
        matches!(self, Self::Typed(text) if text.is_empty())
    }

    pub(in crate::web::page) fn blobs(&self) -> Vec<NamedBlob> {
        match self {
            _ if self.is_empty() => Vec::new(),
            Self::Typed(text) => vec![NamedBlob {
                name: String::new(),
                blob: browser::blob_of_bytes(text.as_bytes(), ""),
            }],
            Self::Files(files) => files.clone(),
        }
    }

    /// Whether this is the earlier text after an edit, rather than something else.
    pub(super) fn is_edit_of(&self, earlier: &Self) -> bool {
        let (Self::Typed(now), Self::Typed(before)) = (self, earlier) else { return false };
        let (now, before) = (now.as_bytes(), before.as_bytes());
        let same_start = now.iter().zip(before).take_while(|(a, b)| a == b).count();
        let same_end =
            now.iter().rev().zip(before.iter().rev()).take_while(|(a, b)| a == b).count();
        2 * (same_start + same_end) > before.len()
    }
}
