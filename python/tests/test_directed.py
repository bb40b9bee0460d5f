import pickle

import igraph
import networkx as nx
import pandas as pd
import pytest

import foaf

GRAPH = nx.gnp_random_graph(30, 0.15, seed=1, directed=True)
ARCS = sorted(GRAPH.edges)
MATRIX = nx.to_scipy_sparse_array(GRAPH)


def arcs(network):
    return sorted((network.names[a], network.names[b]) for a, b in network.arcs().tolist())


KINDS = [GRAPH, igraph.Graph(30, ARCS, directed=True), MATRIX, ARCS,
         nx.to_pandas_edgelist(GRAPH)[["target", "source"]], nx.to_pandas_adjacency(GRAPH)]


@pytest.mark.parametrize("graph", KINDS)
def test_every_library_keeps_its_arcs(graph):
    network = foaf.read(graph, directed=True)
    assert network.directed and arcs(network) == ARCS
    assert (network.n_arcs, network.n_edges) == (len(ARCS), GRAPH.to_undirected().number_of_edges())
    assert nx.utils.graphs_equal(network.to_networkx(), nx.DiGraph(GRAPH.edges)) and network.to_networkx().is_directed()
    assert network.to_igraph().is_directed() and sorted(network.to_igraph().get_edgelist()) == ARCS
    assert (network.to_scipy() != MATRIX).nnz == 0


def test_direction_is_offered_and_then_stays():
    with pytest.warns(UserWarning, match="directed=True"):
        assert not foaf.Network(GRAPH).directed
    network = foaf.Network(GRAPH, directed=True)
    assert f"{len(ARCS)} arcs" in repr(network)
    for copy in foaf.Network(network), foaf.read(network), pickle.loads(pickle.dumps(network)):
        assert copy.directed and arcs(copy) == ARCS
    foaf.write(network, "a.graphml")
    assert sorted(nx.read_graphml("a.graphml", int).edges) == ARCS
    assert not foaf.read(network, directed=False).directed
    assert network._repr_html_() != foaf.Network(network, directed=False)._repr_html_()


def test_a_pickle_of_release_1_1_loads():
    network = pickle.loads(b"cfoaf._network\n_restore\n(((I0\nI1\ntl(Va\nVb\nl(dtR.")
    assert (network.names, network.n_edges, network.directed) == (["a", "b"], 1, False)


def test_an_undirected_edge_is_an_arc_each_way():
    with pytest.warns(UserWarning, match="each way"):
        assert arcs(foaf.Network(nx.path_graph(2), directed=True)) == [(0, 1), (1, 0)]


def test_growth_has_arcs():
    assert all(a > b for a, b in arcs(foaf.grow("friend:q=0.5,nq=1", 20, directed=True)))
    start = foaf.Network(GRAPH, directed=True)
    assert arcs(foaf.grow("follow:q=1,nq=1", 30, start=start)) == ARCS


@pytest.mark.parametrize("table", [pd.DataFrame({"node": ["c", "a", "b"], "age": [3, 1, 2]}),
                                   pd.DataFrame({"age": [3, 1, 2]}, index=["c", "a", "b"])])
def test_a_dataframe_of_vertices_gives_traits(table):
    edges = pd.DataFrame({"source": ["a", "b"], "target": ["b", "c"]})
    for graph in edges, nx.path_graph("abc"):
        assert foaf.read(graph, vertices=table).traits == {"age": [1, 2, 3]}


def test_an_index_that_counts_the_rows_may_be_the_ids():
    assert foaf.read([(0, 1), (1, 2)], vertices=pd.DataFrame({"group": [1, 0, 1]})).traits == {"group": [1, 0, 1]}


def test_vertices_give_a_history_its_times():
    graph = foaf.grow("friend:q=0.5,nq=1", 300, seed=1, directed=True).to_networkx()
    edges = nx.to_pandas_edgelist(graph)
    papers = pd.DataFrame({"paper": range(300), "date": pd.date_range("2001-01-01", periods=300)})
    papers.to_csv("papers.csv")
    expected = foaf.kernel(edges.assign(time=edges.source), directed=True, seed=1)["alpha"]
    for subject in edges, graph:
        for vertices in papers, "papers.csv":
            assert foaf.kernel(subject, vertices=vertices, directed=True, seed=1)["alpha"] == expected


@pytest.mark.parametrize("graph", KINDS + ["a.txt"])
def test_in_and_out_degrees_imply_a_directed_network(graph):
    nx.write_edgelist(GRAPH, "a.txt", data=False)
    for keyword, degrees in ("in_degrees", GRAPH.in_degree), ("out_degrees", GRAPH.out_degree):
        expected = foaf.tail([degree for _, degree in degrees], seed=1)
        assert foaf.tail(graph, seed=1, **{keyword: True})["alpha"] == expected["alpha"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("graph", KINDS)
def test_a_directed_rule_keeps_the_arcs_of_its_start(graph):
    assert arcs(foaf.grow("price:m=1,a=1", 30, start=graph)) == ARCS


def test_every_function_keeps_the_arcs_of_a_start():
    pairs, model = [(1, 0), (2, 1)], "price:m=1,a=1"
    for run in (lambda **given: foaf.exact(model, 4, **given), lambda **given: foaf.kernel(model, 50, seed=1, **given),
                lambda **given: foaf.simulate(model, 9, runs=2, seed=1, **given).to_csv()):
        assert run(start=pairs) == run(start=pairs, directed=True) != run(
            start=nx.path_graph(3))


def test_an_undirected_rule_drops_the_arcs_of_its_start():
    with pytest.warns(UserWarning, match="dropped"):
        assert not foaf.grow("friend:q=0.5,nq=1", 31, start=GRAPH).directed


def test_a_tie_for_the_ids_is_refused_until_one_is_declared(capsys):
    graph, table = nx.path_graph(3), pd.DataFrame({"rank": [2, 0, 1], "g": list("aab")})
    for tied in table, table.assign(rank=[3, 1, 2]):
        with pytest.raises(ValueError, match=r"column 1 \('rank'\) or index .* index with a name"):
            foaf.read(graph, vertices=tied)
    assert foaf.read(graph, vertices=table.rename_axis("paper")).traits == {"rank": [2, 0, 1], "g": list("aab")}
    assert "index ('paper')" in capsys.readouterr().err
    for declared in table.set_index("rank"), table.set_index("rank", drop=False), table.rename(columns={"rank": "id"}):
        assert foaf.read(graph, vertices=declared).traits == {"g": list("aba")}
    assert "column 1 ('id')" in capsys.readouterr().err


def test_a_dataframe_is_never_an_output(tmp_path):
    table = pd.DataFrame({"id": [0, 1]})
    for options in {"vertices": table}, {"vertices": table, "history": True}, {"write_vertices": table}:
        with pytest.raises(ValueError, match="write.vertices"):
            foaf.grow("fitness:m=2", 9, output="a.csv", **options)
    assert not list(tmp_path.iterdir())
