//! The page.

fn main() {
    refrain::web::page::start();
}
