"""Tables, pictures and messages as Python gives them."""

import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot

import foaf
from foaf._messages import with_keywords


def test_a_sweep_has_the_tables_of_its_run_folder():
    settings = {"q": np.linspace(0, 1, 3), "nq": [1, "all"], "n": np.array([20., 30.]), "runs": 4, "seed": 1}
    tables = foaf.simulate("friend", **settings).tables
    foaf.simulate("friend:q=0..1/0.5,nq=1+all", "20+30", runs=4, seed=1, out="study")
    assert list(tables) == ["summary", "runs", "degrees"]
    for name, table in tables.items():
        pd.testing.assert_frame_equal(table, pd.read_csv(f"study/{name}.csv"))


def test_a_sweep_draws_its_means_and_keeps_the_plot_of_pandas():
    sweep = foaf.simulate("friend:nq=1", 30, q=[0.2, 0.5, 0.9], runs=4, seed=1, measures=["edges", "triangles"])
    triangles = sweep.query("measure == 'triangles'")
    ax = pyplot.subplots()[1]
    assert sweep.plot(ax, panel="triangles") is ax.figure and len(sweep.plot().axes) == 2
    assert triangles[["q", "mean"]].values.tolist() in [line.get_xydata().tolist() for line in ax.lines]
    assert sweep.plot(x="q", y="mean").get_xlabel() == sweep.plot.scatter("q", "mean").get_xlabel() == "q"
    with pytest.raises(ValueError, match="one of 'edges', 'triangles'"):
        sweep.plot(panel="wedges")


def test_every_result_is_drawn_and_still_is_after_pickling():
    graph = nx.karate_club_graph()
    graph.name = r"$\frac$"
    foaf.grow("friend:q=0.5,nq=2", 200, seed=1, history=True, output="events.csv")
    compared = foaf.compare(graph, "hub:nq=2", runs=5)
    results = [
        foaf.measure(graph), foaf.tail(graph, bootstrap=0), foaf.theory("friend:q=0.3,nq=all", 100), compared,
        foaf.exact("friend:q=0.5,nq=1", 5), foaf.kernel("events.csv"), foaf.history("events.csv", look_alikes=2),
        foaf.learn("events.csv", choose="degree", act="none", look_alikes=2), foaf.fit(graph, "hub", effort=0.01),
        foaf.Network(graph), foaf.grow("price:m=2,a=1", 20)]
    for result in results:
        figure = pickle.loads(pickle.dumps(result)).plot()
        figure.savefig("picture.png")
        assert figure.axes[0].has_data()
    assert [ax.get_title() for ax in compared.plot().axes][::4] == ["Degrees", "Cores"]
    assert "same-degrees" in [label.get_text() for label in compared.plot(picture="grid").axes[0].get_yticklabels()]


def test_the_picture_of_a_distribution_that_was_cut_off_says_so():
    def repeated(step):
        while step.chance(0.6):
            step.link(step.any_vertex())
    assert foaf.exact(foaf.rule(repeated), 4).plot().axes[0].get_title().endswith("approximate")
    assert foaf.exact("hub:nq=1", 4).plot().axes[0].get_title().endswith("exact")


def test_a_heat_map_has_a_row_for_each_value_of_its_vertical_axis():
    sweep = foaf.simulate("friend", 20, q=[0, 1], nq=[1, 2, 3], runs=2, measures=["edges"], heat_map=True,
                          plot="map.png")
    ax = sweep.plot().axes[0]
    means = sweep.pivot(index=ax.get_ylabel(), columns=ax.get_xlabel(), values="mean")
    assert np.array_equal(ax.images[0].get_array(), means)


def test_a_history_hands_over_the_look_alikes_that_it_measured():
    foaf.grow("friend:q=0.5,nq=2", 200, seed=1, history=True, output="events.csv")
    report = foaf.history("events.csv", look_alikes=3, seed=1, output="first.csv")
    triangles = [foaf.measure(network)["triangles"] for network in report.networks()]
    assert report.tables["look-alikes"].set_index("measure").loc["triangles",
                                                                 "mean"] == pytest.approx(np.mean(triangles))
    assert report.look_alike().astype(int).values.tolist() == pd.read_csv("first.csv").values.tolist()


def test_a_figure_of_the_paper_takes_other_sizes_and_has_its_data():
    figure = foaf.reproduce(2, n=103, points=4)
    data = figure.tables["data"]
    assert data["expected"].tolist() == pytest.approx([26, 51, 76, 101]) and "n = 103" in figure.caption
    assert figure.axes[0].lines[1].get_ydata().tolist() == data["simulated"].tolist()
    with pytest.raises(ValueError, match="it takes n, points"):
        foaf.reproduce("figure2", size=10)


@pytest.mark.parametrize("flags, keywords", [
    ("give --directed, or --no-header.", "give directed=True, or header=False."),
    ("give --columns a,2; or --format csv.", "give columns=['a', 2]; or format='csv'."),
    ("--format must be one", "format= must be one"),
    ("such as -n 1e5, with --format NAME", "such as n=1e5, with format=..."),
    ("'--directed' and a--format and --other", "'--directed' and a--format and --other"),
    ("see 'foaf grow x -n 5 --directed'", "see 'foaf grow x -n 5 --directed'"),
])
def test_messages_name_keywords(flags, keywords):
    known = {"--directed": False, "--no-header": False, "--columns": True, "--format": True, "-n": True}
    assert with_keywords(flags, "grow", known) == keywords


def test_a_wrong_keyword_is_named_as_one():
    with pytest.raises(ValueError, match=r"^Unknown keyword: 'sead'; did you mean 'seed'\?\nSee help\(foaf.grow\)"):
        foaf.grow("hub:nq=1", 10, sead=1)
