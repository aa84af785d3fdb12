// Ways to count rounds. Each accepted function has a twin that must be rejected.

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn up(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn up_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn down(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn down_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n + 1, 0, 0])]
fn down_inclusive(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i >= 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[n, 0, 0])]
fn down_inclusive_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i >= 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n + 1, 0, 0])]
fn inclusive(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i <= n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn inclusive_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i <= n {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn unequal(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i != n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn unequal_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i != n {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn unequal_down(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i != 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn unequal_down_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i != 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn unequal_by_two(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i != 2 * n {
        acc.add_assign(x);
        i += 2;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn unequal_by_two_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i != 2 * n {
        acc.add_assign(x);
        i += 2;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn negated_guard(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while !(i >= n) {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn negated_guard_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while !(i >= n) {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[(n + 1) / 2, 0, 0])]
fn by_two(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 2;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n / 2, 0, 0])]
fn by_two_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 2;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[(n + 2) / 3, 0, 0])]
fn down_by_three(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i -= 3;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: i64{n >= 0}) -> SInt[(n + 1) / 3, 0, 0])]
fn down_by_three_twin(x: SInt, n: i64) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i -= 3;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, step: usize{step > 0}) -> SInt[n, 0, 0])]
fn symbolic_step(x: SInt, n: usize, step: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += step;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, step: usize{step > 0}) -> SInt[n / step, 0, 0])]
fn symbolic_step_twin(x: SInt, n: usize, step: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += step;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, step: usize{step > 0}) -> SInt[n, 0, 0])]
fn symbolic_step_exactly(x: SInt, n: usize, step: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n * step {
        acc.add_assign(x);
        i += step;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, step: usize{step > 0}) -> SInt[n - 1, 0, 0])]
fn symbolic_step_exactly_twin(x: SInt, n: usize, step: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n * step {
        acc.add_assign(x);
        i += step;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn doubling(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 1;
    while i < n {
        acc.add_assign(x);
        i *= 2;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[0, 0, 0])]
fn doubling_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 1;
    while i < n {
        acc.add_assign(x);
        i *= 2;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn halving(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i /= 2;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn halving_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = n;
    while i > 0 {
        acc.add_assign(x);
        i /= 2;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn uneven_steps(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        if i % 3 == 0 { i += 1; } else { i += 2; }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n / 2, 0, 0])]
fn uneven_steps_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        if i % 3 == 0 { i += 1; } else { i += 2; }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[(n + 1) / 2, 0, 0])]
fn meeting_in_the_middle(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut j = n;
    while i < j {
        acc.add_assign(x);
        i += 1;
        j -= 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n / 2, 0, 0])]
fn meeting_in_the_middle_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut j = n;
    while i < j {
        acc.add_assign(x);
        i += 1;
        j -= 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn range(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn range_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn range_reversed(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in (0..n).rev() {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn range_reversed_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in (0..n).rev() {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64{a <= b}) -> SInt[b - a + 1, 0, 0])]
fn range_inclusive(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in a..=b {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64{a <= b}) -> SInt[b - a, 0, 0])]
fn range_inclusive_twin(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in a..=b {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64) -> SInt[max(b - a, 0), 0, 0])]
fn range_maybe_empty(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in a..b {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], a: i64, b: i64) -> SInt[b - a, 0, 0])]
fn range_maybe_empty_twin(x: SInt, a: i64, b: i64) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in a..b {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[0, 0, 0])]
fn range_empty(x: SInt) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 5..2 {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[-1, 0, 0])]
fn range_empty_twin(x: SInt) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 5..2 {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[10, 0, 0])]
fn constant_count(x: SInt) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..10 {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[9, 0, 0])]
fn constant_count_twin(x: SInt) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..10 {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[10, 0, 0])]
fn capped_by_min(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n.min(10) {
        acc.add_assign(x);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[9, 0, 0])]
fn capped_by_min_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    for _ in 0..n.min(10) {
        acc.add_assign(x);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[min(n, m), 0, 0])]
fn both_limits(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n && i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[min(n, m) - 1, 0, 0])]
fn both_limits_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n && i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[max(n, m), 0, 0])]
fn either_limit(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n || i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[n, 0, 0])]
fn either_limit_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n || i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, go: bool) -> SInt[n, 0, 0])]
fn guard_and_flag(x: SInt, n: usize, go: bool) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while go && i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, go: bool) -> SInt[n - 1, 0, 0])]
fn guard_and_flag_twin(x: SInt, n: usize, go: bool) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while go && i < n {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize{n > 0}) -> SInt[n, 0, 0])]
fn stop_flag(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut done = false;
    while !done {
        acc.add_assign(x);
        i += 1;
        if i >= n { done = true; }
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize{n > 0}) -> SInt[n - 1, 0, 0])]
fn stop_flag_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut done = false;
    while !done {
        acc.add_assign(x);
        i += 1;
        if i >= n { done = true; }
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn go_flag(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut go = i < n;
    while go {
        acc.add_assign(x);
        i += 1;
        go = i < n;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn go_flag_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    let mut go = i < n;
    while go {
        acc.add_assign(x);
        i += 1;
        go = i < n;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], v: &Vec<i64>[@n]) -> SInt[n, 0, 0])]
fn over_a_vector(x: SInt, v: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < v.len() {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], v: &Vec<i64>[@n]) -> SInt[n - 1, 0, 0])]
fn over_a_vector_twin(x: SInt, v: &Vec<i64>) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < v.len() {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
fn until_a_vector_fills(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut v: Vec<i64> = vec![];
    while v.len() < n {
        acc.add_assign(x);
        v.push(1);
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n - 1, 0, 0])]
fn until_a_vector_fills_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut v: Vec<i64> = vec![];
    while v.len() < n {
        acc.add_assign(x);
        v.push(1);
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[max(n, m), 0, 0])]
fn shared_counter(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize) -> SInt[n, 0, 0])]
fn shared_counter_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i < m {
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize{n <= m}) -> SInt[n + 2 * (m - n), 0, 0])]
fn shared_counter_weighted(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i < m {
        acc.add_assign(x);
        acc.add_assign(x);
        i += 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize, m: usize{n <= m}) -> SInt[m, 0, 0])]
fn shared_counter_weighted_twin(x: SInt, n: usize, m: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i < m {
        acc.add_assign(x);
        acc.add_assign(x);
        i += 1;
    }
    acc //~ sensitivity
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2 * n, 0, 0])]
fn there_and_back(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i > 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc
}

#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[2 * n - 1, 0, 0])]
fn there_and_back_twin(x: SInt, n: usize) -> SInt {
    let mut acc = SInt::constant(0);
    let mut i = 0;
    while i < n {
        acc.add_assign(x);
        i += 1;
    }
    while i > 0 {
        acc.add_assign(x);
        i -= 1;
    }
    acc //~ sensitivity
}
