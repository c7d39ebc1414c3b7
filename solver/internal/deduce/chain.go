package deduce

import (
	"context"
	"math/bits"
	"slices"

	"oddoku/solver/internal/bilp"
)

// Chain shows that a variable is 0: at 1 it would force others, one after
// another, until some constraint had none left.
type Chain struct {
	Deduction
	Links []Link // the last is the contradiction
}

// Link is one implication of a chain.
type Link struct {
	Row bilp.Row // the exactly-one constraint with one variable left, or with none
	Var bilp.Var // that variable, or [NoVar]
	Sum *Sum     // if set, Row is its last open term,
	// and Worth is what that term would have to be.
	Worth int
}

// NoVar marks the link that ends a chain.
const NoVar bilp.Var = -1

// maxLinks is the most variables that one supposition is followed through.
const maxLinks = 128

// linkSet has bit i set for the i-th variable that a trial set to 1.
type linkSet [maxLinks / 64]uint64

func (s linkSet) union(t linkSet) linkSet { return linkSet{s[0] | t[0], s[1] | t[1]} }
func (s linkSet) size() int               { return bits.OnesCount64(s[0]) + bits.OnesCount64(s[1]) }
func (s linkSet) has(i int) bool          { return s[i/64]>>(i%64)&1 != 0 }

// event is a link, and the earlier ones that it needs.
type event struct {
	Link
	needs linkSet
}

// trial follows the consequences of one supposition on a scratch copy, always
// taking the link that needs the fewest others next.
type trial struct {
	start   *Assignment
	known   *Assignment
	sumsOf  map[bilp.Row][]*Sum // by term
	cause   []cause             // by variable, if this trial fixed it
	done    []event
	pending []event
}

// cause is the link that fixed a variable, and through which constraint.
type cause struct {
	link int16
	row  bilp.Row
}

// ShortestChain tries each open variable and returns the shortest chain found,
// preferring among equals one that leaves a single. Sums take part once they
// have one term left.
func (a *Assignment) ShortestChain(ctx context.Context, sums []*Sum) (best Chain, found bool) {
	t := trial{start: a, known: a.Clone(), cause: make([]cause, len(a.value))}
	if len(sums) > 0 {
		t.sumsOf = map[bilp.Row][]*Sum{}
	}
	for _, s := range sums {
		for _, term := range s.Terms {
			t.sumsOf[term] = append(t.sumsOf[term], s)
		}
	}
	// Costs are twice the length, less one for leaving a single.
	bestCost := 2 * maxLinks
	for i, value := range a.value {
		if value != Open {
			continue
		}
		if ctx.Err() != nil {
			return Chain{}, false
		}
		v, bonus := bilp.Var(i), 0
		if a.MakesSingle([]bilp.Var{v}) {
			bonus = 1
		}
		if end, ok := t.refute(v, (bestCost+bonus-1)/2); ok {
			best, found, bestCost = t.chain(end), true, 2*end.needs.size()-bonus
		}
	}
	return best, found
}

// refute looks for a contradiction that follows from v = 1 in at most limit links.
func (t *trial) refute(v bilp.Var, limit int) (event, bool) {
	copy(t.known.value, t.start.value)
	copy(t.known.left, t.start.left)
	t.done, t.pending = t.done[:0], append(t.pending[:0], event{Link: Link{Var: v}})
	for len(t.pending) > 0 && len(t.done) < maxLinks {
		next, nextCost := 0, 2*maxLinks+2
		for i, e := range t.pending {
			cost := 2 * e.needs.size()
			if e.Var != NoVar {
				cost++ // at the same length, a contradiction comes first
			}
			if cost < nextCost {
				next, nextCost = i, cost
			}
		}
		e := t.pending[next]
		t.pending = slices.Delete(t.pending, next, next+1)
		switch {
		case nextCost > 2*limit:
			return event{}, false
		case e.Var == NoVar:
			return e, true
		case t.known.value[e.Var] == Open:
			t.follow(e)
		case t.known.value[e.Var] == Zero && e.Sum != nil:
			e.needs, e.Var = e.needs.union(t.done[t.cause[e.Var].link].needs), NoVar
			t.pending = append(t.pending, e)
		}
	}
	return event{}, false
}

// follow sets a link's variable to 1, and queues what that forces.
func (t *trial) follow(e event) {
	a, index := t.known, len(t.done)
	e.needs[index/64] |= 1 << (index % 64)
	t.done = append(t.done, e)
	a.fix(e.Var, One)
	t.cause[e.Var] = cause{link: int16(index)}
	own := a.Columns.Of(e.Var)
	for _, row := range own {
		for _, rival := range a.Vars(row) {
			if a.value[rival] != Open {
				continue
			}
			a.fix(rival, Zero)
			t.cause[rival] = cause{int16(index), row}
			for _, other := range a.Columns.Of(rival) {
				if a.left[other] <= 1 && !slices.Contains(own, other) && a.Model.Constraints[other].Sense == bilp.Equal {
					t.queueLast(other)
				}
			}
		}
	}
	for _, row := range own {
		for _, s := range t.sumsOf[row] {
			t.queueRemainder(s)
		}
	}
}

func (t *trial) queueLast(row bilp.Row) {
	e := event{Link: Link{Row: row, Var: NoVar}}
	for _, v := range t.known.Vars(row) {
		if t.known.value[v] == Open {
			e.Var = v
		} else if t.start.value[v] == Open {
			e.needs = e.needs.union(t.done[t.cause[v].link].needs)
		}
	}
	t.pending = append(t.pending, e)
}

func (t *trial) queueRemainder(s *Sum) {
	e := event{Link: Link{Var: NoVar, Sum: s, Worth: s.Total}}
	open := 0
	for _, term := range s.Terms {
		worth := slices.IndexFunc(t.known.Vars(term), func(v bilp.Var) bool { return t.known.value[v] == One }) + 1
		if worth == 0 {
			e.Row = term
			open++
		} else if v := t.known.Vars(term)[worth-1]; t.start.value[v] == Open {
			e.needs = e.needs.union(t.done[t.cause[v].link].needs)
		}
		e.Worth -= worth
	}
	if open != 1 {
		return
	}
	if vars := t.known.Vars(e.Row); 1 <= e.Worth && e.Worth <= len(vars) && t.start.value[vars[e.Worth-1]] == Open {
		e.Var = vars[e.Worth-1]
	}
	t.pending = append(t.pending, e)
}

// chain keeps the links that a contradiction needs, and collects their constraints.
func (t *trial) chain(end event) Chain {
	c := Chain{Deduction: Deduction{Zeros: []bilp.Var{t.done[0].Var}}}
	for i, e := range t.done {
		if i > 0 && end.needs.has(i) {
			c.Links = append(c.Links, e.Link)
		}
	}
	c.Links = append(c.Links, end.Link)

	cite := func(rows ...bilp.Row) {
		for _, row := range rows {
			if !slices.Contains(c.Rows, row) {
				c.Rows = append(c.Rows, row)
			}
		}
	}
	for _, link := range c.Links {
		vars := t.known.Vars(link.Row)
		if link.Sum != nil {
			cite(link.Sum.Rows...)
			c.Premises = append(c.Premises, t.start.FromSum(link.Sum, nil, nil).Premises...)
			if link.Var != NoVar || link.Worth < 1 || link.Worth > len(vars) {
				continue
			}
			vars = vars[link.Worth-1:][:1]
		}
		for _, v := range vars {
			if t.start.value[v] != Open {
				c.Premises = append(c.Premises, v)
			} else if v != link.Var {
				cite(t.cause[v].row)
			}
		}
		cite(link.Row)
	}
	return c
}
