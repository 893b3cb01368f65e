//! The language from end to end: files as people save them, notation, the manual and hostile input.

use std::rc::Rc;
use weir_core::command::Session;
use weir_core::prover::Prover;
use weir_core::report::wire::{Document, FormResult, Verdict};
use weir_core::syntax::{NESTING_LIMIT, SOURCE_LIMIT, decode, read_all};
use weir_core::translate::{built_in_macros, describe, is_operator, show_term, translate};
use weir_core::{topics, world::World};

fn check(source: &str) -> Vec<FormResult> {
    thread_local!(static LIBRARY: Prover = Prover::new(Rc::new(|| 0.0)).unwrap());
    let (mut prover, mut results) = (LIBRARY.with(Prover::sibling), Vec::new());
    prover.submit(Document { source: source.into(), ..Document::default() });
    loop {
        let progress = prover.step(1000);
        results.extend(progress.results);
        if progress.done {
            return results;
        }
    }
}

fn verdicts(source: &str) -> Vec<Verdict> {
    check(source).iter().map(|result| result.row.verdict).collect()
}

fn library() -> World {
    Session::new().unwrap().world
}

const HOMEWORK: &str = "; Zoë’s homework
;$ACL2s-SMode$;Beginner
(defunc size (l)
  :input-contract (listp l)
  :output-contract (natp (size l))
  (if (endp l) 0 (+ 1 (size (rest l)))))
:pe size
(size '(a b)) #| two |#
(listp '(1 . 2))
(length \"é\n\")
(check= (size nil) 1)
(sise nil)
";

#[test]
fn a_file_gives_the_same_rows_however_it_is_saved() {
    let rows = |bytes: &[u8]| -> Vec<_> {
        check(&decode(bytes).unwrap()).into_iter().map(|result| result.row).collect()
    };
    let clean = rows(HOMEWORK.as_bytes());
    let values: Vec<_> = clean.iter().filter_map(|row| row.value.as_deref()).collect();
    assert_eq!((clean.len(), values), (7, vec!["2", "NIL", "2"]));

    let wide = |text: &str, unit: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(unit).collect();
    let marked = format!("\u{feff}{HOMEWORK}");
    let windows = HOMEWORK.chars().map(|c| u8::try_from(c).unwrap_or(0x92));
    let files: [(&str, Vec<u8>); 12] = [
        ("byte order mark", marked.clone().into()),
        ("UTF-16 LE", wide(&marked, u16::to_le_bytes)),
        ("UTF-16 BE", wide(&marked, u16::to_be_bytes)),
        ("UTF-16 unmarked", wide(HOMEWORK, u16::to_le_bytes)),
        ("Windows-1252", windows.collect()),
        ("CRLF", HOMEWORK.replace('\n', "\r\n").into()),
        ("CR", HOMEWORK.replace('\n', "\r").into()),
        ("mixed line ends", HOMEWORK.replacen('\n', "\r\n", 3).replacen(")\n", ")\r", 2).into()),
        ("no last line end", HOMEWORK.trim_end().into()),
        ("tabs", HOMEWORK.replace(' ', "\t").into()),
        ("no-break spaces", HOMEWORK.replace(' ', "\u{a0}").into()),
        ("upper case", HOMEWORK.to_ascii_uppercase().into()),
    ];
    for (how, bytes) in files {
        assert_eq!(rows(&bytes), clean, "{how}");
    }
}

#[test]
fn terms_are_shown_as_a_person_writes_them() {
    let world = library();
    for text in [
        "(implies (and (true-listp x) (or p q r)) (<= (len x) (+ a b 1)))",
        "(list (- a b) (- n 1) (- a) (/ a b) (* 2 a b) (cadr x))",
        "(cond ((endp x) 0) ((consp y) 'a) (t \"s\"))",
        "(let* ((a 1) (b a)) (append a b x))",
        "(mv-let (a b) x (app a b))",
        "(cons x '(1 2 3 4 5))",
    ] {
        assert_eq!(
            show_term(&world, &translate(&world, &read_all(text).unwrap()[0]).unwrap()),
            text
        );
    }
}

/// Forms with a hole at each `_`.
const SHAPES: [&str; 24] = [
    "(+ _ _)",
    "(- _ _)",
    "(- _)",
    "(* _ _ _)",
    "(/ _ _)",
    "(<= _ _)",
    "(> _ _)",
    "(not _)",
    "(and _ _)",
    "(or _ _ _)",
    "(if _ _ _)",
    "(cond (_ _) (_ _))",
    "(case _ (1 _) ((2 a) _))",
    "(list _ _)",
    "(cons _ _)",
    "(append _ _)",
    "(car _)",
    "(cddr _)",
    "(let ((x _) (y _)) _)",
    "(let* ((y _) (x _)) _)",
    "(mv-let (x y) (mv _ _) _)",
    "(b* (((cons x y) _) ((when _) _)) _)",
    "(match _ ((x . y) _) (:nat _) (& _))",
    "(1- _)",
];

fn random_form(state: &mut u64, depth: u32) -> String {
    *state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
    let choice = (*state >> 33) as usize;
    if depth == 0 || choice.is_multiple_of(5) {
        return ["x", "y", "x", "y", "nil", "t", "-1", "2", "'(a 3)"][choice % 9].into();
    }
    let mut pieces = SHAPES[choice % SHAPES.len()].split('_');
    let first = pieces.next().unwrap().to_string();
    pieces.fold(first, |text, piece| text + &random_form(state, depth - 1) + piece)
}

#[test]
fn what_is_shown_has_the_value_of_what_was_written() {
    let (world, mut state) = (library(), 1);
    let mut source = String::from("(set-guard-checking :none)\n");
    for _ in 0..400 {
        let text = random_form(&mut state, 3);
        let term = translate(&world, &read_all(&text).unwrap()[0]).unwrap();
        let shown =
            weir_core::syntax::pretty(&weir_core::translate::untranslate(&world, &term), 80);
        for values in ["((x 1) (y -3/2))", "((x nil) (y '(4 5 6)))"] {
            source += &format!("(check= (let {values} {text}) (let {values} {shown}))\n");
        }
    }
    for result in check(&source) {
        let form = &source[result.span.from as usize..result.span.to as usize];
        assert!(result.row.verdict.is_accepted(), "{form}: {:?}", result.row.message);
    }
}

#[test]
fn each_topic_is_found_and_its_example_is_accepted() {
    let world = library();
    let lines = include_str!("../core/src/topics/topics.txt").lines();
    assert_eq!(topics::all().count(), lines.filter(|line| !line.starts_with(' ')).count());
    for topic in topics::all() {
        for name in topic.names() {
            let name = read_all(name).unwrap().remove(0);
            assert!(describe(&world, name.as_symbol().unwrap()).unwrap().contains(topic.text));
        }
        let refused = topic.example.filter(|example| !verdicts(example)[0].is_accepted());
        assert_eq!(refused, None);
    }
}

#[test]
fn the_manual_lists_only_what_exists() {
    let (world, manual) = (library(), include_str!("../docs/language.md"));
    let table = manual.split("## Built-in functions").nth(1).unwrap().lines();
    let rows = table.skip_while(|line| !line.starts_with('|')).take_while(|line| !line.is_empty());
    for name in rows.flat_map(|row| row.split('`').skip(1).step_by(2)).flat_map(|s| s.split(' ')) {
        assert!(is_operator(&world, read_all(name).unwrap()[0].as_symbol().unwrap()), "{name}");
    }
    let example = manual.split("```").nth(1).unwrap().trim_start_matches("lisp");
    assert_eq!(verdicts(example), [Verdict::Admitted, Verdict::Passed, Verdict::Proved]);
}

#[test]
fn each_built_in_macro_expands_to_functions_that_exist() {
    let world = library();
    for (name, parameters) in built_in_macros() {
        let arguments = parameters.split(' ').filter(|word| !word.starts_with("option"));
        let text = format!("({name} {})", "x ".repeat(arguments.count()));
        let error = translate(&world, &read_all(&text).unwrap()[0]).err().unwrap_or_default();
        assert!(!error.message.contains("not defined"), "{text}: {error}");
    }
}

#[test]
fn a_file_over_the_limit_is_refused_whole() {
    let results = check(&"(+ 1 2) ".repeat(SOURCE_LIMIT / 8 + 1));
    assert!(matches!(&results[..], [only] if only.row.message.as_ref().unwrap().contains("8 MB")));
}

#[test]
fn nesting_up_to_the_limit_works_and_more_is_refused() {
    let run = || {
        let nest = |depth| format!("{}x{}", "(cons 1 ".repeat(depth), ")".repeat(depth));
        let (deep, deeper) = (nest(NESTING_LIMIT - 4), nest(NESTING_LIMIT));
        let goal = nest(900);
        let long = "x ".repeat(2 * NESTING_LIMIT);
        verdicts(&format!(
            "(defun f (x) {deep})\n(check= (len (f nil)) {})\n(thm (consp {goal}))
             (thm (atom {goal}))\n(thm (consp {deep}))
             (defun g (x) {deeper})\n(defun h (x) (list {long}))\n(len nil)",
            NESTING_LIMIT - 4
        ))
    };
    let found = std::thread::Builder::new().stack_size(256 << 20).spawn(run).unwrap().join();
    use Verdict::{Admitted, Error, Falsified, Passed, Proved, Unknown, Value};
    assert_eq!(found.unwrap(), [Admitted, Passed, Proved, Falsified, Unknown, Error, Error, Value]);
}

/// Replaces or drops words of good forms, as an unlucky edit might.
#[test]
fn no_mangled_form_crashes_or_hides_the_next() {
    let examples = topics::all().filter_map(|topic| topic.example).chain(SHAPES);
    let spaced: Vec<_> =
        examples.map(|text| text.replace('(', " ( ").replace(')', " ) ")).collect();
    let forms: Vec<Vec<&str>> = spaced.iter().map(|t| t.split_whitespace().collect()).collect();
    let is_word = |token: &&str| !token.contains(['(', ')', '"']);
    let mut words: Vec<&str> = forms.iter().flatten().copied().filter(is_word).collect();
    words.extend([".", "()", "(())", "\"\"", "#\\a", "(x . y)", "&rest", ":hints", "1/2", ""]);
    let mut state = 2_u64;
    let mut below = |bound: usize| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    };
    for _ in 0..600 {
        let mut tokens = forms[below(forms.len())].clone();
        for _ in 0..=below(3) {
            let at = below(tokens.len());
            if is_word(&tokens[at]) {
                tokens[at] = words[words.len() - 1 - below(words.len()).min(below(words.len()))];
            }
        }
        let text = format!("(set-prover-step-limit 5000)\n{}\n(cons 1 2)", tokens.join(" "));
        let last = check(&text).pop().unwrap();
        assert_eq!(last.row.value.as_deref(), Some("(1 . 2)"), "{text}");
    }
}
