"""A colorer for the adapters beside it. Put your own in its place."""

from collections import Counter, defaultdict


def color(edges: list[tuple[int, int]]) -> list[int]:
    """Return the color of edges[i] at position i. This one uses Δ+1 colors, by fans and alternating paths."""
    palette = range(1 + max(Counter(v for edge in edges for v in edge).values(), default=0))
    at: defaultdict[int, dict[int, int]] = defaultdict(dict)  # at[v][c] is the neighbor of v by color c

    def free(v: int) -> int:
        return next(c for c in palette if c not in at[v])

    def swap(v: int, a: int, b: int) -> None:
        """Exchange a and b on the path that leaves v by a."""
        while True:
            by_a, by_b = at[v].pop(a, None), at[v].pop(b, None)
            if by_b is not None:
                at[v][a] = by_b
            if by_a is None:
                return
            at[v][b] = by_a
            v, a, b = by_a, b, a

    for u, v in edges:
        fan, beta = [v], free(v)
        while beta in at[u] and at[u][beta] not in fan:
            fan.append(at[u][beta])
            beta = free(fan[-1])
        if beta in at[u]:
            swap(u, beta, free(u))
        # Each leaf takes the color of the next, up to the first one that can take beta.
        for leaf, following in zip(fan, fan[1:] + [u]):
            last = beta not in at[leaf]
            c = beta if last else next(c for c, w in at[following].items() if w == u)
            at[u][c], at[leaf][c] = leaf, u
            if last:
                break
            del at[following][c]
    colors = {(u, v): c for u in at for c, v in at[u].items()}
    return [colors[edge] for edge in edges]
