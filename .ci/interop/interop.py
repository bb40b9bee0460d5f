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


TRAITS = {
    "minority": {v: v % 2 for v in NUMBERED},
    "fitness": {v: [1.0, 1e-20, -2.5e30][v] if v < 3 else v / 8 for v in NUMBERED},
    "whole": {v: float(v) for v in NUMBERED},
    "club": {v: AWKWARD[v % 9] for v in NUMBERED},
    "rank": {v: -v for v in NUMBERED if v % 3},
}
WITH_TRAITS = NUMBERED.copy()
for trait, given in TRAITS.items():
    nx.set_node_attributes(WITH_TRAITS, given, trait)


def typed(graph):
    """Each trait's values with their types, since 1 == 1.0."""
    return {trait: {int(v): repr(value) for v, value in nx.get_node_attributes(graph, trait).items()}
            for trait in TRAITS}


def has_traits(read):
    return lambda path: typed(read(path)) == typed(WITH_TRAITS)


def has_values(vertices, traits, parse=lambda value, expected: value):
    """For the readers that have no integers, or no numbers at all."""
    return all(parse(vertices[v][trait], value) == value for trait in traits for v, value in TRAITS[trait].items())


def graphviz_has_traits(path):
    vertices = json.loads(subprocess.check_output(["dot", "-Tdot_json", path]))["objects"]
    return has_values(vertices, TRAITS, lambda text, expected: type(expected)(text))


def igraph_with_traits():
    """igraph writes every number as a double, so a real number that is whole cannot be told from a group."""
    result = igraph.Graph(len(NUMBERED), list(NUMBERED.edges))
    for trait in TRAITS.keys() - {"whole"}:
        result.vs[trait] = [TRAITS[trait].get(v) for v in NUMBERED]
    result.vs["club"] = [club.encode("ascii", "replace").decode() for club in result.vs["club"]]
    return result


def has_igraph_traits(path):
    found, expected = typed(nx.read_graphml(path, lambda v: int(v.lstrip("n")))), typed(WITH_TRAITS)
    expected["club"] = dict(enumerate(map(repr, igraph_with_traits().vs["club"])))
    return found == {**expected, "whole": {}}


# The file that foaf writes, and whether its reader finds the traits. igraph decodes no numeric entities in GML.
TRAIT_READERS = [
    ("nx.graphml", has_traits(nx.read_graphml)),
    ("nx.gml", has_traits(nx.read_gml)),
    ("nx.gexf", has_traits(nx.read_gexf)),
    ("nx.json", has_traits(of_json(nx.node_link_graph))),
    ("nx.cyjs", has_traits(of_json(nx.cytoscape_graph))),
    ("igraph.graphml", lambda path: has_values(igraph.Graph.Read_GraphML(path).vs, TRAITS)),
    ("igraph.gml", lambda path: has_values(igraph.Graph.Read_GML(path).vs, TRAITS.keys() - {"club"})),
    ("graphviz.dot", graphviz_has_traits),
]

# The file, who writes it, and whether foaf's GraphML copy has the traits.
TRAIT_WRITERS = [
    (f"nx.{ending}", lambda path, write=write: write(WITH_TRAITS, path), has_traits(nx.read_graphml))
    for ending, write in [("graphml", nx.write_graphml), ("gml", nx.write_gml), ("gexf", nx.write_gexf),
                          ("json", as_json(nx.node_link_data)), ("cyjs", as_json(nx.cytoscape_data))]
] + [(f"igraph.{ending}", igraph_with_traits().write, has_igraph_traits) for ending in ["graphml", "gml", "dot"]]


def arcs_of_igraph(read):
    def convert(path):
        graph = read(path)
        names = graph.vs["name"] if path.endswith("ncol") else range(graph.vcount())
        arcs = [(names[a], names[b]) for a, b in graph.get_edgelist()]
        return nx.DiGraph(arcs) if graph.is_directed() else nx.Graph(arcs)
    return convert


def arcs_of_graphviz(path):
    graph = json.loads(subprocess.check_output(["dot", "-Tdot_json", path]))
    return (nx.DiGraph if graph["directed"] else nx.Graph)([(arc["tail"], arc["head"]) for arc in graph["edges"]])


# Where a format cannot say that it is directed, its reader is told.
ARC_READERS = [
    ("nx.txt", lambda path: nx.read_edgelist(path, create_using=nx.DiGraph)),
    ("nx.adjlist", lambda path: nx.read_adjlist(path, create_using=nx.DiGraph)),
    ("nx.graphml", nx.read_graphml),
    ("nx.gml", nx.read_gml),
    ("nx.gexf", nx.read_gexf),
    ("nx.net", nx.read_pajek),
    ("nx.json", of_json(nx.node_link_graph)),
    ("nx.cyjs", of_json(nx.cytoscape_graph)),
    ("pandas.csv", lambda path: nx.from_pandas_edgelist(pandas.read_csv(path), create_using=nx.DiGraph)),
    ("pandas.tsv", lambda path: nx.from_pandas_edgelist(pandas.read_table(path), create_using=nx.DiGraph)),
    ("pandas.matrix", lambda path: nx.DiGraph(pandas.read_csv(path, index_col=0).to_numpy())),
    ("scipy.mtx", lambda path: nx.DiGraph(scipy.io.mmread(path))),
    ("igraph.txt", arcs_of_igraph(igraph.Graph.Read_Edgelist)),
    ("igraph.ncol", arcs_of_igraph(igraph.Graph.Read_Ncol)),
    ("igraph.graphml", arcs_of_igraph(igraph.Graph.Read_GraphML)),
    ("igraph.gml", arcs_of_igraph(igraph.Graph.Read_GML)),
    ("igraph.net", arcs_of_igraph(igraph.Graph.Read_Pajek)),
    ("igraph.dl", arcs_of_igraph(igraph.Graph.Read_DL)),
    ("graphviz.dot", arcs_of_graphviz),
]


def points_to_older(read):
    def check(path):
        graph = read(path)
        arcs = sorted((int(a), int(b)) for a, b in graph.edges())
        return graph.is_directed() and arcs == sorted((max(edge), min(edge)) for edge in NUMBERED.edges)
    return check


DIRECTED = nx.gnp_random_graph(30, 0.15, seed=1, directed=True)
DIRECTED_IGRAPH = igraph.Graph(len(DIRECTED), list(DIRECTED.edges), directed=True)
ARC_WRITERS = [
    (f"nx.{ending}", lambda path, write=write: write(DIRECTED, path))
    for ending, write in [("txt", nx.write_edgelist), ("adjlist", nx.write_adjlist), ("graphml", nx.write_graphml),
                          ("gml", nx.write_gml), ("gexf", nx.write_gexf), ("net", nx.write_pajek),
                          ("json", as_json(nx.node_link_data)), ("cyjs", as_json(nx.cytoscape_data))]
] + [(f"igraph.{ending}", DIRECTED_IGRAPH.write) for ending in ["edgelist", "graphml", "gml", "net", "dot"]] + [
    ("igraph-matrix.txt", DIRECTED_IGRAPH.write_adjacency),
    ("scipy.mtx", lambda path: scipy.io.mmwrite(path, nx.adjacency_matrix(DIRECTED))),
    ("scipy-dense.mtx", lambda path: scipy.io.mmwrite(path, nx.to_numpy_array(DIRECTED))),
    ("pandas.csv", nx.to_pandas_edgelist(DIRECTED)[["target", "source"]].to_csv),
    ("pandas-matrix.csv", nx.to_pandas_adjacency(DIRECTED).to_csv),
]


def has_arcs(read):
    """Some formats number the vertices from 1, or put an n before each number."""
    def check(path):
        graph = read(path)
        number = {v: int(str(v).lstrip("n")) for v in graph}
        first = min(number.values())
        arcs = sorted((number[a] - first, number[b] - first) for a, b in graph.edges())
        return graph.is_directed() and arcs == sorted(DIRECTED.edges)
    return check


def trait_and_arc_exchanges():
    """For each exchange, the file that foaf reads, the file that it writes, and the check of that."""
    source = f"{FOLDER}/source-traits.graphml"
    nx.write_graphml(WITH_TRAITS, source)
    for name, check in TRAIT_READERS:
        yield source, f"{FOLDER}/traits-{name}", check
    for name, write, check in TRAIT_WRITERS:
        path = f"{FOLDER}/their-traits-{name}"
        write(path)
        yield path, path + ".graphml", check
    for name, read in ARC_READERS:
        yield source, f"{FOLDER}/arcs-{name}", points_to_older(read)
    source = f"{FOLDER}/source-directed.graphml"
    nx.write_graphml(DIRECTED, source)
    for name, read in ARC_READERS:
        yield source, f"{FOLDER}/directed-{name}", has_arcs(read)
    for name, write in ARC_WRITERS:
        path = f"{FOLDER}/their-directed-{name}"
        write(path)
        yield path, path + ".graphml", has_arcs(nx.read_graphml)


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
    exchanges = list(trait_and_arc_exchanges())
    conversions += [file for source, path, _ in exchanges for file in (source, path)]
    subprocess.run(CONVERTER + conversions, check=True)
    failures = 0
    for title, expected, read, path, keeps_names in checks:
        found = read(path)
        if shape(found) != shape(expected) or (keeps_names and named(found) != named(expected)):
            failures += 1
            print(f"FAILED {title}: {found}, expected {expected}; names {named(found)[0] ^ named(expected)[0]}")
    for _, path, check in exchanges:
        if not check(path):
            failures += 1
            print(f"FAILED {Path(path).name}")
    total = len(checks) + len(exchanges)
    print(f"{total - failures} of {total} exchanges agree")
    return 1 if failures else 0


sys.exit(main())
