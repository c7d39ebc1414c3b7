package deduce

import (
	"iter"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Finned would be a [Cover] but for some variables of its bases that lie in none
// of its covers, the fins. Either a fin is 1, or all are 0 and the cover holds.
// So a variable is 0 if the cover would rule it out and it is a rival of every fin.
//
//	         cover 1  cover 2
//	base 1      a        b
//	base 2      c        d      fin
//	                     e              e = 0, if e is a rival of the fin
type Finned struct {
	*Argument
	Bases, Covers []bilp.Row
	Fins          []bilp.Var
	Sashimi       bool // whether some base has only one open variable that is not a fin
}

// FinnedCovers yields the finned covers with so many bases in a table that fix some variable.
//
// Trying every choice of fins would be slow, so it works back from the variable
// to be fixed, the target. If the target were 1, its own cover would be used up
// and its rivals, among them the fins, would be 0. That is a contradiction if k
// bases are then left with only k−1 covers, which is a search like that of [Covers].
func FinnedCovers(known *Known, t *Table, size int) iter.Seq[Finned] {
	return func(yield func(Finned) bool) {
		unmet := 0
		for _, base := range t.Bases {
			if known.Left(base) > 0 {
				unmet++
			}
		}
		if unmet < size+2 {
			return // With so few bases, one constraint alone would rule out the target.
		}
		open := openVariables{known: known, table: t}
		open.locate()
		for _, target := range open.vars {
			if !open.finnedAgainst(target, size, yield) {
				return
			}
		}
	}
}

// openVariables says where the open variables of a table lie.
type openVariables struct {
	known *Known
	table *Table

	vars  []bilp.Var
	spots []spot                    // by variable
	count [maxLines][maxLines]uint8 // how many lie in each base and cover
	reach [maxLines]lineSet         // for each base, the covers that hold any of them
}

// spot is where a variable lies in a table, if it is there and open.
type spot struct {
	open        bool
	base, cover uint8
}

func (o *openVariables) locate() {
	o.vars = make([]bilp.Var, 0, o.known.leftIn(o.table.Bases))
	o.spots = make([]spot, o.known.model.Vars)
	for i, base := range o.table.Bases {
		for j, v := range o.known.Vars(base) {
			if !o.known.IsOpen(v) {
				continue
			}
			cover := o.table.coverOf[i][j]
			o.vars = append(o.vars, v)
			o.spots[v] = spot{open: true, base: uint8(i), cover: cover}
			o.reach[i] |= 1 << cover
			o.count[i][cover]++
		}
	}
}

// finnedAgainst yields the finned covers whose first conclusion is that the target
// is 0. It returns false once yield has.
func (o *openVariables) finnedAgainst(target bilp.Var, size int, yield func(Finned) bool) bool {
	own := o.spots[target]
	search := coverSearch{bases: size, mostCovers: size - 1, reach: o.reach}

	// Take away the target's rivals in other covers, which may serve as fins. Where a
	// base meets a cover in several variables, none of them is taken for a fin.
	var withFins lineSet
	for rival := range o.known.Rivals(target) {
		at := o.spots[rival]
		if at.open && at.cover != own.cover && o.count[at.base][at.cover] == 1 {
			search.reach[at.base] &^= 1 << at.cover
			withFins |= 1 << at.base
		}
	}

	// Take away the target's own cover, and see which other bases reach few enough.
	var usable lineSet
	for i := range o.table.Bases {
		search.reach[i] &^= 1 << own.cover
		if i != int(own.base) && search.reach[i] != 0 && search.reach[i].len() < size {
			usable |= 1 << i
		}
	}
	if usable&withFins == 0 {
		return true
	}

	return search.extend(usable, 0, 0, func(bases, covers lineSet) bool {
		if bases&withFins == 0 || covers.len() < size-1 {
			return true // A cover without fins, or a smaller one, does the same.
		}
		covers |= 1 << own.cover
		finned, ok := newFinned(o.known, bases.pick(o.table.Bases), covers.pick(o.table.Covers), target)
		if !ok {
			return true
		}
		return yield(finned)
	})
}

// newFinned works out a finned cover. So that each is found only once, it returns
// false unless the target is the first of the variables that the cover fixes.
func newFinned(known *Known, bases, covers []bilp.Row, target bilp.Var) (Finned, bool) {
	f := Finned{Bases: bases, Covers: covers}
	isCovered := func(v bilp.Var) bool { return known.anyHolds(covers, v) }
	for _, base := range bases {
		fins := slices.DeleteFunc(known.Having(Open, base), isCovered)
		f.Fins = append(f.Fins, fins...)
		if known.Left(base)-len(fins) < 2 {
			f.Sashimi = true
		}
	}
	missesAFin := func(v bilp.Var) bool { return !known.Excludes(v, f.Fins...) }
	zeros := slices.DeleteFunc(NewCover(known, bases, covers).Zeros, missesAFin)
	if f.Fins == nil || len(zeros) == 0 || zeros[0] != target {
		return Finned{}, false
	}
	f.Argument = Argue(known, bases...)
	f.Cite(covers...)
	f.RuleOut(zeros, f.Fins...)
	return f, true
}
