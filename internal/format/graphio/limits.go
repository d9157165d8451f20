package graphio

// The limits on input. docs/formats.md states them for users.
const (
	maxVertices = 100_000_000
	maxEdges    = 200_000_000 // as listed, with repeats
	maxLine     = 64 << 20    // bytes; also one XML or DOT token
	maxName     = 64 << 10    // bytes
	maxColumns  = 1 << 14     // of an edge list; later ones are not looked at
	maxNesting  = 100         // XML elements or DOT subgraphs

	// Gzip data may unpack to unpackedFloor bytes, plus unpackedRatio times its size.
	unpackedFloor = 16 << 20
	unpackedRatio = 200

	// A few bytes can declare any number of vertices, or join two DOT subgraphs by
	// any number of edges. These bound what is held without data to back it.
	maxIsolated = 1 << 20
	maxImplied  = 4 << 20
)
