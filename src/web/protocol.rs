//! What the page and a worker say to each other.
//!
//! A command holds all that its answer depends on, so a fresh worker can take over at any time.
//! Files travel as blobs, which are not copied, and all else as bytes.

use js_sys::{Array, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Blob;

use crate::export::Format;
use crate::job::{Request, RunError, Track};
use crate::search::Substring;
use crate::search::probes::Hit;
use crate::sequence::Input;

#[derive(Clone, PartialEq)]
pub(super) struct NamedBlob {
    /// Empty for text that was typed or pasted.
    pub(super) name: String,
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
    #[serde(skip)]
    pub(super) files: Vec<NamedBlob>,
    #[serde(skip)]
    pub(super) background: Vec<NamedBlob>,
    pub(super) request: Request,
}

#[derive(Serialize, Deserialize)]
pub(super) enum Command {
    Search {
        job: Job,
        wants_input: bool,
        /// The page would only ask again if the input turns out to have rings.
        stops_at_rings: bool,
    },
    Export(Job, Format),
    Evidence(Job, Substring),
    /// To a helper: a packed scan and its part of the background.
    Scan(#[serde(with = "serde_bytes")] Vec<u8>),
    /// To a helper: the orientation of this number, of a search for pairs.
    Orientation(Job, usize),
    /// A packed exercise, so that only the tutor needs the code to read one.
    Teach(#[serde(with = "serde_bytes")] Vec<u8>),
}

/// Every command is answered by one last reply, after any number of `Progress`, `Forewarning` and `Input`.
#[derive(Serialize, Deserialize)]
pub(super) enum Reply {
    Ready,
    Progress(String, f64),
    /// What a helper found, packed.
    Part(#[serde(with = "serde_bytes")] Vec<u8>),
    Failed(Problem),
    /// That the search will be slow.
    Forewarning(String),
    Input(std::sync::Arc<Input>),
    Found(Box<Track>),
    Stopped,
    /// With a warning, perhaps.
    File(#[serde(with = "serde_bytes")] Vec<u8>, Option<String>),
    Evidence(Option<Hit>),
    Lesson(#[serde(with = "serde_bytes")] Vec<u8>),
}

/// The first kinds of [`Reply`], in the same order. They are all that a helper sends, and a worker that
/// could read the others would be 9 kB larger.
#[derive(Deserialize)]
enum HelperReply {
    Ready,
    Progress(String, f64),
    Part(#[serde(with = "serde_bytes")] Vec<u8>),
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

impl Command {
    fn job(&mut self) -> Option<&mut Job> {
        match self {
            Self::Search { job, .. }
            | Self::Export(job, _)
            | Self::Evidence(job, _)
            | Self::Orientation(job, _) => Some(job),
            Self::Scan(_) | Self::Teach(_) => None,
        }
    }

    /// Its bytes, followed by the lists of its files and of its background.
    pub(super) fn packed(mut self) -> JsValue {
        let bytes = Uint8Array::from(&postcard::to_allocvec(&self).unwrap_or_default()[..]);
        let message = Array::of1(&bytes);
        for files in self.job().into_iter().flat_map(|job| [&job.files, &job.background]) {
            let pairs = files.iter().map(|file| Array::of2(&file.name.as_str().into(), &file.blob));
            message.push(&pairs.collect::<Array>());
        }
        message.into()
    }

    pub(super) fn unpacked(message: &JsValue) -> Option<Self> {
        let message = message.dyn_ref::<Array>()?;
        let mut command: Self =
            postcard::from_bytes(&message.get(0).dyn_ref::<Uint8Array>()?.to_vec()).ok()?;
        if let Some(job) = command.job() {
            let file = |pair: JsValue| {
                let pair: Array = pair.unchecked_into();
                NamedBlob {
                    name: pair.get(0).as_string().unwrap_or_default(),
                    blob: pair.get(1).unchecked_into(),
                }
            };
            [job.files, job.background] = [1, 2]
                .map(|list| message.get(list).unchecked_into::<Array>().iter().map(file).collect());
        }
        Some(command)
    }
}

impl Reply {
    pub(super) fn is_last(&self) -> bool {
        !matches!(self, Self::Ready | Self::Progress(..) | Self::Forewarning(_) | Self::Input(_))
    }

    pub(super) fn packed(&self) -> Uint8Array {
        Uint8Array::from(&postcard::to_allocvec(self).unwrap_or_default()[..])
    }

    pub(super) fn unpacked(message: &JsValue) -> Self {
        read(message).unwrap_or(Self::Failed(Problem::Crashed))
    }

    pub(super) fn of_helper(message: &JsValue) -> Self {
        match read(message).unwrap_or(HelperReply::Failed(Problem::Crashed)) {
            HelperReply::Ready => Self::Ready,
            HelperReply::Progress(activity, share) => Self::Progress(activity, share),
            HelperReply::Part(bytes) => Self::Part(bytes),
            HelperReply::Failed(problem) => Self::Failed(problem),
        }
    }
}

fn read<T: DeserializeOwned>(message: &JsValue) -> Option<T> {
    postcard::from_bytes(&message.dyn_ref::<Uint8Array>()?.to_vec()).ok()
}
