"""Times a rule of python/tests/twins.py, or its twin in Java, and prints the seconds as JSON."""

import importlib
import json
import sys
import time
from typing import Any

from timing import ROOT

sys.path.append(str(ROOT / "python/tests"))
foaf: Any = importlib.import_module("foaf")
twins: Any = importlib.import_module("twins")

name, language = sys.argv[1:]
rule = next(each for each in twins.EXAMPLES + twins.BUILT_IN if each.name == name)
plugins = [ROOT / "examples/TwoStep.java"] * (language == "java" and name == "two-step")


def seconds(vertices: int) -> float:
    began = time.perf_counter()
    foaf.grow(rule if language == "python" else str(rule), vertices, seed=1, plugins=plugins)
    return time.perf_counter() - began


foaf.grow("hub:nq=1", 10)  # Starts Java.
first = seconds(100)
print(json.dumps({"first call": first, "10^6 vertices": sorted(seconds(10**6) for _ in range(5))[2]}))
