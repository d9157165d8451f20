package impl

import "iter"

// EveryDraw yields a chooser for each outcome of the blocking draws, and then a
// function for the number of options at each draw of the run that used it.
func EveryDraw() iter.Seq2[Chooser, func() []int] {
	return func(yield func(Chooser, func() []int) bool) {
		for o := range everyPick(ChooseBlocking) {
			if !yield(o, func() []int { return o.options }) {
				return
			}
		}
	}
}

var SmallGraphs = smallGraphs
