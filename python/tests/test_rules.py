import re

import numpy as np
import pytest

import foaf
from foaf._jvm import java
from foaf._step import signatures


def friend(step):
    target = step.any_vertex()
    step.link(target)
    for other in step.friends_with_chance(target, 0.3):
        step.link(other)


def test_a_function_is_the_built_in_rule_that_it_spells_out():
    model = "friend:q=0.3,nq=all"
    assert np.array_equal(foaf.grow(friend, 40_000, seed=1).edges(), foaf.grow(model, 40_000, seed=1).edges())
    assert foaf.exact(friend, 6) == {**foaf.exact(model, 6), "model": "friend"}


def test_check_passes_a_sound_rule_and_finds_hidden_state():
    assert foaf.check(lambda step: step.link(step.any_vertex()))["passed"]
    random = np.random.default_rng(1)
    findings = foaf.check(lambda step: step.link(random.integers(step.vertices()))).findings
    assert list(findings.query("verdict == 'failed'")["name"]) == ["repeatable"]


def test_exact_refuses_randomness_from_elsewhere():
    random = np.random.default_rng(1)
    with pytest.raises(ValueError, match="two different laws"):
        foaf.exact(lambda step: step.link(random.integers(step.vertices())), 11)


def test_a_loop_is_cut_off_in_the_exact_law():
    def two(step):
        while len(step.links()) < 2:
            step.link(step.any_vertex())
    assert foaf.exact(two, 4)["edges"] == pytest.approx(5)


def test_a_fault_names_the_step_and_keeps_its_traceback():
    with pytest.raises(ValueError, match="adds vertex 3, threw ZeroDivisionError") as raised:
        foaf.grow(lambda step: step.link(1 // 0), 10)
    assert isinstance(raised.value.__cause__, ZeroDivisionError)
    with pytest.raises(ValueError, match="missing vertex 9; the vertices are 0 to 2$"):
        foaf.exact(lambda step: step.link(9), 5)
    with pytest.raises(ValueError, match="returns None"):
        foaf.grow(lambda step: [0], 10)


@pytest.mark.parametrize("python, name", [
    (foaf.Step, "core.Step"), (foaf.EvolvingStep, "core.EvolvingStep"), (foaf.DirectedStep, "core.DirectedStep"),
    (foaf.DirectedEvolvingStep, "core.DirectedEvolvingStep"), (foaf.Vertex, "core.Weight$Vertex"),
    (foaf.Snapshot, "stats.history.Snapshot")])
def test_an_interface_has_every_form_of_every_method_of_java(python, name):
    methods = {(re.sub("([A-Z])", r"_\1", str(each.getName())).lower(), each.getParameterCount())
               for each in java(name).class_.getMethods() if str(each.getDeclaringClass().getName()).startswith("foaf")}
    assert methods - {("replay", 2)} == {(each, len(form) - 1) for each in dir(python)
                                         for form in signatures(python, each)}
