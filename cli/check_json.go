package cli

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/solver"
)

// reportJSON is the answer of 'check --format json'. A nil list is left out. One that
// belongs to the status is made empty instead, so that it is printed as [].
type reportJSON struct {
	Status       solver.Status    `json:"status"`
	Conflict     []clueJSON       `json:"conflict,omitzero"`
	Repairs      [][]changeJSON   `json:"repairs,omitzero"`
	Slips        []string         `json:"slips,omitzero"` // one for each repair, if any is a slip
	Undetermined []string         `json:"undetermined,omitzero"`
	Candidates   map[string][]int `json:"candidates,omitzero"`
	Suggestion   *clueJSON        `json:"suggestion,omitzero"`
	Redundant    []clueJSON       `json:"redundant,omitzero"`
	Timeout      bool             `json:"timeout,omitzero"` // time ran out, so Redundant may lack some clues
}

type clueJSON struct {
	Cell  string   `json:"cell"`
	Clue  string   `json:"clue"`
	Cells []string `json:"cells,omitzero"`
}

// changeJSON has all that it takes to make the change. Cells are those of the old
// clue or, if there is none, of the new one.
type changeJSON struct {
	clueJSON
	To      string   `json:"to"`
	ToCells []string `json:"to_cells,omitzero"` // if the clue stays, but on other cells or in another order
}

func newClueJSON(p puzzles.Puzzle, c solver.Clue) clueJSON {
	j := clueJSON{Cell: c.Cell.String(), Clue: c.String()}
	isCage := c.Sum != 0
	if c.Rule != "" && (!isCage || hasTwinCage(p, c)) {
		j.Cells = cellNames(c.Cells())
	}
	return j
}

// hasTwinCage reports whether two cages start in one cell with one sum. Only then are
// a cage's cells listed, since the released format names a cage by its first cell.
func hasTwinCage(p puzzles.Puzzle, c solver.Clue) bool {
	alike := 0
	for _, cage := range p.Cages {
		if cage.Sum == c.Sum && cage.First() == c.Cell {
			alike++
		}
	}
	return alike > 1
}

func cellNames(cells []puzzles.Cell) []string {
	names := make([]string, len(cells))
	for i, c := range cells {
		names[i] = c.String()
	}
	return names
}

func newChangeJSON(p puzzles.Puzzle, change solver.Change) changeJSON {
	from, to := change.From, change.To
	j := changeJSON{clueJSON: newClueJSON(p, from), To: to.String()}
	switch {
	case to.Rule == "":
		// The clue is dropped or becomes a digit or a mark, which has no cells to list.
	case from.Rule == "":
		j.Cells = cellNames(to.Cells())
	case !slices.Equal(from.Cells(), to.Cells()):
		j.ToCells = cellNames(to.Cells())
	}
	return j
}

func newReportJSON(p puzzles.Puzzle, r checkResult) reportJSON {
	j := reportJSON{Status: r.Status}
	switch r.Status {
	case solver.None:
		j.addConflict(p, r.Report)
	case solver.Multiple:
		j.addAmbiguity(p, r.Report)
	}
	if r.redundant != nil {
		j.Redundant = newCluesJSON(p, r.redundant.clues)
		j.Timeout = r.redundant.timedOut
	}
	return j
}

func newCluesJSON(p puzzles.Puzzle, clues []solver.Clue) []clueJSON {
	all := []clueJSON{}
	for _, clue := range clues {
		all = append(all, newClueJSON(p, clue))
	}
	return all
}

func (j *reportJSON) addConflict(p puzzles.Puzzle, r solver.Report) {
	j.Conflict = newCluesJSON(p, r.Conflict)
	j.Repairs = [][]changeJSON{}
	for _, repair := range r.Repairs {
		var changes []changeJSON
		for _, change := range repair.Changes {
			changes = append(changes, newChangeJSON(p, change))
		}
		j.Repairs = append(j.Repairs, changes)
	}
	isSlip := func(repair solver.Repair) bool { return repair.Slip != "" }
	if slices.ContainsFunc(r.Repairs, isSlip) {
		for _, repair := range r.Repairs {
			j.Slips = append(j.Slips, repair.Slip)
		}
	}
}

func (j *reportJSON) addAmbiguity(p puzzles.Puzzle, r solver.Report) {
	j.Undetermined = cellNames(r.Undetermined)
	j.Candidates = map[string][]int{}
	for _, c := range r.Undetermined {
		for digit := range r.Candidates.At(c).All() {
			j.Candidates[c.String()] = append(j.Candidates[c.String()], int(digit))
		}
	}
	if len(r.Repairs) > 0 {
		clueToAdd := r.Repairs[0].Changes[0].To
		j.Suggestion = new(newClueJSON(p, clueToAdd))
	}
}
