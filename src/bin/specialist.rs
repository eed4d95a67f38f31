//! The worker for the searches that the first one lacks.

fn main() {
    refrain::web::worker::start::<{ refrain::web::worker::SPECIALIST }>();
}
