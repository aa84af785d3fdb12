"""What two runs take from outside: private data that differs, and public answers that agree."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from pyforte.calculus import types
from pyforte.calculus.index import Var
from pyforte.calculus.interpreter import Stopped, World
from pyforte.calculus.metrics import Kind, Value
from pyforte.calculus.terms import Function
from pyforte.calculus.types import Type, inputs_of, leaves, leaves_like
from pyforte.typecheck.counterexamples.neighbours import Chooser
from pyforte.typecheck.counterexamples.values import fixed_by, parts, shown


@dataclass
class Worlds(World):
    """The first run's world, and after `replay` the second's. It notes all that it gives."""

    chooser: Chooser
    sources: Sequence[str]
    distances: Sequence[int]
    public: dict[str, Value]
    left: dict[str, Value]
    right: dict[str, Value]
    replaying: bool = False
    answers: list[tuple[str, Value]] = field(default_factory=list)  # for the second run's externals
    tape: list[int] = field(default_factory=list)
    injected: list[tuple[Kind, int, Value]] = field(default_factory=list)  # by the first run
    varied: list[Value] = field(default_factory=list)
    injections: int = 0

    def vary(self, name: str, value: Value) -> Value:
        """The second run's value of an input that the signature takes to be public.

        A real run injects the input itself. So if the first run injected this very vector, the
        neighbouring run gets a neighbouring one, whatever else the function does with it.
        """
        for kind, source, data in self.injected:
            if data is value and isinstance(value, list) and name in self.public:
                self.left[name] = self.public.pop(name)
                self.right[name] = self.chooser.moved(kind, value, self.distances[source])
                self.varied.append(self.right[name])
                return self.right[name]
        return value

    def replay(self) -> None:
        self.answers = [(name, self.vary(name, value)) for name, value in self.answers]
        self.replaying, self.injections = True, 0

    def inject(self, kind: Kind, source: int, call: int, value: Value) -> Value:
        if not self.replaying:
            self.injected.append((kind, source, value))
        elif not any(value is other for other in self.varied):
            value = self.chooser.moved(kind, value, self.distances[source])
        self.injections += 1
        side = self.right if self.replaying else self.left
        side[f"from_source_{self.sources[source]} #{self.injections}"] = value
        return value

    def external(self, function: Function, args: Sequence[Value]) -> Value:
        if self.replaying:
            if not self.answers:
                raise Stopped("the second run calls an external that the first did not")
            return self.answers.pop(0)[1]
        signature = function.signature
        known = fixed_by(parts(inputs_of(signature), tuple(args), tuple(args)))
        returned = types.returned(signature)
        wished = {
            leaf.value: self.chooser.rows if isinstance(leaf, types.Vec) else self.chooser.low
            for leaf in leaves(returned)
            if isinstance(leaf, types.Vec | types.Int) and isinstance(leaf.value, Var)
        }
        valuation = self.chooser.valuation(signature.chosen, signature.ensures, known, wished)
        first, second = self.chooser.pair(returned, valuation, self.distances)
        name = f"{function.name} #{len(self.answers) + 1}"
        self.note(name, returned, first, second)
        self.answers.append((name, second))
        return first

    def note(self, name: str, type_: Type, first: Value, second: Value) -> None:
        if leaves_like(types.Sensitive, type_):
            self.left[name], self.right[name] = shown(type_, first), shown(type_, second)
        else:
            self.public[name] = first

    def _outputs(self, position: int, fresh: Sequence[int]) -> Sequence[int]:
        if not self.replaying:
            self.tape += fresh
            self.public["noisy outputs"] = list(self.tape)
        if len(outputs := self.tape[position : position + len(fresh)]) < len(fresh):
            raise Stopped("the second run releases more than the first")
        return outputs

    def draw(self, position: int, centres: Sequence[int], scale: int) -> Sequence[int]:
        return self._outputs(
            position, [c + self.chooser.rng.choice((0, 0, -9, 9)) for c in centres]
        )

    gaussian = draw

    def select(self, position: int, scores: Sequence[int], scale: int) -> int:
        return self._outputs(position, [self.chooser.rng.randrange(len(scores))])[0]

    def above_threshold(self, position: int, margins: Sequence[int], scale: int) -> int:
        return self._outputs(position, [self.chooser.rng.randrange(len(margins) + 1)])[0]
