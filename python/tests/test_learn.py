import math
import pickle

import networkx
import pandas
import pytest

import foaf

TRUTH = {"degree": 0.7, "shared": 2.5}
TEXT = "choice:newcomers=0.3,degree=0.7,shared=2.5"


@pytest.fixture(scope="module")
def edges(tmp_path_factory):
    file = tmp_path_factory.mktemp("learn") / "edges.csv"
    foaf.grow(TEXT, 600, seed=1, history=True, output=file)
    return pandas.read_csv(file)


@pytest.fixture(scope="module")
def model(edges):
    return foaf.learn(edges, choose=list(TRUTH), act=[], seed=1, quiet=True)


def test_the_coefficients_are_recovered(model):
    rows = model.coefficients.set_index("term")
    for term, truth in TRUTH.items():
        assert abs(rows.coefficient[term] - truth) < 4 * rows.se[term]
    assert model.held_out_gain > 1
    assert list(model.forecast["name"])[0] == "model"


def test_a_model_stands_wherever_one_does(model, edges, tmp_path):
    twin = foaf.grow(model, seed=2)
    assert twin.n_vertices == 600 and abs(twin.n_edges - len(edges)) <= 10
    model.save(tmp_path / "model.json")
    for same in tmp_path / "model.json", foaf.Model.load(tmp_path / "model.json"), pickle.loads(pickle.dumps(model)):
        assert (foaf.grow(same, seed=2).edges() == twin.edges()).all()
    assert set(foaf.simulate(model, 50, runs=2, seed=1, measures=["vertices"])["mean"]) == {50}
    assert foaf.kernel(model, seed=1, runs=1)["n"] == 600
    assert len(foaf.fit(foaf.grow(model, 40, seed=3), [model, model], seed=1, effort=0.05)["models"]) == 2
    assert list(foaf.Model.load(tmp_path / "model.json").coefficients["term"]) == list(TRUTH)


def test_predictions_follow_the_definition(model, edges):
    graph = networkx.from_pandas_edgelist(edges)
    beta = dict(zip(model.coefficients["term"], model.coefficients["coefficient"]))
    weights = {
        v: graph.degree[v] ** beta["degree"] * math.exp(beta["shared"] * any(w in graph[7] for w in graph[v]))
        for v in networkx.non_neighbors(graph, 7)}
    found = model.predict(edges, 7, top=5, quiet=True)
    assert list(found["probability"]) == pytest.approx([weights[v] / sum(weights.values()) for v in found["vertex"]])
    assert weights[found["vertex"][4]] == sorted(weights.values())[-5]
    with pytest.raises(ValueError, match="no vertex 'nobody'"):
        model.predict(edges, "nobody", quiet=True)


def test_a_history_goes_on(model, edges):
    longer = model.extend(edges, 100, seed=3, quiet=True)
    assert len(longer) == len(edges) + 100
    assert list(longer["source"][:len(edges)]) == [str(source) for source in edges["source"]]
    assert longer["time"].is_monotonic_increasing


def test_a_damaged_file_is_refused(tmp_path):
    (tmp_path / "model.json").write_text('{"kind": "foaf model", "format": 9}')
    with pytest.raises(ValueError, match="newer foaf"):
        foaf.Model.load(tmp_path / "model.json")
