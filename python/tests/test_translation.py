"""Python itself is the reference for what a translated function must compute."""

import importlib.util
import math
import os
import re
import textwrap
import traceback

import networkx as nx
import numpy as np
import pytest

import foaf
import random_programs
import twins
from foaf import _mirror, _rule
from foaf._jvm import java


@pytest.fixture
def load(tmp_path):
    """Imports source from a file."""
    def run(source):
        path = tmp_path / f"rule{len(list(tmp_path.glob('rule*.py')))}.py"
        path.write_text(source, encoding="utf-8")
        spec = importlib.util.spec_from_file_location(path.stem, path)
        spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
        return module
    return run


@pytest.fixture
def rule_of(load):
    """The rule with this body, which starts on line 5."""
    head = "import math, random, foaf, numpy as np\nLIST, ARRAY = [1, 2], np.array([[1., 2.], [3., 4.]])\n@foaf.rule\n"
    return lambda body: load(f"{head}def mine(step):\n{textwrap.indent(body, '    ')}\n").mine


@pytest.mark.parametrize("rule", twins.EXAMPLES + twins.BUILT_IN, ids=str)
def test_a_rule_gives_the_network_of_its_java_twin(rule, root):
    example = root / "examples" / f"{rule.name.title().replace('-', '')}.java"
    n = 500 if rule.name == "popularity-similarity" else 40_000
    ours, theirs = foaf.grow(rule, n, seed=3), foaf.grow(str(rule), n, seed=3, plugins=[example] * example.exists())
    assert np.array_equal(ours.arcs(), theirs.arcs())
    assert (ours.traits, ours.directed) == (theirs.traits, theirs.directed)


def outcome(rule, start, seed):
    """The results of a random program, or the message of its failure."""
    try:
        return list(java("core.Growth").of(rule).from_(start._java).seed(seed).grow(35).trait("result").toArray())
    except java("core.BadInputException") as failure:
        return str(failure.getMessage())


@pytest.mark.parametrize("seed", range(int(os.environ.get("FOAF_RANDOM_MODULES", 5))))
def test_random_programs_compute_what_python_does(seed, load):
    programs, start, finished = 20, foaf.Network(nx.karate_club_graph()), 0
    rule = foaf.rule(load(random_programs.module(seed, programs)).Programs)
    translation = rule._translate()
    declaration = _mirror.loaded(translation, _rule.saved(translation))
    for which in range(programs):
        translated = _mirror.created(declaration, {"which": which})
        for run in range(5):
            python = _mirror.Mirror(translated, rule._subject, rule._parts, {"which": which})
            expected, found = outcome(python.rule, start, run), outcome(translated, start, run)
            if python.raised:
                line = traceback.extract_tb(python.raised.__traceback__)[-1].lineno
                assert f"threw {type(python.raised).__name__}" in found, f"program{which}"
                assert translation.places[int(re.search(r"java:(\d+)", found)[1])].line == line
            elif "OverflowError" not in found:  # The one way in which Java may differ.
                assert found == expected, f"program{which}"
                finished += 1
    assert finished > 2 * programs


EXPRESSIONS = """
    7 / 2, -7 // 2, -7 % 3, 7 % -3, 1 // 0.1, 5.5 % -2, 2 ** -2, (-2) ** 3, 0 ** 0, 2 ** 62 // 2 ** 60, 27 ** (1 / 3),
    round(2.5), round(-3.5), round(2.675, 2), int(-2.7), True + True, 3 and 0.5, [4, 5, 6][-3], sum([0.1] * 10),
    math.log(1000, 10), math.log(8) / math.log(2), math.log2(8), math.log10(1000), math.exp(1), math.comb(30, 12),
    math.isqrt(99), math.factorial(15), math.prod([2, 3.5]), math.hypot(3, 4), min(2, math.inf), max([], default=4),
    (2 ** 31 - 1) * 2, -(-2 ** 31), abs(-2147483648), math.degrees(1), math.radians(30), math.cos(1), 1 < 2 < 2,
    LIST.index(2), len(range(10, 0, -3)), float("inf") > 1e308, (1, 2.5)[1]"""


@pytest.mark.parametrize("expressions", [EXPRESSIONS, "ARRAY[1, 0], ARRAY[-1][-1], sum(ARRAY[0])"],
                         ids=["plain", "numpy"])
def test_operators_and_math_keep_their_meaning(expressions, rule_of):
    text = " ".join(expressions.split())
    expected = eval(text, {"math": math, "LIST": [1, 2], "ARRAY": np.array([[1., 2.], [3., 4.]])})
    fields = " ".join(f"{{values[{place}]}}" for place in range(len(expected)))
    with pytest.raises(ValueError) as raised:
        foaf.grow(rule_of(f"values = [{text}]\nraise KeyError(f'{fields}')"), 4)
    assert [float(word) for word in re.search(r"KeyError: (.*) \(", str(raised.value))[1].split()] == list(expected)


@pytest.mark.parametrize("line, error", [
    ("x = step.vertices() * 2 ** 62", "OverflowError"), ("x = 3 ** (20 * step.vertices())", "OverflowError"),
    ("x = 1 << 21 * step.vertices()", "OverflowError"), ("step.link(2 ** 32)", "OverflowError"),
    ("x = (2 ** 60 + 1) / 3", "OverflowError"), ("x = 2 ** 53 + 1 > 9007199254740992.0", "OverflowError"),
    ("x = 1.0 / (step.vertices() - 3)", "ZeroDivisionError"), ("x = 0.0 ** -1", "ZeroDivisionError"),
    ("x = math.log(0)", "ValueError"), ("x = math.exp(1000)", "OverflowError"), ("x = (-8) ** 0.5", "ValueError"),
    ("x = step.friends(0)[2]", "IndexError"), ("x = max(step.links())", "ValueError"),
    ("x, y = step.links()", "ValueError"),
    ("x = (1 if step.links() else None) + 1", "TypeError"), ("x = x + 1", "UnboundLocalError"),
    ("assert step.links(), 'none'", "AssertionError: none"), ("step.link(7)", "missing vertex 7"),
])
def test_an_error_in_growth_names_the_line_of_python(line, error, rule_of):
    with pytest.raises(ValueError, match=rf"adds vertex 3.*{error}.*rule0.py, line 6\)\n    {re.escape(line)}$"):
        foaf.grow(rule_of(f"step.any_vertex()\n{line}"), 10, seed=1)


@pytest.mark.parametrize("line, advice", [
    ("seen = set()", "use a list"), ("seen = {}", "use a list"), ("x = random.random()", "draw from the step"),
    ("x = np.random.rand()", "draw from the step"), ("x = np.log(2)", "use math"), ("LIST.append(1)", "keeps no state"),
    ("global LIST", "keeps no state"), ("x = ARRAY[0] * 2", "use a comprehension"),
    ("x = (1, 2); x += (3,)", "use a list"),
    ("step.link(step.vertices() / 2)", r"int\(\)"), ("step.anyVertex()", "did you mean any_vertex"),
    ("step.link(0, 1)", "evolve"), ("step.unlink(0, 1)", "evolve"), ("step.degree()", "takes 1 arguments, not 0"),
    ("x = (v for v in LIST)", "square brackets"), ("x = 1; x = [1]", "one kind of value"),
    ("x = missing", "not defined"),
    ("x = step.links() == ()", "two lists or two tuples"), ("x = [2 ** 0.5, 36028797018963969]", "as a float"),
    ("print(1)", "cannot print"),
    ("x = min(LIST, default=step.pick(2))", "assign it to a name first"), ("x = 2 ** 3 is 8", "use =="),
    ("x = [lambda v: 1]", "only as a weight"), ("x = 18446744073709551616", "64 bits"),
    ("x = (ARRAY[0, 0] > 0) + (ARRAY[0, 1] > 0)", r"put each in int\(\)"), ("x = ~(ARRAY[0, 0] > 0)", "write 'not'"),
    ("x = 0 if step.links() else ARRAY[0, 0] > 0", r"put it in int\(\)"), ("x = step.vertices() == 'all'", "Count.ALL"),
    ("step.neighbors(0)", "did you mean friends"), ("step.random()", "nearly uniform"),
])
@pytest.mark.filterwarnings("ignore::SyntaxWarning")
def test_a_refusal_gives_the_line_and_what_to_write(line, advice, rule_of):
    with pytest.raises(foaf.TranslationError,
                       match=rf'{advice}.*\n  File ".*rule0.py", line 6\n    {re.escape(line)}$'):
        foaf.grow(rule_of(f"step.any_vertex()\n{line}"), 10)


def test_scopes_aliases_and_the_names_of_java_keep_their_meaning(rule_of):
    rule = rule_of(textwrap.dedent('''\
        new, Math, α, step_, final = step.vertices(), 2, 1, step, [0]  # \\u000a */
        alias = final

        def twice(double=1):
            return [new % Math + α + double for Math in (2, 3)]
        alias += twice()
        α = 0
        final.extend(twice(double=0))
        while True:
            if step.chance(0.5):
                break
            late = 1
        for long in final:
            step_.link(long % new)
            continue
            step.link(late)
        else:
            return step.link(Math)'''))
    assert np.array_equal(foaf.grow(rule, 300, seed=1).edges(), foaf.grow(rule.__wrapped__, 300, seed=1).edges())


def test_a_weight_that_would_see_only_the_last_value_of_a_variable_is_refused():
    @foaf.rule
    class Late:
        def weights(self):
            return [lambda vertex: group for group in (1, 2)]

        def attach(self, step):
            pass
    with pytest.raises(foaf.TranslationError, match="group=group"):
        Late.java()


def test_a_rule_inherits_from_another_and_cannot_be_changed():
    @foaf.rule
    class Twice(twins.BarabasiAlbert):
        ROUNDS = 2

        def attach(self, step):
            for _ in range(Twice.ROUNDS):
                super().attach(step)
    assert foaf.grow(Twice(m=1), 12, seed=1).n_edges == 1 + 10 * 2 and Twice(m=3).m == 3
    with pytest.raises(AttributeError, match="cannot be changed"):
        Twice.ROUNDS = 3


def test_a_translation_that_differs_from_the_function_is_caught_at_first_use(load):
    source = "def mine(step):\n    step.link(step.any_vertex())\n"
    module = load(source)
    with open(module.__file__, "w") as file:
        file.write(source.replace("any_vertex", "any_vertex_by_degree"))
    with pytest.raises(foaf.TranslationError, match="one network in Python and another in Java"):
        foaf.grow(foaf.rule(module.mine), 10)

    source = "def mine(now, vertex):\n    return now.degree(vertex) + 1\n"
    module = load(source)
    with open(module.__file__, "w") as file:
        file.write(source.replace("+ 1", "+ 2.5"))
    with pytest.raises(foaf.TranslationError, match="2.0 in Python and 3.5 in Java"):
        foaf.learn("unread.csv", choose=[module.mine])


def test_a_constant_has_its_value_at_the_time_of_the_call(load):
    module = load("import foaf\nM = 1\n@foaf.rule\ndef mine(step):\n    for _ in range(M):\n"
                  "        step.link(step.unlinked_vertex())\n")
    assert foaf.grow(module.mine, 13).n_edges == 13
    module.M = 2
    assert foaf.grow(module.mine, 13).n_edges == 23
