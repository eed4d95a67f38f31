//! Runs the tasks of a scan on one thread each.

use std::sync::mpsc::{Sender, channel};
use std::thread;

use crate::search::probes::{Scan, Task, merge_reach};
use crate::search::{Observer, Stage};

/// One in a browser, where the worker shares the parts out itself.
pub(super) fn available() -> usize {
    thread::available_parallelism().map_or(1, usize::from)
}

pub(super) fn reach(scan: &Scan, parts: &[Task], observer: &mut impl Observer) -> Vec<u32> {
    let mut reach = vec![0; scan.reference.len()];
    if parts.len() == 1 || cfg!(target_arch = "wasm32") {
        parts.iter().for_each(|part| merge_reach(&mut reach, &scan.run(part, observer)));
        return reach;
    }
    let (sender, receiver) = channel();
    thread::scope(|scope| {
        for (index, part) in parts.iter().enumerate() {
            let mut relay = Relay { index, sender: sender.clone() };
            scope.spawn(move || {
                let reach = scan.run(part, &mut relay);
                relay.sender.send(Message::Done(reach))
            });
        }
        drop(sender);
        let mut shares = vec![0.0; parts.len()];
        for message in receiver {
            match message {
                Message::Progress(index, share) => shares[index] = share,
                Message::Done(of_part) => merge_reach(&mut reach, &of_part),
            }
            observer.progress(Stage::Searching, shares.iter().sum::<f64>() / parts.len() as f64);
        }
    });
    reach
}

enum Message {
    Progress(usize, f64),
    Done(Vec<u32>),
}

struct Relay {
    index: usize,
    sender: Sender<Message>,
}

impl Observer for Relay {
    fn progress(&mut self, _: Stage, share: f64) {
        // The receiver outlives the threads, so this cannot fail.
        let _ = self.sender.send(Message::Progress(self.index, share));
    }
}
