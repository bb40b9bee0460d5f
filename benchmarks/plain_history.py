"""Prints the log-likelihood of a history under one mixture, as a user of NetworkX and NumPy would compute it.

Usage: plain_history.py FILE UNIFORM DEGREE WALK RECENT. Each row of FILE is a new edge and its time, in order of time.
"""

import math
import sys

import networkx  # type: ignore[import]
import numpy

rows = [line.split()[:2] for line in open(sys.argv[1]) if not line.startswith("#")]
mixture = [float(weight) for weight in sys.argv[2:]]
graph = networkx.Graph()
numbers: dict[str, int] = {}
degrees, last_events = numpy.zeros(2 * len(rows)), numpy.zeros(2 * len(rows))
log_likelihood = 0.0
for event, row in enumerate(rows):
    size = len(numbers)
    source, target = (numbers.setdefault(name, len(numbers)) for name in row)
    actor, chosen = (target, source) if source < size <= target else (source, target)
    if chosen < size:
        excluded = {actor, *graph[actor]} if actor < size else set()
        recent = 1 / (event - last_events[:size])
        walk: dict[int, float] = {}
        for friend in excluded - {actor}:
            share = 1 / len(graph[friend])
            for vertex in graph[friend].keys() - excluded:
                walk[vertex] = walk.get(vertex, 0) + share
        uniform = 1 / (size - len(excluded))
        chances = [
            uniform,
            degrees[chosen] / (2 * event - degrees[list(excluded)].sum()),
            walk.get(chosen, 0) / sum(walk.values()) if walk else uniform,
            recent[chosen] / (recent.sum() - recent[list(excluded)].sum()),
        ]
        log_likelihood += math.log(sum(weight * chance for weight, chance in zip(mixture, chances)))
    graph.add_edge(source, target)
    degrees[[source, target]] += 1
    last_events[[source, target]] = event
print(log_likelihood)
