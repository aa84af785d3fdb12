// Each fault has its code and its line, and one fault does not cause a second report.

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[1, 0, 0])]
fn unproved_precondition(x: SInt, k: i64) -> SInt {
    let y = x.scale(
        k, //~ precondition
    );
    y.add(y)
}

#[spec(fn(x: SInt[1, 0, 0], rows: &SVec[1, 0, 0], k: i64, b: Budget[10]) -> SInt[0, 0, 0])]
fn independent_faults(x: SInt, rows: &SVec, k: i64, b: Budget) -> SInt {
    let total = rows.sum(); //~ no-rule
    let scaled = total.scale(2);
    let kept = rows.clamp(k, 0); //~ precondition
    let exact = release_insensitive(x); //~ leak
    Budget::spend(b);
    Budget::spend(b); //~ moved
    x //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], b: Budget[1_000_000]) -> i64)]
fn split_past_the_token(x: SInt, b: Budget) -> i64 {
    let (first, second) = Budget::split(b, 2_000_000); //~ calibration
    laplace_release_a(x, second, 1, 0)
}

#[spec(fn(b: Budget[5]))]
fn negative_split(b: Budget) {
    let (first, second) = Budget::split(b, -1); //~ precondition
}

#[spec(fn(x: SInt[1, 1, 0], b: Budget[9_000_000]) -> i64)]
fn another_source(x: SInt, b: Budget) -> i64 {
    laplace_release_a(x, b, 1, 0) //~ calibration
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn fault_in_a_loop(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x.scale(-1)); //~ precondition
    }
    acc
}

#[spec(fn(x: SInt[2, 0, 0]) -> SInt[2, 0, 0])]
fn at_most_two(x: SInt) -> SInt {
    x
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[2, 0, 0])]
fn argument_is_raised(x: SInt) -> SInt {
    at_most_two(x)
}

#[spec(fn(x: SInt[3, 0, 0]) -> SInt[2, 0, 0])]
fn argument_is_too_sensitive(x: SInt) -> SInt {
    at_most_two(x) //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt{v: v.a == 5 && v.b >= 2 && v.c > 0})]
fn result_is_raised(x: SInt) -> SInt {
    x
}

#[spec(fn(x: SInt[@s], y: SInt[s.a, s.b, s.c]) -> SInt[2 * s.a, 2 * s.b, 2 * s.c])]
fn alike(x: SInt, y: SInt) -> SInt {
    x.add(y)
}

#[spec(fn(x: SInt[1, 0, 0], y: SInt[0, 3, 0]) -> SInt[2, 6, 0])]
fn shared_variable_takes_the_larger(x: SInt, y: SInt) -> SInt {
    alike(x, y)
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn recursive(x: SInt, n: i64) -> SInt {
    if n == 0 { SInt::constant(0) } else { recursive(x, n - 1).add(x) }
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn recursive_twin(x: SInt, n: i64) -> SInt {
    if n == 0 {
        x //~ sensitivity
    } else {
        recursive_twin(x, n - 1).add(x)
    }
}

#[spec(fn(b: {Budget[@t] | t.eps >= 5}) -> Budget[t.eps - 5])]
fn pays_five(b: Budget) -> Budget {
    let (now, rest) = Budget::split(b, 5);
    Budget::spend(now);
    rest
}

#[spec(fn(b: Budget[9]) -> Budget)]
fn pays_twice(b: Budget) -> Budget {
    let rest = pays_five(b);
    pays_five(rest) //~ precondition
}

#[spec(fn(c: i64{c > 0}) -> Transformation[c - 1])]
fn constant_too_small(c: i64) -> Transformation {
    Transformation::new_from_constant(c) //~ sensitivity
}

#[spec(fn(k: i64{k == -7}) -> (i64[-3], i64[-1]))]
fn division_truncates(k: i64) -> (i64, i64) {
    (k / 2, k % 2)
}

#[spec(fn(k: i64{k == -7}) -> i64[-4])]
fn division_does_not_floor(k: i64) -> i64 {
    k / 2 //~ type
}

#[spec(fn(x: SInt[1, 0, 0], n: i64) -> SInt[n / n, 0, 0])]
fn nothing_is_known_of_a_zero_divisor(x: SInt, n: i64) -> SInt {
    x //~ sensitivity
}
