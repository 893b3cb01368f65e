//! Identifiers of functions, and the few that Weir's own code must be able to name.

/// An index into the world's functions. Two functions may share a name but never an identifier.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FunctionId(pub u32, [u8; 8]);

impl FunctionId {
    /// It carries the start of the name, because the order of terms is alphabetical in ACL2, and
    /// proofs that were written for ACL2 depend on that.
    pub const fn new(index: u32, name: &str) -> FunctionId {
        let (mut initials, mut length) = ([0; 8], 0);
        while length < initials.len() && length < name.len() {
            initials[length] = name.as_bytes()[length];
            length += 1;
        }
        FunctionId(index, initials)
    }

    pub(super) fn alphabetical_key(self) -> impl Ord {
        (self.1, self.0)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    pub fn is_primitive(self) -> bool {
        self <= known::PKG_WITNESS
    }
}

macro_rules! reserve {
    ($($constant:ident $name:literal $arity:literal,)*) => {
        #[allow(non_camel_case_types, clippy::upper_case_acronyms)]
        enum Position { $($constant),* }
        $(pub const $constant: FunctionId = FunctionId::new(Position::$constant as u32, $name);)*
        /// Name and arity, by identifier.
        pub const RESERVED: &[(&str, usize)] = &[$(($name, $arity)),*];
    };
}

pub mod known {
    use super::FunctionId;

    reserve! {
        // The primitives have no definitions: the evaluator and the axioms give their meaning.
        IF "IF" 3,
        EQUAL "EQUAL" 2,
        CONS "CONS" 2,
        CAR "CAR" 1,
        CDR "CDR" 1,
        CONSP "CONSP" 1,
        ACL2_NUMBERP "ACL2-NUMBERP" 1,
        RATIONALP "RATIONALP" 1,
        INTEGERP "INTEGERP" 1,
        COMPLEX_RATIONALP "COMPLEX-RATIONALP" 1,
        CHARACTERP "CHARACTERP" 1,
        STRINGP "STRINGP" 1,
        SYMBOLP "SYMBOLP" 1,
        PLUS "BINARY-+" 2,
        TIMES "BINARY-*" 2,
        NEGATE "UNARY--" 1,
        RECIPROCAL "UNARY-/" 1,
        LESS "<" 2,
        NUMERATOR "NUMERATOR" 1,
        DENOMINATOR "DENOMINATOR" 1,
        COMPLEX "COMPLEX" 2,
        REALPART "REALPART" 1,
        IMAGPART "IMAGPART" 1,
        CHAR_CODE "CHAR-CODE" 1,
        CODE_CHAR "CODE-CHAR" 1,
        COERCE "COERCE" 2,
        SYMBOL_NAME "SYMBOL-NAME" 1,
        SYMBOL_PACKAGE_NAME "SYMBOL-PACKAGE-NAME" 1,
        INTERN_IN_PACKAGE_OF_SYMBOL "INTERN-IN-PACKAGE-OF-SYMBOL" 2,
        BAD_ATOM_LESS_OR_EQUAL "BAD-ATOM<=" 2,
        PKG_WITNESS "PKG-WITNESS" 1,

        // The library defines these, and each takes its reserved identifier.
        NOT "NOT" 1,
        IMPLIES "IMPLIES" 2,
        IFF "IFF" 2,
        BOOLEANP "BOOLEANP" 1,
        TRUE_LISTP "TRUE-LISTP" 1,
        NATP "NATP" 1,
        POSP "POSP" 1,
        ZP "ZP" 1,
        FIX "FIX" 1,
        NFIX "NFIX" 1,
        LEN "LEN" 1,
        FLOOR "FLOOR" 2,
        MOD "MOD" 2,
        EXPT "EXPT" 2,
        MV_NTH "MV-NTH" 2,
        ACL2_COUNT "ACL2-COUNT" 1,
        O_P "O-P" 1,
        O_LESS "O<" 2,
        // Identity functions that steer the rewriter.
        FORCE "FORCE" 1,
        CASE_SPLIT "CASE-SPLIT" 1,
        HIDE "HIDE" 1,
        DOUBLE_REWRITE "DOUBLE-REWRITE" 1,
        // `(syntaxp test)` is `(syntactic-test test)`, whose value is always `t`.
        SYNTACTIC_TEST "SYNTACTIC-TEST" 1,
    }
}
