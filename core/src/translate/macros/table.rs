//! Every built-in macro: its name, its parameters and how it expands.

use super::Expansion::{self, Alias, Fold, Keyed, Native, Template, Tested};
use super::{binders, control, operators, patterns};

/// The commonest come first, since the search is linear.
#[rustfmt::skip]
pub(super) const MACROS: &[(&str, &str, Expansion)] = &[
    // Logic and control.
    ("AND", "x...", Native(control::and)),
    ("OR", "x...", Native(control::or)),
    ("COND", "clause...", Native(control::cond)),
    ("LET*", "part...", Native(binders::let_star)),
    ("CASE", "x clause...", Native(control::case)),
    ("B*", "bindings body...", Native(binders::b_star)),
    ("MATCH", "x clause...", Native(patterns::match_)),
    ("CASE-MATCH", "x clause...", Native(patterns::case_match)),
    ("==", "x y", Alias("EQUAL")),
    ("!=", "x y", Template("(not (equal $0 $1))")),
    ("=/=", "x y", Template("(not (equal $0 $1))")),
    ("=>", "hypothesis conclusion", Alias("IMPLIES")),
    ("<=>", "p q", Alias("IFF")),
    ("!", "p", Alias("NOT")),
    ("^", "x...", Native(control::and)),
    ("V", "x...", Native(control::or)),

    // Arithmetic.
    ("+", "x...", Fold("BINARY-+", "0")),
    ("*", "x...", Fold("BINARY-*", "1")),
    ("-", "x [y]", Native(operators::subtract)),
    ("/", "x [y]", Native(operators::divide)),
    ("<=", "x y", Native(operators::compare)),
    (">", "x y", Native(operators::compare)),
    (">=", "x y", Native(operators::compare)),
    ("1+", "x", Template("(binary-+ 1 $0)")),
    ("1-", "x", Template("(binary-+ -1 $0)")),
    ("INT=", "i j", Alias("EQL")),
    ("LOGAND", "i...", Fold("BINARY-LOGAND", "-1")),
    ("LOGIOR", "i...", Fold("BINARY-LOGIOR", "0")),
    ("LOGXOR", "i...", Fold("BINARY-LOGXOR", "0")),
    ("LOGEQV", "i...", Fold("BINARY-LOGEQV", "-1")),

    // Recognizers.
    ("TLP", "x", Alias("TRUE-LISTP")),
    ("BOOLP", "x", Alias("BOOLEANP")),
    ("INTP", "x", Alias("INTEGERP")),
    ("NE-TLP", "x", Alias("NON-EMPTY-TRUE-LISTP")),
    ("REAL/RATIONALP", "x", Alias("RATIONALP")),
    ("COMPLEX/COMPLEX-RATIONALP", "x", Alias("COMPLEX-RATIONALP")),

    // Lists.
    ("LIST", "x...", Native(operators::list)),
    ("LIST*", "x more...", Native(operators::list_star)),
    ("APPEND", "list...", Fold("BINARY-APPEND", "nil")),
    ("APP", "list...", Fold("BIN-APP", "nil")),
    ("FIRST", "list", Alias("CAR")),
    ("REST", "list", Alias("CDR")),
    ("SECOND", "list", Template("(cadr $0)")),
    ("THIRD", "list", Template("(caddr $0)")),
    ("FOURTH", "list", Template("(cadddr $0)")),
    ("FIFTH", "list", Template("(car (cddddr $0))")),
    ("SIXTH", "list", Template("(cadr (cddddr $0))")),
    ("SEVENTH", "list", Template("(caddr (cddddr $0))")),
    ("EIGHTH", "list", Template("(cadddr (cddddr $0))")),
    ("NINTH", "list", Template("(car (cddddr (cddddr $0)))")),
    ("TENTH", "list", Template("(cadr (cddddr (cddddr $0)))")),
    ("LCAR", "list", Alias("HEAD")),
    ("LCDR", "list", Alias("TAIL")),
    ("NTHREST", "n list", Alias("NTHCDR")),
    ("LIST-FIX", "x", Alias("TRUE-LIST-FIX")),
    ("FIX-TRUE-LIST", "x", Alias("TRUE-LIST-FIX")),
    ("MAKE-LIST", "size option...", Keyed("(size &key initial-element)", "(make-list-ac $0 $1 nil)")),

    // The variants for each equality test.
    ("MEMBER", "x list", Tested("MEMBER-EQUAL")),
    ("MEMBER-EQ", "x list", Alias("MEMBER-EQUAL")),
    ("ASSOC", "key alist", Tested("ASSOC-EQUAL")),
    ("ASSOC-EQ", "key alist", Alias("ASSOC-EQUAL")),
    ("RASSOC", "value alist", Tested("RASSOC-EQUAL")),
    ("RASSOC-EQ", "value alist", Alias("RASSOC-EQUAL")),
    ("SUBSETP", "x y", Tested("SUBSETP-EQUAL")),
    ("SUBSETP-EQ", "x y", Alias("SUBSETP-EQUAL")),
    ("REMOVE", "x list", Tested("REMOVE-EQUAL")),
    ("REMOVE-EQ", "x list", Alias("REMOVE-EQUAL")),
    ("REMOVE1", "x list", Tested("REMOVE1-EQUAL")),
    ("REMOVE1-EQ", "x list", Alias("REMOVE1-EQUAL")),
    ("REMOVE-DUPLICATES", "sequence", Template(
        "(let ((built-in::sequence $0))
           (if (stringp built-in::sequence)
               (coerce (remove-duplicates-equal (coerce built-in::sequence 'list)) 'string)
             (remove-duplicates-equal built-in::sequence)))")),
    ("REMOVE-DUPLICATES-EQ", "list", Alias("REMOVE-DUPLICATES-EQUAL")),
    ("NO-DUPLICATESP", "list", Tested("NO-DUPLICATESP-EQUAL")),
    ("NO-DUPLICATESP-EQ", "list", Alias("NO-DUPLICATESP-EQUAL")),
    ("POSITION", "x sequence", Tested("POSITION-EQUAL")),
    ("POSITION-EQ", "x list", Alias("POSITION-EQUAL")),
    ("ADD-TO-SET", "x list", Tested("ADD-TO-SET-EQUAL")),
    ("ADD-TO-SET-EQ", "x list", Alias("ADD-TO-SET-EQUAL")),
    ("ADD-TO-SET-EQL", "x list", Alias("ADD-TO-SET-EQUAL")),
    ("PUT-ASSOC", "key value alist", Tested("PUT-ASSOC-EQUAL")),
    ("PUT-ASSOC-EQ", "key value alist", Alias("PUT-ASSOC-EQUAL")),
    ("PUT-ASSOC-EQL", "key value alist", Alias("PUT-ASSOC-EQUAL")),
    ("REMOVE-ASSOC", "key alist", Tested("REMOVE-ASSOC-EQUAL")),
    ("REMOVE-ASSOC-EQ", "key alist", Alias("REMOVE-ASSOC-EQUAL")),
    ("REMOVE1-ASSOC", "key alist", Tested("REMOVE1-ASSOC-EQUAL")),
    ("REMOVE1-ASSOC-EQ", "key alist", Alias("REMOVE1-ASSOC-EQUAL")),
    ("INTERSECTP", "x y", Tested("INTERSECTP-EQUAL")),
    ("INTERSECTP-EQ", "x y", Alias("INTERSECTP-EQUAL")),
    ("UNION$", "list...", Fold("UNION-EQUAL", "nil")),
    ("UNION-EQ", "list...", Fold("UNION-EQUAL", "nil")),
    ("INTERSECTION$", "list more...", Fold("INTERSECTION-EQUAL", "nil")),
    ("INTERSECTION-EQ", "list more...", Fold("INTERSECTION-EQUAL", "nil")),
    ("SET-DIFFERENCE$", "x y", Tested("SET-DIFFERENCE-EQUAL")),
    ("SET-DIFFERENCE-EQ", "x y", Alias("SET-DIFFERENCE-EQUAL")),
    ("HONS", "x y", Alias("CONS")),
    ("HONS-EQUAL", "x y", Alias("EQUAL")),

    // Strings, characters and symbols.
    ("CONCATENATE", "type sequence...", Native(operators::concatenate)),
    ("COUNT", "x sequence option...", Keyed(
        "(x sequence &key (start 0) end)",
        "(let ((built-in::item $0) (built-in::sequence $1) (built-in::start $2) (built-in::end $3))
           (count-fn built-in::item built-in::sequence built-in::start
                     (or built-in::end (length built-in::sequence))))")),
    ("SEARCH", "part sequence option...", Keyed(
        "(part whole &key from-end (test ''equal) (start1 0) (start2 0) (end1 nil e1) (end2 nil e2))",
        "(search-fn $0 $1 $2 $3 $4 $5 $6 $8 $7 $9)")),
    ("DIGIT-CHAR-P", "character [radix]", Keyed("(c &optional (radix 10))", "(our-digit-char-p $0 $1)")),
    ("INTERN", "name package", Template("(intern-in-package-of-symbol $0 (pkg-witness $1))")),
    ("INTERN$", "name package", Template("(intern-in-package-of-symbol $0 (pkg-witness $1))")),
    ("SYMBOL-<", "x y", Alias("SYMBOL<")),

    // Ordinals.
    ("O>", "x y", Template("(o< $1 $0)")),
    ("O<=", "x y", Template("(not (o< $1 $0))")),
    ("O>=", "x y", Template("(not (o< $0 $1))")),
    ("O-INFP", "x", Template("(not (o-finp $0))")),
    ("O+", "x...", Fold("OB+", "0")),
    ("O*", "x...", Fold("OB*", "1")),
    ("O^", "x y more...", Fold("OB^", "1")),

    // Forms whose value is that of one of their parts.
    ("MBE", "option...", Native(control::mbe)),
    ("MBT", "test", Template("$0")),
    ("THE", "type x", Native(control::the)),
    ("EC-CALL", "call", Template("$0")),
    ("TIME$", "x option...", Template("$0")),
    ("PROGN$", "x...", Fold("PROG2$", "nil")),
    ("ASSERT$", "test x", Template(
        "(prog2$ (or $0 (illegal 'assert$ \"The assertion ~x0 failed.\" '((#\\0 . $0)))) $1)")),
    ("SYNTAXP", "test", Alias("SYNTACTIC-TEST")),

    // Terms as data, for syntaxp and computed hints.
    ("QUOTEP", "term", Template("(and (consp $0) (eq (car $0) 'quote))")),
    ("VARIABLEP", "term", Alias("ATOM")),
    ("NVARIABLEP", "term", Alias("CONSP")),
    ("FQUOTEP", "term", Template("(eq (car $0) 'quote)")),
    ("FFN-SYMB", "term", Alias("CAR")),
    ("FN-SYMB", "term", Template("(and (consp $0) (car $0))")),
    ("FARGS", "term", Alias("CDR")),
    ("FARGN", "term n", Template("(nth $1 $0)")),
    ("UNQUOTE", "term", Template("(cadr $0)")),
    ("KWOTE", "x", Template("(list 'quote $0)")),

    // Printing, errors and error triples.
    ("CW", "text x...", Native(control::cw)),
    ("ER", "severity context text x...", Native(control::er)),
    ("VALUE", "x", Template("(mv nil $0 acl2::state)")),
    ("ER-LET*", "part...", Native(binders::er_let_star)),
    ("ER-PROGN", "x more...", Native(binders::er_progn)),
];
