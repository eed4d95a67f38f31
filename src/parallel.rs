//! Shares independent pieces of work among threads. No result depends on the number of threads. In
//! a browser there is one.

use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::channel;
use std::thread;

/// 0 stands for as many as there are cores.
static LIMIT: AtomicUsize = AtomicUsize::new(0);
/// The threads at work besides the first. Work within work takes only those that are left.
static BUSY: AtomicUsize = AtomicUsize::new(0);

/// Takes the share of some work that is done, from 0 to 1.
pub(crate) type Listener<'a> = &'a mut dyn FnMut(f64);

/// For the whole process.
pub(crate) fn set_limit(threads: usize) {
    LIMIT.store(threads, Relaxed);
}

pub(crate) fn limit() -> usize {
    match LIMIT.load(Relaxed) {
        _ if cfg!(target_family = "wasm") => 1,
        0 => thread::available_parallelism().map_or(1, usize::from),
        threads => threads,
    }
}

/// The result of each of `count` pieces, in order. `listener` is called on this thread only.
pub(crate) fn map<T: Send>(
    count: usize,
    listener: Listener,
    work: impl Fn(usize, Listener) -> T + Sync,
) -> Vec<T> {
    let mut done: Vec<Option<T>> = (0..count).map(|_| None).collect();
    if !cfg!(target_family = "wasm") && count > 1 {
        on_threads(&mut done, listener, &work);
    }
    // All of it, if no thread was to be had.
    let finished = |(index, result): (usize, Option<T>)| {
        result.unwrap_or_else(|| {
            work(index, &mut |share| listener((index as f64 + share) / count as f64))
        })
    };
    done.into_iter().enumerate().map(finished).collect()
}

fn on_threads<T: Send>(
    done: &mut [Option<T>],
    listener: Listener,
    work: &(impl Fn(usize, Listener) -> T + Sync),
) {
    let (count, limit, mut hired) = (done.len(), limit(), 0);
    let _ = BUSY.fetch_update(Relaxed, Relaxed, |busy| {
        hired = limit.saturating_sub(busy + 1).min(count - 1);
        Some(busy + hired)
    });
    if hired == 0 {
        return;
    }
    let (next, lent) = (&AtomicUsize::new(0), &AtomicUsize::new(hired));
    let (sender, receiver) = channel();
    thread::scope(|scope| {
        // This thread only listens, so one more takes its place.
        for sender in std::iter::repeat_n(sender, hired + 1) {
            let _ = thread::Builder::new().spawn_scoped(scope, move || {
                for index in std::iter::repeat_with(|| next.fetch_add(1, Relaxed))
                    .take_while(|&it| it < count)
                {
                    let result = work(index, &mut |share| drop(sender.send((index, share, None))));
                    let _ = sender.send((index, 1.0, Some(result)));
                }
                if lent.fetch_update(Relaxed, Relaxed, |it| it.checked_sub(1)).is_ok() {
                    BUSY.fetch_sub(1, Relaxed);
                }
            });
        }
        let (mut shares, mut total) = (vec![0.0; count], 0.0);
        for (index, share, result) in receiver {
            total += share - std::mem::replace(&mut shares[index], share);
            done[index] = result;
            listener(total / count as f64);
        }
    });
    BUSY.fetch_sub(lent.load(Relaxed), Relaxed);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn results_keep_their_order_also_in_work_within_work() {
        let sums =
            map(9, &mut |_| {}, |outer, _| map(5, &mut |_| {}, |inner, _| 10 * outer + inner));
        assert_eq!(sums.concat(), (0..90).filter(|it| it % 10 < 5).collect::<Vec<_>>());
    }
}
