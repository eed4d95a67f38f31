//! The worker behind the page, with the everyday searches.

fn main() {
    refrain::web::worker::start::<{ refrain::web::worker::EVERYDAY }>();
}
