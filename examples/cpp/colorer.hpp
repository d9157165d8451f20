// A colorer for the adapters beside it. Put your own in its place.
#pragma once
#include <set>
#include <utility>
#include <vector>

using Edges = std::vector<std::pair<int, int>>;

// Returns the color of edges[i] at position i. This one is greedy, so it needs --colors 2delta-1.
inline std::vector<int> color(const Edges& edges) {
  std::set<std::pair<int, int>> taken;  // a vertex and a color
  std::vector<int> colors;
  for (auto [u, v] : edges) {
    int c = 1;
    while (taken.count({u, c}) || taken.count({v, c})) c++;
    taken.insert({{u, c}, {v, c}});
    colors.push_back(c);
  }
  return colors;
}
