"""Checks that commands give the networks and numbers that they gave in a release."""

import json
from collections.abc import Iterator
from typing import Any

from build import Build
from comparison import Comparison, same_json, same_text

ENDINGS = "txt csv tsv gml graphml gexf net mtx graph dot adjlist matrix txt.gz gml.bz2 csv.xz net.zip".split()
STUDY = "simulate friend:q=0.2..0.8/0.3,nq=2+all -n 40 --seed 3 --measures edges,triangles,assortativity,degrees"

# Branches of a rule that its typical values do not reach.
SPECIAL_MODELS = [
    "friend:q=0.5,nq=1", "friend:q=1,nq=2", "friend:q=0.7,nq=5,replace=true", "friend:q=0.3,nq=all",
    "random-walk:m=2,l=3", "duplication:q=0.35,r=1", "preferential:m=3", "preferential:m=1,alpha=1.3",
    "social:b=0.5,r=2.5,c=0.6,team=0.2", "social:b=0.5,r=1,c=0.6,team=0.2,q=0.3,nq=all",
]

# By the first release that has them. The guard writes grown.txt and timed.csv.
COMMANDS = {
    "1.0.0": [
        "grow holme-kim:m=2,q=0.5 -n 900 --seed 7 --run 3 --start grown.txt --measure",
        "measure grown.txt",
        "convert grown.txt grown.gml",
        "draw grown.txt -o grown.svg --seed 1",
        "theory friend:q=0.3,nq=all -n 200",
        "theory friend:q=0.3,nq=all --stationary",
        "theory friend:q=0.5,nq=2 -n 200",
        "theory barabasi-albert:m=2 -n 200",
        "exact friend:q=0.5,nq=1 -n 6 --distribution triangles",
        "tail grown.txt --degrees --bootstrap 50 --seed 1",
        "test grown.txt --q 0.5",
        "fit grown.txt friend:nq=1 --seed 1",
        STUDY + " --runs 6",
    ],
    "1.1.0": [
        "grow homophily:m=2,f=0.3,h=0.8 -n 300 --seed 7 -o groups.graphml --measure",
        "measure groups.graphml --path-length",
        "history timed.csv --seed 1 --look-alikes 5",
        "history timed.csv uniform degree:alpha=? common --ties file --seed 1 --look-alikes 0",
        "kernel timed.csv --seed 1",
        "kernel preferential:m=2,alpha=0.7 -n 1000 --seed 1",
        "kernel duplication-mutation:q=0.6,p=0.3 -n 500 --seed 1",
        "triangles friend:q=1,nq=2 -n 4000 --runs 4 --seed 1",
        "theory friend:q=0.5,nq=2 -n 200 --closure pair",
        "theory friend:q=1,nq=2 --stationary --closure pair",
    ],
    "1.2.0": [
        "learn timed.csv --choose degree,shared --act idle --seed 1",
        "predict choice:newcomers=0.2,degree=1,shared=2 timed.csv --actor 7",
        "compare grown.txt holme-kim:m=2,q=0.5 --runs 5 --seed 1",
        "measure grown.txt --curves --modularity --seed 1",
    ],
}
# These give lists that grow with the program, so only their keys and types must stay.
LISTINGS = ["rules", "check friend:q=0.5,nq=1", "claims", "reproduce figure3 --out figures"]


def models(release: Build) -> list[str]:
    """Every rule of a release at typical values, and at special ones."""
    def typical(parameter: dict[str, Any]) -> str:
        value = min(max(2 if parameter["kind"] == "integer" else 0.4, parameter["min"]), parameter["max"])
        return f"{parameter['name']}={value}"

    rules = {rule["name"]: [typical(each) for each in rule["parameters"] if each["kind"] in ("integer", "real")]
             for rule in release.json("rules")["rules"]}
    return ([f"{name}:{','.join(values)}".rstrip(":") for name, values in rules.items()]
            + [model for model in SPECIAL_MODELS if model.split(":")[0] in rules])


def write_inputs(old: Build, new: Build) -> None:
    """The release writes them for both, so that a change to growth is not blamed on what reads them."""
    for build in old, new:
        old.foaf(f"grow friend:q=0.5,nq=1 -n 300 --seed 7 -o '{build.folder}/grown.txt'")
        if old.since("1.1.0"):
            old.foaf(f"grow social:b=0.5,r=1,c=0.6,team=0.2 -n 300 --seed 1 --history -o '{build.folder}/timed.csv'")


def seeds(old: Build, new: Build) -> Iterator[str]:
    """Through the command line. The clients grow larger networks, in other runs and from other starts."""
    yield from same_text(old, new, "grow friend:q=0.5,nq=2 -n 1e5 --seed 11 -o -")
    for model in models(old):
        grow = f"grow {model} -n 400 --seed 11 -o -"
        yield from same_text(old, new, grow)
        if old.since("1.1.0"):
            yield from same_text(old, new, f"{grow} --history")
            yield from same_text(old, new, f"{grow} --directed")
            before, after = (json.loads(build.foaf(f"{grow} --to json"))["nodes"] for build in (old, new))
            yield from Comparison(old, f"{grow} --to json").values(before, after, "nodes")


def files(old: Build, new: Build) -> Iterator[str]:
    for ending in ENDINGS:
        file = old.folder / f"stored.{ending}"
        old.foaf(f"grow friend:q=0.4,nq=2,p=0.8 -n 60 --seed 2 -o '{file}'")
        yield from same_text(old, new, f"convert '{file}' - --to pajek")


def json_output(old: Build, new: Build) -> Iterator[str]:
    write_inputs(old, new)
    for version, commands in COMMANDS.items():
        for command in commands if old.since(version) else []:
            yield from same_json(old, new, command)
    for command in LISTINGS:
        yield from same_json(old, new, command, pinned=False)
