//! All that the command needs from an operating system.

use std::fmt;
use std::rc::Rc;
use weir_core::command::Files;

#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Stream {
    In = 0,
    Out = 1,
    Error = 2,
}

/// Why a file could not be used.
#[derive(Clone, Copy, Debug, Eq, PartialEq)]
pub enum Fault {
    Missing,
    IsFolder,
    IsFile,
    Forbidden,
    Other,
}

impl fmt::Display for Fault {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Fault::Missing => "there is no such file",
            Fault::IsFolder => "it is a folder",
            Fault::IsFile => "a file stands where a folder should",
            Fault::Forbidden => "permission is denied",
            Fault::Other => "the system refused",
        })
    }
}

pub enum Input {
    Line(String),
    Interrupt,
    End,
}

/// The `async` methods are those for which Node must return to its event loop.
#[expect(async_fn_in_trait, reason = "the futures stay on one thread")]
pub trait System: 'static {
    /// The first `limit` bytes of a file.
    fn read(&self, path: &str, limit: usize) -> Result<Vec<u8>, Fault>;
    /// Writes a file, making its folder if need be.
    fn write(&self, path: &str, text: &str) -> Result<(), Fault>;
    /// The absolute path with every link resolved and `/` between its parts.
    fn real_path(&self, path: &str) -> Result<String, Fault>;
    /// The names in a folder, in any order.
    fn list(&self, folder: &str) -> Result<Vec<String>, Fault>;
    fn cores(&self) -> usize;
    /// Starts another process of this command, to be ended if it outlasts `seconds`.
    fn start_copy(&self, number: u32, arguments: Vec<String>, seconds: u32);
    /// Waits for a copy to end. Gives its number, and what it printed if it ended well.
    async fn finished_copy(&self) -> (u32, Option<String>);
    fn print(&self, stream: Stream, text: &str);
    fn is_terminal(&self, stream: Stream) -> bool;
    fn variable(&self, name: &str) -> Option<String>;
    /// Milliseconds since any fixed moment.
    fn now(&self) -> f64;
    fn random_seed(&self) -> u32;
    async fn sleep(&self, milliseconds: u32);
    /// Reads a line, with editing if it comes from a terminal.
    async fn read_line(&self, prompt: &str) -> Input;
    /// Adds an entry to the history that `read_line` offers.
    fn remember(&self, entry: &str);
    /// Whether Ctrl-C was pressed since the last call. Only a prompt outlives one.
    async fn was_interrupted(&self) -> bool;
}

/// Reads a source file, stopping where it is certain to be refused as too large.
pub fn read_source(system: &impl System, path: &str) -> Result<Vec<u8>, Fault> {
    system.read(path, weir_core::syntax::SOURCE_LIMIT + 1)
}

/// Lets `include-book` read any file that the user can.
pub struct Disk<S>(pub Rc<S>);

impl<S: System> Files for Disk<S> {
    fn read(&self, path: &str) -> Option<Vec<u8>> {
        read_source(&*self.0, path).ok()
    }
}
