package solver

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/oracle"
	"oddoku/solver/internal/search"
)

// The search for slips is bounded by work and never by time, so that a report is
// the same on every machine.
const (
	slipCells        = 400_000 // searches, times the cells of the grid
	slipConflicts    = 5_000   // in all the searches
	oneSlipConflicts = 1_000
	maxSlips         = 8 // that are offered
)

// slipRepair is a slip whose undoing gives one solution.
type slipRepair struct {
	Repair
	symmetric bool // it leaves the clues so
	guessed   bool // it adds a clue that was never typed
}

// doubt is least for the likeliest slip.
func (s slipRepair) doubt() int {
	doubt := 0
	if !s.symmetric {
		doubt += 2
	}
	if s.guessed {
		doubt++
	}
	return doubt
}

type slipSearch struct {
	oracle   *oracle.Oracle
	typed    typing
	conflict []Clue
	trial    puzzles.Puzzle     // holds each typing in turn
	tried    map[string]verdict // by the id of a typing
	found    []slipRepair

	searches, conflicts int // that are left
}

// verdict is what a bounded search says of a typing.
type verdict struct {
	status   Status // None also if the search gave up
	wideOpen bool   // so far from unique that no one clue is worth trying
}

// findSlips returns the slips that would give p one solution, likeliest first.
func findSlips(ctx context.Context, o *oracle.Oracle, p puzzles.Puzzle, conflict []Clue) ([]slipRepair, error) {
	s := slipSearch{
		oracle: o, typed: typingOf(p), conflict: conflict, trial: p.Clone(), tried: map[string]verdict{},
		searches: slipCells / (p.Size() * p.Size()), conflicts: slipConflicts,
	}
	err := s.run(ctx)
	slices.SortStableFunc(s.found, func(a, b slipRepair) int { return cmp.Compare(a.doubt(), b.doubt()) })
	return s.found[:min(len(s.found), maxSlips)], err
}

// run tries each slip with a blank for the key that was lost, and then the few
// that can be solved with every other key.
func (s *slipSearch) run(ctx context.Context) error {
	type opening struct {
		slip
		unique bool
	}
	var openings []opening
	size := s.trial.Size()
	for slip := range slipsOf(s.typed, size) {
		v, err := s.try(ctx, slip, blankKey)
		if err != nil {
			return err
		}
		if slip.hole != noHole && v.status != None && !v.wideOpen {
			openings = append(openings, opening{slip, v.status == Unique})
		}
	}
	keys := s.keys()
	for _, symmetric := range [...]bool{true, false} {
		for _, o := range openings {
			// Where a blank will do, only the pattern can speak for a needless clue.
			if o.unique && !symmetric {
				continue
			}
			for _, lost := range keys {
				if s.spent() || o.meant.with(o.hole, lost).symmetric(size) != symmetric {
					continue
				}
				if _, err := s.try(ctx, o.slip, lost); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

// keys lists what a lost key can have been, but for a blank: a clue of a kind
// that the puzzle has elsewhere.
func (s *slipSearch) keys() []key {
	var digits, marks, both bool
	for _, k := range s.typed {
		digits = digits || k.digit != 0 && k.mark == puzzles.Unmarked
		marks = marks || k.digit == 0 && k.mark != puzzles.Unmarked
		both = both || k.digit != 0 && k.mark != puzzles.Unmarked
	}
	var keys []key
	if marks {
		keys = []key{{mark: puzzles.Even}, {mark: puzzles.Odd}}
	}
	for digit := range puzzles.AllDigits(s.trial.Size()).All() {
		if digits || !both {
			keys = append(keys, key{digit: digit})
		}
		if both {
			keys = append(keys, key{digit, digit.Parity()})
		}
	}
	return keys
}

func (s *slipSearch) spent() bool { return s.searches <= 0 || s.conflicts <= 0 }

// try undoes a slip, and records it if that gives one solution in a new way.
func (s *slipSearch) try(ctx context.Context, slip slip, lost key) (verdict, error) {
	meant := slip.meant
	size := s.trial.Size()
	if lost != blankKey {
		meant = meant.with(slip.hole, lost)
	}
	meant.writeTo(s.trial)
	if s.keepsConflict() || findClash(s.oracle, s.trial) != nil {
		return verdict{status: None}, ctx.Err()
	}
	id := meant.id()
	if v, known := s.tried[id]; known {
		return v, nil
	}
	v, err := s.judge(ctx)
	s.tried[id] = v
	// A slip of one clue is among the plain repairs, in plainer words.
	if changes := s.typed.changesTo(meant, size); v.status == Unique && len(changes) > 1 {
		repair := Repair{Changes: changes, Unique: true, Slip: slip.words(lost)}
		s.found = append(s.found, slipRepair{repair, meant.symmetric(size), lost != blankKey})
	}
	return v, err
}

func (s *slipSearch) keepsConflict() bool {
	return !slices.ContainsFunc(s.conflict, func(c Clue) bool {
		return c.Digit != 0 && c.Digit != s.trial.Givens.At(c.Cell) || c.Mark != puzzles.Unmarked && c.Mark != s.trial.Marks.At(c.Cell)
	})
}

func (s *slipSearch) judge(ctx context.Context) (verdict, error) {
	if s.spent() {
		return verdict{status: None}, nil
	}
	outcome, err := s.oracle.Search(ctx, s.trial, search.Query{Limit: 2, Budget: oneSlipConflicts})
	s.searches--
	s.conflicts -= outcome.Conflicts
	if errors.Is(err, search.ErrBudget) {
		return verdict{status: None}, nil
	} else if err != nil {
		return verdict{status: None}, err
	}
	// Many free choices with few dead ends mean a grid that is still being typed.
	wideOpen := outcome.Count > 1 && outcome.Decisions > s.trial.Size()*(outcome.Conflicts+2)
	if wideOpen {
		s.searches -= wideOpenCost
	}
	return verdict{statusOf(outcome.Count), wideOpen}, nil
}

// wideOpenCost ends the search soon on such a grid, where it would find nothing.
const wideOpenCost = 20

// withSlips puts slips among the plain repairs, which are in order. They go
// first, unless one changed clue also gives one solution: then only the likeliest
// two can go before that, so that a lone typo is not buried.
func withSlips(p puzzles.Puzzle, plain []Repair, slips []slipRepair) []Repair {
	plain = slices.DeleteFunc(plain, func(r Repair) bool {
		return slices.ContainsFunc(slips, func(s slipRepair) bool {
			return len(s.Changes) == len(r.Changes) && s.Apply(p).Equal(r.Apply(p))
		})
	})
	if len(slips) == 0 {
		return plain
	}
	patterned := typingOf(p).symmetric(p.Size()) // which a typo keeps, and few slips do
	var before, after []Repair
	// A stray clue that alone spoils the pattern is likelier than any slip.
	if i := slices.IndexFunc(plain, func(r Repair) bool {
		return !patterned && r.Unique && len(r.Changes) == 1 && typingOf(r.Apply(p)).symmetric(p.Size())
	}); i >= 0 {
		before = append(before, plain[i])
		plain = slices.Delete(plain, i, i+1)
	}
	typos := 0
	for typos < len(plain) && plain[typos].Unique && len(plain[typos].Changes) == 1 && plain[typos].Changes[0].rarity(p) <= mistyped {
		typos++
	}
	if typos > 0 && patterned { // nothing speaks for a slip, and a typo is commoner
		slips = slices.DeleteFunc(slips, func(s slipRepair) bool { return !s.symmetric })
		before = append(before, plain[0])
		plain = plain[1:]
		typos--
	}
	const mostBeforeATypo = 2
	for i, s := range slips {
		if typos == 0 || i < mostBeforeATypo && (s.symmetric || !s.guessed) {
			before = append(before, s.Repair)
		} else {
			after = append(after, s.Repair)
		}
	}
	return slices.Concat(before, plain[:typos], after, plain[typos:])
}
