package deduce

import (
	"iter"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Link is two variables that an exclusive constraint keeps from both being 1.
// It is strong if the constraint is an exactly-one with no others left.
type Link struct {
	From, To bilp.Var
	Row      bilp.Row
}

// Between returns the first link of two variables, if they have one.
func (a *Assignment) Between(u, v bilp.Var) (Link, bool) {
	if u != v {
		others := a.Columns.Of(v)
		for _, row := range a.Columns.Of(u) {
			if slices.Contains(others, row) {
				return Link{u, v, row}, true
			}
		}
	}
	return Link{}, false
}

// Excludes reports whether a variable is linked to each of some others.
func (a *Assignment) Excludes(v bilp.Var, others ...bilp.Var) bool {
	for _, other := range others {
		if _, linked := a.Between(v, other); !linked {
			return false
		}
	}
	return true
}

// Rivals yields the open variables that are linked to an open one, once for each link.
func (a *Assignment) Rivals(v bilp.Var) iter.Seq[bilp.Var] {
	return func(yield func(bilp.Var) bool) {
		for _, row := range a.Columns.Of(v) {
			if a.left[row] < 2 {
				continue
			}
			for _, rival := range a.Vars(row) {
				if a.value[rival] == Open && rival != v && !yield(rival) {
					return
				}
			}
		}
	}
}

// Argument is a deduction from exactly-one constraints, the bases, and links
// among their open variables. Whoever finds the pattern says which links matter.
type Argument struct {
	Deduction
	Pattern []bilp.Var // the open variables of the bases
	Links   []Link

	known *Assignment
}

// Argue starts an argument from its bases.
func (a *Assignment) Argue(bases ...bilp.Row) *Argument {
	g := &Argument{known: a}
	g.Cite(bases...)
	for _, base := range bases {
		g.Pattern = append(g.Pattern, a.Having(Open, base)...)
		g.Premises = append(g.Premises, a.Having(Zero, base)...)
	}
	slices.Sort(g.Pattern)
	g.Pattern = slices.Compact(g.Pattern)
	return g
}

// Cite adds constraints to the proof.
func (g *Argument) Cite(rows ...bilp.Row) {
	for _, row := range rows {
		if !slices.Contains(g.Rows, row) {
			g.Rows = append(g.Rows, row)
		}
	}
}

// Link cites what keeps a variable from being 1 together with each of some others.
func (g *Argument) Link(v bilp.Var, others ...bilp.Var) {
	for _, other := range others {
		if link, linked := g.known.Between(v, other); linked {
			g.Links = append(g.Links, link)
			g.Cite(link.Row)
		}
	}
}

// RuleOut concludes that variables are 0, since each is linked to all of some
// others, one of which is 1.
func (g *Argument) RuleOut(zeros []bilp.Var, oneOf ...bilp.Var) {
	for _, v := range zeros {
		g.Link(v, oneOf...)
	}
	g.Zeros = append(g.Zeros, zeros...)
	slices.Sort(g.Zeros)
	g.Zeros = slices.Compact(g.Zeros)
}

// Colouring is a connected set of variables in two colours: all of one colour
// are 1, and all of the other 0.
type Colouring struct {
	Colours [2][]bilp.Var
	Tree    []Link // each from a variable that has its colour already
}

// Colourings yields the connected parts of a graph whose links each join a 1 and a 0.
func Colourings(links []Link) iter.Seq[Colouring] {
	return func(yield func(Colouring) bool) {
		colour := map[bilp.Var]int{}
		for _, start := range links {
			if _, done := colour[start.From]; done {
				continue
			}
			var part Colouring
			colour[start.From] = 0
			for queue := []bilp.Var{start.From}; len(queue) > 0; queue = queue[1:] {
				v := queue[0]
				part.Colours[colour[v]] = append(part.Colours[colour[v]], v)
				for _, link := range links {
					if link.To == v {
						link.From, link.To = v, link.From
					}
					if link.From != v {
						continue
					}
					if _, done := colour[link.To]; !done {
						colour[link.To] = 1 - colour[v]
						queue = append(queue, link.To)
						part.Tree = append(part.Tree, link)
					}
				}
			}
			if !yield(part) {
				return
			}
		}
	}
}
