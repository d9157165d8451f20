#!/usr/bin/env python3
"""Algorithm 1 of Su and Vu, Distributed Fan Repair, as a program that writes traces.

It reads one case from each line of standard input (docs/cases.md), and prints that run's trace (docs/traces.md).
So it suits both protocols of the oracle:

    vizing oracle --traces -- python3 algorithm1.py
    vizing oracle --traces --batch -- python3 algorithm1.py
    vizing oracle --traces --batch -- python3 algorithm1.py --without shared-path    # the paper's gap, found again

It follows the repaired reading. Where the paper leaves a choice open it takes the least option, whatever the
case's "classes" and "choices" say. Only the blocking edges are drawn, from the case's seed.
It counts no rounds, so its traces leave "radius" and "rounds" out.
"""

import argparse
import itertools
import json
import random
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TypedDict

UNCOLORED, STAR = 0, -1

Write = tuple[int, int, int]  # an edge's ends, and its color


class Case(TypedDict, total=False):
    algorithm: str
    blocking: str
    T: int
    first_alpha: int
    seed: int
    vertices: int
    edges: list[Write]


def emit(event: str, **fields: object) -> None:
    print(json.dumps({"event": event, **fields}))


def least_not_in(taken: Iterable[int], first: int = 1) -> int:
    used = set(taken)
    return next(c for c in itertools.count(first) if c not in used)


class Coloring:
    """A graph with a partial edge coloring."""

    def __init__(self, vertices: int, edges: list[Write]) -> None:
        self.at: list[dict[int, int]] = [{} for _ in range(vertices)]  # at[u][v] is the color of uv
        self.apply(edges)
        self.delta = max(map(len, self.at), default=0)

    def apply(self, writes: list[Write]) -> None:
        for u, v, color in writes:
            self.at[u][v] = self.at[v][u] = color

    def neighbor(self, v: int, color: int) -> int | None:
        return next((x for x, c in self.at[v].items() if c == color), None)

    def misses(self, v: int, color: int) -> bool:
        return self.neighbor(v, color) is None

    def incomplete(self, v: int) -> bool:
        return UNCOLORED in self.at[v].values()

    def load(self, v: int) -> int:
        return list(self.at[v].values()).count(STAR)

    def path(self, v: int, alpha: int, beta: int) -> list[int]:
        """The vertices of the maximal alternating path from v, which misses alpha."""
        path = [v]
        while (x := self.neighbor(path[-1], beta)) is not None:
            path.append(x)
            alpha, beta = beta, alpha
        return path


@dataclass
class Fan:
    center: int
    alpha: int
    beta: int
    leaves: list[int]
    m: list[int]  # the missing color m(x) of each leaf


def grow(phi: Coloring, v: int, alpha: int) -> Fan:
    """Section 2: add leaves until (i) v misses the last m(x), or (ii) that color has come up before."""
    fan = Fan(v, alpha, 0, [], [])
    x = phi.neighbor(v, UNCOLORED)
    while x is not None and x not in fan.leaves:
        fan.beta = least_not_in(phi.at[x].values())
        fan.leaves.append(x)
        fan.m.append(fan.beta)
        x = phi.neighbor(v, fan.beta)
    return fan


def repair_writes(phi: Coloring, fan: Fan, path: list[int], blocked: int) -> list[Write]:
    """Sections 2.1 and 3.1. If blocked is i > 0, the path's edge i is the blocking edge."""
    def shift(count: int) -> list[Write]:
        return [(fan.center, x, color) for x, color in zip(fan.leaves[:count], fan.m)]

    def augment(part: list[int]) -> list[Write]:
        return [(u, v, fan.alpha + fan.beta - phi.at[u][v]) for u, v in itertools.pairwise(part)]

    j, k = fan.m.index(fan.beta) + 1, len(fan.leaves)
    if j == k:  # the center misses beta
        return shift(k)
    if blocked:
        return shift(j) + augment(path[:blocked]) + [(path[blocked - 1], path[blocked], STAR)]
    if path[-1] != fan.leaves[j - 1]:  # Case 1
        return shift(j) + augment(path)
    writes = shift(k) + augment(path[1:])  # Case 2: the shift recolors the path's first edge
    writes[j - 1] = (fan.center, path[-1], fan.alpha)  # x_j now misses alpha, not beta
    return writes


def color_conflicts(nodes: list[int], arcs: dict[int, int]) -> dict[int, int]:
    """Three colors do: a node is colored after the one that it points to, unless that closes a cycle."""
    colors: dict[int, int] = {}
    for v in nodes:
        chain = []
        while v not in colors and v not in chain:
            chain.append(v)
            v = arcs.get(v, v)
        for u in reversed(chain):
            colors[u] = least_not_in(c for w, c in colors.items() if arcs.get(u) == w or arcs.get(w) == u)
    return colors


class Frozen(Exception):
    """A long path has too few edges that may block it."""


class Run:
    def __init__(self, case: Case, shared_path: bool) -> None:
        self.phi = Coloring(case["vertices"], case["edges"])
        self.vertices = range(case["vertices"])
        self.palette = self.phi.delta + 1
        self.T = case.get("T", case["vertices"])  # the paper's T is far beyond the paths of a small graph
        # The amendment shared-path. With the printed reach of T, two fans can both truncate the path between them.
        self.reach = 2 * self.T + 1 if shared_path else self.T
        self.blocking = case.get("blocking", "random")
        self.random = random.Random(case.get("seed", 0))
        self.first_alpha = case.get("first_alpha", 1)
        self.waiting: dict[int, Fan] = {}  # by center: the fans that are neither repaired nor destroyed

    def algorithm1(self) -> None:
        """The numbers are the paper's lines. What has nothing to do is left out."""
        classes = self.two_hop_coloring()  # 1
        while any(map(self.phi.incomplete, self.vertices)):  # 2
            for i in sorted(set(classes)):  # 3
                members = [v for v in self.vertices if classes[v] == i]
                for alpha in range(self.first_alpha, self.palette + 1):  # 4
                    centers = [v for v in members if self.phi.incomplete(v) and self.phi.misses(v, alpha)]  # 5
                    if centers:
                        emit("phase", **{"class": i, "alpha": alpha})
                        self.phase(centers, alpha)
                self.first_alpha = 1
            emit("iteration")
        self.recolor_stars()

    def phase(self, centers: list[int], alpha: int) -> None:
        self.waiting = {v: grow(self.phi, v, alpha) for v in centers}  # 6
        emit("grow", fans=[vars(fan) for fan in self.waiting.values()])
        for beta in range(1, self.palette + 1):  # 7
            if fans := [fan for fan in self.waiting.values() if fan.beta == beta]:  # 8
                colors = self.conflicts(fans, beta)  # 9, 10
                for j in (1, 2, 3):  # 11
                    if due := [fan for fan in fans if colors[fan.center] == j and fan.center in self.waiting]:
                        self.step(due, j)  # 12

    def two_hop_coloring(self) -> list[int]:
        classes = [0 for _ in self.vertices]
        for v in self.vertices:
            classes[v] = least_not_in(classes[x] for u in self.phi.at[v] for x in (u, *self.phi.at[u]))
        emit("schedule", hops=2, classes=list(enumerate(classes)))
        return classes

    def fan_at(self, x: int) -> Fan | None:
        return next((fan for fan in self.waiting.values() if x == fan.center or x in fan.leaves), None)

    def conflicts(self, fans: list[Fan], beta: int) -> dict[int, int]:
        """A fan points to the fan at which its path ends, if that is within reach."""
        arcs = {}
        for fan in fans:
            path = self.phi.path(fan.center, fan.alpha, beta)
            other = self.fan_at(path[-1])
            if len(path) - 1 <= self.reach and other and other is not fan and other.beta == beta:
                arcs[fan.center] = other.center
        colors = color_conflicts([fan.center for fan in fans], arcs)
        emit("conflicts", beta=beta, nodes=[{"center": v, "color": c, "next": arcs.get(v)} for v, c in colors.items()])
        return colors

    def step(self, fans: list[Fan], j: int) -> None:
        """All the repairs read one coloring, and their writes land together."""
        repairs: list[dict[str, object]] = []
        landing: list[Write] = []
        ends = []
        for fan in fans:
            del self.waiting[fan.center]
            path, blocked = self.phi.path(fan.center, fan.alpha, fan.beta), 0
            if len(path) - 1 > self.T:
                path = path[:self.T + 1]
                blocked = self.blocking_edge(path)
            elif len(path) > 1:
                ends.append(path[-1])
            writes = repair_writes(self.phi, fan, path, blocked)
            repairs.append({"path": path, "blocked": blocked or None, "writes": writes})
            landing += writes
        emit("step", line=j, repairs=repairs)
        self.phi.apply(landing)
        for x in ends:  # x has lost a missing color, which destroys its fan
            if destroyed := self.fan_at(x):
                del self.waiting[destroyed.center]

    def blocking_edge(self, path: list[int]) -> int:
        """Section 3.2: the i of the blocking edge on a path of T edges."""
        loads = {i: sorted(map(self.phi.load, path[i - 1:i + 1]), reverse=True) for i in range(1, self.T + 1)}
        if self.blocking == "uniform":
            return self.random.choice(list(loads))
        if self.blocking == "greedy":  # the base of c(e) is at least 2, so the higher load decides first
            return min(loads, key=lambda i: loads[i])
        empty = [i for i in loads if loads[i] == [0, 0]]
        if 15 * len(empty) < self.T:
            emit("freeze", centers=[path[0]])
            raise Frozen
        return self.random.choice(empty)

    def recolor_stars(self) -> None:
        """Section 3.2: first fit above the palette takes at most 2l - 1 colors for a load of l."""
        at, writes = self.phi.at, []
        for u, v in [(u, v) for u in self.vertices for v in at[u] if u < v and at[u][v] == STAR]:
            writes.append((u, v, least_not_in([*at[u].values(), *at[v].values()], self.palette + 1)))
            self.phi.apply(writes[-1:])
        if writes:
            emit("recolor", writes=writes)


def trace(case: Case, shared_path: bool) -> None:
    if case.get("algorithm", "basic") != "basic" or case.get("blocking") == "derandomized" or "epsilon" in case:
        sys.exit("this is Algorithm 1 alone, with no derandomized blocking and no splitting")
    given = {key: value for key, value in case.items()
             if key in ("blocking", "T", "lambda", "first_alpha", "vertices", "edges")}
    emit("start", version=1, algorithm="basic", reading="repaired", **given)
    run, outcome = Run(case, shared_path), "colored"
    try:
        run.algorithm1()
    except Frozen:
        outcome = "frozen"
    emit("end", outcome=outcome)


def main() -> None:
    parser = argparse.ArgumentParser(description="Read cases, one on each line, and print Algorithm 1's traces.")
    parser.add_argument("--without", choices=["shared-path"], help="keep the printed conflict reach, which is a fault")
    shared_path = parser.parse_args().without is None
    for line in sys.stdin:
        trace(json.loads(line), shared_path)
        sys.stdout.flush()  # under --batch, the oracle waits for this trace before it sends the next case


if __name__ == "__main__":
    main()
