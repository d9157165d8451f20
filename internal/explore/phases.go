package explore

import (
	"context"
	"math"
	"slices"

	"github.com/vizing-audit/vizing/internal/format/casefile"
	"github.com/vizing-audit/vizing/internal/support/ordered"
	"github.com/vizing-audit/vizing/spec"
)

// Within one phase, the names of the colors matter only for the order of the β loop.
// So it is enough to take one coloring from each set that differs by names alone,
// with α = 1, and to rename it just until every order of its fans' β has come up.

// A phaseJob is one such coloring with one class, or with the whole runs from it.
type phaseJob struct {
	c     casefile.Case
	whole bool
}

// phases tries every phase from every start coloring. The lengths fall, 0 being the first.
func (s *Search) phases(ctx context.Context, base *casefile.Case, classes *classSets,
	symmetries []automorphism, lengths []int64) error {
	base.T, base.Choices = lengths[len(lengths)-1], casefile.Tape{}
	jobs := func(yield func(*phaseJob) bool) {
		for start := range startColorings(&base.Setup, edgeSymmetries(symmetries), true) {
			c := *base
			if c.Start = slices.Clone(start); !yield(&phaseJob{c, true}) {
				return
			}
			for _, c.Classes = range distinctSchedules(classes.of(&c, 1), classes.incomplete(&c, 1), c.Start, symmetries) {
				if !yield(&phaseJob{c, false}) {
					return
				}
			}
		}
	}
	t := &tree{span: onePhase}
	work := func(w *walker, job *phaseJob) *harvest {
		w.begin(ctx, t, s.MaxStates)
		if !job.whole {
			w.everyLength(job.c, lengths)
			w.out.keys = nil
			return w.out
		}
		w.out.starts++
		for _, job.c.T = range lengths {
			w.walk(node{root: &job.c, once: true})
		}
		return w.out
	}
	for h := range ordered.Map(jobs, work) {
		if h.err != nil {
			return h.err
		}
		if s.collect(ctx, t, h, nil); s.Cut != "" {
			break
		}
	}
	return nil
}

// everyLength explores a phase for each T that makes a difference. Some conflict
// coloring lets each fan go first, so the longest path of a step is the longest of all.
func (w *walker) everyLength(c casefile.Case, lengths []int64) {
	for i, T := range lengths {
		if i > 0 && int64(w.longest) <= T {
			continue
		}
		c.T, w.sight = T, sight{}
		w.phase(c)
		for _, name := range renamings(c.Palette(), w.mostBetas, w.alphaIsBeta)[1:] {
			renamed := c
			renamed.Start, renamed.FirstAlpha = slices.Clone(c.Start), name[1]
			for e, color := range c.Start {
				if color > 0 {
					renamed.Start[e] = name[color]
				}
			}
			w.phase(renamed)
		}
	}
}

// phase makes every run of the case's first phase.
func (w *walker) phase(c casefile.Case) {
	clear(w.found)
	w.out.keys, w.out.nodes = w.out.keys[:0], append(w.out.nodes[:0], node{root: &c})
	for i := 0; i < len(w.out.nodes); i++ {
		w.walk(w.out.nodes[i])
	}
	w.out.states += int64(len(w.out.nodes))
}

// sight is what the runs of a phase have shown of it.
type sight struct {
	fans        []spec.Fan   // the active ones of this run; their leaves are not kept up
	betas       []spec.Color // theirs
	mostBetas   int
	alphaIsBeta bool // a fan had β = α, beside a fan of another β
	longest     int  // path, counting one edge past a truncation
}

func (s *sight) note(event spec.Event, g *spec.Graph) {
	switch e := event.(type) {
	case *spec.Phase:
		s.fans = s.fans[:0]
	case *spec.Grow:
		s.fans = append(s.fans, e.Fans...)
	case *spec.Items:
		s.fans = append(s.fans, e.Fans...)
	case *spec.Merge: // each fan that it retires has an edge from its center uncolored
		for _, j := range e.Joins {
			for _, write := range j.Writes {
				if u, v := g.Ends(write.Edge); write.Color == spec.Uncolored {
					s.fans = slices.DeleteFunc(s.fans, func(F spec.Fan) bool { return F.Center == u+v-j.At })
				}
			}
		}
	case *spec.Conflicts:
		s.countBetas()
	case *spec.Freeze:
		s.longest = math.MaxInt32
	case *spec.Step:
		for i := range e.Repairs {
			s.longest = max(s.longest, e.Repairs[i].Path.Len()+min(e.Repairs[i].Blocked, 1))
		}
	}
}

func (s *sight) countBetas() {
	s.betas = s.betas[:0]
	for i := range s.fans {
		if !slices.Contains(s.betas, s.fans[i].Beta) {
			s.betas = append(s.betas, s.fans[i].Beta)
		}
	}
	s.mostBetas = max(s.mostBetas, len(s.betas))
	s.alphaIsBeta = s.alphaIsBeta || len(s.betas) > 1 && slices.Contains(s.betas, s.fans[0].Alpha)
}
