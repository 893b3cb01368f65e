//! The native `weir` binary: a [`System`] made of the standard library.

use rustyline::DefaultEditor;
use rustyline::error::ReadlineError;
use std::cell::{OnceCell, RefCell};
use std::io::{self, IsTerminal, Read, Write};
use std::process::{Command, ExitCode, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc;
use std::time::{Duration, Instant};
use std::{env, fs, path::Path, thread};
use weir_cli::{Fault, Input, Stream, System};

/// The rewriter recurses to a fixed depth, for which some platforms' main thread is too small.
const STACK_BYTES: usize = 256 << 20;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);

fn main() -> ExitCode {
    let run = || {
        let arguments = env::args_os().skip(1).map(|each| each.to_string_lossy().into_owned());
        let system =
            Native { began: Instant::now(), editor: OnceCell::new(), copies: mpsc::channel() };
        weir_core::pause::run_to_end(weir_cli::run(system, arguments.collect()))
    };
    let thread = thread::Builder::new().stack_size(STACK_BYTES).spawn(run);
    let status = thread.expect("the system can start a thread").join();
    ExitCode::from(status.unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
}

struct Native {
    began: Instant,
    editor: OnceCell<Option<RefCell<DefaultEditor>>>,
    copies: (mpsc::Sender<Finished>, mpsc::Receiver<Finished>),
}

type Finished = (u32, Option<String>);

impl Native {
    fn editor(&self) -> Option<&RefCell<DefaultEditor>> {
        let start = || {
            let config = rustyline::Config::builder().max_history_size(1000).ok()?.build();
            let editor = DefaultEditor::with_config(config).ok()?;
            if io::stdin().is_terminal() {
                // Without a handler, Ctrl-C merely keeps its usual meaning.
                let _ = ctrlc::set_handler(|| INTERRUPTED.store(true, Ordering::Relaxed));
            }
            Some(RefCell::new(editor))
        };
        self.editor.get_or_init(start).as_ref()
    }
}

fn run_copy(arguments: &[String], limit: Duration) -> Option<String> {
    let mut command = Command::new(env::current_exe().ok()?);
    let command = command.args(arguments).stdin(Stdio::null()).stdout(Stdio::piped());
    let mut child = command.spawn().ok()?;
    let (output, (sender, receiver)) = (child.stdout.take()?, mpsc::channel());
    thread::spawn(move || sender.send(io::read_to_string(output)));
    let printed = receiver.recv_timeout(limit);
    if printed.is_err() {
        child.kill().ok()?;
    }
    child.wait().ok().filter(|status| status.success()).and(printed.ok()?.ok())
}

fn fault(error: io::Error) -> Fault {
    match error.kind() {
        io::ErrorKind::NotFound => Fault::Missing,
        io::ErrorKind::IsADirectory => Fault::IsFolder,
        io::ErrorKind::NotADirectory => Fault::IsFile,
        io::ErrorKind::PermissionDenied => Fault::Forbidden,
        _ => Fault::Other,
    }
}

impl System for Native {
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, Fault> {
        let mut bytes = Vec::new();
        let file = fs::File::open(path).map_err(fault)?;
        file.take(limit as u64).read_to_end(&mut bytes).map_err(fault)?;
        Ok(bytes)
    }

    fn write(&self, path: &str, text: &str) -> Result<(), Fault> {
        Path::new(path).parent().map_or(Ok(()), fs::create_dir_all).map_err(fault)?;
        fs::write(path, text).map_err(fault)
    }

    fn real_path(&self, path: &str) -> Result<String, Fault> {
        let real = fs::canonicalize(path).map_err(fault)?.to_string_lossy().into_owned();
        Ok(if cfg!(windows) { real.trim_start_matches(r"\\?\").replace('\\', "/") } else { real })
    }

    fn list(&self, folder: &str) -> Result<Vec<String>, Fault> {
        let name =
            |entry: io::Result<fs::DirEntry>| Ok(entry?.file_name().to_string_lossy().into());
        fs::read_dir(folder).and_then(|entries| entries.map(name).collect()).map_err(fault)
    }

    fn cores(&self) -> usize {
        thread::available_parallelism().map_or(1, usize::from)
    }

    fn start_copy(&self, number: u32, arguments: Vec<String>, seconds: u32) {
        let (finished, limit) = (self.copies.0.clone(), Duration::from_secs(seconds.into()));
        thread::spawn(move || finished.send((number, run_copy(&arguments, limit))));
    }

    async fn finished_copy(&self) -> (u32, Option<String>) {
        self.copies.1.recv().expect("this system holds a sender")
    }

    fn print(&self, stream: Stream, text: &str) {
        let written = match stream {
            Stream::Error => io::stderr().write_all(text.as_bytes()),
            _ => io::stdout().write_all(text.as_bytes()).and_then(|()| io::stdout().flush()),
        };
        if written.is_err() {
            // The reader has gone, as after `| head`.
            std::process::exit(2);
        }
    }

    fn is_terminal(&self, stream: Stream) -> bool {
        match stream {
            Stream::In => io::stdin().is_terminal(),
            Stream::Out => io::stdout().is_terminal(),
            Stream::Error => io::stderr().is_terminal(),
        }
    }

    fn variable(&self, name: &str) -> Option<String> {
        env::var(name).ok()
    }

    fn now(&self) -> f64 {
        self.began.elapsed().as_secs_f64() * 1000.0
    }

    fn random_seed(&self) -> u32 {
        getrandom::u32().expect("the system has a source of randomness")
    }

    async fn sleep(&self, milliseconds: u32) {
        thread::sleep(Duration::from_millis(milliseconds.into()));
    }

    async fn read_line(&self, prompt: &str) -> Input {
        match self.editor().map(|editor| editor.borrow_mut().readline(prompt)) {
            Some(Ok(line)) => Input::Line(line),
            Some(Err(ReadlineError::Interrupted)) => Input::Interrupt,
            _ => Input::End,
        }
    }

    fn remember(&self, entry: &str) {
        if let Some(editor) = self.editor() {
            // A history in memory cannot fail.
            let _ = editor.borrow_mut().add_history_entry(entry);
        }
    }

    async fn was_interrupted(&self) -> bool {
        INTERRUPTED.swap(false, Ordering::Relaxed)
    }
}
