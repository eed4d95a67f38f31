//! The worker behind the page.

fn main() {
    refrain::web::start_worker();
}
