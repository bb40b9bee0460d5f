"""Writes seeded random Python functions that mix integers, floats, booleans, None, lists and draws."""

import random

INTEGERS, NUMBERS, LISTS = ["i", "j", "k"], ["x", "y"], ["a", "b"]
HELPERS = """
import math

TABLE = [[1, -2, 3], [0, 5, -6]]
HALVES = (0.5, -1.5, 2.5)


def grow(items, value=1):
    items.append(value)
    return len(items)


def count_down(n):
    return 0 if n <= 0 else n + count_down(n - 2)


def first_above(items, limit):
    for item in items:
        if item > limit:
            return item
"""


class Writer:
    def __init__(self, seed):
        self.random = random.Random(seed)

    def fill(self, forms, depth):
        """In a form, I is an integer, X any number, B a condition, L a list of integers, and S a sequence of them."""
        makers = {"I": self.integer, "X": self.number, "B": self.condition, "L": self.integers, "S": self.sequence}
        parts = self.random.choice(forms).split("$")
        return parts[0] + "".join(makers[part[0]](depth - 1) + part[1:] for part in parts[1:])

    def integer(self, depth):
        if depth <= 0:
            return self.random.choice([*INTEGERS, "step.pick(5)", f"({self.random.randint(-7, 9)})"])
        return self.fill([
            "$I", "($I + $I)", "($I - $I)", "($I * $I % 1000)", "($I // ($I or -3))", "($I % ($I or 4))", "(-$I)",
            "($I ** 2 % 50)", "($I << $I % 5)", "($I >> 1)", "($I & $I)", "($I ^ $B)", "(~$I)", "abs($I)", "len($L)",
            "($L + [3])[-1]", "[$I, $I, $I][$I % 6 - 3]", "min($I, $I)", "max($I, $I, $I)", "sum($S)", "int($X)",
            "round($X)", "math.floor($X)", "math.ceil($X)", "($I if $B else $I)", "($I and $I)", "($B + $B)",
            "max($S, default=i)", "min($S, key=lambda v: abs(v - j), default=0)", "grow(a, $I)", "count_down($I % 9)",
            "TABLE[$I % 2][$I % 3]", "(first_above($L, $X) or -1)", "$L.count($I)", "next((v for v in $S if $B), k)",
            "max((v % 3, v) for v in $L + [0])[1]", "min($B, $B)", "divmod($I, 3)[1]", "step.degree($I % 34)",
            "math.gcd($I, $I)", "sum(v * w for v, w in zip($L, $L))",
        ], depth)

    def number(self, depth):
        if depth <= 0:
            return self.random.choice([*NUMBERS, "i", "0.1", "(-2.5)", "3.0", "2"])
        return self.fill([
            "$I", "($X + $X)", "($X - $X)", "($X * $X % 100)", "($X / ($X or 2))", "($I / ($I or 7))", "(-$X)",
            "($X // ($X or 0.1))", "($X % ($X or -0.3))", "(2 ** ($I % 7 - 3))", "min($X, $X)", "max($X, $X)",
            "abs($X)",
            "math.sqrt(abs($X))", "($X if $B else $X)", "($X or $X)", "sum(v / 10 for v in $S)", "round($X, 1)",
            "HALVES[$I % 3]", "float($I)", "max([$X, $X, $I])", "sorted([$X, $X, $X])[1]", "($X / $I)",
        ], depth)

    def condition(self, depth):
        if depth <= 0:
            return self.random.choice(["step.chance(0.5)", "True", "(i < j)"])
        return self.fill([
            "($X < $X)", "($I == $X)", "($I != $I)", "($X <= $I < $X)", "(not $L)", "bool($X)", "($B and $B)",
            "($B or $B)", "($I in $L)", "($X not in $S)", "any($B for v in $S)", "all(v > $I for v in $S)",
            "(first_above($L, $I) is None)", "(first_above($L, 1) == $X)", "(not ($L and $X))",
            "($L == $L)", "($L <= $L)", "(($I, $X) > ($I, $X))", "(($I, 1) in [(1, 1), ($I, $B)])",
        ], depth)

    def integers(self, depth):
        if depth <= 0:
            return self.random.choice([*LISTS, "step.friends(step.any_vertex())", "[]", "step.distinct_picks(9, 3)"])
        return self.fill([
            "$L", "[$I, $I]", "($L + $L)[:9]", "($L[:3] * ($I % 3))", "$L[$I:$I]", "$L[::-1]", "$L[$I:$I:$I or -2]",
            "[$I + v for v in $S if $B]", "[i for i in $S]", "sorted($S)",
            "sorted($S, key=lambda v: v % 3, reverse=True)",
            "list($S)", "($L if $B else $L)", "($L or $L)", "[v - w for v in $L[:3] for w in range(v % 3)]",
            "[n * v for n, v in enumerate($S, 1)]", "sorted($S, key=lambda v: (v % 2, -v))", "max($L, $L)",
            "[v for _, v in sorted(zip($L, $L), reverse=True)]", "$L[:None if $B else $I]",
        ], depth)

    def sequence(self, depth):
        return self.fill(["$L[:8]", "range($I % 6)", "range($I % 9, $I % 9 - 5, -2)", "reversed($L[:8])",
                          "(v + 1 for v in $L[:8])"], depth)

    def block(self, depth, in_loop=False):
        return [line for _ in range(self.random.randint(1, 3)) for line in self.statement(depth, in_loop)]

    def statement(self, depth, in_loop):
        def inner(loop=in_loop):
            return ["    " + line for line in self.block(depth - 1, loop)]
        kind = self.random.randrange(8) if depth else 7
        if kind == 0:
            return [self.fill(["if $B:", "if $L:", "if $X:"], 3), *inner(), "else:", *inner()]
        if kind == 1:
            return [self.fill(["for i in $S:", "for j, k in enumerate($S):"], 3), *inner(True), "else:", *inner()]
        if kind == 2:
            return [self.fill(["while $B and step.chance(0.7):"], 2), *inner(True)]
        if kind == 3 and in_loop:
            return [self.fill(["if $B:"], 2), "    " + self.random.choice(["break", "continue"])]
        i, x, a = (self.random.choice(names) for names in (INTEGERS, NUMBERS, LISTS))
        return [self.fill([
            f"{i} = $I", f"{i} += $I", f"{i} //= $I or 2", f"{x} = $X", f"{x} -= $X", f"{x} = {i} = $I", f"{a} = $L",
            "i, j = j, $I", "x, k = $X, $I", f"{a} += $L[:2]", f"{a}.append($I)", f"{a}.insert($I, $I)",
            f"{a}.sort(key=abs)", f"{a}.reverse()", f"{i} = {a}.pop() if {a} else 0", f"{a}[-1] = $I", f"{a}[0] *= $I",
            "j, k = step.distinct_picks(5, 2)", f"{a}.extend(v for v in $L[:4] if v not in {a})",
        ], 4)]

    def function(self, name):
        start = ["i, j, k, x, y = step.pick(9) - 4, 3, -2, 0.75, step.pick(4)", "a, b = [1, -3], step.friends(1)"]
        end = ["return [i, j, k, x, y, step.pick(1000), len(a)] + a + b"]
        body = [*start, *self.block(2), *self.block(2), *self.block(1), *end]
        return f"\n\ndef {name}(step):\n" + "".join(f"    {line}\n" for line in body)


def module(seed, programs):
    """Functions program0, program1 and so on, and a rule that reports the results of one through its traits."""
    writer = Writer(seed)
    calls = "".join(f"        if self.which == {n}:\n            return program{n}(step)\n" for n in range(programs))
    return HELPERS + "".join(writer.function(f"program{n}") for n in range(programs)) + f"""

class Programs:
    which: int

    def results(self, step):
{calls}
    def traits(self):
        return [foaf.Trait.uniform("result", 0, 0)]

    def evolve(self, step):
        for vertex, value in enumerate(self.results(step)[:step.vertices()]):
            step.set_trait("result", vertex, value)


import foaf
"""
