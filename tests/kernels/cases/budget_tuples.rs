#[spec(fn(x: SInt[1, 0, 0], b: Budget[2_000_000]) -> i64)]
fn each_field_once(x: SInt, b: Budget) -> i64 {
    let halves = b.split(1_000_000);
    laplace_release_a(x, halves.0, 1, 0) + laplace_release_a(x, halves.1, 1, 0)
}

#[spec(fn(p: (i64[@n], (Budget[3], Budget[4]))) -> (i64[2 * n], Budget[4], Budget[3]))]
fn nested(p: (i64, (Budget, Budget))) -> (i64, Budget, Budget) {
    (p.0 + p.0, p.1.1, (p.1).0)
}

#[spec(fn(b: Budget[5]) -> (Budget[2], Budget[3]))]
fn whole(b: Budget) -> (Budget, Budget) {
    let t = b.split(2);
    let t = t;
    t
}

#[spec(fn(b: Budget[5]) -> Budget[3])]
fn of_a_call(b: Budget) -> Budget {
    b.split(2).1
}

#[spec(fn(b: Budget[5]) -> Budget[2])]
fn hidden_for_a_while(b: Budget) -> Budget {
    let t = b.split(2);
    {
        let t = t.1.split(1);
        t.0.spend();
    }
    t.0
}

fn one_field_twice(t: (Budget, Budget)) {
    t.0.spend();
    t.0.spend(); //~ moved
}

fn whole_after_a_field(t: (Budget, i64)) -> (Budget, i64) {
    t.0.spend();
    t //~ moved
}

fn field_after_the_whole(t: (Budget, i64)) -> Budget {
    let u = t;
    t.0 //~ moved
}

fn field_after_a_borrow(t: (Budget, i64)) -> Budget {
    let r = &t;
    t.0 //~ moved
}

fn in_a_loop(t: (Budget, i64)) {
    for _ in 0..t.1 {
        t.0.spend(); //~ moved
    }
}

fn not_mutable(t: (Budget, i64), b: Budget) {
    t.0 = b; //~ type
}
