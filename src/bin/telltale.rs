fn main() -> std::process::ExitCode {
    telltale::run_command_line()
}
