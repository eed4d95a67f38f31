//! The worker behind the page.

fn main() {
    refrain::web::worker::start();
}
