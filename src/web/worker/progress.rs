//! Tells the page how a search stands.

use crate::job::Progress;
use crate::web::inbox::send;
use crate::web::protocol::Reply;

/// A listener that passes progress on, but no faster than a screen can show it.
pub(super) fn progress_sender() -> impl FnMut(Progress) {
    let (mut last_time, mut last_activity) = (0.0, "");
    move |Progress { activity, share }| {
        let now = js_sys::Date::now();
        if now - last_time > 50.0 || activity != last_activity {
            (last_time, last_activity) = (now, activity);
            send(&Reply::Progress(activity.into(), share));
        }
    }
}
