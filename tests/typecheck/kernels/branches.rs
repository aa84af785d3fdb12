// Joins. Each accepted function has a twin that must be rejected.

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[2, 0, 0])]
fn larger_side(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if c { acc.add_assign(x); } else { acc.add_assign(x); acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[1, 0, 0])]
fn larger_side_twin(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if c { acc.add_assign(x); } else { acc.add_assign(x); acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[1, 0, 0])]
fn same_test_twice(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if c { acc.add_assign(x); }
    if !c { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[0, 0, 0])]
fn same_test_twice_twin(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if c { acc.add_assign(x); }
    if !c { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[1, 0, 0])]
fn exclusive_tests(x: SInt, k: i64) -> SInt {
    let mut acc = SInt::constant(0);
    if k < 0 { acc.add_assign(x); }
    if k == 0 { acc.add_assign(x); }
    if k > 0 { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[0, 0, 0])]
fn exclusive_tests_twin(x: SInt, k: i64) -> SInt {
    let mut acc = SInt::constant(0);
    if k < 0 { acc.add_assign(x); }
    if k == 0 { acc.add_assign(x); }
    if k > 0 { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64) -> SInt[1, 0, 0])]
fn stored_test(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let both = a > 0 && b > 0;
    if both { acc.add_assign(x); }
    if a <= 0 || b <= 0 { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64) -> SInt[0, 0, 0])]
fn stored_test_twin(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let both = a > 0 && b > 0;
    if both { acc.add_assign(x); }
    if a <= 0 || b <= 0 { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], p: bool, q: bool) -> SInt[1, 0, 0])]
fn equal_flags(x: SInt, p: bool, q: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if p == q { acc.add_assign(x); }
    if p != q { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], p: bool, q: bool) -> SInt[0, 0, 0])]
fn equal_flags_twin(x: SInt, p: bool, q: bool) -> SInt {
    let mut acc = SInt::constant(0);
    if p == q { acc.add_assign(x); }
    if p != q { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[0, 0, 0])]
fn dead_branch(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    if n + 1 == 0 { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[-1, 0, 0])]
fn dead_branch_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    if n + 1 == 0 { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[abs(k), 0, 0])]
fn absolute_value(x: SInt, k: i64) -> SInt {
    let acc = x.scale(if k < 0 { -k } else { k });
    acc
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[k, 0, 0])]
fn absolute_value_twin(x: SInt, k: i64) -> SInt {
    let acc = x.scale(if k < 0 { -k } else { k });
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[9, 0, 0])]
fn guarded_scale(x: SInt, k: i64) -> SInt {
    let mut acc = SInt::constant(0);
    if 0 <= k && k < 10 { acc = x.scale(k); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], k: i64) -> SInt[8, 0, 0])]
fn guarded_scale_twin(x: SInt, k: i64) -> SInt {
    let mut acc = SInt::constant(0);
    if 0 <= k && k < 10 { acc = x.scale(k); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[if c { 3 } else { 1 }, 0, 0])]
fn claim_by_case(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    acc.add_assign(x);
    if c { acc = acc.scale(3); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[if c { 1 } else { 3 }, 0, 0])]
fn claim_by_case_twin(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    acc.add_assign(x);
    if c { acc = acc.scale(3); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool, w: &Vec<i64>) -> SInt[5, 0, 0])]
fn read_in_a_branch(x: SInt, c: bool, w: &Vec<i64>) -> SInt {
    let mut k = 1;
    if c {
        let read = w[0];
        if read > 0 && read <= 5 { k = read; }
    }
    let acc = x.scale(k);
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool, w: &Vec<i64>) -> SInt[4, 0, 0])]
fn read_in_a_branch_twin(x: SInt, c: bool, w: &Vec<i64>) -> SInt {
    let mut k = 1;
    if c {
        let read = w[0];
        if read > 0 && read <= 5 { k = read; }
    }
    let acc = x.scale(k);
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool, w: &Vec<i64>) -> SInt[1, 0, 0])]
fn read_in_a_guard(x: SInt, c: bool, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    if c && w[0] > 0 { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool, w: &Vec<i64>) -> SInt[0, 0, 0])]
fn read_in_a_guard_twin(x: SInt, c: bool, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    if c && w[0] > 0 { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[1, 0, 0])]
fn shadowed(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    acc.add_assign(x);
    if c {
        let mut acc = x;
        acc.add_assign(x);
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[0, 0, 0])]
fn shadowed_twin(x: SInt, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    acc.add_assign(x);
    if c {
        let mut acc = x;
        acc.add_assign(x);
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>) -> SInt[20, 0, 0])]
fn twenty_in_a_row(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    if w[0] > -20 { acc.add_assign(x); }
    if w[1] > -19 { acc.add_assign(x); }
    if w[0] > -18 { acc.add_assign(x); }
    if w[1] > -17 { acc.add_assign(x); }
    if w[0] > -16 { acc.add_assign(x); }
    if w[1] > -15 { acc.add_assign(x); }
    if w[0] > -14 { acc.add_assign(x); }
    if w[1] > -13 { acc.add_assign(x); }
    if w[0] > -12 { acc.add_assign(x); }
    if w[1] > -11 { acc.add_assign(x); }
    if w[0] > -10 { acc.add_assign(x); }
    if w[1] > -9 { acc.add_assign(x); }
    if w[0] > -8 { acc.add_assign(x); }
    if w[1] > -7 { acc.add_assign(x); }
    if w[0] > -6 { acc.add_assign(x); }
    if w[1] > -5 { acc.add_assign(x); }
    if w[0] > -4 { acc.add_assign(x); }
    if w[1] > -3 { acc.add_assign(x); }
    if w[0] > -2 { acc.add_assign(x); }
    if w[1] > -1 { acc.add_assign(x); }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>) -> SInt[19, 0, 0])]
fn twenty_in_a_row_twin(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    if w[0] > -20 { acc.add_assign(x); }
    if w[1] > -19 { acc.add_assign(x); }
    if w[0] > -18 { acc.add_assign(x); }
    if w[1] > -17 { acc.add_assign(x); }
    if w[0] > -16 { acc.add_assign(x); }
    if w[1] > -15 { acc.add_assign(x); }
    if w[0] > -14 { acc.add_assign(x); }
    if w[1] > -13 { acc.add_assign(x); }
    if w[0] > -12 { acc.add_assign(x); }
    if w[1] > -11 { acc.add_assign(x); }
    if w[0] > -10 { acc.add_assign(x); }
    if w[1] > -9 { acc.add_assign(x); }
    if w[0] > -8 { acc.add_assign(x); }
    if w[1] > -7 { acc.add_assign(x); }
    if w[0] > -6 { acc.add_assign(x); }
    if w[1] > -5 { acc.add_assign(x); }
    if w[0] > -4 { acc.add_assign(x); }
    if w[1] > -3 { acc.add_assign(x); }
    if w[0] > -2 { acc.add_assign(x); }
    if w[1] > -1 { acc.add_assign(x); }
    acc //~ sensitivity
}

#[spec(fn(rows: &SVec[1, 0, 0], c: bool) -> SInt[10, 0, 0])]
fn bounds_by_case(rows: &SVec, c: bool) -> SInt {
    let kept = if c { rows.clamp(0, 10) } else { rows.clamp(90, 100) };
    kept.sum()
}

#[spec(fn(rows: &SVec[1, 0, 0], c: bool) -> SInt[10, 0, 0])]
fn bounds_by_case_twin(rows: &SVec, c: bool) -> SInt {
    let kept = if c { rows.clamp(0, 10) } else { rows.clamp(89, 100) };
    kept.sum() //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[2, 0, 0])]
fn blames_the_branch(x: SInt, c: bool) -> SInt {
    if c {
        x
    } else {
        x.scale(2)
    }
}

#[spec(fn(x: SInt[1, 0, 0], c: bool) -> SInt[2, 0, 0])]
fn blames_the_branch_twin(x: SInt, c: bool) -> SInt {
    if c {
        x
    } else {
        x.scale(3) //~ sensitivity
    }
}

#[spec(fn(x: SInt[1, 0, 0]) -> (SInt[1, 0, 0], SInt[2, 0, 0]))]
fn blames_the_item(x: SInt) -> (SInt, SInt) {
    (
    x,
    x.scale(2),
    )
}

#[spec(fn(x: SInt[1, 0, 0]) -> (SInt[1, 0, 0], SInt[2, 0, 0]))]
fn blames_the_item_twin(x: SInt) -> (SInt, SInt) {
    (
    x,
    x.scale(3), //~ sensitivity
    )
}
