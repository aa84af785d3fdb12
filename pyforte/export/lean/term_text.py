"""Terms and functions as the `Expr` and `Decl` of `lean/Forte/Spec/Calculus/Syntax.lean`.

This printer is trusted: a theorem about a program is about the text printed here. Locals and
functions become numbers, so nothing that a user wrote reaches Lean.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from pyforte.calculus import terms
from pyforte.calculus.terms import Borrow, Call, Function, Prim, Program, Term
from pyforte.export.lean.index_text import argument, list_term

# What lies deeper gets a definition of its own, which keeps Lean and Python within their stacks.
_DEPTH = 48
_DEF = "noncomputable def"  # nothing here is ever run, and compiling it is slower than checking it
_UNIT = ".lit .unit"
_OPERANDS = "abcde"  # of the longest tuple that has a short form


def local_numbers(function: Function) -> dict[str, int]:
    """Each name's number: the parameters in order, then the rest as they first appear.

    Two locals of one name share a number, so shadowing is in Lean what it is in Python.
    """
    names = [param.name for param in function.signature.params]
    for term in terms.subterms(function.body):
        names += [term.name] if isinstance(term, terms.Use) else terms.bound_by(term)
    return {name: number for number, name in enumerate(dict.fromkeys(names))}


@dataclass(frozen=True)
class Printer:
    """Prints the functions of `program`, for a file inside `namespace Forte`.

    `over` is the Lean type of the primitives. `primitive` gives the term of that type for a call
    of a primitive or of an external. With `used` the text is in shorthand, as in
    `prim2 p (var 0) (int 1)`, and `used` collects what the file must define.
    """

    program: Program
    over: str
    primitive: Callable[[Prim | Call], str]
    used: dict[str, str] | None = None

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each function's number, which is its position in the program. Externals count too."""
        return {function.name: n for n, function in enumerate(self.program.functions)}

    def declaration(self, name: str, function: Function) -> str:
        """`def name : Decl …`, after the definitions `name.part1`, … of a long body."""
        if function.body is None:
            raise ValueError(f"the external `{function.name}` has no declaration")
        body = _Body(self, name, local_numbers(function))
        signature = function.signature
        main = (
            f"{_DEF} {name} : Decl {argument(self.over)} where\n"
            f"  borrowed := {body.locals(p.name for p in signature.borrowed)}\n"
            f"  params := {body.locals(p.name for p in signature.by_value)}\n"
            f"  body :=\n    {body.term(function.body, 0, '    ')}\n"
        )
        return "\n".join(reversed([main, *body.parts()]))

    def table(self, name: str, declarations: Mapping[str, str]) -> str:
        """`def name : Program …`, given the Lean name of each function's declaration."""
        rows = list_term(f"({self.numbers[f]}, {decl})" for f, decl in declarations.items())
        return f"{_DEF} {name} : Program {argument(self.over)} :=\n  find {rows}\n"

    def whole(self, name: str) -> str:
        """Every declaration, as `name.decl0`, `name.decl1`, …, and then the program `name`."""
        declared = [f for f in self.program.functions if f.body is not None]
        names = {f.name: f"{name}.decl{self.numbers[f.name]}" for f in declared}
        texts = [self.declaration(names[f.name], f) for f in declared]
        return "\n".join([*texts, self.table(name, names)])


@dataclass
class _Body:
    printer: Printer
    name: str
    numbers: Mapping[str, int]
    deferred: list[Term | tuple[int, ...]] = field(default_factory=list)

    def locals(self, names: Iterable[str]) -> str:
        return list_term(str(self.numbers[name]) for name in names)

    def defer(self, part: Term | tuple[int, ...]) -> str:
        self.deferred.append(part)
        return f"{self.name}.part{len(self.deferred)}"

    def parts(self) -> Iterator[str]:
        """The deferred definitions. Printing one may defer more, which it then depends on."""
        for number, part in enumerate(self.deferred, 1):
            if isinstance(part, tuple):
                type_, text = "List Int", self.integers(part)
            else:
                type_, text = f"Expr {argument(self.printer.over)}", self.term(part, 0, "  ")
            yield f"{_DEF} {self.name}.part{number} : {type_} :=\n  {text}\n"

    def integers(self, values: tuple[int, ...]) -> str:
        head = list_term(map(_integer, values[:_DEPTH]))
        return f"{head} ++ {self.defer(values[_DEPTH:])}" if values[_DEPTH:] else head

    def literal(self, value: bool | int | tuple[int, ...]) -> str:
        if isinstance(value, bool):
            return f".bool {'true' if value else 'false'}"
        if isinstance(value, int):
            return f".int {_integer(value)}"
        return f".ints ({self.integers(value)})"

    def short(self, name: str, binders: str, meaning: str) -> str:
        """The name, which then stands for a function of the binders."""
        assert self.printer.used is not None
        self.printer.used[name] = (
            f"fun {binders} => ({meaning} : Expr {argument(self.printer.over)})"
        )
        return name

    def shorthand(self, term: Term, operand: Callable[[Term], str]) -> str | None:
        match term:
            case terms.Read(name):
                return f"{self.short('var', 'x', '.var x')} {self.numbers[name]}"
            case terms.Lit(int(value)) if not isinstance(value, bool):
                return f"{self.short('int', 'n', '.lit (.int n)')} {_integer(value)}"
            case terms.Tuple(items) if 0 < len(items) <= len(_OPERANDS):
                head = self.short(f"tuple{len(items)}", *_tuple(len(items)))
                return " ".join([head, *map(operand, items)])
            case Prim(_, args):
                values = [arg for arg in args if not isinstance(arg, Borrow)]
                if 0 < len(values) == len(args) <= len(_OPERANDS):
                    names, tupled = _tuple(len(args))
                    head = self.short(f"prim{len(args)}", f"p {names}", f".prim p [] ({tupled})")
                    callee = argument(self.printer.primitive(term))
                    return " ".join([head, callee, *map(operand, values)])
        return None

    def term(self, term: Term, depth: int, indent: str) -> str:
        if depth >= _DEPTH and terms.children(term):
            return self.defer(term)
        inner = indent + "  "

        def operand(child: Term) -> str:
            return argument(self.term(child, depth + 1, inner))

        def block(child: Term) -> str:
            return f"(\n{inner}{self.term(child, depth + 1, inner)})"

        def then(child: Term) -> str:
            return f"<|\n{indent}{self.term(child, depth + 1, indent)}"

        if self.printer.used is not None and (short := self.shorthand(term, operand)):
            return short
        match term:
            case terms.Lit(value):
                return f".lit ({self.literal(value)})"
            case terms.Read(name):
                return f".var {self.numbers[name]}"
            case terms.Tuple(()):
                return _UNIT
            case terms.Tuple(items):
                return f".pair {operand(items[0])} {operand(terms.Tuple(items[1:]))}"
            case terms.Let(name, value, body):
                return f".bind {self.numbers[name]} {operand(value)} {then(body)}"
            case terms.Unpack(names, value, body):
                return f".unpack {self.locals(names)} {operand(value)} {then(body)}"
            case terms.Assign(name, value):
                return f".assign {self.numbers[name]} {operand(value)}"
            case terms.Seq(first, second):
                return f".seq {operand(first)} {then(second)}"
            case terms.If(guard, yes, no):
                return f".branch {operand(guard)} {block(yes)} {block(no)}"
            case terms.While(guard, body):
                return f".loop {operand(guard)} {block(body)}"
            case Prim(_, args) | Call(_, args):
                borrows = self.locals(arg.name for arg in args if isinstance(arg, Borrow))
                rest = terms.Tuple(tuple(arg for arg in args if not isinstance(arg, Borrow)))
                return f"{self.callee(term)} {borrows} {operand(rest)}"
        raise ValueError(f"{term!r} is not a term")

    def callee(self, call: Prim | Call) -> str:
        printer = self.printer
        if isinstance(call, Call):
            if call.name not in printer.numbers:
                raise ValueError(f"there is no function `{call.name}`")
            number = printer.numbers[call.name]
            if printer.program.functions[number].body is not None:
                return f".call {number}"
        return f".prim {argument(printer.primitive(call))}"


def _tuple(size: int) -> tuple[str, str]:
    """So many variables, and their tuple."""
    text = _UNIT
    for name in reversed(_OPERANDS[:size]):
        text = f".pair {name} ({text})"
    return " ".join(_OPERANDS[:size]), text


def _integer(value: int) -> str:
    return f"({value:d})" if value < 0 else f"{value:d}"
