//! A worker's side of the protocol: commands in, replies out.

use futures::StreamExt;
use futures::channel::mpsc;
use gloo::events::EventListener;
use js_sys::Array;
use wasm_bindgen::JsCast;
use web_sys::{DedicatedWorkerGlobalScope, MessageEvent};

use super::protocol::{Command, Problem, Reply};

pub(super) fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub(super) fn send(reply: &Reply) {
    let bytes = reply.packed();
    // If the page is gone, there is nobody to tell.
    let _ = scope().post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()));
}

/// Takes commands in order, and sends each one's last reply.
pub(super) fn serve(mut answer: impl AsyncFnMut(Command) -> Result<Reply, Problem> + 'static) {
    console_error_panic_hook::set_once();
    wasm_bindgen_futures::spawn_local(async move {
        let (sender, mut inbox) = mpsc::unbounded();
        let _listener = EventListener::new(&scope(), "message", move |event| {
            let _ = sender.unbounded_send(event.unchecked_ref::<MessageEvent>().data());
        });
        send(&Reply::Ready);
        while let Some(message) = inbox.next().await {
            let reply = match Command::unpacked(&message) {
                Some(command) => answer(command).await,
                None => Err(Problem::Crashed),
            };
            send(&reply.unwrap_or_else(Reply::Failed));
        }
    });
}
