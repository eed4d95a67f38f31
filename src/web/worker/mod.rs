//! The worker: takes commands in order, and answers each.

mod pool;
mod session;

use futures::StreamExt;
use futures::channel::mpsc;
use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use self::session::Session;
use super::protocol::{Command, Problem, Reply};
use crate::job::Progress;
use crate::lesson;

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

fn send(reply: &Reply) {
    let bytes = reply.packed();
    // If the page is gone, there is nobody to tell.
    let _ = scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()));
}

/// A listener that passes progress on, but no faster than a screen can show it.
fn progress_sender() -> impl FnMut(Progress) {
    let (mut last_time, mut last_activity) = (0.0, "");
    move |Progress { activity, share }| {
        let now = js_sys::Date::now();
        if now - last_time > 50.0 || activity != last_activity {
            (last_time, last_activity) = (now, activity);
            send(&Reply::Progress(activity.into(), share));
        }
    }
}

/// Answers the commands that this worker is sent.
pub fn start() {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(serve());
}

async fn serve() {
    let (sender, mut inbox) = mpsc::unbounded();
    let _listener = EventListener::new(&scope(), "message", move |event| {
        let _ = sender.unbounded_send(event.unchecked_ref::<MessageEvent>().data());
    });
    send(&Reply::Ready);
    let mut session = Session::default();
    while let Some(message) = inbox.next().await {
        let answer = match serde_wasm_bindgen::from_value(message) {
            Ok(Command::Search { job, wants_input }) => session.search(&job, wants_input).await,
            Ok(Command::Export(job, format)) => session.export(&job, format).await,
            Ok(Command::Evidence(job, probe)) => session.evidence(&job, probe),
            Ok(Command::Scan(task)) => pool::help(&task),
            Ok(Command::Teach(exercise)) => {
                lesson::teach(&exercise).map(|it| Reply::Lesson(it.into())).map_err(Problem::from)
            }
            Err(_) => Err(Problem::Crashed),
        };
        send(&answer.unwrap_or_else(Reply::Failed));
    }
}
