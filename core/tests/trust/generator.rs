//! Random terms, definitions and rules, as source text.

use crate::random::{Random, Sort, Sort::*};
use std::string::String as Text;
use weir_core::syntax::Packages;
use weir_core::value::Value;

pub const VARIABLES: [&str; 3] = ["x", "y", "z"];

/// Functions that share a signature: their names, their result and their arguments.
type Family = (&'static str, Sort, &'static [Sort]);

const LISTS: &[Family] = &[
    ("cons", List, &[Any, List]),
    ("cons cons list", List, &[Any, Any]),
    ("car cadr caar cdar head", Any, &[List]),
    ("cdr cdr cddr rev reverse true-list-fix last remove-duplicates-equal tail", List, &[List]),
    ("append append app revappend union-equal intersection-equal", List, &[List, List]),
    ("set-difference-equal pairlis$", List, &[List, List]),
    ("member-equal remove-equal remove1-equal assoc-equal add-to-set-equal", List, &[Any, List]),
    ("nthcdr take", List, &[Integer, List]),
    ("nth mv-nth", Any, &[Integer, List]),
    ("update-nth", List, &[Integer, Any, List]),
    ("repeat", List, &[Integer, Any]),
    ("len len length acl2-count llen", Integer, &[List]),
    ("consp atom endp true-listp integer-listp nat-listp alistp", Truth, &[List]),
    ("no-duplicatesp-equal rational-listp listp", Truth, &[List]),
    ("in member-equal", Truth, &[Any, List]),
    ("equal equal subsetp-equal prefixp", Truth, &[List, List]),
];

const ARITHMETIC: &[Family] = &[
    ("+ + - * * /", Number, &[Number, Number]),
    ("+ - *", Integer, &[Integer, Integer]),
    ("- / fix rfix abs realpart imagpart", Number, &[Number]),
    ("nfix ifix numerator denominator acl2-count", Integer, &[Number]),
    ("< <= = equal", Truth, &[Number, Number]),
    ("< <= = equal", Truth, &[Integer, Integer]),
    ("integerp rationalp acl2-numberp natp posp zp zip complex-rationalp", Truth, &[Number]),
];

const ROUNDING: &[Family] = &[
    ("floor floor mod mod ceiling truncate rem min max", Integer, &[Integer, Integer]),
    ("floor mod min max complex", Number, &[Number, Number]),
    ("expt", Number, &[Number, Integer]),
    ("expt", Integer, &[Integer, Integer]),
    ("evenp oddp bitp negp", Truth, &[Integer]),
];

const DIVISIBILITY: &[Family] = &[
    ("+ + - *", Integer, &[Integer, Integer]),
    ("residue residue quotient multiple", Integer, &[Integer]),
    ("mod floor", Integer, &[Integer, Integer]),
    ("evenp oddp divisible integerp", Truth, &[Integer]),
    ("equal equal <", Truth, &[Integer, Integer]),
];

const TEXT: &[Family] = &[
    ("char-code", Integer, &[Character]),
    ("code-char", Character, &[Integer]),
    ("char-upcase", Character, &[Character]),
    ("char", Character, &[String, Integer]),
    ("length", Integer, &[String]),
    ("explode", List, &[String]),
    ("implode", String, &[List]),
    ("string-append", String, &[String, String]),
    ("reverse", String, &[String]),
    ("symbol-name symbol-package-name", String, &[Symbol]),
    ("intern-in-package-of-symbol", Symbol, &[String, Symbol]),
    ("equal string< string<=", Truth, &[String, String]),
    ("equal symbol< eq", Truth, &[Symbol, Symbol]),
    ("equal char<", Truth, &[Character, Character]),
    ("stringp symbolp characterp keywordp character-listp", Truth, &[Any]),
];

const ORDERS: &[Family] = &[
    ("lexorder << alphorder o< l< equal", Truth, &[Any, Any]),
    ("o-p lexp good-map set::setp set::empty", Truth, &[List]),
    ("mget", Any, &[Symbol, List]),
    ("mset", List, &[Symbol, Any, List]),
    ("set::insert set::delete", List, &[Integer, List]),
    ("set::union set::intersect set::difference", List, &[List, List]),
    ("set::in", Truth, &[Integer, List]),
    ("set::subset", Truth, &[List, List]),
];

const LOGIC: &[Family] = &[
    ("and or implies iff equal xor", Truth, &[Truth, Truth]),
    ("equal iff", Truth, &[Any, Any]),
    ("booleanp not symbolp consp acl2-numberp", Truth, &[Any]),
    ("or and", Any, &[Any, Any]),
];

const THEMES: [&[&[Family]]; 8] = [
    &[DIVISIBILITY],
    &[LISTS, LOGIC],
    &[ARITHMETIC],
    &[ARITHMETIC, ROUNDING],
    &[ARITHMETIC, LISTS],
    &[TEXT, LISTS, LOGIC],
    &[ORDERS, LOGIC],
    &[LISTS, ARITHMETIC, ROUNDING, TEXT, ORDERS, LOGIC],
];

/// Tests under which a recursion stops, and steps that go with them or nearly do.
const RECURSIONS: [(Sort, &[&str], &[&str]); 2] = [
    (
        List,
        &["(endp x)", "(atom x)", "(atom (cdr x))", "(equal x nil)"],
        &["(cdr x)", "(cdr x)", "(car x)", "(cddr x)", "(rev (cdr x))", "(remove-equal y x)"],
    ),
    (
        Integer,
        &["(zp x)", "(zp x)", "(zip x)", "(<= x 0)", "(not (posp x))", "(zp (- y x))"],
        &["(- x 1)", "(- x 1)", "(- x 2)", "(floor x 2)", "(+ x 1)", "(mod y x)"],
    ),
];

const TYPES: [&str; 8] = [":all", ":nat", ":int", ":rational", ":tl", ":bool", ":pos", ":cons"];

const BASE_TYPES: &str = "nat|int|pos|rational|boolean|symbol|string|all|tl|cons|atom|nil|nil|t|0|'a\
    |'b|(enum '(a 1 nil))|(range integer (0 <= _ < 3))|(range rational (-1 < _ <= 1))";

pub struct Generator {
    pub random: Random,
    pub sorts: [Sort; 3],
    families: Vec<(Text, Sort, Vec<Sort>)>,
    /// Terms to use again, since a prover has little to say of terms that share nothing.
    recent: Vec<(Sort, Text)>,
    variables: usize,
}

pub fn quoted(value: &Value) -> Text {
    format!("'{}", Packages::default().print(value))
}

impl Generator {
    pub fn new(seed: u64) -> Generator {
        let mut random = Random::new(seed);
        let families = random.pick(&THEMES).iter().copied().flatten();
        let families =
            families.map(|family| (family.0.into(), family.1, family.2.into())).collect();
        Generator { random, sorts: [Any; 3], families, recent: Vec::new(), variables: 3 }
    }

    /// Starts a new formula.
    pub fn reset(&mut self) {
        self.recent.clear();
        self.variables = 1 + self.random.below(3);
        for index in 0..3 {
            self.sorts[index] = self.argument_sort();
        }
    }

    pub fn argument_sort(&mut self) -> Sort {
        let arguments = &self.random.pick(&self.families).2;
        *self.random.pick(arguments)
    }

    pub fn term(&mut self, sort: Sort, depth: usize) -> Text {
        let sort = if self.random.percent(4) { Any } else { sort };
        let fits = |found: Sort| found == sort || sort == Any || (sort, found) == (Number, Integer);
        let recent: Vec<_> = self.recent.iter().filter(|term| fits(term.0)).collect();
        if !recent.is_empty() && self.random.percent(if sort == Truth { 5 } else { 25 }) {
            return self.random.pick(&recent).1.clone();
        }
        let families: Vec<_> = self.families.iter().filter(|family| fits(family.1)).collect();
        if depth == 0 || families.is_empty() || (sort != Truth && self.random.percent(25)) {
            let variables: Vec<_> =
                (0..self.variables).filter(|&at| fits(self.sorts[at])).collect();
            return match self.random.below(10) {
                0..7 if !variables.is_empty() => VARIABLES[*self.random.pick(&variables)].into(),
                0..4 => VARIABLES[self.random.below(self.variables)].into(),
                _ => quoted(&self.random.value(sort)),
            };
        }
        let (names, result, arguments) = match self.random.percent(5) {
            true => ("if".into(), sort, vec![Truth, sort, sort]),
            false => (*self.random.pick(&families)).clone(),
        };
        let arguments: Vec<_> = arguments.iter().map(|&sort| self.term(sort, depth - 1)).collect();
        let divisor = *self.random.pick(&["2", "2", "3", "4", "6", "-2", "3/2"]);
        let term = match *self.random.pick(&names.split(' ').collect::<Vec<_>>()) {
            "residue" => format!("(mod {} {divisor})", arguments[0]),
            "quotient" => format!("(floor {} {divisor})", arguments[0]),
            "multiple" => format!("(* {} {divisor})", arguments[0]),
            "divisible" => format!("(integerp (/ {} {divisor}))", arguments[0]),
            "explode" => format!("(coerce {} 'list)", arguments[0]),
            "implode" => format!("(coerce {} 'string)", arguments[0]),
            name => format!("({name} {})", arguments.join(" ")),
        };
        self.recent.push((result, term.clone()));
        term
    }

    /// A definition of two arguments that may well not terminate, and its signature.
    pub fn definition(&mut self, name: &str) -> (Text, Sort, [Sort; 2]) {
        self.reset();
        let (measured, tests, steps) = *self.random.pick(&RECURSIONS);
        let result = if self.random.percent(25) { Truth } else { self.argument_sort() };
        (self.variables, self.sorts[0]) = (2, measured);
        let (test, base) = (*self.random.pick(tests), self.term(result, 1));
        let mut body = base.clone();
        for _ in 0..self.random.below(3) {
            let other =
                if self.random.percent(60) { "y".into() } else { self.term(self.sorts[1], 1) };
            let call = format!("({name} {} {other})", self.random.pick(steps));
            self.recent = vec![(result, call.clone())];
            let step = Some(self.term(result, 2)).filter(|step| step.contains(&call));
            self.recent.clear();
            body = format!("(if {} {body} {})", self.term(Truth, 1), step.clone().unwrap_or(call));
            body = step.filter(|_| self.random.percent(50)).unwrap_or(body);
        }
        let body = format!("(if {test} {base} {body})");
        let text = if self.random.percent(75) {
            format!("(defun {name} (x y) (declare (ignorable x y)) {body})")
        } else {
            let [x, y, output] = [(); 3].map(|()| *self.random.pick(&TYPES));
            format!("(definec {name} (x {x} y {y}) {output} (declare (ignorable x y)) {body})")
        };
        (text, result, [measured, self.sorts[1]])
    }

    /// A data definition that may mention the first `index` types, and itself.
    pub fn data_definition(&mut self, index: usize) -> Text {
        let shape = match self.random.below(10) {
            0 | 1 => format!("(record {})", self.fields(index)),
            2 | 3 => self.shape(index, 2),
            choice => {
                let mut alternatives = vec![self.shape(index, 1)];
                for at in 0..1 + self.random.below(3) {
                    alternatives.push(match choice {
                        4 => format!("(make{index}{at} {})", self.fields(index + 1)),
                        _ => self.shape(index + 1, 2),
                    });
                }
                format!("(oneof {})", alternatives.join(" "))
            }
        };
        format!("(defdata type{index} {shape})")
    }

    fn fields(&mut self, types: usize) -> Text {
        let count = 1 + self.random.below(3);
        (0..count).map(|at| format!("(field{at} . {})", self.shape(types, 0))).collect()
    }

    fn shape(&mut self, types: usize, depth: usize) -> Text {
        if depth == 0 || self.random.percent(20) {
            return match types > 0 && self.random.percent(35) {
                true => format!("type{}", types - 1 - self.random.below(types.min(2))),
                false => (*self.random.pick(&BASE_TYPES.split('|').collect::<Vec<_>>())).into(),
            };
        }
        let [first, second] = [(); 2].map(|()| self.shape(types, depth - 1));
        let combinators = [
            "cons", "cons", "list", "list 'a", "list 'b", "oneof", "alistof", "map", "listof",
            "set",
        ];
        match *self.random.pick(&combinators) {
            unary @ ("listof" | "set") => format!("({unary} {first})"),
            binary => format!("({binary} {first} {second})"),
        }
    }

    pub fn add_function(&mut self, name: &str, result: Sort, arguments: &[Sort]) {
        for _ in 0..1 + self.families.len() / 8 {
            self.families.push((name.into(), result, arguments.into()));
        }
    }
}
