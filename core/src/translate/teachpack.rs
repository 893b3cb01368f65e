//! The books that Dracula and Proof Pad supply, which a file includes with `:dir :teachpacks`.

macro_rules! source {
    ($name:literal) => {
        ($name, include_str!(concat!("../../library/teachpacks/", $name, ".lisp")))
    };
}

/// A file's name and its text.
type Source = (&'static str, &'static str);

static LISTS: Source = source!("list-utilities");
static FILES: Source = source!("files");

/// Each teachpack is its last source, and needs those before it.
static TEACHPACKS: [&[Source]; 6] = [
    &[source!("testing")],
    &[source!("doublecheck")],
    &[LISTS],
    &[LISTS, FILES, source!("io-utilities")],
    &[LISTS, FILES, source!("binary-io-utilities")],
    &[source!("avl-rational-keys")],
];

/// The sources to load for a teachpack, in order. Two teachpacks may share one.
pub fn teachpack(name: &str) -> Option<&'static [Source]> {
    TEACHPACKS.into_iter().find(|sources| sources.last().is_some_and(|last| last.0 == name))
}

pub fn teachpack_names() -> impl Iterator<Item = &'static str> {
    TEACHPACKS.into_iter().filter_map(|sources| Some(sources.last()?.0))
}

/// The teachpack that defines the function or macro `name`, given in lower case.
pub(super) fn teachpack_defining(name: &str) -> Option<&'static str> {
    let defines = |line: &str| line.starts_with("(def") && line.split(' ').nth(1) == Some(name);
    let own_sources = TEACHPACKS.into_iter().filter_map(<[Source]>::last);
    own_sources.filter(|source| source.1.lines().any(defines)).map(|source| source.0).next()
}
