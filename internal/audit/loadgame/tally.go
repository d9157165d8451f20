package loadgame

// A tally gathers the tests of one claim.
type tally struct {
	Result
	slack float64 // of the test that Margin describes
}

// fails counts one test, and reports whether it failed.
func (t *tally) fails(holds bool) bool {
	t.Checks++
	return !holds
}

// violate records a failure. The first one stays.
func (t *tally) violate(witness string) {
	if t.Violation == "" {
		t.Violation = witness
	}
}

// tighter reports whether slack is the least so far; the caller then sets
// Margin. Slack is for display only: no verdict rests on a float.
func (t *tally) tighter(slack float64) bool {
	if t.Margin != "" && slack >= t.slack {
		return false
	}
	t.slack = slack
	return true
}

func (t *tally) result(id string) Result {
	r := t.Result
	r.ID = id
	return r
}
