"""Each error code with its description. `forte explain`, SARIF and the manual all show these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Literal, NamedTuple, TypeAlias

Code: TypeAlias = Literal[
    "sensitivity",
    "precondition",
    "leak",
    "no-rule",
    "alias",
    "moved",
    "calibration",
    "trusted",
    "type",
    "unsupported",
    "host",
    "closure",
]
Topic: TypeAlias = Literal["promise", "limit", "needs-spec"]
"""A narrower kind of fault. Its diagnostics keep the code that they have always had."""


class CodeEntry(NamedTuple):
    """`example` is a kernel in which each `«rejected¦mended»` marks what must change."""

    summary: str
    details: str
    remedy: str
    example: str

    def _version(self, side: int) -> str:
        first, *rest = self.example.split("«")
        edits = (part.partition("»") for part in rest)
        return first + "".join(edit.split("¦")[side] + after for edit, _, after in edits)

    @property
    def rejected(self) -> str:
        return self._version(0)

    @property
    def mended(self) -> str:
        return self._version(1)


CODES: Mapping[Code, CodeEntry] = {
    "sensitivity": CodeEntry(
        "A value may move further than its type claims.",
        "A sensitive type gives, for each source, how far the value may move when that source"
        " moves by one. The checker derives a bound from the body, and could not show that it is"
        " within the claim. If two real runs break the claim, the message calls it false.",
        "Claim the derived bound, or lower the sensitivity, as by a tighter clamp.",
        """#[spec(fn(ages: &SVec[1, 0, 0]) -> SInt[«1¦125», 0, 0])]
fn total(ages: &SVec) -> SInt {
    ages.clamp(0, 125).sum()
}""",
    ),
    "precondition": CodeEntry(
        "What a callee requires cannot be proved at the call.",
        "At a call the checker knows the function's own preconditions, the tests passed on the"
        " way, and what earlier calls promised. The callee's condition does not follow from them.",
        "Require the condition in this function's spec, or test it before the call.",
        """#[spec(fn(x: SInt[1, 0, 0], hi: i64«¦{hi >= 0}») -> SInt[1, 0, 0])]
fn capped(x: SInt, hi: i64) -> SInt {
    x.clamp(0, hi)
}""",
    ),
    "leak": CodeEntry(
        "Private data is used where only a public value may be.",
        "A guard, an index and a public result can all be observed, so they must be the same for"
        " neighbouring data. Raw data, which reaches `from_source_*`, may have no other use.",
        "Release the value with noise, and use what the release returns.",
        """#[spec(fn(x: SInt[1, 0, 0], budget: Budget[1_000_000]) -> i64)]
fn publish(x: SInt, budget: Budget) -> i64 {
    «release_insensitive(x)¦laplace_release_a(x, budget, 1, 0)»
}""",
    ),
    "no-rule": CodeEntry(
        "The type has no such operation.",
        "A sensitive type has only the operations whose sensitivity is proved. Unclamped rows have"
        " no sum, since one row could move it by any amount.",
        "Turn the value into a type that has the operation, as by clamping its rows.",
        """#[spec(fn(ages: &SVec[1, 0, 0]) -> SInt[125, 0, 0])]
fn total(ages: &SVec) -> SInt {
    ages«¦.clamp(0, 125)».sum()
}""",
    ),
    "alias": CodeEntry(
        "Two borrows of one local overlap, and one of them is exclusive.",
        "A signature treats each `&mut` argument as a place of its own. If two were the same"
        " local, a write through one would raise the other's sensitivity unseen.",
        "Copy the value into another local, and borrow that.",
        """fn both(x: &mut SInt, y: &mut SInt) {}

fn caller(mut x: SInt) {
    «both(&mut x, &mut x);¦let mut y = x.clone();
    both(&mut x, &mut y);»
}""",
    ),
    "moved": CodeEntry(
        "A budget is used after it has moved.",
        "A budget is a token that pays once. Any use of it moves it: on the same path, in one"
        " branch, or in an earlier round of a loop.",
        "Split the token, and use each part once.",
        """#[spec(fn(x: SInt[1, 0, 0], y: SInt[1, 0, 0], b: Budget[1_000_000]) -> i64)]
fn two(x: SInt, y: SInt, b: Budget) -> i64 {
    «¦let (half, b) = b.split(500_000);
    »laplace_release_a(x, «b¦half», 2, 0) + laplace_release_a(y, b, 2, 0)
}""",
    ),
    "calibration": CodeEntry(
        "A release's scale or budget is too small, or a split exceeds its token.",
        "Laplace noise needs sensitivity <= ε · scale, a selection twice that, and Gaussian noise"
        " sensitivity² <= 2ρ · scale². A token counts millionths, so ε = 0.5 is `Budget[500_000]`."
        " A release protects only the source that it names.",
        "Raise the scale or the budget to what the message suggests, or clamp more tightly.",
        """#[spec(fn(ages: &SBag[1, 0, 0], budget: Budget[500_000]) -> i64)]
fn total(ages: &SBag, budget: Budget) -> i64 {
    laplace_release_a(ages.clamp(0, 90).sum(), budget, «90¦180», 0)
}""",
    ),
    "trusted": CodeEntry(
        "A trusted function's signature could leak data or make a budget.",
        "Nothing checks a trusted body. So it takes no sensitive value and no budget, returns no"
        " budget, and returns no sensitive value whose sensitivity may be 0.",
        "Remove `#[trusted]`, or let it be a loader whose spec gives its data's sensitivity.",
        """#[trusted]
#[spec(fn() -> SVec[«0¦1», 0, 0])]
fn load() -> SVec;""",
    ),
    "type": CodeEntry(
        "A value does not have the type that its place needs, or any other fault.",
        "The commonest are a wrong base type, a wrong number of arguments and a missing `&mut`."
        " The topics `promise` and `limit` are narrower kinds.",
        "Give a value of the type that the message names.",
        """fn one() -> SInt {
    «1¦SInt::constant(1)»
}""",
    ),
    "unsupported": CodeEntry(
        "A function with a spec uses Rust that is outside the checked subset.",
        "The reader refuses what it cannot give Rust's own meaning. The other functions still get"
        " their verdicts, and the exit status is 2.",
        "Rewrite the construct, or move it into host code that calls the kernel.",
        """#[spec(fn(n: i64) -> i64)]
fn double(n: i64) -> i64 {
    n «<< 1¦* 2»
}""",
    ),
    "host": CodeEntry(
        "Checked code calls host code, or host code makes a release.",
        "Host code is what the checker skips: tests, and items outside the subset that have no"
        " spec. Nothing is known of it, so a kernel cannot rest on it, and it may not add noise.",
        "Bring the function into the subset, or mark it `#[trusted]` if its values are public.",
        """«¦#[trusted]
»fn shifted(n: i64) -> i64 {
    n << 1
}

#[spec(fn(n: i64) -> i64)]
fn kernel(n: i64) -> i64 {
    shifted(n)
}""",
    ),
    "closure": CodeEntry(
        "A row closure could panic, or reads more than its row and public integers.",
        "A panic in a closure would show that some private row caused it. So each division and"
        " each `+`, `-` and `*` must be safe for every value of its operands' types.",
        "Widen, clamp or test the operands, or use `saturating_add`, `_sub` or `_mul`.",
        """struct Visit { cost: i32 }

#[spec(fn(visits: &STable<Visit>[1, 0, 0]) -> SBag[1, 0, 0])]
fn doubled(visits: &STable<Visit>) -> SBag {
    visits.map(|v| «(v.cost * 2) as i64¦v.cost as i64 * 2»)
}""",
    ),
}

TOPICS: Mapping[Topic, CodeEntry] = {
    "promise": CodeEntry(
        "What a spec promises of a public value or a budget cannot be proved.",
        "Unlike a sensitivity, such an index must be met exactly. An unsigned result promises"
        " that it is not negative.",
        "Promise what the body gives, or require more of the arguments.",
        """#[spec(fn(n: i64) -> i64[n«¦ + 1»])]
fn next(n: i64) -> i64 {
    n + 1
}""",
    ),
    "limit": CodeEntry(
        "The checker reached a limit, so the verdict is `unknown`.",
        "The checker keeps the exact value of each public number, and some grow without end.",
        "Move the computation into a function whose spec says only what is needed.",
        """#[spec(fn(n: i64) -> i64)]
fn sixteenth(n: i64) -> i64 {
    let square = n * n * n * n;
    square * square * square * square
}

#[spec(fn(n: i64) -> i64)]
fn huge(n: i64) -> i64 {
    «let m = n * n * n * n * n * n * n * n * n;
    m * m * m * m * m * m * m * m * m¦sixteenth(sixteenth(n))»
}""",
    ),
    "needs-spec": CodeEntry(
        "A helper needs a spec, since too little could be inferred of what it returns.",
        "A function with no spec gets its signature from its body. That fails where it is"
        " recursive, or where a loop has no bound that the checker can find.",
        "Give the helper a `#[spec]` that says what its caller needs.",
        """«¦#[spec(fn(x: SInt[1, 0, 0], n: usize) -> SInt[n, 0, 0])]
»fn times(x: SInt, n: usize) -> SInt {
    if n == 0 { SInt::constant(0) } else { times(x.clone(), n - 1).add(x) }
}

#[spec(fn(x: SInt[1, 0, 0]) -> SInt[3, 0, 0])]
fn thrice(x: SInt) -> SInt {
    times(x, 3)
}""",
    ),
}

WARNING = CodeEntry(
    "A signature is kept, and yet promises less than it seems to.",
    "A theorem is empty if no arguments meet its precondition, if no value meets a loader's"
    " promise, or if a sensitivity is negative. A dataset's sensitivity between 0 and 1 covers no"
    " two datasets that differ. And a value that is still sensitive has no privacy guarantee.",
    "Give each dataset the number of rows that one person can change, which is most often 1.",
    """#[spec(fn(ages: &SVec[«0.5¦1», 0, 0]) -> SInt[125, 0, 0])]
fn total(ages: &SVec) -> SInt {
    ages.clamp(0, 125).sum()
}""",
)

EXPLAINED: Mapping[str, CodeEntry] = dict([*CODES.items(), *TOPICS.items(), ("warning", WARNING)])
