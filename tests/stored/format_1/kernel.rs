#![forte::sources(north, south)]

#[trusted]
fn load(day: usize) -> Vec<i64>;

#[spec(fn(total: &mut SInt[@t], rows: &SVec[@s], top: i64{top >= 0})
       ensures total: SInt[t.north + top * s.north, t.south + top * s.south])]
fn gather(total: &mut SInt, rows: &SVec, top: i64) {
    total.add_assign(rows.clamp(0, top).sum());
}

#[spec(fn(n: usize{n > 0}, top: i64{0 <= top && top <= 9}, budget: Budget{b: b.eps >= 2_000_000}) -> i64)]
fn publish(n: usize, top: i64, budget: Budget) -> i64 {
    let mut total = SInt::constant(0);
    for day in 0..n {
        if day % 7 != 0 {
            gather(&mut total, &SVec::from_source_north(load(day)), top);
        }
    }
    let (share, _) = Budget::split(budget, 1_000_000);
    laplace_release_north(total, share, 9 * n as i64, 0)
}
