import pickle

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import scipy.sparse

import foaf


def people():
    graph = nx.Graph([("Åsa", (1, 2)), ((1, 2), 7), (7, "7"), ("<b>", "Åsa")])
    graph.add_node("alone \N{SNOWMAN}", club="x")
    graph.add_node("Åsa", club="y", age=30, height=1.0)
    graph.add_node(7, age=4, height=0.1)
    return graph


def assert_same(one, other):
    assert list(one.nodes(data=True)) == list(other.nodes(data=True))
    assert set(map(frozenset, one.edges)) == set(map(frozenset, other.edges))


def test_names_isolated_vertices_and_traits_go_both_ways():
    net = foaf.Network(people())
    for copy in net, foaf.Network(net.to_igraph()), foaf.Network(net), pickle.loads(pickle.dumps(net)):
        assert_same(copy.to_networkx(), people())
    assert [type(values[0]) for values in net.traits.values()] == [str, int, float]


def test_a_file_keeps_them_as_text():
    graph = nx.relabel_nodes(people(), {7: "seven", (1, 2): "pair"})
    foaf.write(graph, "people.gml")
    foaf.write("people.gml", "people.graphml")
    assert_same(nx.read_gml("people.gml"), graph)
    assert_same(foaf.read("people.graphml").to_networkx(), graph)


def test_all_forms_have_the_same_measures():
    graph = nx.gnm_random_graph(60, 70, seed=1)
    graph.add_node(60)
    matrix = nx.to_scipy_sparse_array(graph)
    expected = foaf.measure(graph)
    assert expected["components"] == nx.number_connected_components(graph)
    edges = np.array(graph.edges)
    arrays = [foaf.Network(each, n=61) for each in (edges, edges.astype(float), np.asfortranarray(edges), graph.edges)]
    for form in matrix, scipy.sparse.coo_matrix(matrix), igraph.Graph(61, list(graph.edges)), *arrays:
        assert foaf.measure(form) == expected
    assert (foaf.Network(graph).to_scipy() != matrix).nnz == 0


def test_what_is_dropped_is_counted():
    with pytest.warns(UserWarning, match="direction"):
        measured = foaf.measure(nx.MultiDiGraph([(0, 1), (1, 0), (0, 1), (2, 2)]))
    assert [measured[key] for key in ("vertices", "edges", "self_loops_dropped", "duplicates_merged")] == [3, 1, 1, 2]


def test_a_dict_or_series_goes_by_vertex():
    traits = {"age": pd.Series({"c": 3, "a": 1}), "rank": {2: 5, 0: 4}}
    net = foaf.Network([(0, 1), (1, 2)], names={2: "c", 1: "b", 0: "a"}, traits=traits)
    assert (net.names, net.traits) == (["a", "b", "c"], {"age": [1, None, 3], "rank": [4, None, 5]})
    table = pd.DataFrame({"age": pd.array([1, None], dtype="Int64"), "id": [2**60, 2**60 + 1], "name": ["x", "y"]})
    net = foaf.Network([(0, 1)], names="ab", traits=table)
    assert net.traits == {"age": [1, None], "id": [str(2**60), str(2**60 + 1)], "name": ["x", "y"]}
    assert net.to_igraph().vs["name_"] == ["x", "y"]


@pytest.mark.parametrize("table, options, edges", [
    (pd.DataFrame({100: [1, 2], 200: [2, 3]}), {}, ["1 2", "2 3"]),
    (pd.DataFrame([[7, 1, 2], [8, 2, 3]]), {"columns": [1, 2]}, ["1 2", "2 3"]),
    (pd.DataFrame({"source": ["#a", "%b"], "target": ["%b", "c"]}), {}, ["#a %b", "%b c"]),
    (pd.DataFrame({"u": [1, 2], "v": [2, 3]}, pd.Index([7, 8], name="edge")), {"columns": [1, 2]}, ["1 2", "2 3"]),
    (pd.DataFrame({"u": [1, 2], "v": [2, 3], "w": [0.5, 1]}).set_index(["u", "v"]), {}, ["1 2", "2 3"]),
])
def test_a_frame_is_read_as_it_looks(table, options, edges):
    assert [f"{one} {other}" for one, other in foaf.read(table, **options).to_networkx().edges] == edges


def test_a_frame_of_edges_has_names():
    net = foaf.read(pd.DataFrame({"weight": [0.5, 2], "source": ["a", "b, c"], "target": ["b, c", "d"]}))
    assert list(net.to_networkx().edges) == [("a", "b, c"), ("b, c", "d")]


def test_a_start_keeps_its_names_and_traits():
    start = nx.path_graph([(0, 0), (0, 1), (1, 1)])
    nx.set_node_attributes(start, 1, "minority")
    net = foaf.grow("homophily:m=1,f=0,h=0.5", 5, start=start, seed=1)
    assert net.names == [*start, "3", "4"]
    assert net.traits == {"minority": [1, 1, 1, 0, 0]}
    assert foaf.grow("friend:q=1,nq=1", 4, start=nx.path_graph([2, 1]), seed=1).names[:2] == [2, 1]


def test_an_empty_network():
    net = foaf.Network([], n=2)
    assert net.edges().shape == (0, 2) and net.to_scipy().shape == (2, 2) and net.to_igraph().vcount() == 2


@pytest.mark.parametrize("graph, options", [
    ([(0, -1)], {}), ([(0, 2**32 + 1)], {}), ([(0, 0.5)], {}), ([(0, np.nan)], {}), ([("a", "b")], {}),
    (np.ones((3, 3)), {}), ({0: [1]}, {}), (None, {}), (scipy.sparse.csr_array((2, 3)), {}),
    ([(0, 1)], {"names": ["a"]}), ([(0, 1)], {"names": "aa"}), ([(0, 1)], {"traits": {"age": [1]}}),
    ([(0, 1)], {"traits": {"age": {"a": 1}}}), (np.ma.masked_equal([(0, 1), (1, 9)], 9), {}),
])
def test_what_is_no_network_is_refused(graph, options):
    with pytest.raises(ValueError):
        foaf.Network(graph, **options)
