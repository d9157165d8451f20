"""vizing oracle --batch -- python3 batch.py"""

import sys

from colorer import color

edges: list[tuple[int, int]] = []
for line in sys.stdin:
    if line.strip() == "end":
        print("".join(f"{u} {v} {c}\n" for (u, v), c in zip(edges, color(edges))) + "end", flush=True)
        edges = []
    else:
        u, v = map(int, line.split())
        edges.append((u, v))
