//! The worker for probes, fetched when that search is chosen.

fn main() {
    refrain::web::worker::start::<{ refrain::web::worker::PROBER }>();
}
