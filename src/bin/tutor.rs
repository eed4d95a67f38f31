//! The worker that writes lessons.

fn main() {
    refrain::web::tutor::start();
}
