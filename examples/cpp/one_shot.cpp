// vizing oracle --colors 2delta-1 -- bin/cpp-one-shot
#include <iostream>

#include "colorer.hpp"

int main() {
  Edges edges;
  for (int u, v; std::cin >> u >> v;) edges.emplace_back(u, v);
  auto colors = color(edges);
  for (size_t i = 0; i < edges.size(); i++)
    std::cout << edges[i].first << ' ' << edges[i].second << ' ' << colors.at(i) << '\n';
}
