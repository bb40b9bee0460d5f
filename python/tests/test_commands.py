"""Each function against the command line, and against NetworkX where that knows the answer."""

import pickle
import re
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import pytest

import foaf

MODEL = "friend:q=0.5,nq=2"


def test_a_seed_gives_the_network_of_the_command(command):
    command(f"grow {MODEL} -n 2000 --seed 7 --run 3 -o net.txt")
    net = foaf.grow(MODEL, n=2e3, seed=np.int64(7), run=3)
    assert np.array_equal(net.edges(), np.loadtxt("net.txt", dtype=int))
    assert foaf.measure(net) == foaf.measure("net.txt") == command("measure net.txt")


def test_a_drawn_seed_is_kept():
    net = foaf.grow(MODEL, 100)
    assert np.array_equal(net.edges(), foaf.grow(net.model, 100, seed=net.seed).edges())


def test_measures_are_those_of_networkx():
    graph = nx.Graph(nx.karate_club_graph().edges)
    measured = foaf.measure(graph, path_length=True)
    assert measured["triangles"] == sum(nx.triangles(graph).values()) / 3
    assert measured["average_clustering"] == pytest.approx(nx.average_clustering(graph))
    assert list(measured.degrees["p"]) == [count / 34 for count in nx.degree_histogram(graph) if count]
    assert pickle.loads(pickle.dumps(measured)) == measured


def test_simulate_gives_the_summary_file(command):
    command("simulate friend:q=0.2+0.6,nq=2 -n 50+80 --runs 20 --seed 1 --measures edges,wedges --out study")
    summary = foaf.simulate("friend:q=0.2+0.6,nq=2", n=[50, 80], runs=20, seed=1, measures=["edges", "wedges"])
    pd.testing.assert_frame_equal(summary, pd.read_csv("study/summary.csv", float_precision="round_trip"))
    assert summary.attrs["seed"] == 1


def test_results_are_the_json_of_the_commands(command):
    assert foaf.theory(MODEL, 100, closure="pair") == command(f"theory {MODEL} -n 100 --closure pair")
    assert foaf.exact(MODEL, 6) == command(f"exact {MODEL} -n 6")
    assert foaf.check(MODEL) == command(f"check {MODEL}")
    assert foaf.kernel(MODEL, 500, seed=1) == command(f"kernel {MODEL} -n 500 --seed 1")


def test_tail_takes_numbers_and_graphs(command):
    net = foaf.grow(MODEL, 3000, seed=1)
    degrees = np.bincount(net.edges().ravel())
    np.savetxt("degrees.txt", degrees, "%d")
    expected = command("tail degrees.txt --seed 1 --bootstrap 20")
    for data in degrees, pd.Series(degrees), list(degrees), net, net.to_networkx(), net.to_scipy(), "degrees.txt":
        assert foaf.tail(data, seed=1, bootstrap=20) == expected


def test_a_fit_has_the_tables_of_its_folder(command):
    foaf.write(foaf.grow("friend:q=0.5,nq=1", 200, seed=1), "net.gml")
    fit = foaf.fit("net.gml", "friend:nq=1", seed=1)
    assert fit == command("fit net.gml friend:nq=1 --seed 1 --out report")
    stored = pd.read_csv("report/parameters.csv", float_precision="round_trip")
    pd.testing.assert_frame_equal(fit.tables["parameters"], stored)
    assert "<img" in fit._repr_html_()
    assert pickle.loads(pickle.dumps(fit)).tables.keys() == fit.tables.keys()


def test_a_history_can_be_a_frame_with_dates(command):
    foaf.grow("holme-kim:m=2,q=0.5", 300, seed=1, history=True, output="timed.csv")
    expected = command("history timed.csv uniform walk --seed 1 --look-alikes 0")
    edges = pd.read_csv("timed.csv")
    edges["time"] = pd.Timestamp("2020-01-01", tz="Europe/Stockholm") + pd.to_timedelta(edges["time"], unit="h")
    for table in edges, edges.set_index("time"), edges.assign(time=edges["time"] - edges["time"][0]):
        found = foaf.history(table, ["uniform", "walk"], seed=1, look_alikes=0)
        assert found["log_likelihood"] == expected["log_likelihood"]
    assert foaf.kernel(edges, seed=1)["bins"] == foaf.kernel("timed.csv", seed=1)["bins"]


def test_plugins(command, root):
    plugin = root / "examples" / "TwoStep.java"
    assert foaf.exact("two-step:q=0.5", 5, plugins=[plugin]) == command(f"exact two-step:q=0.5 -n 5 --plugins {plugin}")


@pytest.mark.parametrize("call, words", [
    (lambda: foaf.grow("friend:q=2,nq=1", 10), "grow friend:q=2,nq=1 -n 10"),
    (lambda: foaf.grow("fiend", 10), "grow fiend -n 10"),
    (lambda: foaf.exact(MODEL, 2), f"exact {MODEL} -n 2"),
    (lambda: foaf.read(Path("missing.txt").resolve()), "convert {folder}/missing.txt out.txt"),
])
def test_bad_input_has_the_message_of_the_command(command, call, words):
    with pytest.raises(ValueError) as raised:
        call()
    assert str(raised.value) == command(words.format(folder=Path.cwd()))
    assert raised.value.__cause__ is None and raised.value.__context__ is None


def test_a_wrong_keyword_is_refused():
    for options in {"sead": 1}, {"threads": True}, {"measure": 3}, {"sead": None}, {"directd": False}, {"help": True}:
        with pytest.raises(ValueError):
            foaf.grow(MODEL, 10, **options)
    with pytest.raises(ValueError, match="^n needs a value, not True$"):
        foaf.grow(MODEL, n=True)
    with pytest.raises(ValueError, match="columns= names one column twice"):
        foaf.measure(pd.DataFrame({"a": [0, 1], "b": [1, 2]}), columns=["a", "a"])
    with pytest.raises(ValueError, match="in memory"):
        foaf.measure([(0, 1)], two_mode=True, largest_component=True)


def test_a_picture_takes_a_title_a_width_and_a_font_size(tmp_path):
    plot = tmp_path / "degrees.svg"
    foaf.theory(MODEL, 30, plot=plot, title="Zoë, 1 & 2", width="3in", font_size=6.5)
    assert all(part in plot.read_text("utf-8") for part in ('width="216pt"', 'font-size="6.5"', ">Zoë, 1 &amp; 2<"))
    for title in "", False:
        foaf.theory(MODEL, 30, plot=plot, title=title)
        assert "<title>fraction of vertices" in plot.read_text("utf-8")
    with pytest.raises(ValueError, match="a number and a unit"):
        foaf.theory(MODEL, 30, plot=plot, width=85)


def test_a_graph_goes_by_its_own_name_or_a_neutral_one(tmp_path):
    timed = nx.Graph([(v, v // 2, {"time": v}) for v in range(1, 40)])
    for name, title in ("", "the data"), ("in/out\n2024", "in/out 2024"):
        timed.name = name
        foaf.kernel(timed, seed=1, plot=tmp_path / "kernel.svg")
        assert f"<title>{title}" in (tmp_path / "kernel.svg").read_text("utf-8")
    karate = nx.karate_club_graph()
    for graph, title in (foaf.Network(karate), "Zachary's Karate Club"), (list(karate.edges), "the network"):
        report = foaf.fit(graph, "friend:q=0.5,nq=1", seed=1, effort=0.1, out=tmp_path / title)
        assert title in (tmp_path / title / "grid.svg").read_text("utf-8")
        assert "in memory" not in repr(report) + (tmp_path / title / "report.html").read_text("utf-8")


def test_false_turns_a_default_off():
    assert foaf.simulate(MODEL, 50, runs=2, seed=1, theory=False)["theory"].isna().all()


def test_the_version_is_that_of_the_project(root):
    version = re.search("<version>(.*?)<", (root / "pom.xml").read_text())[1]
    assert foaf.__version__ == version
