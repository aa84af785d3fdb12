"""What the reader cannot lower faithfully it refuses, by name and with its place."""

import pytest

from pyforte.diagnostics import InputError
from pyforte.surface import limits, read_source

# `»` marks the place.
BODIES = [
    ("»return 1;", "`return`"),
    ("while true { »break; }", "`break`"),
    ("while true { »continue; }", "`continue`"),
    ("»loop {}", "`loop`"),
    ("»'a: while true {}", "label"),
    ("»'a: { }", "label"),
    ("»match n { _ => 1 }", "`match`"),
    ("if »let 1 = n {}", "`if let`"),
    ("»let (1,) = (n,) else { };", "`let … else`"),
    ("»let x;", "no value"),
    ("let (a, »..) = (1, 2);", "pattern `..`"),
    ("let »ref a = n;", "pattern `ref a`"),
    ("let (a, »a) = (1, 2);", "bound twice"),
    ("let »N = 1;", "`N` is a constant"),
    ("let g = »|x| x;", "closure"),
    ("»unsafe { }", "`unsafe`"),
    ("»1.5", "floating-point"),
    ("»1f64", "floating-point"),
    ('»"text"', "string literal"),
    ('»println!("{}", n);', "`println!`"),
    ("»assert!(n > 0);", "`assert!`"),
    ("vec![1, »m]", "no local or constant `m`"),
    ("vec![1,\n vec![»1.0][0]]", "floating-point"),
    ("n »<< 1", "`<<`"),
    ("n »|= 1;", "`|=`"),
    ("»!n", "bitwise"),
    ("»n as f64", "cast to `f64`"),
    ("»true as i64", "cast from `bool`"),
    ("n == 1 »== true", "chained"),
    ("(1, 2) »== (1, 2)", "`==` on `(i64, i64)`"),
    ("n.»pow(2)", "`pow` of `i64`"),
    ("v.»get(0)", "`get` of `Vec<i64>`"),
    ("»x.value", "field `value`"),
    ("let mut t = b.split(1); »t.0", "holds a budget"),
    ("for i in »v {}", "loop over `v`"),
    ("for i in »0.. {}", "loop over"),
    ("for i in »..4 {}", "loop over"),
    ("for i in 0..=»m {}", "no local or constant `m`"),
    ("for i in »(0..4).step_by(2) {}", "loop over"),
    ("let r = »&mut n;", "`&mut` borrow"),
    ("»let r = p;", "`&mut` borrow"),
    ("let mut r = &n; »r = &n;", "assignment to a reference"),
    ("»(n, n) = (1, 2);", "assignment to `(n, n)`"),
    ("SInt::add_assign(»&mut SInt::constant(0), x);", "anything but a local"),
    ("»m = 1;", "no local `m`"),
    ("{ let m = 1; } »m", "no local or constant `m`"),
    ("»g()", "no function `g`"),
    ("»other::f()", "no function `other::f`"),
    ("»Other::release_insensitive(x)", "no function"),
    ("»release_insensitiv(x)", "did you mean `release_insensitive`"),
    ("let f = 1; »f()", "call of `f`"),
    ("»SInt::from_source_x(1)", "no source `x`"),
    ("»laplace_release_d(x, b, 1, 0)", "no source `d`"),
    ("»fn g() {}", "inside a function"),
    ("use »other::f;", "another meaning"),
    ("»#[cfg(test)] let a = 1;", "`cfg`"),
    ("(»#[cfg(test)] 1, 2)", "attribute"),
    ("»#[spec(fn())] let a = 1;", "above a function"),
    ("»#[invariant(n > 0)] let a = 1;", "above a `while`"),
    ("while true { »#[invariant(n > 0)] }", "no statement"),
    ("#[invariant(»m > 0)] while true {}", "no `m` in scope"),
    ("let c = true; #[invariant(»c)] while c {}", "cannot mention `c`"),
    ("let a = 1» let b = 2;", "expected `;`"),
]
ITEMS = [
    ("»struct S;", "`struct`"),
    ("»impl S {}", "`impl`"),
    ("»mod m { fn g() {} }", "`mod`"),
    ("»static N: i64 = 1;", "`static`"),
    ("»type SInt = i64;", "alias"),
    ("»macro_rules! vec { () => {} }", "`macro_rules!`"),
    ('»include!("more.rs");', "`include!`"),
    ("use »other::thing as SInt;", "another meaning"),
    ("use other::{a, »b as release_insensitive};", "another meaning"),
    ("fn f»<T>() {}", "generic"),
    ("»async fn f() {}", "`async`"),
    ("fn f(x: »f64) {}", "type `f64`"),
    ("fn f(x: »Vec<SInt>) {}", "type `Vec<SInt>`"),
    ("fn f(x: »(&SInt, i64)) {}", "reference inside"),
    ("fn f(x: &SInt) -> »&SInt { x }", "borrowed result"),
    ("fn f(x: i64, »x: i64) {}", "bound twice"),
    ("fn »f();", "no body"),
    ("fn f() {} fn »r#f() {}", "defined twice"),
    ("fn »laplace_release_b() {}", "is a primitive"),
    ("const A: i64 = 1; const »A: i64 = 2;", "defined twice"),
    ("const »A: i64 = B; const B: i64 = A;", "depends on itself"),
    ("const A: i64 = »1 / 0;", "divides by zero"),
    ("const A: i64 = »g();", "in a constant"),
    ("const A: i64 = »true;", "not of type"),
    ("»#[cfg(test)] fn f() {}", "`cfg`"),
    ("»#[cfg_attr(flux, spec(fn()))] fn f() {}", "`cfg_attr`"),
    ("»#[spce(fn())] fn f() {}", "did you mean `spec`"),
    ("»#[flux::ignore] fn f() {}", "`flux::ignore`"),
    ("»#[trusted(no)] fn f() {}", "no argument"),
    ('»#[spec = "fn()"] fn f() {}', "parentheses"),
    ("#[spec(fn())] »#[sig(fn())] fn f() {}", "two specs"),
    ("»#[spec(fn())] const A: i64 = 1;", "above a function"),
    ("fn f() { »#![spec(fn())] }", "above a function"),
    ("»#![trusted]", "above a function"),
    ("»#[forte::sources(x)] fn f() {}", "top of the file"),
    ("fn f() {} »#![forte::sources(x)]", "top of the file"),
    ("#![forte::sources(x)] »#![forte::sources(y)]", "once"),
    ("#![forte::sources(x, »x)]", "named twice"),
    ("#![forte::sources(x »y)]", "commas"),
    ("#![forte::sources(»lo)]", "names a bound"),
    ("#![forte::sources(x, »vec_x)]", "two meanings"),
    ("»#![forte::sources()]", "at least one"),
    ("»/* never closed", "never closed"),
]
SPECS = [
    ("»fn()", "(x: i64)", "0 parameters"),
    ("»fn g()", "()", "is for `g`"),
    ("fn(x: »i64)", "(x: SInt)", "`i64`, but the function has `SInt`"),
    ("fn(x: »usize)", "(x: i64)", "`usize`, but"),
    ("fn(x: »&SInt)", "(x: &mut SInt)", "`&SInt`, but"),
    ("fn() -> »i64", "() -> SInt", "the result"),
    ("»fn()", "() -> i64", "the result"),
    ("fn(x: &mut SInt) ensures x: »i64", "(x: &mut SInt)", "`*x`"),
    ("fn(x: SInt) ensures »x: SInt", "(x: SInt)", "no `&mut` parameter `x`"),
    ("fn(x: &mut i64) ensures x: i64, »x: i64[1]", "(x: &mut i64)", "two `ensures`"),
    ("fn(x: &mut SInt) ensures »x.a <= 1", "(x: &mut SInt)", "old or its new"),
    ("fn(x: »SInt[1, 0])", "(x: SInt)", "3 indices (a, b, c), not 2"),
    ("fn(x: »SInt[1])", "(x: SInt)", "3 indices"),
    ("fn(n: i64, x: SInt[»n])", "(n: i64, x: SInt)", "an index for each"),
    ("fn(x: SInt[@s], y: SInt[»@s])", "(x: SInt, y: SInt)", "`s` is bound twice"),
    ("fn() -> SInt[»@s]", "() -> SInt", "only in a parameter"),
    ("fn(x: SInt[@s]) requires »s.d > 0", "(x: SInt)", "no `d`, only `a`"),
    ("fn(x: SInt[@s]) requires »s > 0", "(x: SInt)", "several indices"),
    ("fn(x: SInt[@s]) -> i64[»s.a / 2]", "(x: SInt) -> i64", "works on integers"),
    ("fn(n: i64) -> i64[»m]", "(m: i64) -> i64", "no `m` in scope"),
    ("fn(n: i64{0 <= n »<= 5})", "(n: i64)", "chained"),
    ("fn(n: i64{»n + 1})", "(n: i64)", "expected a condition"),
    ("fn(n: i64{»sqrt(n) > 1})", "(n: i64)", "`sqrt`"),
    ("fn(n: i64{n »= 1})", "(n: i64)", "found `=`"),
    ("fn() »require true", "()", "found `require`"),
    ("fn() requires»", "()", "expected a condition"),
]
HEADER = "const N: i64 = 1; fn f(n: i64, v: Vec<i64>, x: SInt, b: Budget, p: &mut i64)"
CASES = [
    *((f"{HEADER} {{ {c} }}", w) for c, w in BODIES),
    *((f"{item}\nfn last() {{}}", words) for item, words in ITEMS),
    *((f"#[spec({spec})] fn f{header} {{}}", words) for spec, header, words in SPECS),
    ("fn f() {} »#[spec(fn())]", "no item"),
    ("/* é🦀 */ fn é() { »loop {} }", "`loop`"),
]


def refusal(text):
    with pytest.raises(InputError) as error:
        read_source(text, "k.rs")
    assert error.value.path == "k.rs"
    return error.value


@pytest.mark.parametrize(("marked", "words"), CASES, ids=[text[-50:] for text, _ in CASES])
def test_refused(marked, words):
    before = marked[: marked.index("»")].split("\n")
    error = refusal(marked.replace("»", ""))
    assert words in error.message
    assert (error.span.line, error.span.column) == (len(before), len(before[-1]) + 1)


def test_what_cannot_change_the_program_passes():
    text = """#!/usr/bin/env rust-script
    //! A module.
    #![allow(dead_code)]
    use forte::{SInt, prelude::*, Budget as _};
    #[doc = "x"] #[rustfmt::skip]
    pub(crate) const fn f(#[allow(unused)] x: ::forte::SInt) -> i64 { use std::cmp::max; max(1, 2) }
    #[flux::trusted(reason = "input")] fn load() -> std::vec::Vec<i64>;
    fn g(x: SInt) -> i64 { #[allow(unused)] let y = 1; crate::kernels::f(x) }"""
    module = read_source(text)
    assert [f.name for f in module.program.functions] == ["f", "load", "g"]
    assert not module.problems


DEEP = 5_000


@pytest.mark.parametrize(
    "text",
    [
        "fn f() { " + "(" * DEEP + "1" + ")" * DEEP + " }",
        "fn f() " + "{" * DEEP + "}" * DEEP,
        "fn f() { " + "1 + " * DEEP + "1 }",
        "fn f() { " + "&" * DEEP + "1 }",
        "fn f() { " + "if true {} else " * DEEP + "{} }",
        "fn f() { " + "for _ in 0..1 {" * 200 + "}" * 200 + " }",
        "fn f() { " + "vec![" * 200 + "1" + "]" * 200 + " }",
        "fn f(x: SInt) { x" + ".dup()" * DEEP + " }",
        "fn f() { let " + "(" * DEEP + "x" + ",)" * DEEP + " = 1; }",
        "fn f(x: " + "& " * DEEP + "i64) {}",
        "fn f() { let a = 1;" + "let a = (a, a);" * 60 + " }",
        "fn f() { let a = 1;" + "let a = (a,);" * 200 + " }",
        "fn f() { " + "1;" * (limits.STATEMENTS + 1) + " }",
        "fn f() { 1" + "0" * 5000 + " }",
        "const A: i64 = u64::MAX * u64::MAX * 2; fn f() {}",
        "".join(f"const A{i}: i64 = A{i + 1};" for i in range(2000)) + "fn f() {}",
        "#[spec(fn() requires " + "(" * DEEP + "true" + ")" * DEEP + ")] fn f() {}",
        "#[spec(fn() requires " + "1 + " * DEEP + "1 > 0)] fn f() {}",
        "#[spec(fn(n: i64) requires n" + " % 2" * 40 + " > 0)] fn f(n: i64) {}",
        "#[spec(fn(" + "& " * DEEP + "i64))] fn f(n: i64) {}",
        "#[spec(fn() requires " + "true, " * 20_000 + ")] fn f() {}",
        "fn f() { f(" + "1, " * 300 + ") }",
        "fn f() { vec![" + "1, " * limits.STATEMENTS + "] }",
        "#![forte::sources(" + ", ".join(f"s{i}" for i in range(300)) + ")] fn f() {}",
        "fn f() {}" + " " * limits.FILE_BYTES,
    ],
    ids=lambda text: text[:32],
)
def test_past_a_limit(text):
    assert "than the limit of" in refusal(text).message


def test_parsing_stops_at_its_deadline(monkeypatch):
    monkeypatch.setattr(limits, "PARSE_SECONDS", -1)
    assert "limit of time" in refusal("fn f() {}" + " " * limits.UNTIMED_BYTES).message
