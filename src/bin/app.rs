//! The page.

fn main() {
    refrain::web::start_page();
}
