// Each way to treat a sensitive value as a public one.

fn guard(x: SInt) {
    if x {} //~ leak
}

fn loop_guard(x: SInt) {
    while x > 0 {} //~ leak
}

fn range_end(x: SInt) {
    for _ in 0..x {} //~ leak
}

fn operand(x: SInt) -> i64 {
    1 + x //~ leak
}

fn negated(x: SInt) -> i64 {
    -x //~ leak
}

fn compound(x: SInt, mut n: i64) {
    n += x; //~ leak
}

fn index(x: SInt, v: &Vec<i64>) -> i64 {
    v[x] //~ leak
}

fn element(x: SInt) -> Vec<i64> {
    vec![1, x] //~ leak
}

fn stored(x: SInt, v: &mut Vec<i64>) {
    v[0] = x; //~ leak
}

fn size(x: SInt) -> Vec<i64> {
    vec![0; x] //~ leak
}

fn cast(x: SInt) -> i64 {
    x as i64 //~ leak
}

fn result(x: SInt) -> i64 {
    x //~ leak
}

fn assigned(x: SInt, mut n: i64) {
    n = x; //~ leak
}

fn factor(x: SInt) -> SInt {
    x.scale(x) //~ leak
}

#[trusted]
fn log(n: i64);

fn external(x: SInt) {
    log(x); //~ leak
}

fn row(rows: &SVec) -> i64 {
    rows[0] //~ no-rule
}

fn overwritten_row(rows: &mut SVecL1) {
    rows[0] = 1; //~ no-rule
}

fn chained_after_no_rule(rows: &SVec) -> SInt {
    rows.iter().sum() //~ no-rule
}

fn each_of_several_leaks(x: SInt) {
    let cast = x as i64; //~ leak
    let scaled = x.scale(x); //~ leak
}
