"""Holds a build to a release, by running both. Usage: guard.py RELEASED_TREE NEW_TREE [CHECK...]"""

import csv
import json
import math
import re
import shutil
import sys
import tempfile
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from build import JDK, Break, Build, run

HERE = Path(__file__).resolve().parent
ENDINGS = "txt csv tsv gml graphml gexf net mtx graph dot adjlist matrix txt.gz gml.bz2 csv.xz net.zip".split()
STUDY = "simulate friend:q=0.2..0.8/0.3,nq=2+all -n 40 --seed 3 --measures edges,triangles,assortativity,degrees"

# Every number and text that the release prints for these must stay.
SAME_VALUES = [
    "grow friend:q=0.5,nq=1 -n 600 --seed 7 -o grown.txt --measure",
    "grow holme-kim:m=2,q=0.5 -n 900 --seed 7 --run 3 --start grown.txt --measure",
    "measure grown.txt",
    "convert grown.txt grown.gml",
    "theory friend:q=0.3,nq=all -n 200",
    "theory friend:q=0.3,nq=all --stationary",
    "theory friend:q=0.5,nq=2 -n 200",
    "theory barabasi-albert:m=2 -n 200",
    "exact friend:q=0.5,nq=1 -n 6 --distribution triangles",
    "tail grown.txt --degrees --bootstrap 50 --seed 1",
    "test grown.txt --q 0.5",
    STUDY + " --runs 6",
]
# These are mostly prose, or depend on a layout or on the course of a search, so only their keys and types must stay.
SAME_KEYS = [
    "rules",
    "check friend:q=0.5,nq=1",
    "claims",
    "fit grown.txt friend:nq=1 --seed 1",
    "draw grown.txt -o grown.svg --seed 1",
    "reproduce figure3 --out figures",
]


def lost(old: Any, new: Any, values: bool, place: str = "") -> Iterator[str]:
    """What one JSON value has and another lacks. The new one may have more keys, and values where the old had null."""
    if old is None:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for key in old:
            yield from lost(old[key], new[key], values, f"{place}.{key}") if key in new else [f"{place}.{key} is gone"]
    elif isinstance(old, list) and isinstance(new, list):
        if len(new) < len(old) or (values and len(new) > len(old)):
            yield f"{place} has {len(new)} items, not {len(old)}"
        for index, (one, other) in enumerate(zip(old, new)):
            yield from lost(one, other, values, f"{place}[{index}]")
    elif type(old) in (int, float) and type(new) in (int, float):
        if values and not math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12):
            yield f"{place} is {new}, not {old}"
    elif type(old) is not type(new) or (values and old != new):
        yield f"{place} is {new!r}, not {old!r}"


def require_none(what: str, faults: Iterable[str]) -> None:
    found = list(faults)
    if found:
        raise Break(f"{what}: " + "; ".join(found[:5]))


def require_same_lines(what: str, old: str, new: str) -> None:
    if not old.strip():
        raise Break(f"{what}: the release printed nothing")
    require_none(what, lost(old.splitlines(), new.splitlines(), True, "line"))


def require_same_tables(old: Path, new: Path) -> None:
    def cell(text: str) -> float | str | None:
        return float(text) if re.fullmatch(r"-?[\d.]+([eE][+-]?\d+)?", text) else text or None

    def rows(table: Path) -> list[dict[str, float | str | None]]:
        with table.open(encoding="utf-8", newline="") as lines:
            return [{name: cell(text) for name, text in row.items()} for row in csv.DictReader(lines)]

    tables = sorted(old.glob("*.csv"))
    if not tables:
        raise Break(f"the release wrote no table in {old}")
    for table in tables:
        require_none(table.name, lost(rows(table), rows(new / table.name), True))


def modules(old: Build, new: Build) -> None:
    """japicmp sees neither what a module exports nor what it passes on. It must also be told of each package."""
    def promised(build: Build, module: str) -> set[str]:
        lines = build.java("-p", build.path(), "--describe-module", module).splitlines()
        return {line for line in lines if line.startswith("exports ") or line.endswith(" transitive")}

    compared = re.findall(r"<include>(.*?)</include>", (new.root / "pom.xml").read_text(encoding="utf-8"))
    for module in re.findall(r"^foaf\.\w+", old.java("-p", old.path(), "--list-modules"), re.MULTILINE):
        before = promised(old, module)
        require_none(module, (f"no longer {line}" for line in before - promised(new, module)))
        exported = [line.split()[1] for line in before if line.startswith("exports ")]
        require_none(module, (f"japicmp skips {package}" for package in exported if package not in compared))


def flags(old: Build, new: Build) -> None:
    def listed(build: Build, command: str) -> set[str]:
        rows = re.findall(r"^ {2,6}(-\S+(?:, -\S+)*)", build.foaf(f"{command} --help"), re.MULTILINE)
        return {flag.split("=")[0].split("[")[0] for row in rows for flag in row.split(", ")}

    for command in re.findall(r"^  ([a-z]+) +[A-Z]", old.foaf("--help"), re.MULTILINE):
        require_none(command, (f"{flag} is gone" for flag in listed(old, command) - listed(new, command)))


def client(old: Build, new: Build) -> None:
    """The client prints results from every module, and a digest of the networks of every rule."""
    classes = old.folder / "client"
    old.javac("-p", old.path(), "-d", classes, *(HERE / "client").rglob("*.java"))
    expected = old.java("-p", old.path(classes), "-m", "client/client.Client")
    require_same_lines("module path", expected, new.java("-p", new.path(classes), "-m", "client/client.Client"))
    require_same_lines("class path", expected, new.java("-cp", new.path(classes), "client.Client"))


def plugin(old: Build, new: Build) -> None:
    """The release's own examples: a jar with a rule, a measure, a format and a figure, and a rule as source."""
    source, classes, jar = old.root / "examples/plugin/src/main", old.folder / "plugin", old.folder / "plugin.jar"
    old.javac("-cp", old.path(), "-d", classes, *source.rglob("*.java"))
    run(old.folder, JDK / "jar", "cf", jar, "-C", classes, ".", "-C", source / "resources", ".")
    for command in [f"grow popular-friend:alpha=1 -n 500 --seed 1 -o grown.sif --measure --plugins '{jar}'",
                    f"measure grown.sif --plugins '{jar}'",
                    f"grow two-step:q=0.5 -n 500 --seed 1 --measure --plugins '{old.root}/examples/TwoStep.java'"]:
        require_none(command, lost(old.json(command), new.json(command), True))
    require_same_lines("grown.sif", (old.folder / "grown.sif").read_text(), (new.folder / "grown.sif").read_text())
    for build in old, new:
        build.foaf(f"reproduce largest-hub --out hub --plugins '{jar}'")
    require_same_tables(old.folder / "hub", new.folder / "hub")


def networks(old: Build, new: Build) -> None:
    """A seed gives the same file through the command line, and the release's files read as they did."""
    grow = "grow friend:q=0.5,nq=2 -n 1e5 --seed 11 -o -"
    require_same_lines(grow, old.foaf(grow), new.foaf(grow))
    for ending in ENDINGS:
        file = old.folder / f"stored.{ending}"
        old.foaf(f"grow friend:q=0.4,nq=2,p=0.8 -n 60 --seed 2 -o '{file}'")
        convert = f"convert '{file}' - --to pajek"
        require_same_lines(convert, old.foaf(convert), new.foaf(convert))


def json_output(old: Build, new: Build) -> None:
    for command in SAME_VALUES + SAME_KEYS:
        require_none(command, lost(old.json(command), new.json(command), command in SAME_VALUES))


def run_folders(old: Build, new: Build) -> None:
    """Folders that the release wrote open, resume after a kill, extend and merge."""
    whole = old.json(f"{STUDY} --runs 8 --out whole")
    old.foaf(f"{STUDY} --runs 5 --out fewer")
    for shard in 1, 2:
        old.foaf(f"{STUDY} --runs 8 --shard {shard}/2 --out shard-{shard}")
    journal = (old.folder / "whole/journal").read_bytes()
    for name, origin in ("opened", "whole"), ("killed", "whole"), ("extended", "fewer"):
        shutil.copytree(old.folder / origin, new.folder / name, ignore=shutil.ignore_patterns("*.csv"))
        if name == "killed":
            (new.folder / name / "journal").write_bytes(journal[:len(journal) // 2])
        # With no seed given, only the stored one can give the same results.
        found = new.json(f"{STUDY.replace(' --seed 3', '')} --runs 8 --out {name}")
        require_none(name, lost(whole["points"], found["points"], True))
        require_same_tables(old.folder / "whole", new.folder / name)
    merge = f"merge '{old.folder}/shard-1' '{old.folder}/shard-2' --out merged"
    require_none("merge", lost(old.json(merge), new.json(merge), True))
    require_same_tables(old.folder / "whole", new.folder / "merged")


def figure_manifest(old: Build, new: Build) -> None:
    """A folder of figures from the release can be written again, with the same numbers and the manifest's keys."""
    command = "reproduce figure1 figure2 figure3 clustering stationary exponents normal --out paper"
    old.foaf(command)
    shutil.copytree(old.folder / "paper", new.folder / "paper")
    for table in (new.folder / "paper").glob("*.csv"):
        table.write_text("")
    new.foaf(command)
    before, after = (json.loads((build.folder / "paper/manifest.json").read_bytes()) for build in (old, new))
    require_none("manifest.json", lost(before, after, False))
    require_same_tables(old.folder / "paper", new.folder / "paper")


CHECKS = [modules, flags, client, plugin, networks, json_output, run_folders, figure_manifest]


def main(released: str, current: str, *only: str) -> int:
    checks = [check for check in CHECKS if not only or check.__name__ in only]
    failures = 0
    for check in checks:
        with tempfile.TemporaryDirectory() as before, tempfile.TemporaryDirectory() as after:
            try:
                check(Build(Path(released).resolve(), Path(before)), Build(Path(current).resolve(), Path(after)))
                print(f"kept: {check.__name__}", flush=True)
            except (Break, FileNotFoundError) as fault:
                failures += 1
                print(f"BROKEN: {check.__name__}: {fault}", flush=True)
    print(f"guard: {len(checks) - failures} passed, {failures} failed")
    return 1 if failures or not checks else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
