// What one round may add. Each accepted function has a twin that must be rejected.

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: i64{c >= 0}) -> SInt[c * n, 0, 0])]
fn symbolic(x: SInt, n: usize, c: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x.scale(c));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: i64{c >= 0}) -> SInt[c + n, 0, 0])]
fn symbolic_twin(x: SInt, n: usize, c: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x.scale(c));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: i64{0 <= c && c <= 5}) -> SInt[5 * n, 0, 0])]
fn bounded_by_precondition(x: SInt, n: usize, c: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x.scale(c));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: i64{0 <= c && c <= 5}) -> SInt[4 * n, 0, 0])]
fn bounded_by_precondition_twin(x: SInt, n: usize, c: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x.scale(c));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n * n, 0, 0])]
fn bounded_by_counter(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn bounded_by_counter_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n * n * n, 0, 0])]
fn squares(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i * i));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn squares_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i * i));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[6 * n, 0, 0])]
fn bounded_by_remainder(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i % 7));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn bounded_by_remainder_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i % 7));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, m: i64{m > 0}) -> SInt[(m - 1) * n, 0, 0])]
fn bounded_by_symbolic_remainder(x: SInt, n: i64, m: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i % m));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}, m: i64{m > 0}) -> SInt[(m - 2) * n, 0, 0])]
fn bounded_by_symbolic_remainder_twin(x: SInt, n: i64, m: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(i % m));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>[@n]) -> SInt[3 * n, 0, 0])]
fn bounded_by_clamping(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..w.len() {
        acc.add_assign(x.scale(w[i].max(0).min(3)));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>[@n]) -> SInt[2 * n, 0, 0])]
fn bounded_by_clamping_twin(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..w.len() {
        acc.add_assign(x.scale(w[i].max(0).min(3)));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>[@n]) -> SInt[3 * n, 0, 0])]
fn bounded_by_a_test(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..w.len() {
        let c = w[i];
        if c >= 0 && c <= 3 { acc.add_assign(x.scale(c)); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>[@n]) -> SInt[2 * n, 0, 0])]
fn bounded_by_a_test_twin(x: SInt, w: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..w.len() {
        let c = w[i];
        if c >= 0 && c <= 3 { acc.add_assign(x.scale(c)); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn one_branch(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 2 == 0 { acc.add_assign(x); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn one_branch_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 2 == 0 { acc.add_assign(x); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[(n + 1) / 2, 0, 0])]
fn every_other_round(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 2 == 0 { acc.add_assign(x); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n / 2, 0, 0])]
fn every_other_round_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 2 == 0 { acc.add_assign(x); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[3 * n, 0, 0])]
fn two_branches(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i > 1 { acc.add_assign(x); } else { acc.add_assign(x.scale(3)); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2 * n, 0, 0])]
fn two_branches_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i > 1 { acc.add_assign(x); } else { acc.add_assign(x.scale(3)); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, a: i64{a >= 0}, b: i64{b >= 0}) -> SInt[max(a, b) * n, 0, 0])]
fn incomparable_branches(x: SInt, n: usize, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(if i % 2 == 0 { a } else { b }));
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, a: i64{a >= 0}, b: i64{b >= 0}) -> SInt[a * n, 0, 0])]
fn incomparable_branches_twin(x: SInt, n: usize, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        acc.add_assign(x.scale(if i % 2 == 0 { a } else { b }));
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: bool) -> SInt[if c { n } else { 0 }, 0, 0])]
fn fixed_branch(x: SInt, n: usize, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        if c { acc.add_assign(x); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, c: bool) -> SInt[if c { 0 } else { n }, 0, 0])]
fn fixed_branch_twin(x: SInt, n: usize, c: bool) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        if c { acc.add_assign(x); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[m, 0, 0])]
fn first_rounds_only(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i < m { acc.add_assign(x); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[m - 1, 0, 0])]
fn first_rounds_only_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i < m { acc.add_assign(x); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[1, 0, 0])]
fn one_round_only(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i == 2 { acc.add_assign(x); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[0, 0, 0])]
fn one_round_only_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i == 2 { acc.add_assign(x); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[1, 0, 0])]
fn once_by_flag(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut seen = false;
    for _ in 0..n {
        if !seen { acc.add_assign(x); seen = true; }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[0, 0, 0])]
fn once_by_flag_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut seen = false;
    for _ in 0..n {
        if !seen { acc.add_assign(x); seen = true; }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[m, 0, 0])]
fn up_to_a_quota(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut used = 0;
    for i in 0..n {
        if i % 2 == 0 && used < m { acc.add_assign(x); used += 1; }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[m - 1, 0, 0])]
fn up_to_a_quota_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut used = 0;
    for i in 0..n {
        if i % 2 == 0 && used < m { acc.add_assign(x); used += 1; }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn until_enough_hits(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut hits = 0;
    while hits < n {
        if i % 3 == 0 { acc.add_assign(x); hits += 1; }
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn until_enough_hits_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut hits = 0;
    while hits < n {
        if i % 3 == 0 { acc.add_assign(x); hits += 1; }
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2, 0, 0])]
fn overwritten(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc = x.scale(2);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[1, 0, 0])]
fn overwritten_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc = x.scale(2);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2 * n, 0, 0])]
fn reset_each_round(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut step = x;
    for _ in 0..n {
        acc.add_assign(step);
        step = x.scale(2);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn reset_each_round_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut step = x;
    for _ in 0..n {
        acc.add_assign(step);
        step = x.scale(2);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn passed_along(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut old = SInt::constant(0);
    let mut new = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(old);
        old = new;
        new = x;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 3, 0, 0])]
fn passed_along_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut old = SInt::constant(0);
    let mut new = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(old);
        old = new;
        new = x;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2, 0, 0])]
fn swapped(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut other = x.scale(2);
    for _ in 0..n {
        let held = acc;
        acc = other;
        other = held;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[1, 0, 0])]
fn swapped_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut other = x.scale(2);
    for _ in 0..n {
        let held = acc;
        acc = other;
        other = held;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n * n, 0, 0])]
fn growing_step(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut step = SInt::constant(0);
    for _ in 0..n {
        step.add_assign(x);
        acc.add_assign(step);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn growing_step_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut step = SInt::constant(0);
    for _ in 0..n {
        step.add_assign(x);
        acc.add_assign(step);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn sometimes_cleared(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 4 == 3 { acc = SInt::constant(0); }
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn sometimes_cleared_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 4 == 3 { acc = SInt::constant(0); }
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[8, 0, 0])]
fn doubled_three_times(x: SInt) -> SInt {
    let mut acc = x;
    for _ in 0..3 {
        acc = acc.add(acc);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[7, 0, 0])]
fn doubled_three_times_twin(x: SInt) -> SInt {
    let mut acc = x;
    for _ in 0..3 {
        acc = acc.add(acc);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn one_of_two_totals(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut other = SInt::constant(0);
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x); } else { other.add_assign(x); }
    }
    acc.add_assign(other);
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn one_of_two_totals_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut other = SInt::constant(0);
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x); } else { other.add_assign(x); }
    }
    acc.add_assign(other);
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], y: SInt[0, 1, 0], n: usize) -> SInt{v: v.a + v.b <= n})]
fn one_of_two_sources(x: SInt, y: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x); } else { acc.add_assign(y); }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], y: SInt[0, 1, 0], n: usize) -> SInt{v: v.a + v.b < n})]
fn one_of_two_sources_twin(x: SInt, y: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for i in 0..n {
        if i % 3 == 0 { acc.add_assign(x); } else { acc.add_assign(y); }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn in_a_tuple(x: SInt, n: usize) -> SInt {
    let mut state = (SInt::constant(0), 0);
    for _ in 0..n {
        let (sum, count) = state;
        state = (sum.add(x), count + 1);
    }
    let (acc, _) = state;
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn in_a_tuple_twin(x: SInt, n: usize) -> SInt {
    let mut state = (SInt::constant(0), 0);
    for _ in 0..n {
        let (sum, count) = state;
        state = (sum.add(x), count + 1);
    }
    let (acc, _) = state;
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[3 * n, 0, 0])]
fn public_accumulator(x: SInt, n: usize) -> SInt {
    let mut weight = 0;
    for _ in 0..n {
        weight += 3;
    }
    let acc = x.scale(weight);
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[3 * n - 1, 0, 0])]
fn public_accumulator_twin(x: SInt, n: usize) -> SInt {
    let mut weight = 0;
    for _ in 0..n {
        weight += 3;
    }
    let acc = x.scale(weight);
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn public_count_of_hits(x: SInt, n: usize) -> SInt {
    let mut hits = 0;
    for i in 0..n {
        if i % 3 == 0 { hits += 1; }
    }
    let acc = x.scale(hits);
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn public_count_of_hits_twin(x: SInt, n: usize) -> SInt {
    let mut hits = 0;
    for i in 0..n {
        if i % 3 == 0 { hits += 1; }
    }
    let acc = x.scale(hits);
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>) -> SInt[4, 0, 0])]
fn running_maximum(x: SInt, w: &Vec<i64>) -> SInt {
    let mut top = 0;
    for i in 0..w.len() {
        top = top.max(w[i].min(4));
    }
    let acc = x.scale(top);
    acc
}

#[spec(fn(x: SInt[1, 0, 0], w: &Vec<i64>) -> SInt[3, 0, 0])]
fn running_maximum_twin(x: SInt, w: &Vec<i64>) -> SInt {
    let mut top = 0;
    for i in 0..w.len() {
        top = top.max(w[i].min(4));
    }
    let acc = x.scale(top);
    acc //~ sensitivity
}

#[spec(fn(n: i64{n >= 0}) -> i64{v: 2 * v == n * (n + 1)})]
fn gauss(n: i64) -> i64 {
    let mut sum = 0;
    for i in 0..=n {
        sum += i;
    }
    sum
}

#[spec(fn(n: i64{n >= 0}) -> i64{v: 2 * v == n * (n - 1)})]
fn gauss_twin(n: i64) -> i64 {
    let mut sum = 0;
    for i in 0..=n {
        sum += i;
    }
    sum //~ type
}

#[spec(fn(n: usize) -> Vec<i64>[2 * n + 1])]
fn growing_vector(n: usize) -> Vec<i64> {
    let mut v = vec![0];
    for _ in 0..n {
        v.push(1);
        v.push(2);
    }
    v
}

#[spec(fn(n: usize) -> Vec<i64>[2 * n])]
fn growing_vector_twin(n: usize) -> Vec<i64> {
    let mut v = vec![0];
    for _ in 0..n {
        v.push(1);
        v.push(2);
    }
    v //~ type
}

#[spec(fn(leaves: &SVecL1[@s], b: usize{b > 1}, layers: usize{layers >= 1})
       -> SVecL1[layers * s.a, layers * s.b, layers * s.c])]
fn tree(leaves: &SVecL1, b: usize, layers: usize) -> SVecL1 {
    let mut layer = leaves.chunk_sums(1);
    let mut out = leaves.chunk_sums(1);
    let mut i = 1;
    while i < layers {
        layer = SVecL1::chunk_sums(&layer, b);
        SVecL1::concat_assign(&mut out, &layer);
        i += 1;
    }
    out
}

#[spec(fn(leaves: &SVecL1[@s], b: usize{b > 1}, layers: usize{layers >= 1})
       -> SVecL1[layers * s.a, (layers - 1) * s.b, layers * s.c])]
fn tree_twin(leaves: &SVecL1, b: usize, layers: usize) -> SVecL1 {
    let mut layer = leaves.chunk_sums(1);
    let mut out = leaves.chunk_sums(1);
    let mut i = 1;
    while i < layers {
        layer = SVecL1::chunk_sums(&layer, b);
        SVecL1::concat_assign(&mut out, &layer);
        i += 1;
    }
    out //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}) -> SReal[1, 0, 0])]
fn averaged(x: SInt, n: i64) -> SReal {
    let mut mean = SReal::constant(0);
    for _ in 0..n {
        mean.add_assign(x.div(n));
    }
    mean
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n > 0}) -> SReal[1, 0, 0])]
fn averaged_twin(x: SInt, n: i64) -> SReal {
    let mut mean = SReal::constant(0);
    for _ in 0..=n {
        mean.add_assign(x.div(n));
    }
    mean //~ sensitivity
}
