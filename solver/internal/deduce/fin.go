package deduce

import (
	"iter"
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Finned would be a [Cover] but for some variables of its bases, the fins.
// Either a fin is 1 or the cover holds, so what both rule out is 0.
type Finned struct {
	*Argument
	Bases, Covers []bilp.Row
	Fins          []bilp.Var
	Sashimi       bool // some base has only one variable that is no fin
}

// spot is where an open variable is in a table.
type spot struct {
	open        bool
	base, cover uint8
}

// FinnedCovers yields the finned covers of size k in a table that fix some variable.
//
// It starts from that variable. Were it 1, its rivals would be gone, and k bases
// would be left with the k−1 covers other than its own.
func (a *Assignment) FinnedCovers(t *Table, k int) iter.Seq[Finned] {
	return func(yield func(Finned) bool) {
		unmet := 0
		for _, base := range t.Bases {
			unmet += min(1, a.Left(base))
		}
		if unmet < k+2 { // with fewer, one constraint alone would rule the target out
			return
		}
		targets := make([]bilp.Var, 0, a.leftIn(t.Bases))
		spots := make([]spot, a.Model.Vars)
		var count [32][32]uint8 // of open variables, by base and cover
		var reach [32]uint32
		for i, base := range t.Bases {
			for j, v := range a.Vars(base) {
				if cover := t.CoverOf[i][j]; a.value[v] == Open {
					targets = append(targets, v)
					spots[v] = spot{true, uint8(i), cover}
					reach[i] |= 1 << cover
					count[i][cover]++
				}
			}
		}
		for _, target := range targets {
			own := spots[target]
			s := coverSearch{k: k, room: k - 1, reach: reach}
			finned := uint32(0)
			for rival := range a.Rivals(target) {
				// Where a base meets a cover in several variables, none is taken for a fin.
				if at := spots[rival]; at.open && at.cover != own.cover && count[at.base][at.cover] == 1 {
					s.reach[at.base] &^= 1 << at.cover
					finned |= 1 << at.base
				}
			}
			var usable uint32
			for i := range t.Bases {
				s.reach[i] &^= 1 << own.cover
				if i != int(own.base) && s.reach[i] != 0 && bits.OnesCount32(s.reach[i]) < k {
					usable |= 1 << i
				}
			}
			if usable&finned == 0 {
				continue
			}
			more := s.extend(usable, 0, 0, func(bases, covers uint32) bool {
				if bases&finned == 0 || bits.OnesCount32(covers) < k-1 {
					return true
				}
				f, ok := a.newFinned(pick(t.Bases, bases), pick(t.Covers, covers|1<<own.cover), target)
				return !ok || yield(f)
			})
			if !more {
				return
			}
		}
	}
}

// newFinned is false unless the target is the first variable that the cover
// fixes, so that each is found once.
func (a *Assignment) newFinned(bases, covers []bilp.Row, target bilp.Var) (Finned, bool) {
	f := Finned{Bases: bases, Covers: covers}
	for _, base := range bases {
		fins := slices.DeleteFunc(a.Having(Open, base), func(v bilp.Var) bool { return a.inAny(covers, v) })
		f.Fins, f.Sashimi = append(f.Fins, fins...), f.Sashimi || a.Left(base)-len(fins) < 2
	}
	zeros := slices.DeleteFunc(a.NewCover(bases, covers).Zeros, func(v bilp.Var) bool { return !a.Excludes(v, f.Fins...) })
	if f.Fins == nil || len(zeros) == 0 || zeros[0] != target {
		return Finned{}, false
	}
	f.Argument = a.Argue(bases...)
	f.Cite(covers...)
	f.RuleOut(zeros, f.Fins...)
	return f, true
}
