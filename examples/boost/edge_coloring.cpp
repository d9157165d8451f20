// Boost.Graph's edge_coloring behind the oracle's protocol: "u v" lines in,
// "u v color" lines out.
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/edge_coloring.hpp>
#include <iostream>

int main() {
  using namespace boost;
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);

  // Each edge carries its color. add_edge makes vertices as they are needed.
  adjacency_list<vecS, vecS, undirectedS, no_property, size_t> g;
  for (size_t u, v; std::cin >> u >> v;) add_edge(u, v, g);
  if (!std::cin.eof()) {
    std::cerr << "expected lines of two vertex numbers\n";
    return 2;
  }

  edge_coloring(g, get(edge_bundle, g));

  for (auto e : make_iterator_range(edges(g)))
    std::cout << source(e, g) << ' ' << target(e, g) << ' ' << g[e] << '\n';
  return std::cout.flush() ? 0 : 1;
}
