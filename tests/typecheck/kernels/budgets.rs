// Budgets in loops and branches. Each accepted function has a twin that must be rejected.

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 1000 * n}) -> i64)]
fn fixed_share(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, 1000);
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 1000 * n}) -> i64)]
fn fixed_share_twin(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..=n {
        let (now, rest) = Budget::split(b, 1000); //~ calibration
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}, eps: i64{eps >= n}, b: Budget[eps]) -> i64)]
fn equal_shares(x: SInt, n: i64, eps: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, eps / n);
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}, eps: i64{eps >= n}, b: Budget[eps]) -> i64)]
fn equal_shares_twin(x: SInt, n: i64, eps: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..=n {
        let (now, rest) = Budget::split(b, eps / n); //~ calibration
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, e: i64{e > 0}, b: {Budget[@t] | t.eps >= e * n})
       -> Budget[t.eps - e * n])]
fn symbolic_share(x: SInt, n: i64, e: i64, mut b: Budget) -> Budget {
    let mut last = 0;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, e);
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    b
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, e: i64{e > 0}, b: {Budget[@t] | t.eps >= e * n})
       -> Budget[t.eps - n])]
fn symbolic_share_twin(x: SInt, n: i64, e: i64, mut b: Budget) -> Budget {
    let mut last = 0;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, e);
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    b //~ type
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 1000 * n}) -> i64)]
fn share_in_a_branch(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        if last < 5 {
            let (now, rest) = Budget::split(b, 1000);
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 999 * n}) -> i64)]
fn share_in_a_branch_twin(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        if last < 5 {
            let (now, rest) = Budget::split(b, 1000); //~ calibration
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 1000 * n}) -> i64)]
fn until_a_release_is_large(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut i = 0;
    while last < 100 && i < n {
        let (now, rest) = Budget::split(b, 1000);
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
        i += 1;
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, b: {Budget[@t] | t.eps >= 1000 * n}) -> i64)]
fn until_a_release_is_large_twin(x: SInt, n: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut i = 0;
    while last < 100 {
        let (now, rest) = Budget::split(b, 1000); //~ calibration
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
        i += 1;
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize, b: {Budget[@t] | t.eps >= 1000 * m}) -> i64)]
fn paying_for_hits_only(x: SInt, n: usize, m: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut hits = 0;
    for i in 0..n {
        if i % 2 == 0 && hits < m {
            let (now, rest) = Budget::split(b, 1000);
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
            hits += 1;
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize, b: {Budget[@t] | t.eps >= 1000 * m}) -> i64)]
fn paying_for_hits_only_twin(x: SInt, n: usize, m: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut hits = 0;
    for i in 0..n {
        if i % 2 == 0 && hits <= m {
            let (now, rest) = Budget::split(b, 1000); //~ calibration
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
            hits += 1;
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, eps: i64{eps >= 0}, b: Budget[eps]) -> i64)]
fn halved(x: SInt, n: usize, eps: i64, mut b: Budget) -> i64 {
    let mut left = eps;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, left / 2);
        b = rest;
        left -= left / 2;
        Budget::spend(now);
    }
    left
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, eps: i64{eps >= 0}, b: Budget[eps]) -> i64)]
fn halved_twin(x: SInt, n: usize, eps: i64, mut b: Budget) -> i64 {
    let mut left = eps;
    for _ in 0..n {
        let (now, rest) = Budget::split(b, left / 2); //~ calibration
        b = rest;
        left -= left / 3;
        Budget::spend(now);
    }
    left
}

#[spec(fn(x: SInt[1, 0, 0], eps: i64{eps >= 0}, b: Budget[eps]) -> i64)]
fn while_some_is_left(x: SInt, eps: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut left = eps;
    while left >= 1000 {
        let (now, rest) = Budget::split(b, 1000);
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
        left -= 1000;
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], eps: i64{eps >= 0}, b: Budget[eps]) -> i64)]
fn while_some_is_left_twin(x: SInt, eps: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    let mut left = eps;
    while left >= 999 {
        let (now, rest) = Budget::split(b, 1000); //~ calibration
        b = rest;
        last = laplace_release_a(x, now, 1000, 0);
        left -= 1000;
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize, b: {Budget[@t] | t.eps >= 1000 * n * m}) -> i64)]
fn grid_of_releases(x: SInt, n: usize, m: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        for _ in 0..m {
            let (now, rest) = Budget::split(b, 1000);
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize, b: {Budget[@t] | t.eps >= 1000 * n * m}) -> i64)]
fn grid_of_releases_twin(x: SInt, n: usize, m: usize, mut b: Budget) -> i64 {
    let mut last = 0;
    for _ in 0..n {
        for _ in 0..=m {
            let (now, rest) = Budget::split(b, 1000); //~ calibration
            b = rest;
            last = laplace_release_a(x, now, 1000, 0);
        }
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, b: {Budget[@t] | t.eps >= n * n}) -> i64)]
fn growing_shares(x: SInt, n: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    for i in 0..n {
        let (now, rest) = Budget::split(b, i + 1);
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    last
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, b: {Budget[@t] | t.eps >= n}) -> i64)]
fn growing_shares_twin(x: SInt, n: i64, mut b: Budget) -> i64 {
    let mut last = 0;
    for i in 0..n {
        let (now, rest) = Budget::split(b, i + 1); //~ calibration
        b = rest;
        last = laplace_release_a(x, now, 1_000_000, 0);
    }
    last
}

#[spec(fn(n: usize, b: Budget[5]) -> i64)]
fn given_back(n: usize, mut b: Budget) -> i64 {
    for _ in 0..n {
        let held = b;
        b = held;
    }
    0
}

#[spec(fn(n: usize, b: Budget[5]) -> i64)]
fn given_back_twin(n: usize, mut b: Budget) -> i64 {
    for _ in 0..n {
        let held = b; //~ moved
        Budget::spend(held);
    }
    0
}

#[spec(fn(c: bool, b: Budget[5]) -> i64)]
fn moved_in_one_branch(c: bool, mut b: Budget) -> i64 {
    if c { let held = b; b = held; }
    Budget::spend(b);
    0
}

#[spec(fn(c: bool, b: Budget[5]) -> i64)]
fn moved_in_one_branch_twin(c: bool, mut b: Budget) -> i64 {
    if c { let held = b; Budget::spend(held); }
    Budget::spend(b); //~ moved
    0
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}, b: Budget[1_000_000]) -> i64)]
fn release_after_a_loop(x: SInt, n: i64, mut b: Budget) -> i64 {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x);
    }
    laplace_release_a(acc, b, n, 0)
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}, b: Budget[1_000_000]) -> i64)]
fn release_after_a_loop_twin(x: SInt, n: i64, mut b: Budget) -> i64 {
    let mut acc = SInt::constant(0);
    for _ in 0..=n {
        acc.add_assign(x);
    }
    laplace_release_a(acc, b, n, 0) //~ calibration
}
