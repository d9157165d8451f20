package spec

// Blocking names a rule for the blocking edge of a long path (Section 3.2).
type Blocking string

const (
	Random       Blocking = "random"       // uniform on E0, for load 1 (Lemma 3.2)
	Greedy       Blocking = "greedy"       // least cost c(e) (Lemma 3.5)
	Uniform      Blocking = "uniform"      // uniform on P(T)
	Derandomized Blocking = "derandomized" // on E0, by conditional expectations (Corollary 1.2)
)
