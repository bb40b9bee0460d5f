"""Passes networks between foaf and other tools in both directions. Usage: interop.py FOLDER CONVERTER..."""

import json
import subprocess
import sys
import warnings
from pathlib import Path

import igraph
import networkx as nx
import numpy
import pandas
import scipy.io

warnings.simplefilter("ignore")
FOLDER, CONVERTER = sys.argv[1], sys.argv[2:]

AWKWARD = ["Ann Lee", "O'Neil, Pat", 'say "hi"', "Zoë", "電脑", "a&b <c>", "=1+1",
           "007", "7", "back\\slash", "#tag", "x;y"]
NUMBERED = nx.powerlaw_cluster_graph(60, 3, 0.5, seed=1)
NAMED = nx.relabel_nodes(NUMBERED, lambda v: AWKWARD[v] if v < len(AWKWARD) else f"v{v}")
NAMED.add_node("alone")


def of_igraph(graph):
    result = nx.empty_graph(graph.vcount())
    result.add_edges_from(graph.get_edgelist())
    return result


def of_graphml(path):
    """Names that cannot be ids are in an attribute."""
    graph = nx.read_graphml(path)
    return nx.relabel_nodes(graph, nx.get_node_attributes(graph, "name"))


def of_json(convert):
    return lambda path: convert(json.loads(Path(path).read_bytes()))


def as_json(convert):
    return lambda graph, path: Path(path).write_text(json.dumps(convert(graph)))


def of_table(path, **options):
    return nx.from_pandas_edgelist(pandas.read_csv(path, dtype=str, keep_default_na=False, **options))


def of_graphviz(path):
    script = 'N { print("v ", $.name); } E { print("e ", $.tail.name, "\t", $.head.name); }'
    result = nx.Graph()
    for line in subprocess.check_output(["gvpr", script, path], encoding="utf-8").splitlines():
        result.add_node(line[2:]) if line[0] == "v" else result.add_edge(*line[2:].split("\t"))
    return result


def as_igraph(graph):
    index = {name: i for i, name in enumerate(graph)}
    result = igraph.Graph(len(index), [(index[a], index[b]) for a, b in graph.edges])
    result.vs["name"] = [str(name) for name in graph]
    result.es["weight"] = [1.5] * result.ecount()
    return result


def weighted(graph):
    result = graph.copy()
    nx.set_edge_attributes(result, 1.5, "weight")
    nx.set_edge_attributes(result, "old friend", "kind")
    return result


def without_isolated(graph):
    return graph.subgraph(v for v in graph if graph.degree(v) > 0)


CONNECTED = without_isolated(NAMED)

# What foaf is given, the file it writes, who reads it, and whether that reader gives the names back.
READERS = [
    (NUMBERED, "nx.txt", nx.read_edgelist, True),
    (NUMBERED, "nx.txt.gz", nx.read_edgelist, True),
    (NUMBERED, "nx.txt.bz2", nx.read_edgelist, True),
    (NUMBERED, "nx.adjlist", nx.read_adjlist, True),
    (NAMED, "nx.gml", nx.read_gml, True),
    (NUMBERED, "nx-ids.graphml", nx.read_graphml, True),
    (NAMED, "nx.graphml", of_graphml, True),
    (NAMED, "nx.json", of_json(nx.node_link_graph), True),
    (NAMED, "nx.cyjs", of_json(nx.cytoscape_graph), True),
    (NUMBERED, "igraph.lgl", lambda path: of_igraph(igraph.Graph.Read_Lgl(path, directed=False)), False),
    (NUMBERED, "igraph.dl", lambda path: of_igraph(igraph.Graph.Read_DL(path, directed=False)), False),
    (NAMED, "nx.gexf", nx.read_gexf, True),
    (NAMED, "nx.net", lambda path: nx.Graph(nx.read_pajek(path)), False),
    (NAMED, "scipy.mtx", lambda path: nx.Graph(scipy.io.mmread(path)), False),
    (CONNECTED, "pandas.csv", of_table, False),
    (CONNECTED, "pandas.csv.zip", of_table, False),
    (CONNECTED, "pandas.tsv.xz", lambda path: of_table(path, sep="\t"), False),
    (NAMED, "pandas.matrix", lambda path: nx.Graph(pandas.read_csv(path, index_col=0).to_numpy()), False),
    (NUMBERED, "igraph.txt", lambda path: of_igraph(igraph.Graph.Read_Edgelist(path)), False),
    (NUMBERED, "igraph.ncol", lambda path: of_igraph(igraph.Graph.Read_Ncol(path)), False),
    (NAMED, "igraph.gml", lambda path: of_igraph(igraph.Graph.Read_GML(path)), False),
    (NAMED, "igraph.graphml", lambda path: of_igraph(igraph.Graph.Read_GraphML(path)), False),
    (NAMED, "igraph.net", lambda path: of_igraph(igraph.Graph.Read_Pajek(path)), False),
    (NAMED, "graphviz.dot", of_graphviz, False),
]

# What is written, the file, who writes it, and whether foaf must give the names back.
WRITERS = [
    (NUMBERED, "nx.edgelist", nx.write_edgelist, True),
    (weighted(NUMBERED), "nx-data.edgelist.gz", nx.write_edgelist, True),
    (weighted(NUMBERED), "nx-data.csv", lambda graph, path: nx.write_edgelist(graph, path, delimiter=","), True),
    (weighted(NUMBERED), "nx-weighted.txt", nx.write_weighted_edgelist, True),
    (nx.grid_2d_graph(4, 5), "nx-grid.txt", nx.write_edgelist, True),
    (NUMBERED, "nx-adjlist.txt", nx.write_adjlist, True),
    (weighted(NAMED), "nx.gml", nx.write_gml, True),
    (weighted(NAMED), "nx.graphml", nx.write_graphml, True),
    (weighted(NAMED), "nx.gexf", nx.write_gexf, True),
    (weighted(NAMED), "nx.net", nx.write_pajek, True),
    (weighted(NAMED), "nx.json", as_json(nx.node_link_data), True),
    (nx.grid_2d_graph(4, 5), "nx-grid.json", as_json(nx.node_link_data), True),
    (weighted(NAMED), "nx.cyjs", as_json(nx.cytoscape_data), True),
    (NUMBERED, "igraph.lgl", lambda graph, path: as_igraph(graph).write_lgl(path), True),
    (NUMBERED, "igraph-lgl.txt", lambda graph, path: as_igraph(graph).write_lgl(path), True),
    (NAMED, "pandas-bool.csv", lambda graph, path: nx.to_pandas_adjacency(graph, dtype=bool).to_csv(path), False),
    (NAMED, "scipy.mtx", lambda graph, path: scipy.io.mmwrite(path, nx.adjacency_matrix(graph)), False),
    (NAMED, "scipy-dense.mtx", lambda graph, path: scipy.io.mmwrite(path, nx.to_numpy_array(graph)), False),
    (NAMED, "numpy-matrix.txt", lambda graph, path: numpy.savetxt(path, nx.to_numpy_array(graph)), False),
    (NUMBERED, "numpy-edges.txt", lambda graph, path: numpy.savetxt(path, numpy.array(graph.edges)), False),
    (weighted(CONNECTED), "pandas.csv", lambda graph, path: nx.to_pandas_edgelist(graph).to_csv(path), True),
    (NUMBERED, "pandas-bare.csv.zip", lambda graph, path: pandas.DataFrame(list(graph.edges)).to_csv(path), True),
    (NAMED, "pandas-matrix.csv", lambda graph, path: nx.to_pandas_adjacency(graph).to_csv(path), False),
    (NUMBERED, "igraph.txt", lambda graph, path: as_igraph(graph).write_edgelist(path), False),
    (NUMBERED, "igraph.ncol", lambda graph, path: as_igraph(graph).write_ncol(path), True),
    (NAMED, "igraph-matrix.txt", lambda graph, path: as_igraph(graph).write_adjacency(path), False),
    (NAMED, "igraph.gml", lambda graph, path: as_igraph(graph).write_gml(path), True),
    (NAMED, "igraph.graphml", lambda graph, path: as_igraph(graph).write_graphml(path), True),
    (NAMED, "igraph.graphmlz", lambda graph, path: as_igraph(graph).write_graphmlz(path), True),
    (NAMED, "igraph.net", lambda graph, path: as_igraph(graph).write_pajek(path), False),
    (NAMED, "igraph.dot", lambda graph, path: as_igraph(graph).write_dot(path), True),
]


def shape(graph):
    """The degree and the triangles of every vertex, which do not depend on names or order."""
    return sorted((graph.degree(v), triangles) for v, triangles in nx.triangles(graph).items())


def named(graph):
    return {str(v) for v in graph}, {frozenset(map(str, edge)) for edge in graph.edges}


def main():
    conversions, checks = [], []
    for graph, name, read, keeps_names in READERS:
        source, path = f"{FOLDER}/source-{name}.graphml", f"{FOLDER}/ours-{name}"
        nx.write_graphml(graph, source)
        conversions += [source, path]
        checks.append((f"foaf -> {name}", graph, read, path, keeps_names))
    for graph, name, write, keeps_names in WRITERS:
        path = f"{FOLDER}/theirs-{name}"
        write(graph, path)
        conversions += [path, path + ".graphml"]
        checks.append((f"{name} -> foaf", graph, of_graphml, path + ".graphml", keeps_names))
    subprocess.run(CONVERTER + conversions, check=True)
    failures = 0
    for title, expected, read, path, keeps_names in checks:
        found = read(path)
        if shape(found) != shape(expected) or (keeps_names and named(found) != named(expected)):
            failures += 1
            print(f"FAILED {title}: {found}, expected {expected}; names {named(found)[0] ^ named(expected)[0]}")
    print(f"{len(checks) - failures} of {len(checks)} exchanges agree")
    return 1 if failures else 0


sys.exit(main())
