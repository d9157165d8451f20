// vizing oracle --colors 2delta-1 --batch -- bin/cpp-batch
#include <iostream>
#include <string>

#include "colorer.hpp"

int main() {
  Edges edges;
  for (std::string word; std::cin >> word;) {
    if (int v; word != "end" && std::cin >> v) {
      edges.emplace_back(std::stoi(word), v);
      continue;
    }
    auto colors = color(edges);
    for (size_t i = 0; i < edges.size(); i++)
      std::cout << edges[i].first << ' ' << edges[i].second << ' ' << colors.at(i) << '\n';
    std::cout << "end" << std::endl;  // which flushes
    edges.clear();
  }
}
