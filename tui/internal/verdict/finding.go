package verdict

import (
	"oddoku/solver"
	"oddoku/tui/internal/part"
)

// finding is what is known about the solutions of a puzzle. An analysis fills it
// in, a few fields at a time and the quickest first.
type finding struct {
	solver.Report
	err   error // why there is no verdict
	stats solver.Stats

	stale     bool // the Status is still that of the clues before the last edit
	explained bool // the Report is as full as it will get
	asked     bool // the user pressed v, and so wants all of it shown

	// These are for a puzzle with one solution.
	level     solver.Level
	redundant redundantClues

	// These are for a puzzle with several solutions.
	count        int             // how many were counted; 0 until the count is in
	countIsExact bool            // the count reached neither its limit nor its deadline
	wantedKind   solver.ClueKind // the kind of clue to offer, or automatic
	noneOfKind   bool            // no clue of that kind helps, so another kind is offered

	// mayLackNegativeRule is set if there are dots or letters but no negative rule.
	// It takes a look at every edge, which is too slow to repeat for each frame.
	mayLackNegativeRule bool

	offer   int       // the index in Repairs of the one that the key a applies
	culprit *clueEdit // the last edit, if it caused the conflict; Repairs[0] then takes it back
}

// setStatus takes in the result of counting up to two solutions.
func (f *finding) setStatus(upToTwo solver.Result) {
	f.Status = statusOf(upToTwo)
	f.Solution = upToTwo.Solution
	f.stats = upToTwo.Stats
	f.stale = false
	f.explained = f.Status == solver.Unique
}

func statusOf(upToTwo solver.Result) solver.Status {
	switch upToTwo.Count {
	case 0:
		return solver.None
	case 1:
		return solver.Unique
	default:
		return solver.Multiple
	}
}

func (f *finding) isKnownUnique() bool { return !f.stale && f.Status == solver.Unique }

func (f *finding) mayHaveSeveral() bool { return f.stale || f.Status == solver.Multiple }

// showsOpenCells reports whether to highlight the cells in which the solutions differ.
// With too many solutions to count, that is most of the grid, so it waits to be asked.
func (f *finding) showsOpenCells() bool {
	return f.Status == solver.Multiple && (f.asked || f.countIsExact)
}

// offered returns the repair that one key applies.
func (f *finding) offered() (solver.Repair, bool) {
	if len(f.Repairs) == 0 {
		return solver.Repair{}, false
	}
	return f.Repairs[f.offer], true
}

// turnOffer puts the next or the previous repair on offer.
func (f *finding) turnOffer(browse part.Browse) {
	if len(f.Repairs) > 0 {
		f.offer = browse.Turn(f.offer, len(f.Repairs))
	}
}

// takesBack reports whether the repair at an index is the one that undoes the last edit.
func (f *finding) takesBack(index int) bool { return index == 0 && f.culprit != nil }

// rivals returns the indexes of the repairs that give one solution, and of one that
// takes back the last edit. A rule that was just switched on may only have brought
// an older typo to light, so taking it back must not hide the other repairs.
func (f *finding) rivals() (indexes []int) {
	for i, repair := range f.Repairs {
		if repair.Unique || f.takesBack(i) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}
