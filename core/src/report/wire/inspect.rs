//! What a world holds, for completion, hover text and the type view.

use super::Span;
use super::prelude::*;

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Name {
    /// In lower case.
    pub name: String,
    pub kind: NameKind,
    pub built_in: bool,
}

#[derive(Clone, Copy, Debug, Eq, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum NameKind {
    Function,
    Macro,
    Constant,
    Theorem,
    Type,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Description {
    pub name: String,
    pub kind: NameKind,
    /// A call with the formal parameters: `(append x y)`.
    pub signature: Option<String>,
    pub documentation: Option<String>,
    /// The definition or statement.
    pub source: Option<String>,
    /// The form of the document that introduced the name.
    pub span: Option<Span>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS))]
pub struct TypeGraph {
    pub types: Vec<Name>,
    /// The proved inclusions. Equal types include each other.
    pub subtypes: Vec<Inclusion>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(ts_rs::TS), ts(optional_fields))]
#[serde(rename_all = "camelCase")]
pub struct Inclusion {
    pub subtype: String,
    pub supertype: String,
}
