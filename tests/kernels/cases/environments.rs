#[spec(fn(v: &SVec[@s], y: SInt[@t], hi: i64{hi >= 0}) -> SInt[hi * s + t])]
fn for_each_source(v: &SVec, y: SInt, hi: i64) -> SInt {
    v.clamp(0, hi).sum().add(y)
}

#[spec(fn(v: &SVec[@s]) -> (SVecBnd[0, 5, 2 * s], SReal[5 * s / 2]))]
fn after_bounds_and_exactly_divided(v: &SVec) -> (SVecBnd, SReal) {
    (v.clamp(0, 5), v.clamp(0, 5).sum().div(2))
}

#[spec(fn(x: SInt[@s]) -> SInt[2 * s])]
fn short_for_the_last_source(x: SInt) -> SInt {
    x.add(x).add(SInt::from_source_c(0)) //~ sensitivity
}
