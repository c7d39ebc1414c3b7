package deduce

import (
	"iter"
	"slices"

	"oddoku/solver/internal/bilp"
)

// WeakLink is two variables that an exclusive constraint keeps from both being 1.
// If that is an exactly-one with no other open variable, they cannot both be 0
// either, and the link is also a strong link.
type WeakLink struct {
	From, To bilp.Var
	Row      bilp.Row
}

// LinkBetween returns the first weak link between two variables, if they have one.
func (k *Known) LinkBetween(from, to bilp.Var) (WeakLink, bool) {
	if from == to {
		return WeakLink{}, false
	}
	others := k.Rows(to)
	for _, row := range k.Rows(from) {
		if slices.Contains(others, row) {
			return WeakLink{From: from, To: to, Row: row}, true
		}
	}
	return WeakLink{}, false
}

// Excludes reports whether a variable is a rival of each of some others.
func (k *Known) Excludes(v bilp.Var, others ...bilp.Var) bool {
	for _, other := range others {
		if _, linked := k.LinkBetween(v, other); !linked {
			return false
		}
	}
	return true
}

// Rivals yields the open rivals of an open variable, each once for every
// constraint that the two share.
func (k *Known) Rivals(v bilp.Var) iter.Seq[bilp.Var] {
	return func(yield func(bilp.Var) bool) {
		for _, row := range k.Rows(v) {
			if k.left[row] < 2 {
				continue
			}
			for _, rival := range k.Vars(row) {
				if k.value[rival] == Open && rival != v && !yield(rival) {
					return
				}
			}
		}
	}
}

// Argument records a proof that its caller has found, so that it can be cited and
// checked. The proof starts from exactly-one constraints, the bases, and uses weak
// links among their open variables to show that one of a few variables is 1.
//
// With the bases a + b = 1 and c + d = 1, and a weak link between b and c, one of a
// and d is 1. Then a rival z of both is 0:
//
//	argument := Argue(known, ab, cd)
//	argument.Link(b, c)
//	argument.RuleOut([]bilp.Var{z}, a, d)
type Argument struct {
	Deduction
	Pattern []bilp.Var // the open variables of the bases, in order
	Links   []WeakLink

	known *Known
}

// Argue starts an argument from its bases.
func Argue(known *Known, bases ...bilp.Row) *Argument {
	a := &Argument{known: known}
	a.Cite(bases...)
	for _, base := range bases {
		a.Pattern = append(a.Pattern, known.Having(Open, base)...)
		a.Premises = append(a.Premises, known.Having(Zero, base)...)
	}
	slices.Sort(a.Pattern)
	a.Pattern = slices.Compact(a.Pattern)
	return a
}

// Cite adds constraints to the proof.
func (a *Argument) Cite(rows ...bilp.Row) {
	for _, row := range rows {
		if !slices.Contains(a.Rows, row) {
			a.Rows = append(a.Rows, row)
		}
	}
}

// Link adds the weak links between a variable and each of some others.
func (a *Argument) Link(v bilp.Var, others ...bilp.Var) {
	for _, other := range others {
		if link, linked := a.known.LinkBetween(v, other); linked {
			a.Links = append(a.Links, link)
			a.Cite(link.Row)
		}
	}
}

// RuleOut concludes that some variables are 0, because one of some others is 1
// and they are rivals of all of those.
func (a *Argument) RuleOut(zeros []bilp.Var, oneOf ...bilp.Var) {
	for _, v := range zeros {
		a.Link(v, oneOf...)
	}
	a.Zeros = append(a.Zeros, zeros...)
	slices.Sort(a.Zeros)
	a.Zeros = slices.Compact(a.Zeros)
}
