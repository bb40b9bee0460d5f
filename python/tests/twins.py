"""The examples and some built-in models, written in Python. Each has the name of its Java twin."""

import math
from typing import Annotated

import foaf

NOBODY = foaf.Step.NOBODY


@foaf.rule
def two_step(step: foaf.Step, q: foaf.Probability) -> None:
    target = step.any_vertex()
    step.link(target)
    if step.chance(q):
        step.link(step.any_friend(step.any_friend(target)))


@foaf.rule
class Copying:
    def start(self):
        return foaf.Network.complete(1)

    def attach(self, step):
        target = step.any_vertex()
        for vertex in [target] + step.older_friends(target):
            step.link(vertex)


@foaf.rule
class Ageing:
    alpha: foaf.Real(0, 5)

    def start(self):
        return foaf.Network([(0, 1)])

    def traits(self):
        return [foaf.Trait.constant("log_age", 0)]

    def weights(self):
        return [lambda vertex: vertex.degree() * (2 ** int(vertex.trait("log_age"))) ** -self.alpha]

    def attach(self, step):
        target = step.any_vertex_by_weight()
        rounded = 1 << int(step.trait("log_age", target))
        if not step.chance((rounded / (step.newcomer() - target)) ** self.alpha):
            step.redraw()
        step.link(target)

    def evolve(self, step):
        log = 1
        while 2 ** log <= step.vertices():
            step.set_trait("log_age", step.vertices() - 2 ** log, log)
            log += 1


@foaf.rule
class AlbertBarabasi:
    m: Annotated[int, foaf.Count(max=100)]
    p: Annotated[float, foaf.Real(0, 0.99)]
    q: Annotated[float, foaf.Real(0, 0.99)]

    def __post_init__(self):
        if self.p + self.q > 0.999:
            raise ValueError("p + q must be below 1, or no vertex arrives")

    def start(self):
        return foaf.Network([], n=self.m)

    def weights(self):
        return [lambda vertex: vertex.degree() + 1]

    def attach(self, step):
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_weight())

    def evolve(self, step):
        def event():
            rewire = step.chance(self.q / (self.p + self.q))
            for _ in range(self.m):
                one = step.any_vertex()
                other = NOBODY if rewire and not step.degree(one) else step.any_non_friend_by_weight(one)
                if rewire and other != NOBODY:
                    step.unlink(one, step.any_friend(one))
                step.link(one, other)
        step.repeat_while(self.p + self.q, event)


class FromClique:
    m: foaf.Count(max=100)

    def start(self):
        return foaf.Network.complete(self.m + 1)


@foaf.rule
class KlemmEguiluz(FromClique):
    def start(self):
        return foaf.Network.complete(self.m)

    def traits(self):
        return [foaf.Trait.constant("active", 1)]

    def weights(self):
        return [self.weight]

    def weight(self, vertex):
        return vertex.trait("active") / max(1, vertex.degree())

    def attach(self, step):
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_weight())
        assert step.unlinked_vertex_by_weight() == NOBODY

    def evolve(self, step):
        step.set_trait("active", step.any_vertex_by_weight(), 0)


@foaf.rule
class PopularitySimilarity(FromClique):
    beta: foaf.Probability

    def traits(self):
        return [foaf.Trait.uniform("angle", 0, math.tau)]

    def attach(self, step):
        own = step.trait("angle", step.newcomer())

        def distance(vertex):
            return (math.pi - abs(math.pi - abs(own - step.trait("angle", vertex)))) * (vertex + 1) ** self.beta
        for nearest in sorted(range(step.vertices()), key=distance)[:self.m]:
            step.link(nearest)


@foaf.rule
class Friend:
    q: foaf.Probability
    nq: foaf.Count(or_all=True)
    p: foaf.Probability = 1
    replace: bool = False

    def start(self):
        return foaf.Network.complete(3 if self.nq == foaf.Count.ALL else self.nq + 2)

    def attach(self, step):
        target = step.any_vertex()
        if step.chance(self.p):
            step.link(target)
        if self.nq == foaf.Count.ALL:
            for friend in step.friends_with_chance(target, self.q):
                step.link(friend)
        elif self.replace:
            for _ in range(self.nq):
                if step.chance(self.q):
                    step.link(step.any_friend(target))
        else:
            for friend in step.distinct_friends(target, self.nq):
                if step.chance(self.q):
                    step.link(friend)


@foaf.rule
class BarabasiAlbert(FromClique):
    def attach(self, step):
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_degree())


@foaf.rule
class HolmeKim(FromClique):
    q: foaf.Probability

    def attach(self, step):
        target = None
        for _ in range(self.m):
            chosen = step.unlinked_friend(target) if target is not None and step.chance(self.q) else NOBODY
            if chosen == NOBODY:
                chosen = target = step.unlinked_vertex_by_degree()
            step.link(chosen)


@foaf.rule
class Preferential(FromClique):
    alpha: foaf.Real(-5, 5) = 1
    a: foaf.Real(0, 1000) = 0

    def weights(self):
        return [lambda vertex: vertex.degree() ** self.alpha + self.a]

    def attach(self, step):
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_weight())


@foaf.rule
class Homophily(FromClique):
    f: foaf.Probability
    h: foaf.Probability

    def traits(self):
        return [foaf.Trait.binary("minority", self.f)]

    def weights(self):
        return [lambda vertex,
                group=group: vertex.degree() * (self.h if vertex.trait("minority") == group else 1 - self.h)
                for group in (0, 1)]

    def attach(self, step):
        group = int(step.trait("minority", step.newcomer()))
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_weight(group))


@foaf.rule
def duplication(step, q: foaf.Probability, r: foaf.Real(0, 100)):
    for friend in step.friends_with_chance(step.any_vertex(), q):
        step.link(friend)
    for vertex in step.vertices_with_chance(min(1, r / step.vertices())):
        step.link(vertex)


@foaf.rule
class DuplicationDivergence:
    p: foaf.Real(0.001, 1)

    def start(self):
        return foaf.Network.complete(2)

    def attach(self, step):
        kept = step.friends_with_chance(step.any_vertex(), self.p)
        for friend in kept:
            step.link(friend)
        if not kept:
            step.redraw()


@foaf.rule
class JacksonRogers:
    mr: foaf.Count
    pr: foaf.Probability
    mn: int
    pn: foaf.Probability

    def start(self):
        return foaf.Network.complete(self.mr + self.mn + 1)

    def attach(self, step):
        met = step.distinct_vertices(self.mr)
        for vertex in [vertex for vertex in met if step.chance(self.pr)]:
            step.link(vertex)
        candidates = step.friends_of_any(met)
        for index in step.distinct_picks(len(candidates), self.mn):
            if step.chance(self.pn):
                step.link(candidates[index])


def burn(step, vertex, chance, burning):
    catches = vertex != NOBODY and step.chance(chance)
    if catches:
        step.link(vertex)
        burning.append(vertex)
    return catches


@foaf.rule
class ForestFire:
    p: foaf.Probability
    r: foaf.Real(0, 10)

    def start(self):
        return foaf.Network.complete(1)

    def attach(self, step):
        burning = []
        burn(step, step.any_vertex(), 1, burning)
        for vertex in burning:
            while burn(step, step.unlinked_older_friend(vertex), self.p, burning):
                pass
            while burn(step, step.unlinked_younger_friend(vertex), chance=self.r * self.p, burning=burning):
                pass


@foaf.rule
class Introductions:
    u: foaf.Real(0, 0.999)

    def attach(self, step):
        step.link(step.any_vertex())

    def evolve(self, step):
        step.repeat_while(self.u, lambda: self.introduce(step))

    @staticmethod
    def introduce(step):
        pair = step.distinct_friends(step.any_vertex_by_degree(), 2)
        if len(pair) == 2:
            step.link(pair[0], pair[-1])


@foaf.rule
class Price(FromClique):
    a: foaf.Real(0.01, 1000)

    def start(self):
        return foaf.Network.complete(self.m + 1).directed_by_age()

    def attach(self, step):
        for _ in range(self.m):
            step.link(step.unlinked_vertex_by_in_degree(self.a))


def add_arc(step, tail, head, rho):
    step.link(tail, head)
    if head != NOBODY and not step.has_arc(head, tail) and step.chance(rho):
        step.link(head, tail)


@foaf.rule
class DirectedScaleFree:
    alpha: foaf.Probability
    gamma: foaf.Probability
    din: foaf.Real(0, 100)
    dout: foaf.Real(0, 100)
    rho: foaf.Probability = 0

    def start(self):
        return foaf.Network([(vertex, (vertex + 1) % 3) for vertex in range(3)], directed=True)

    def weights(self):
        return [lambda head: head.in_degree() + self.din, lambda tail: tail.out_degree() + self.dout]

    def evolve(self, step):
        if step.chance(self.alpha / (self.alpha + self.gamma)):
            add_arc(step, step.newcomer(), step.unlinked_vertex_by_weight(0), self.rho)
        else:
            add_arc(step, step.unlinked_vertex_by_weight(1), step.newcomer(), self.rho)

        def among_old():
            tail = step.any_vertex_by_weight(1)
            add_arc(step, tail, step.any_non_out_neighbour_by_weight(tail, 0), self.rho)
        step.repeat_while(1 - self.alpha - self.gamma, among_old)


EXAMPLES = [two_step(q=0.6), Copying, Ageing(alpha=1.3), AlbertBarabasi(m=2, p=0.2, q=0.3), KlemmEguiluz(m=3),
            PopularitySimilarity(m=2, beta=0.7)]
BUILT_IN = [
    Friend(q=1, nq=2), Friend(q=0.3, nq="all", p=0.9), Friend(q=0.8, nq=3, replace=True), BarabasiAlbert(m=3),
    HolmeKim(m=3, q=0.6), Preferential(m=3, alpha=0.5), Homophily(m=3, f=0.2, h=0.8), duplication(q=0.4, r=1),
    DuplicationDivergence(p=0.3), JacksonRogers(mr=2, pr=0.8, mn=3, pn=0.5), ForestFire(p=0.3, r=0.8),
    Introductions(u=0.6), Price(m=3, a=2), DirectedScaleFree(alpha=0.4, gamma=0.1, din=1, dout=1, rho=0.3)]
