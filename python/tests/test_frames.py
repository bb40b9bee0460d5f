"""DataFrames, Series and graphs with times, against NetworkX and against the same data in a file."""

import pickle
import random

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import foaf


def edges(graph):
    graph = graph.to_networkx() if isinstance(graph, foaf.Network) else graph
    return {frozenset(map(str, edge)) for edge in graph.edges}


def pairs(text):
    return {frozenset(pair.split("-")) for pair in text.split()}


@pytest.mark.parametrize("weight", [None, "weight"])
@pytest.mark.parametrize("graph", [
    nx.les_miserables_graph(), nx.karate_club_graph(), nx.path_graph([30, 10, 20]), nx.path_graph([1, 0]),
    nx.relabel_nodes(nx.karate_club_graph(), lambda vertex: 34 - vertex)])
def test_an_adjacency_matrix_goes_by_its_labels(graph, weight):
    matrix = nx.to_pandas_adjacency(graph, weight=weight)
    matrix.to_csv("matrix.csv")
    forms = [matrix, matrix.sort_index(), matrix.sample(frac=1, axis=1, random_state=1), matrix.replace(0, np.nan),
             matrix > 0, matrix.rename_axis("name"), matrix.reset_index(), pd.read_csv("matrix.csv"),
             pd.read_csv("matrix.csv", index_col=0), matrix.astype(object), matrix.astype(str).replace("0.0", "-")]
    for form in forms:
        net = foaf.read(form)
        assert edges(net) == edges(graph) and net.n_vertices == len(graph)


def test_a_matrix_with_no_labels_goes_by_position():
    graph = nx.gnm_random_graph(8, 12, seed=1)
    values = nx.to_numpy_array(graph)
    assert foaf.read(pd.DataFrame(values)).names == range(8)
    assert edges(foaf.read(pd.DataFrame(values))) == edges(graph)
    named = nx.relabel_nodes(graph, dict(enumerate("abcdefgh")))
    assert edges(foaf.read(pd.DataFrame(values, columns=list("abcdefgh")))) == edges(named)


def test_a_crosstab_is_a_matrix(capsys):
    table = pd.DataFrame({"giver": [1, 1, 2, 5], "taker": [2, 3, 3, 1]})
    crossed = pd.crosstab(table.giver, table.taker)
    assert edges(foaf.read(crossed)) == edges(foaf.read(crossed.reset_index())) == pairs("1-2 1-3 2-3 1-5")
    assert "two_mode=True" in capsys.readouterr().err
    assert foaf.read(crossed, two_mode=True).n_vertices == 6
    assert edges(foaf.read(table.assign(w=2).pivot(index="giver", columns="taker"))) == pairs("1-2 1-3 2-3 1-5")
    for normalize in False, "index":
        with pytest.raises(ValueError, match="totals"):
            foaf.read(pd.crosstab(table.giver, table.taker, margins=True, normalize=normalize))


def test_the_zeros_of_a_stacked_matrix_are_no_edges():
    graph = nx.les_miserables_graph()
    stacked = nx.to_pandas_adjacency(graph).stack()
    with pytest.raises(ValueError, match="reset_index"):
        foaf.read(stacked)
    for form in stacked.reset_index(), stacked.to_frame("w"):
        with pytest.raises(ValueError, match="zero_weights='drop'"):
            foaf.read(form)
        assert edges(foaf.read(form, zero_weights="drop")) == edges(graph)


def test_long_floats_are_names_only_while_they_are_exact():
    def table(first, kind):
        return pd.DataFrame({"source": [first, first + 1], "target": pd.array([first + 1, None], dtype=kind)})

    assert foaf.read(table(10**15, float), missing_as_isolated=True).names == [str(10**15), str(10**15 + 1)]
    with pytest.raises(ValueError, match="too long to be exact.*Int64"):
        foaf.read(table(10**18, float), missing_as_isolated=True)
    assert foaf.read(table(10**18, "Int64"), missing_as_isolated=True).names == [str(10**18), str(10**18 + 1)]


def test_the_format_settles_a_square_of_numbers():
    square = pd.DataFrame([[0, 1, 2], [1, 0, 3], [2, 3, 0]])
    assert edges(foaf.read(square)) == pairs("0-1 0-2 1-2")
    assert edges(foaf.read(square, format="edgelist", columns=[0, 1])) == pairs("0-1 2-3")
    assert edges(foaf.read(pd.DataFrame([[1, 2], [0, 3]]), format="matrix")) == pairs("0-1")


@pytest.mark.parametrize("rows", [
    [("u", "v"), ("v", "w"), ("w", "u")], [("'=a", "=a"), ("=a", "b")], [("NA", "null"), (" a", "a"), ("#b", "-1")],
    [("source", "target"), ("a", "b")], [(3, 2), (1, 2), (2, 3)], [("1:", "2;"), ("1e+05", "100000")],
    [("a\nb", 'c"d'), ("e,f", "a\nb")], [(2**63 - 1, 2**63 - 2), (1, 2**63 - 1)]])
@pytest.mark.parametrize("labels", [["u", "v"], ["source", "target"], [0, 1]])
def test_every_row_is_an_edge_and_every_cell_a_name(rows, labels):
    table = pd.DataFrame(rows, columns=labels)
    for form in table, table.astype("category"), table.convert_dtypes():
        assert edges(foaf.read(form)) == edges(nx.Graph(rows))


def test_a_missing_end_is_refused_or_an_isolated_vertex():
    table = pd.DataFrame({"source": [1, 2, 7], "target": [2, 3, np.nan]})
    with pytest.raises(ValueError, match="row 2: .* beside '7' is missing.*missing_as_isolated=True"):
        foaf.read(table)
    for form in table, table.convert_dtypes(), table.fillna(-1):
        assert foaf.read(form, missing_as_isolated=True).names == ["1", "2", "3", "7"]


def test_advice_names_integer_labels_and_works():
    table = pd.DataFrame([["Oslo", "a", "b"], ["Rome", "b", "c"]], columns=[10, 20, 30])
    with pytest.raises(ValueError, match=r"columns=\[20, 30\]"):
        foaf.read(table)
    assert edges(foaf.read(table, columns=[20, 30])) == pairs("a-b b-c")


def test_a_key_finds_the_vertex_whose_name_is_its_text():
    net = foaf.read(pd.DataFrame({"source": [1, 2], "target": [2, 3]}))
    for ages in {1: 31}, {"1": 31}, {1.0: 31}, pd.Series({1: 31}):
        assert foaf.Network(net, traits={"age": ages}).traits == {"age": [31, None, None]}
    for ages in {0: 30, 1: 31}, {1: 31, "1": 32}, {9: 31}:
        with pytest.raises(ValueError, match="must be vertices"):
            foaf.Network(net, traits={"age": ages})
    with pytest.warns(UserWarning, match="positions"):
        assert foaf.Network(net, traits={"age": pd.Series([31, 32, 33])}).traits == {"age": [31, 32, 33]}


def test_the_views_of_networkx_go_by_vertex():
    graph = nx.path_graph([3, 1, 2])
    assert foaf.Network(graph, traits={"k": graph.degree}).traits == {"k": [1, 2, 1]}


def test_counts_get_advice_that_works(capsys):
    sample = pd.Series(np.random.default_rng(1).zipf(2.5, 2000))
    expected = foaf.tail(sample, bootstrap=0, seed=1)
    assert "frequencies" not in capsys.readouterr().err
    for counts in sample.value_counts(), sample.value_counts().sort_index(), sample.value_counts().to_frame("n"):
        foaf.tail(counts, bootstrap=0, seed=1)
        assert "frequencies=True" in capsys.readouterr().err
        assert foaf.tail(counts, frequencies=True, bootstrap=0, seed=1) == expected
    table = sample.value_counts().rename_axis("degree").reset_index(name="count")
    assert foaf.tail(table, bootstrap=0, seed=1) == expected
    with pytest.raises(ValueError, match="row 1"):
        foaf.tail([1, np.nan, 2])


@pytest.fixture
def timed(command):
    """Shuffled edges with their times, and the kernel that the command finds in their file."""
    foaf.grow("holme-kim:m=2,q=0.5", 120, seed=1, history=True, output="timed.csv")
    rows = list(pd.read_csv("timed.csv").itertuples(index=False))
    random.Random(1).shuffle(rows)
    return rows, command("kernel timed.csv --seed 1")["bins"]


def test_periods_are_times(timed):
    table = pd.DataFrame(timed[0])
    quarters = pd.PeriodIndex([pd.Period("1900Q1") + time for time in table.pop("time")])
    for form in table.assign(time=quarters), table.set_axis(quarters, axis=0):
        assert foaf.kernel(form, seed=1)["bins"] == timed[1]


def test_a_graph_with_times_is_a_history(timed):
    rows, expected = timed
    day = pd.Timestamp("2020-01-01")
    for name, value in [("time", int), ("seen", lambda t: day + pd.Timedelta(hours=t)), ("time", lambda t: [t + 5, t])]:
        graph = nx.DiGraph([(u, v, {name: value(t), "weight": 1}) for u, v, t in rows])
        assert foaf.kernel(graph, seed=1)["bins"] == expected
    graph = igraph.Graph.TupleList(rows, directed=True, edge_attrs=["lap"])
    with pytest.raises(ValueError, match="time='lap'"):
        foaf.kernel(graph, seed=1)
    assert foaf.kernel(graph, time="lap", seed=1)["bins"] == expected
    with pytest.raises(ValueError, match="no times"):
        foaf.history(nx.path_graph(5))


@pytest.mark.parametrize("attribute", ["start", "time"])
def test_the_files_of_networkx_are_histories(timed, attribute):
    rows, expected = timed
    graph = nx.DiGraph([(u, v, {attribute: t}) for u, v, t in rows])
    for write in nx.write_gexf, nx.write_graphml, nx.write_gml:
        write(graph, "graph")
        assert foaf.kernel("graph", seed=1)["bins"] == expected


def test_a_newcomer_chooses_all_its_edges_though_an_undirected_graph_lists_the_old_end_first():
    graph = nx.barabasi_albert_graph(300, 3, seed=1)
    nx.set_edge_attributes(graph, {edge: max(edge) for edge in graph.edges}, "time")
    report = foaf.history(graph, seed=1, look_alikes=0)
    later = report.tables["choices"].query("time > 3")
    assert (later.actor.astype(int) == later.time).all() and len(later) == 3 * 296
    assert report.mechanisms.set_index("name").weight.idxmax() == "degree"
    assert "The mixture" in report.details and "The mixture" not in repr(report)


def test_the_choices_are_among_the_tables_with_their_names_as_text(timed):
    table = pd.DataFrame(timed[0]).astype({"source": str, "target": str}).replace({"0": "=zero", "1": "NA"})
    report = foaf.history(table, seed=1, look_alikes=0)
    for each in pickle.loads(pickle.dumps(report)), report:
        choices = each.tables["choices"]
        assert len(choices) == report["choices"]
        assert {"=zero", "NA"} <= set(choices.chosen) <= {*table.source, *table.target}


def test_the_degrees_alone_come_as_their_table(command):
    command("simulate friend:q=0.5,nq=2 -n 50 --runs 5 --seed 1 --measures degrees --out study")
    found = foaf.simulate("friend:q=0.5,nq=2", 50, runs=5, seed=1, measures=["degrees"])
    pd.testing.assert_frame_equal(found, pd.read_csv("study/degrees.csv", float_precision="round_trip"))


def test_a_sparse_matrix_is_left_as_it_was():
    matrix = scipy.sparse.csr_array(([1, 1, 1, 1, 1], [2, 1, 1, 0, 0], [0, 3, 4, 5]))
    assert foaf.Network(matrix).n_edges == 2
    assert matrix.indices.tolist() == [2, 1, 1, 0, 0] and matrix.data.tolist() == [1] * 5


def test_odd_names_and_sizes_are_taken_or_refused_with_their_cause():
    graph = igraph.Graph([(0, 1), (1, 2)], vertex_attrs={"name": ["a", None, "a"]})
    with pytest.warns(UserWarning, match="not unique"):
        assert foaf.Network(graph).names == ["a (0)", 1, "a (2)"]
    assert foaf.Network([(0, 1)], n=1e3).n_vertices == 1000
    for call, words in [(lambda: foaf.Network([(0, 1)], n=2.5), "whole"),
                        (lambda: foaf.Network([(0, 1)], names=["a", None]), "vertex 1 has no name"),
                        (lambda: foaf.check(lambda step: None, start=graph), "no start")]:
        with pytest.raises(ValueError, match=words):
            call()
