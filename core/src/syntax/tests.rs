use super::*;
use crate::value::{Symbol, Value};
use alloc::{format, rc::Rc, string::String, string::ToString, vec::Vec};
use rand_xoshiro::Xoshiro256PlusPlus;
use rand_xoshiro::rand_core::{Rng, SeedableRng};

fn forms(text: &str) -> Vec<Form> {
    let (mut reader, packages) = (Reader::new(text), Packages::default());
    core::iter::from_fn(|| reader.next_form(&packages)).collect()
}

/// Each form as it prints, or `!` and the text that its error points at.
fn outline(text: &str) -> String {
    let describe = |form: &Form| match &form.value {
        Ok(value) => Packages::default().print(value),
        Err(error) => format!("!{}", &text[form.locate(error)]),
    };
    forms(text).iter().map(describe).collect::<Vec<_>>().join(" ")
}

#[test]
fn reads_every_kind_of_atom() {
    assert_eq!(outline("(+5 -6/4 12. #b101 #xFF #3r12 #u1_000 1+)"), "(5 -3/2 12 5 255 5 1000 1+)");
    assert_eq!(outline("#c(1 2) #c(3 0) #\\a #\\space #\\("), "#C(1 2) 3 #\\a #\\Space #\\(");
    assert_eq!(
        outline(r#"("a\"b" |x y| a\b || :k (a . b))"#),
        r#"("a\"b" |x y| |Ab| || :K (A . B))"#
    );
    assert_eq!(outline("18446744073709551616"), "18446744073709551616");
}

#[test]
fn follows_imports() {
    assert_eq!(
        outline("(acl2::car acl2::foo set::union acl2::nil)"),
        "(CAR ACL2::FOO SET::UNION NIL)"
    );
    assert_eq!(outline("#!acl2(foo cons) foo"), "(ACL2::FOO CONS) FOO");
    let mut packages = Packages::default();
    packages.define("P", &template("(car)", &[])).unwrap();
    assert_eq!(packages.intern("P", "CAR"), intern("ACL2", "CAR"));
    assert_eq!(packages.intern("P", "CDR"), Symbol::new("P", "CDR").into());
    assert!(packages.define("P", &Value::Nil).is_err());
    assert!(packages.enter("P").is_none() && packages.enter("Q").is_some());
    for exported in Packages::acl2_exports().iter().chain(Packages::common_lisp_symbols().iter()) {
        let name = exported.as_symbol().map_or(exported.to_string(), |s| s.name().into());
        assert_eq!(&intern("Q", &name), exported);
    }
}

#[test]
fn expands_backquote() {
    assert_eq!(outline("`(a ,b ,@c . ,d)"), "(CONS 'A (CONS B (APPEND C D)))");
    assert_eq!(outline("`(a (b)) `(,@a)"), "'(A (B)) A");
}

#[test]
fn skips_comments_features_and_the_preamble() {
    assert_eq!(
        outline("#| a #| b |# |# 1 ; c\n#+sbcl (2.5 x:y) #-sbcl 3 #+(or a acl2) 4"),
        "1 3 4"
    );
    let text = "; BEGIN INITIALIZATION FOR ACL2s B MODE\n(redef+)\n\
                ; END INITIALIZATION FOR ACL2s B MODE\n;$ACL2s-SMode$;Beginner\n(f)";
    assert_eq!(outline(text), "(F)");
    assert_eq!(forms(text)[0].line, 5);
    assert_eq!(Reader::new(text).mode(), Some(Mode::Beginner));
}

#[test]
fn keyword_commands_take_their_line() {
    assert_eq!(
        outline(":pe f\n:program (f)\n:trans1 (a\n b)\n:u"),
        "(:PE F) (:PROGRAM) (F) (:TRANS1 (A B)) (:U)"
    );
}

#[test]
fn a_bad_form_never_hides_the_next() {
    assert_eq!(outline("(f 2.5 ...)\n(g)"), "!2.5 (G)");
    assert_eq!(outline("(f (g x)\n(h)\n(i 2.5)"), "!) (H) !2.5");
    assert_eq!(outline("(defun f (x)\n  (if (endp x\n      0\n    1))\n(thm t))"), "!x (THM T) !)");
    assert_eq!(outline("(defconst *a* \"x)\n(defconst *b* \"y\")"), "!\" (DEFCONST *B* \"y\")");
    assert_eq!(outline("#| open\n(f)"), "!# (F)");
    assert_eq!(outline("(f |a)\n(g |b|)"), "!|a (G |b|)");
    assert_eq!(outline("Some words, here\n(f ’(1) “a (b”)\n(g)"), "!Some words, here !’ (G)");
    assert_eq!(outline("#1=(a . #1#) (f)"), "!#1= (F)");
}

#[test]
fn locates_a_piece_by_identity() {
    let form = forms("(f x (g x))").remove(0);
    let inner = form.value.as_ref().unwrap().cdr().cdr().car();
    assert_eq!(form.locate(&Error::new("").at(inner.cdr().car())), 8..9);
    assert_eq!(form.locate(&Error::new("").at(&Value::Nil).at(inner)), 5..10);
}

#[test]
fn decodes_files_as_people_save_them() {
    let text = "; café ’\n(f \"é\")\n";
    let wide =
        |bytes: fn(u16) -> [u8; 2], text: &str| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{feff}{text}");
    let files: [Vec<u8>; 7] = [
        marked.clone().into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        wide(u16::to_le_bytes, &marked),
        wide(u16::to_be_bytes, &marked),
        wide(u16::to_le_bytes, text),
        b"; caf\xe9 \x92\n(f \"\xe9\")\n".into(),
    ];
    for file in files {
        assert_eq!(decode(&file).unwrap(), text);
    }
    assert!(decode(b"PK\x03\x04\0\0").is_err());
    assert_eq!(outline("(f\u{a0}X\t1) ; a\r(g)"), "(F X 1) (G)");
}

#[test]
fn refuses_what_is_over_a_limit() {
    let nested = |depth| format!("{}x{} 1", "(".repeat(depth), ")".repeat(depth));
    assert!(read_all(&nested(NESTING_LIMIT)).is_ok());
    assert_eq!(outline(&nested(NESTING_LIMIT + 1)), "!( 1");
    assert_eq!(outline(&nested(100_000)), "!( 1");
    let huge = " ".repeat(SOURCE_LIMIT + 1);
    assert!(decode(huge.as_bytes()).is_err() && read_all(&huge).is_err());
    assert_eq!(read_all(&huge[1..]), Ok(Vec::new()));
}

#[test]
fn prints_a_shared_value_of_exponential_size() {
    let value = (0..200).fold(Value::T, |half, _| Value::cons(half.clone(), half));
    assert!(value.to_string().len() < 2 << 20 && show(&value).contains("..."));
    assert!(pretty(&value, 80).len() < 200_000);
}

#[test]
fn indents_code() {
    let text = "(defun f (x y)\n  (if (endp x)\n      (list y 'nothing)\n      (f (cdr x) y)))";
    assert_eq!(pretty(&read_all(text).unwrap()[0], 30), text);
    let typed = "(definec f (n :nat) :nat\n  :ic (< 0 n)\n  (- n 1))";
    assert_eq!(pretty(&read_all(typed).unwrap()[0], 30), typed);
}

#[test]
fn fills_templates() {
    let list = template("(1 2)", &[]);
    assert_eq!(template("(f $0 $@0 . $0)", &[&list]).to_string(), "(F (1 2) 1 2 1 2)");
}

#[test]
fn suggests_near_names() {
    assert_eq!(closest("LENGHT", ["LEN", "LENGTH"]), Some("LENGTH"));
    assert_eq!(closest("FOO", ["BAR"]), None);
}

fn pick<T: Copy>(random: &mut Xoshiro256PlusPlus, items: &[T]) -> T {
    items[random.next_u32() as usize % items.len()]
}

fn random_value(random: &mut Xoshiro256PlusPlus, depth: u32) -> Value {
    let length = random.next_u32() % 4;
    let text: Vec<u8> =
        (0..length).map(|_| pick(random, b"aAE1./-+ :|\\\"#(;'\n\xe9\xd7")).collect();
    match random.next_u32() % (6 + 2 * depth) {
        0 => Value::Small(random.next_u64() as i64 >> (random.next_u32() % 64)),
        1 => Value::Character(random.next_u32() as u8),
        2 => Value::String(Rc::new(text)),
        3 => {
            let name: String = text.into_iter().map(char::from).collect();
            intern(pick(random, &["ACL2S", "ACL2", "KEYWORD"]), &name)
        }
        4 => Value::Nil,
        5 => template(pick(random, &["quote", "-2/3", "#c(1/2 -3)", "t", "defun"]), &[]),
        _ => Value::cons(random_value(random, depth - 1), random_value(random, depth - 1)),
    }
}

#[test]
fn what_is_printed_reads_back() {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(1);
    for _ in 0..3000 {
        let value = Value::list([random_value(&mut random, 5)]);
        let printed = Packages::default().print(&value);
        assert_eq!(read_all(&printed), Ok(Vec::from([value.clone()])), "{printed}");
        let indented = pretty(&value, 30);
        assert_eq!(read_all(&indented).unwrap()[0].to_string(), value.to_string(), "{indented}");
    }
}

#[test]
fn any_text_reads_to_ordered_forms_and_located_errors() {
    let fragments = [
        "(",
        "(",
        ")",
        ")",
        " ",
        "\n",
        "\n(defun ",
        "\r",
        "'",
        "`",
        ",",
        ",@",
        "\"",
        "|",
        "\\",
        "#",
        "#|",
        "|#",
        "#\\",
        "#+",
        "#-",
        "#!",
        "#c",
        ".",
        ":",
        "a",
        "1",
        "/",
        "’",
        "“",
        "é",
        ";",
    ];
    let mut random = Xoshiro256PlusPlus::seed_from_u64(2);
    for _ in 0..20_000 {
        let length = random.next_u32() % 16;
        let text: String = (0..length).map(|_| pick(&mut random, &fragments)).collect();
        let mut end = 0;
        for form in forms(&text) {
            assert!(end <= form.span.start && text.get(form.span.clone()).is_some(), "{text:?}");
            end = form.span.end;
            if let Err(error) = &form.value {
                assert!(text.get(form.locate(error)).is_some(), "{text:?}");
            }
        }
    }
}
