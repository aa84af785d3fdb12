// Written invariants. Each accepted function has a twin that must be rejected.

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn written(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    #[invariant(acc.a <= i && i <= n)]
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn written_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    #[invariant(acc.a <= 0 && i <= n)] //~ sensitivity
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(n: usize) -> usize[n])]
fn false_on_entry(n: usize) -> usize {
    let mut i = 0;
    #[invariant(i >= 0)]
    while i < n {
        i += 1;
    }
    i
}

#[spec(fn(n: usize) -> usize[n])]
fn false_on_entry_twin(n: usize) -> usize {
    let mut i = 0;
    #[invariant(i >= 1)] //~ precondition
    while i < n {
        i += 1;
    }
    i
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n + 2, 0, 0])]
fn beyond_inference(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    #[invariant(acc.a <= i + 2 - (i + 2) % 3)]
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x.scale(3)); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n + 2, 0, 0])]
fn beyond_inference_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    #[invariant(acc.a <= i + 2 - (i + 2) % 3)] //~ sensitivity
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x.scale(4)); }
    }
    acc
}
