package cdcl

import (
	"cmp"
	"slices"

	"oddoku/solver/internal/bilp"
)

// clauseStore is the clause database. It keeps all clauses end to end in one slice,
// the arena, so that propagation follows no pointers:
//
//	  ┌─ a clauseRef points here
//	… │ length  LBD  used │ literal  literal  literal … │ length  LBD  used │ …
//	    └─── header ────┘   └── watched ───┘
type clauseStore struct {
	arena []bilp.Literal

	// These list, for each literal, the clauses that watch it. The model's clauses
	// have lists of their own, so that they can be propagated first.
	modelWatchers   [][]watcher
	learnedWatchers [][]watcher

	blocking []clauseRef // the blocking clauses that are still needed, oldest first

	dropped       int // the clauses dropped since the last reduction, which still take up room
	reductions    int
	nextReduction int // the count of conflicts at which to reduce
}

// clauseRef is where a clause starts in the arena.
type clauseRef int32

// The fields of a clause's header.
const (
	lengthField = iota
	lbdField
	usedField // 1 if conflict analysis has used the clause since the last reduction
	headerLength
)

// lbd is the literal block distance of a learned clause, also called its glue: the
// number of decision levels among its literals when it was learned. The lower it is,
// the more useful the clause tends to be. Values below 1 mark the other kinds of clause.
type lbd int32

const (
	modelClause    lbd = 0  // It comes from the model or the options.
	blockingClause lbd = -1 // It excludes points that have been found.
	droppedClause  lbd = -2 // It waits for the next reduction to remove it.

	coreLBD   lbd = 3 // A learned clause up to this is never forgotten.
	usefulLBD lbd = 6 // One up to this is kept for as long as it is used.
)

const (
	// Reductions are this many conflicts apart, and each adds the growth to that.
	reductionInterval = 2000
	reductionGrowth   = 50

	// maxDropped is how many dropped clauses may pile up before they bring on a reduction.
	maxDropped = 2000
)

// watcher is an entry in a literal's watch list.
type watcher struct {
	clause  clauseRef
	blocker bilp.Literal // another literal of the clause; while it is true, so is the clause
}

func newClauseStore(vars int) clauseStore {
	literals := 2 * vars
	s := clauseStore{
		modelWatchers:   make([][]watcher, literals),
		learnedWatchers: make([][]watcher, literals),
		nextReduction:   reductionInterval,
	}
	// Most of the model's lists stay this short, so one allocation serves them all.
	const room = 4
	storage := make([]watcher, room*literals)
	for i := range s.modelWatchers {
		start := i * room
		s.modelWatchers[i] = storage[start : start : start+room]
	}
	return s
}

func (s *clauseStore) literals(c clauseRef) []bilp.Literal {
	return s.arena[c+headerLength:][:s.arena[c+lengthField]]
}

func (s *clauseStore) lbdOf(c clauseRef) lbd    { return lbd(s.arena[c+lbdField]) }
func (s *clauseStore) wasUsed(c clauseRef) bool { return s.arena[c+usedField] != 0 }
func (s *clauseStore) markUsed(c clauseRef)     { s.arena[c+usedField] = 1 }

// add stores a copy of a clause of two or more literals, and watches the first two.
func (s *clauseStore) add(literals []bilp.Literal, quality lbd) clauseRef {
	c := clauseRef(len(s.arena))
	s.arena = append(s.arena, bilp.Literal(len(literals)), bilp.Literal(quality), 0)
	s.arena = append(s.arena, literals...)

	lists := s.learnedWatchers
	if quality == modelClause {
		lists = s.modelWatchers
	}
	first, second := literals[0], literals[1]
	lists[first] = append(lists[first], watcher{clause: c, blocker: second})
	lists[second] = append(lists[second], watcher{clause: c, blocker: first})

	if quality == blockingClause {
		s.blocking = append(s.blocking, c)
	}
	return c
}

// drop marks a clause for removal. Until the next reduction it still propagates.
func (s *clauseStore) drop(c clauseRef) {
	s.arena[c+lbdField] = bilp.Literal(droppedClause)
	s.dropped++
}

// dropBlockingSubsumedBy drops the latest blocking clauses that have all the literals
// of a new one, and so say less. Without this, counting many points would pile up a
// clause for each.
func (s *clauseStore) dropBlockingSubsumedBy(clause []bilp.Literal) {
	for len(s.blocking) > 0 {
		last := s.blocking[len(s.blocking)-1]
		for _, literal := range clause {
			if !slices.Contains(s.literals(last), literal) {
				return
			}
		}
		s.drop(last)
		s.blocking = s.blocking[:len(s.blocking)-1]
	}
}

func (s *clauseStore) isDueForReduction(conflicts int) bool {
	return conflicts >= s.nextReduction || s.dropped > maxDropped
}

// reduce forgets learned clauses that cost more than they help. That loses no point
// and admits none, since they all follow from the clauses that stay.
//
// The trail must be at level 0, and fully propagated. Clauses move, so the reasons
// on the trail become invalid, but those of level 0 are never read.
func (s *clauseStore) reduce(conflicts int, t *trail) {
	s.reductions++
	s.nextReduction = conflicts + reductionInterval + reductionGrowth*s.reductions

	var all []clauseRef
	for c := clauseRef(0); int(c) < len(s.arena); c += headerLength + clauseRef(len(s.literals(c))) {
		all = append(all, c)
	}
	s.dropIdle(all)
	s.compact(all, t)
}

// dropIdle drops the longer half of the learned clauses that neither their LBD nor
// recent use protects. Of two that are as long, the older goes first.
func (s *clauseStore) dropIdle(all []clauseRef) {
	var idle []clauseRef
	for _, c := range all {
		quality := s.lbdOf(c)
		protected := quality <= coreLBD || quality <= usefulLBD && s.wasUsed(c)
		if !protected {
			idle = append(idle, c)
		}
	}
	slices.SortFunc(idle, func(a, b clauseRef) int {
		shorterFirst := cmp.Compare(len(s.literals(a)), len(s.literals(b)))
		newerFirst := cmp.Compare(b, a)
		return cmp.Or(shorterFirst, newerFirst)
	})
	for _, c := range idle[len(idle)/2:] {
		s.drop(c)
	}
}

// compact copies the clauses to a new arena. It leaves out those that are dropped or
// satisfied, and the false literals of the rest. Each keeps at least two literals, or
// propagation would have satisfied it.
func (s *clauseStore) compact(all []clauseRef, t *trail) {
	old := *s
	s.arena = make([]bilp.Literal, 0, len(old.arena))
	s.blocking = nil
	s.dropped = 0
	for i := range s.modelWatchers {
		s.modelWatchers[i] = s.modelWatchers[i][:0]
		s.learnedWatchers[i] = s.learnedWatchers[i][:0]
	}

	holds := func(l bilp.Literal) bool { return t.value[l] == isTrue }
	fails := func(l bilp.Literal) bool { return t.value[l] == isFalse }
	for _, c := range all {
		literals := old.literals(c)
		if old.lbdOf(c) == droppedClause || slices.ContainsFunc(literals, holds) {
			continue
		}
		s.add(slices.DeleteFunc(literals, fails), old.lbdOf(c))
	}
}
