//! The `hra` program.

fn main() -> std::process::ExitCode {
    hra_workshop::cli::main()
}
