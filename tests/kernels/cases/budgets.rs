fn cloned(b: Budget) {
    b.clone().spend(); //~ no-rule
}

fn twice(b: Budget) {
    b.spend();
    b.spend(); //~ moved
}

fn twice_in_a_tuple(b: Budget) -> (Budget, Budget) {
    (b, b) //~ moved
}

fn once_in_each_branch(b: Budget, c: bool) {
    if c { b.spend() } else { b.spend() }
}

fn after_one_branch(b: Budget, c: bool) {
    if c { b.spend() }
    b.spend(); //~ moved
}

fn wildcard_does_not_move(b: Budget) {
    let _ = b;
    b.spend();
}

fn out_of_a_borrow(b: &Budget) {
    b.spend(); //~ moved
}
