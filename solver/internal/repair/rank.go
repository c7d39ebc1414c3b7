package repair

import (
	"cmp"
	"slices"

	"oddoku/puzzles"
	"oddoku/solver/internal/edit"
	"oddoku/solver/internal/repair/typing"
)

// mistake is what a change says went wrong when a clue was copied. The commonest is least.
type mistake int

const (
	forgotten  mistake = iota // the change adds the clue
	mistyped                  // it alters the clue
	stray                     // it drops the clue
	farFetched                // it brings in a clue unlike any that the puzzle has
)

func mistakeBehind(p puzzles.Puzzle, c edit.Change) mistake {
	switch {
	case c.To.Kind() == edit.NoClue:
		return stray
	case isFarFetched(p, c.To):
		return farFetched
	case c.From.Kind() == edit.NoClue:
		return forgotten
	default:
		return mistyped
	}
}

// isFarFetched reports whether a clue is a dot with a figure in it, in a puzzle whose
// dots of that colour have none. Some such dot fits any two digits, so it mends
// much and explains nothing.
func isFarFetched(p puzzles.Puzzle, clue edit.Clue) bool {
	rule := clue.Of.Rule
	if clue.Kind() != edit.RuleClue || rule.Shape() != puzzles.OnEdge {
		return false
	}
	usual := rule.At(p.Size()).Value
	hasFigure := func(c puzzles.Clue) bool { return c.Rule == rule && usual != 0 && c.Value != usual }
	return hasFigure(clue.Of) && !slices.ContainsFunc(p.Clues, hasFigure)
}

// rank is least for the likeliest plain repair. Those that give one solution come
// first, and among equals those that undo the commoner mistakes.
func rank(p puzzles.Puzzle, r Repair) int {
	total := 0
	for _, change := range r.Changes {
		total += int(mistakeBehind(p, change))
	}
	if !r.Unique {
		worstUnique := int(farFetched) * len(r.Changes)
		total += worstUnique + 1
	}
	return total
}

// sortByRank puts plain repairs in order, and keeps the order of those with equal ranks.
func sortByRank(p puzzles.Puzzle, repairs []Repair) {
	type ranked struct {
		repair Repair
		rank   int
	}
	all := make([]ranked, len(repairs))
	for i, r := range repairs {
		all[i] = ranked{repair: r, rank: rank(p, r)}
	}
	slices.SortStableFunc(all, func(a, b ranked) int { return cmp.Compare(a.rank, b.rank) })
	for i := range all {
		repairs[i] = all[i].repair
	}
}

// mostSlipsBeforeATypo keeps a simple typo from being buried under slips.
const mostSlipsBeforeATypo = 2

// mergeSlips makes one list of the plain repairs and the undone slips, which are
// each in order. Its best evidence is symmetry. Most published puzzles have their
// clues in a symmetric pattern, which a wrong digit keeps and most slips spoil.
//
// A typo here is one altered or added clue that gives one solution. The order is:
//
//  1. the favourite plain repair, if the pattern speaks for one
//  2. the slips, or only the best of them if there are more typos to come
//  3. the typos
//  4. the other slips
//  5. the other plain repairs
func mergeSlips(p puzzles.Puzzle, plain []Repair, slips []undoneSlip) []Repair {
	if len(slips) == 0 {
		return plain
	}
	plain = slices.DeleteFunc(plain, func(r Repair) bool { return repeatsASlip(p, r, slips) })

	favourite := -1
	if !typing.Of(p).Symmetric() {
		favourite = slices.IndexFunc(plain, func(r Repair) bool { return restoresPattern(p, r) })
	} else if countTypos(p, plain) > 0 {
		// With the pattern whole, nothing speaks for a slip, least of all for one that spoils it.
		favourite = 0
		slips = slices.DeleteFunc(slips, func(s undoneSlip) bool { return !s.symmetric })
	}
	var first []Repair
	if favourite >= 0 {
		first = append(first, plain[favourite])
		plain = slices.Delete(plain, favourite, favourite+1)
	}

	typos := countTypos(p, plain)
	var bestSlips, otherSlips []Repair
	for i, s := range slips {
		beatsATypo := i < mostSlipsBeforeATypo && (s.symmetric || !s.guessed)
		if typos == 0 || beatsATypo {
			bestSlips = append(bestSlips, s.Repair)
		} else {
			otherSlips = append(otherSlips, s.Repair)
		}
	}
	return slices.Concat(first, bestSlips, plain[:typos], otherSlips, plain[typos:])
}

// repeatsASlip reports whether a plain repair does just what the undoing of some slip does.
func repeatsASlip(p puzzles.Puzzle, r Repair, slips []undoneSlip) bool {
	for _, s := range slips {
		if len(s.Changes) == len(r.Changes) && s.apply(p).Equal(r.apply(p)) {
			return true
		}
	}
	return false
}

// restoresPattern reports whether a repair of one clue gives one solution and a symmetric pattern.
func restoresPattern(p puzzles.Puzzle, r Repair) bool {
	return r.Unique && len(r.Changes) == 1 && typing.Of(r.apply(p)).Symmetric()
}

// countTypos counts the typos at the start of some plain repairs.
func countTypos(p puzzles.Puzzle, plain []Repair) int {
	for i, r := range plain {
		isTypo := r.Unique && len(r.Changes) == 1 && mistakeBehind(p, r.Changes[0]) <= mistyped
		if !isTypo {
			return i
		}
	}
	return len(plain)
}
