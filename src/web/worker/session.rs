//! What a worker keeps between commands: the parsed input with its index, and the last report.

use std::sync::Arc;

use futures::future::LocalBoxFuture;
use js_sys::Uint8Array;
use web_sys::FileReaderSync;

use super::progress::progress_sender;
use super::{EVERYDAY, PROBER, pool, program_for};
use crate::export::Format;
use crate::job::pairs::Pairs;
use crate::job::probes::{Plan, Probes};
use crate::job::{Report, Reporter, Request, RunError, Search, Searcher, Track};
use crate::search::Substring;
use crate::sequence::{Alphabet, Input, ReadError, Reader};
use crate::web::inbox::send;
use crate::web::protocol::{Command, InputKey, Job, NamedBlob, Problem, Reply};

const MOST_LETTERS: usize = 50_000_000;

#[derive(Default)]
pub(super) struct Session<const PROGRAM: u8> {
    searcher: Option<(InputKey, Arc<Searcher>)>,
    report: Option<(Request, Report)>,
}

impl<const PROGRAM: u8> Session<PROGRAM> {
    pub(super) async fn search(
        &mut self,
        job: &Job,
        wants_input: bool,
        stops_at_rings: bool,
    ) -> Result<Reply, Problem> {
        let searcher = self.searcher(job)?;
        if wants_input {
            send(&Reply::Input(Arc::clone(&searcher.input)));
        }
        if stops_at_rings && searcher.input.has_rings() {
            return Ok(Reply::Stopped);
        }
        Ok(Reply::Found(Track::new(self.report(job).await?).into()))
    }

    pub(super) async fn export(&mut self, job: &Job, format: Format) -> Result<Reply, Problem> {
        let mut bytes = Vec::new();
        let report = self.report(job).await?;
        report
            .write(format, &mut bytes)
            .map_err(|error| RunError::in_input(format!("The file cannot be made: {error}.")))?;
        Ok(Reply::File(bytes, report.warning(format)))
    }

    pub(super) fn evidence(&mut self, job: &Job, probe: Substring) -> Result<Reply, Problem> {
        let searcher = self.searcher(job)?;
        let (options, context) = searcher.prepare::<Probes>(&job.request)?;
        Ok(Reply::Evidence(Plan::new(options, context)?.evidence(probe)))
    }

    pub(super) fn orientation(&mut self, job: &Job, number: usize) -> Result<Reply, Problem> {
        let searcher = self.searcher(job)?;
        let (pairs, context) = searcher.prepare::<Pairs>(&job.request)?;
        Ok(pool::part(&pairs.part(context, number, &mut Reporter::new(&mut progress_sender()))?))
    }

    fn searcher(&mut self, job: &Job) -> Result<Arc<Searcher>, Problem> {
        if let Some((_, searcher)) = self.searcher.as_ref().filter(|kept| kept.0 == job.key) {
            return Ok(Arc::clone(searcher));
        }
        // The old input goes first, to make room.
        *self = Self::default();
        send(&Reply::Progress("Reading".into(), 0.0));
        let searcher = Arc::new(Searcher::new(read(job)?));
        self.searcher = Some((job.key.clone(), Arc::clone(&searcher)));
        Ok(searcher)
    }

    async fn report(&mut self, job: &Job) -> Result<&Report, Problem> {
        let searcher = self.searcher(job)?;
        let kept = match self.report.take().filter(|kept| kept.0 == job.request) {
            Some(kept) => kept,
            None => (job.request.clone(), run::<PROGRAM>(&searcher, job).await?),
        };
        Ok(&self.report.insert(kept).1)
    }
}

async fn run<const PROGRAM: u8>(searcher: &Searcher, job: &Job) -> Result<Report, Problem> {
    let request = &job.request;
    if PROGRAM == EVERYDAY && request.search() == Search::Pairs {
        let shared: LocalBoxFuture<_> = Box::pin(run_by_orientation(searcher, job));
        if let Some(report) = shared.await? {
            return Ok(report);
        }
    }
    if PROGRAM == PROBER {
        // Behind a box, the code that follows the wait is left out of the other workers too.
        let probes: LocalBoxFuture<_> = Box::pin(run_probes(searcher, request));
        return probes.await;
    }
    let offers = |search: Search| program_for(search) == PROGRAM;
    Ok(searcher.offering(offers, request, &mut Reporter::new(&mut progress_sender()))?)
}

/// `None` where helpers would not pay.
async fn run_by_orientation(searcher: &Searcher, job: &Job) -> Result<Option<Report>, Problem> {
    let (pairs, context) = searcher.prepare::<Pairs>(&job.request)?;
    let count = pairs.part_count(context);
    if !(2..=pool::cores()).contains(&count) {
        return Ok(None);
    }
    let parts =
        pool::share((0..count).map(|number| Command::Orientation(job.clone(), number))).await?;
    Ok(Some(searcher.report(&job.request, pairs.finish(context, parts)?)))
}

async fn run_probes(searcher: &Searcher, request: &Request) -> Result<Report, Problem> {
    let (options, context) = searcher.prepare::<Probes>(request)?;
    let plan = Plan::new(options, context)?;
    let answer = plan.finish(pool::reach(&plan).await?, &mut Reporter::new(&mut |_| {}));
    Ok(searcher.report(request, answer))
}

fn read(job: &Job) -> Result<Input, Problem> {
    let refusal = |error: ReadError| Problem::Unreadable {
        message: error.to_string(),
        is_readable_as_text: error.is_readable_as_text(),
    };
    let mut reader =
        Reader::new().letter_limit(MOST_LETTERS).alphabet(Alphabet::from_name(&job.key.alphabet));
    let all = || job.files.iter().chain(&job.background);
    reader.check_size("", all().map(|file| file.blob.size() as u64).sum()).map_err(refusal)?;
    let loaded: Vec<Vec<u8>> = all().map(load).collect::<Result<_, _>>()?;
    for (index, (file, bytes)) in all().zip(&loaded).enumerate() {
        reader = if index < job.files.len() {
            reader.file(&file.name, bytes)
        } else {
            reader.background(&file.name, bytes)
        };
    }
    reader.read().map_err(refusal)
}

fn load(file: &NamedBlob) -> Result<Vec<u8>, Problem> {
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(&file.blob));
    buffer.map(|buffer| Uint8Array::new(&buffer).to_vec()).map_err(|_| Problem::Unreadable {
        message: format!(
            "{} cannot be read: it may be a folder, or have changed or moved. Open it again.",
            file.name
        ),
        is_readable_as_text: false,
    })
}
