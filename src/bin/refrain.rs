//! The command line.

fn main() -> std::process::ExitCode {
    refrain::cli::main()
}
