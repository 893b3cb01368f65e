//! What the ACL2s editor writes at the top of a file.

use super::{Span, lexer::is_blank};
use alloc::string::String;

/// The dialect that a file's mode line asks for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Acl2s,
    Beginner,
    BareBones,
    /// Plain ACL2, which the editor calls "Compatible".
    Compatible,
}

pub(super) fn mode(text: &str) -> Option<Mode> {
    const MARK: &str = ";$ACL2s-SMode$;";
    let name = text.lines().find_map(|line| {
        let (mark, name) = line.trim_start_matches(is_blank).split_at_checked(MARK.len())?;
        mark.eq_ignore_ascii_case(MARK).then_some(name)
    })?;
    let is = |wanted: &str| words(name).eq(words(wanted));
    Some(match () {
        () if is("Beginner") => Mode::Beginner,
        () if is("Bare Bones") => Mode::BareBones,
        () if is("Compatible") => Mode::Compatible,
        () => Mode::Acl2s,
    })
}

/// The editor's start-up code, from the comment that opens it to the comment that closes it.
pub(super) fn extent(text: &str) -> Option<Span> {
    let mut offset = 0;
    let mut lines = text.split_inclusive('\n').map(|line| {
        offset += line.len();
        (offset - line.len(), line.trim_start_matches(is_blank))
    });
    let mut comment_with = |edge: &str| {
        let marks = |line: &str| {
            let from_edge = words(line).skip_while(|word| word != edge);
            from_edge.take(4).eq([edge, "initialization", "for", "acl2s"])
        };
        lines.find(|(_, line)| line.starts_with(';') && marks(line)).map(|(start, _)| start)
    };
    Some(comment_with("begin")?..comment_with("end")?)
}

/// Neither letter case nor the kind of space matters in the editor's comments.
fn words(text: &str) -> impl Iterator<Item = String> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric());
    words.filter(|word| !word.is_empty()).map(str::to_ascii_lowercase)
}
