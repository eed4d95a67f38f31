//! What the page and a worker say to each other.
//!
//! A command holds all that its answer depends on, so a fresh worker can take over at any time.
//! Files travel as blobs, which are not copied, and replies as one transferred array of bytes.

use js_sys::Uint8Array;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

use crate::export::Format;
use crate::job::{Request, RunError, Track};
use crate::lesson::{Exercise, Lesson};
use crate::search::Substring;
use crate::search::probes::Hit;
use crate::sequence::Input;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub(super) struct NamedBlob {
    /// Empty for text that was typed or pasted.
    pub(super) name: String,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    pub(super) blob: Blob,
}

/// Equal where two jobs read the same input.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct InputKey {
    pub(super) edition: u32,
    pub(super) alphabet: String,
    pub(super) has_background: bool,
}

#[derive(Clone, Serialize, Deserialize)]
pub(super) struct Job {
    pub(super) key: InputKey,
    pub(super) files: Vec<NamedBlob>,
    pub(super) background: Vec<NamedBlob>,
    pub(super) request: Request,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Command {
    Search {
        job: Job,
        wants_input: bool,
    },
    Export(Job, Format),
    Evidence(Job, Substring),
    /// To a helper: a packed scan and its part of the background.
    Scan(#[serde(with = "serde_bytes")] Vec<u8>),
    Teach(Exercise),
}

/// Every command is answered by one last reply, after any number of `Progress` and `Input`.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Ready,
    Progress(String, f64),
    Input(std::sync::Arc<Input>),
    Found(Box<Track>),
    /// With a warning, perhaps.
    File(#[serde(with = "serde_bytes")] Vec<u8>, Option<String>),
    Evidence(Option<Hit>),
    Reach(Vec<u32>),
    Lesson(Box<Lesson>),
    Failed(Problem),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Problem {
    Unreadable { message: String, is_readable_as_text: bool },
    Refused(RunError),
    Crashed,
}

impl Problem {
    pub(super) fn message(&self) -> String {
        match self {
            Self::Unreadable { message, .. } => message.clone(),
            Self::Refused(error) => error.to_string(),
            Self::Crashed => "The search stopped unexpectedly, most likely for lack of memory. \
                              Your input is kept. Try a greater minimum length, a lower row \
                              limit, or the refrain command."
                .into(),
        }
    }

    pub(super) fn option(&self) -> Option<&str> {
        if let Self::Refused(error) = self { error.option() } else { None }
    }
}

impl From<RunError> for Problem {
    fn from(error: RunError) -> Self {
        Self::Refused(error)
    }
}

impl Reply {
    pub(super) fn is_last(&self) -> bool {
        !matches!(self, Self::Ready | Self::Progress(..) | Self::Input(_))
    }

    pub(super) fn packed(&self) -> Uint8Array {
        Uint8Array::from(&postcard::to_allocvec(self).unwrap_or_default()[..])
    }

    pub(super) fn unpacked(message: &JsValue) -> Self {
        let reply = message
            .dyn_ref::<Uint8Array>()
            .and_then(|bytes| postcard::from_bytes(&bytes.to_vec()).ok());
        reply.unwrap_or(Self::Failed(Problem::Crashed))
    }
}
