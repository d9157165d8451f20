# Builds the two adapters around colorer.hpp. Needs a C++17 compiler.
CXXFLAGS ?= -O2 -Wall -Wextra

all: ../../bin/cpp-one-shot ../../bin/cpp-batch

../../bin/cpp-one-shot: one_shot.cpp
../../bin/cpp-batch: batch.cpp
../../bin/cpp-one-shot ../../bin/cpp-batch: colorer.hpp
	mkdir -p $(@D)
	$(CXX) -std=c++17 $(CXXFLAGS) -o $@ $(filter %.cpp,$^)
