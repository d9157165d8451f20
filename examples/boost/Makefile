# Builds bin/boost-color. Needs a C++ compiler and Boost.Graph (Debian: libboost-graph-dev).
CXXFLAGS ?= -O2 -DNDEBUG

../../bin/boost-color: edge_coloring.cpp
	mkdir -p $(@D)
	$(CXX) $(CXXFLAGS) -o $@ $<
