//! Drives one worker: a command at a time, cancelled by replacing the worker.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::{Rc, Weak};

use gloo::events::{EventListener, EventListenerOptions};
use gloo::timers::callback::Timeout;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{MessageEvent, Worker, WorkerOptions, WorkerType};

use super::protocol::{Command, Problem, Reply};

/// A worker holds the parsed input, so work that nobody waits for gets this long to end by itself.
const GRACE_MS: u32 = 150;

#[derive(Clone)]
pub(super) struct Client(Rc<RefCell<Inner>>);

/// While it lives, its command's replies are wanted. None is delivered after it is dropped, so a
/// stale answer cannot replace a newer one.
pub(super) struct Ticket {
    client: Client,
    number: u64,
}

struct Order {
    number: u64,
    command: JsValue,
    listener: Rc<dyn Fn(Reply)>,
}

enum Activity {
    Starting,
    Idle,
    Working(Order),
    /// Working for nobody, until the timer ends it.
    Abandoned {
        _timer: Timeout,
    },
}

struct Running {
    worker: Worker,
    activity: Activity,
    _listeners: [EventListener; 2],
}

impl Drop for Running {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}

struct Inner {
    script: String,
    unpack: fn(&JsValue) -> Reply,
    running: Option<Running>,
    waiting: VecDeque<Order>,
    tickets_issued: u64,
}

impl PartialEq for Client {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Client {
    /// Starts no worker until one is needed.
    pub(super) fn new(script: String) -> Self {
        Self::reading(script, Reply::unpacked)
    }

    pub(super) fn reading(script: String, unpack: fn(&JsValue) -> Reply) -> Self {
        Self(Rc::new(RefCell::new(Inner {
            script,
            unpack,
            running: None,
            waiting: VecDeque::new(),
            tickets_issued: 0,
        })))
    }

    pub(super) fn ask(&self, command: Command, listener: impl Fn(Reply) + 'static) -> Ticket {
        let mut inner = self.0.borrow_mut();
        inner.tickets_issued += 1;
        let number = inner.tickets_issued;
        let command = command.packed();
        inner.waiting.push_back(Order { number, command, listener: Rc::new(listener) });
        drop(inner);
        self.advance();
        Ticket { client: self.clone(), number }
    }

    /// Starts the worker, and gives it the next command if it is free.
    pub(super) fn advance(&self) {
        let mut guard = self.0.borrow_mut();
        let inner = &mut *guard;
        if inner.running.is_none() {
            inner.running = self.spawn(&inner.script, inner.unpack);
        }
        let is_sound = inner.running.as_mut().is_some_and(|running| {
            let is_free = matches!(running.activity, Activity::Idle);
            let Some(order) = inner.waiting.pop_front_if(|_| is_free) else { return true };
            let is_sent = running.worker.post_message(&order.command).is_ok();
            running.activity = Activity::Working(order);
            is_sent
        });
        drop(guard);
        if !is_sound {
            self.crash();
        }
    }

    fn spawn(&self, script: &str, unpack: fn(&JsValue) -> Reply) -> Option<Running> {
        let options = WorkerOptions::new();
        options.set_type(WorkerType::Module);
        let worker = Worker::new_with_options(script, &options).ok()?;
        let (for_message, for_error) = (Rc::downgrade(&self.0), Rc::downgrade(&self.0));
        let on_message = EventListener::new(&worker, "message", move |event| {
            with_client(&for_message, |client| {
                client.receive(unpack(&event.unchecked_ref::<MessageEvent>().data()))
            });
        });
        let on_error = EventListener::new_with_options(
            &worker,
            "error",
            EventListenerOptions::enable_prevent_default(),
            move |event| {
                event.prevent_default();
                with_client(&for_error, Self::crash);
            },
        );
        Some(Running { worker, activity: Activity::Starting, _listeners: [on_message, on_error] })
    }

    fn receive(&self, reply: Reply) {
        let mut listener = None;
        if let Some(running) = &mut self.0.borrow_mut().running {
            if let Activity::Working(order) = &running.activity {
                listener = Some(Rc::clone(&order.listener));
            }
            if reply.is_last() || matches!(reply, Reply::Ready) {
                running.activity = Activity::Idle;
            }
        }
        self.advance();
        if let Some(listener) = listener {
            listener(reply);
        }
    }

    /// Fails the command at hand. If the worker never started, a new one would not either, so all fail.
    fn crash(&self) {
        let mut inner = self.0.borrow_mut();
        let activity =
            inner.running.take().map(|mut it| std::mem::replace(&mut it.activity, Activity::Idle));
        let failed = match activity {
            Some(Activity::Working(order)) => [order].into(),
            Some(Activity::Starting) | None => std::mem::take(&mut inner.waiting),
            Some(Activity::Idle | Activity::Abandoned { .. }) => VecDeque::new(),
        };
        let has_more = !inner.waiting.is_empty();
        drop(inner);
        if has_more {
            self.advance();
        }
        failed.iter().for_each(|order| (order.listener)(Reply::Failed(Problem::Crashed)));
    }
}

fn with_client(inner: &Weak<RefCell<Inner>>, act: impl FnOnce(&Client)) {
    if let Some(inner) = inner.upgrade() {
        act(&Client(inner));
    }
}

impl Drop for Ticket {
    fn drop(&mut self) {
        let mut inner = self.client.0.borrow_mut();
        inner.waiting.retain(|order| order.number != self.number);
        if let Some(running) = &mut inner.running
            && matches!(&running.activity, Activity::Working(order) if order.number == self.number)
        {
            let weak = Rc::downgrade(&self.client.0);
            let replace = |client: &Client| {
                client.0.borrow_mut().running = None;
                client.advance();
            };
            running.activity = Activity::Abandoned {
                _timer: Timeout::new(GRACE_MS, move || with_client(&weak, replace)),
            };
        }
    }
}
