"""vizing oracle -- python3 one_shot.py"""

import sys

from colorer import color

edges = [(int(u), int(v)) for u, v in map(str.split, sys.stdin)]
for (u, v), c in zip(edges, color(edges)):
    print(u, v, c)
