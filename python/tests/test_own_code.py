"""Rules, measures and terms that are written in Python, in each command."""

import math
import os
import pickle
import subprocess
import sys
from pathlib import Path
from typing import Literal

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import foaf
from twins import AlbertBarabasi, Homophily, Price, two_step

CHOICES = "choice:newcomers=0.3,degree=0.7,shared=2"


def closed(network):
    return sum(nx.triangles(network.to_networkx()).values()) / 3


@foaf.term(scope="local")
def any_common(now, vertex):
    return len(now.common_friends(vertex)) > 0


@foaf.term(scope="vertex")
def log_degree(now, vertex):
    return math.log(now.degree(vertex))


def first_friend(now, vertex):
    return now.degree(now.friend(vertex, 0))


class Initialised:
    def __init__(self):
        self.links = 2

    def attach(self, step):
        pass


def test_every_command_gives_the_results_of_the_java_twin(root):
    java = {"plugins": root / "examples/TwoStep.java"}
    assert foaf.exact(two_step(q=0.5), 6) == foaf.exact("two-step:q=0.5", 6, **java)
    assert foaf.kernel(two_step(0.5), 500, seed=1) == foaf.kernel("two-step:q=0.5", 500, seed=1, **java)
    assert foaf.check(two_step(q=0.5), seed=1)["passed"]
    sweep = {"n": range(50, 101, 50), "runs": 5, "seed": 1}
    pd.testing.assert_frame_equal(foaf.simulate(two_step(q=np.array([0.2, 0.8])), **sweep),
                                  foaf.simulate("two-step:q=0.2+0.8", **sweep, **java))
    graph = foaf.grow(two_step, 150, q=0.5, seed=1)
    fits = [foaf.fit(graph, two_step, seed=1, effort=0.05), foaf.fit(graph, "two-step", seed=1, effort=0.05, **java)]
    assert fits[0]["models"] == fits[1]["models"]
    assert foaf.compare(graph, two_step(q=0.5), runs=5, seed=1) == foaf.compare(graph, "two-step:q=0.5", runs=5, seed=1,
                                                                                **java)


def test_the_source_is_a_plug_in_for_the_command_line(command):
    Path("Mine.java").write_text(Homophily.java())
    grown = command("grow homophily:m=2,f=0.3,h=0.9 -n 300 --seed 1 --measure --plugins Mine.java")
    assert grown == command("grow homophily:m=2,f=0.3,h=0.9 -n 300 --seed 1 --measure")


def test_parameters_of_every_kind_reach_the_rule():
    @foaf.rule(name="mine")
    class Kinds:
        how: Literal["by_degree", "uniform"] = "uniform"
        twice: bool = True
        rate: float = 2

        def traits(self):
            return [foaf.Trait.continuous("age", lambda level: -math.log1p(-level) / self.rate),
                    foaf.Trait.discrete("group", [0, 0, 1])]

        def attach(self, step):
            for _ in range(1 + self.twice):
                step.link(step.unlinked_vertex() if self.how == "uniform" else step.unlinked_vertex_by_degree())

    network = foaf.grow(Kinds(how="by_degree"), 2000, seed=1)
    assert np.array_equal(network.edges(), foaf.grow("barabasi-albert:m=2", 2000, seed=1).edges())
    assert np.mean(network.traits["age"]) == pytest.approx(0.5, abs=4 * 0.5 / 2000 ** 0.5)
    assert set(network.traits["group"]) == {2}
    assert foaf.grow(Kinds(twice=False), 10).n_edges == 10
    with pytest.raises(ValueError, match="to fit rate, declare its range"):
        foaf.fit(network, Kinds(rate="?"))


@pytest.mark.parametrize("call, message", [
    (lambda: two_step(p=1), "takes q, and was given p"),
    (lambda: foaf.grow(two_step, 10), "needs q"),
    (lambda: foaf.grow(two_step(q=2), 10), "from 0 to 1"),
    (lambda: foaf.grow(AlbertBarabasi(m=1, p=0.6, q=0.6), 10), r"p \+ q must be below 1"),
    (lambda: foaf.fit([(0, 1)], [Homophily, "homophily"]), "would replace the model homophily"),
    (lambda: foaf.rule(lambda step, names=(): None), "must be a foaf.Probability"),
    (lambda: foaf.rule(type("Empty", (), {})), "needs a method attach or evolve"),
    (lambda: foaf.rule(eval("lambda step: None")).java(), "define it in a file or a notebook"),
    (lambda: foaf.grow(log_degree, 10), "is a term"),
    (lambda: foaf.rule(type("Child", (Initialised,), {})), "has no __init__"),
    (lambda: foaf.term(scope="vertex")(any_common.__wrapped__).java(), "cannot depend on common_friends"),
    (lambda: foaf.learn("unread.csv", choose=foaf.term(scope="vertex")(first_friend)), "scope cannot be 'vertex'"),
])
def test_a_rule_that_is_wrongly_declared_or_called_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_directed_rule_keeps_the_arcs_of_its_start_and_survives_pickling():
    start = nx.DiGraph([(0, 1), (1, 2)])
    network = foaf.grow(pickle.loads(pickle.dumps(Price(m=1, a=1))), 3, start=start)
    assert network.arcs().tolist() == [[0, 1], [1, 2]]


def test_only_the_first_process_needs_a_compiler_and_a_damaged_cache_is_mended(tmp_path):
    program = ("import foaf\n@foaf.rule\ndef tree(step):\n    step.link(step.any_vertex())\n"
               "print(foaf.grow(tree, 10).n_edges)")

    def run(options=""):
        environment = {**os.environ, "FOAF_CACHE": str(tmp_path / "cache"), "JAVA_OPTS": options}
        done = subprocess.run([sys.executable, "-c", program], env=environment, capture_output=True, text=True)
        return done.stdout.strip() or done.stderr
    no_compiler = "--limit-modules=java.se,jdk.unsupported,jdk.zipfs"
    assert "needs a JDK" in run(no_compiler)
    assert (run(), run(no_compiler)) == ("10", "10")
    jar, = (tmp_path / "cache/plugins").iterdir()
    whole = jar.read_bytes()
    jar.write_bytes(whole[:100] + bytes(8) + whole[108:])
    assert run() == "10"


def test_a_function_of_a_network_is_a_measure():
    runs = foaf.simulate("friend:q=0.5,nq=2", 40, runs=6, seed=1, measures=["triangles", closed]).tables["runs"]
    assert runs["closed"].tolist() == runs["triangles"].tolist() and runs["closed"].nunique() > 1
    graph = nx.karate_club_graph()
    found = foaf.measure(graph, measures=[closed, {"dense": nx.density}])
    assert (found["closed"], found["dense"]) == (45, 78 / 561)
    statistics = foaf.compare(graph, runs=5, seed=1, measures={"mine": closed})["models"][0]["statistics"]
    assert statistics["mine"] == statistics["triangles"]
    statistics = foaf.fit(graph, "barabasi-albert", measures=closed, seed=1, effort=0.01).tables["statistics"]
    medians = statistics.set_index("statistic")["median"]
    assert medians["closed"] == medians["triangles"] and "max_degree" in medians
    assert foaf.exact("friend:q=1,nq=1", 5, distribution=closed)["closed"] == 3


def test_a_measure_that_fails_names_its_line_and_none_is_undefined():
    def broken(network):
        return 1 / 0
    with pytest.raises(ValueError, match=r"broken threw ZeroDivisionError.*test_own_code.py, line \d+") as raised:
        foaf.simulate("hub:nq=1", 10, runs=2, measures=[broken])
    assert isinstance(raised.value.__cause__, ZeroDivisionError)
    with pytest.raises(ValueError, match="one number"):
        foaf.simulate("hub:nq=1", 10, runs=2, measures={"many": foaf.Network.degrees})
    assert foaf.simulate("hub:nq=1", 10, runs=2, measures={"none": lambda network: None})["mean"].isna().all()


def test_a_folder_is_not_resumed_with_a_changed_measure():
    foaf.simulate("hub:nq=1", 10, runs=2, measures={"mine": lambda network: 1}, out="study")
    again = foaf.simulate("hub:nq=1", 10, runs=3, measures={"mine": lambda network: 1}, out="study")
    assert again.tables["runs"]["mine"].tolist() == [1, 1, 1]
    with pytest.raises(ValueError, match="plug-in"):
        foaf.simulate("hub:nq=1", 10, runs=4, measures={"mine": lambda network: 2}, out="study")


def test_terms_are_learned_and_grown_as_the_built_in_ones_that_they_spell_out():
    foaf.grow(CHOICES, 300, seed=1, history=True, output="events.csv")
    settings = {"act": "none", "candidates": "all", "look_alikes": 0, "seed": 1}
    ours = foaf.learn("events.csv", choose=[log_degree, any_common], **settings)
    theirs = foaf.learn("events.csv", choose=["degree", "shared"], **settings)
    assert ours.coefficients["coefficient"].tolist() == pytest.approx(theirs.coefficients["coefficient"].tolist())
    ours.save("model.json")
    loaded = foaf.Model.load("model.json", plugins=[log_degree, any_common])
    assert np.array_equal(foaf.grow(loaded, seed=1).edges(),
                          foaf.grow(pickle.loads(pickle.dumps(ours)), seed=1).edges())


def test_a_learned_model_keeps_the_constants_of_its_terms():
    limit = 2

    def small(now, vertex):
        return now.degree(vertex) <= limit
    foaf.grow(CHOICES, 200, seed=1, history=True, output="events.csv")
    model = foaf.learn("events.csv", choose=[small], act="none", look_alikes=0, seed=1)
    before = foaf.grow(model, seed=1).edges()
    limit = 5
    assert np.array_equal(foaf.grow(pickle.loads(pickle.dumps(model)), seed=1).edges(), before)


def test_a_plain_function_with_a_directed_step_is_translated():
    def cite(step: foaf.DirectedStep):
        step.link(step.any_out_neighbour(0))
    assert foaf.grow(cite, 5).directed
