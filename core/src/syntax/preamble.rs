//! What the ACL2s editor writes at the top of a file.

use super::Span;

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
    let name = text.lines().find_map(|line| line.trim_start().strip_prefix(";$ACL2s-SMode$;"))?;
    let is = |wanted: &str| name.trim().eq_ignore_ascii_case(wanted);
    Some(match () {
        () if is("Beginner") => Mode::Beginner,
        () if is("Bare Bones") => Mode::BareBones,
        () if is("Compatible") => Mode::Compatible,
        () => Mode::Acl2s,
    })
}

/// The editor's start-up code, from the comment that opens it to the comment that closes it.
pub(super) fn extent(text: &str) -> Option<Span> {
    let comment_with = |from: usize, marker: &str| {
        let found = from + text[from..].find(marker)?;
        let line = text[..found].rfind('\n').map_or(0, |newline| newline + 1);
        text[line..].trim_start().starts_with(';').then_some(line)
    };
    let start = comment_with(0, "BEGIN INITIALIZATION FOR ACL2s")?;
    Some(start..comment_with(start, "END INITIALIZATION FOR ACL2s")?)
}
