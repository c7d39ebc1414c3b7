package search

import (
	"cmp"
	"slices"

	"oddoku/solver/internal/bilp"
)

// clauseStore keeps all clauses end to end in one slice, so that propagation
// follows no pointers:
//
//	… length, glue, used, literal, literal, … length, glue, used, literal, …
type clauseStore struct {
	arena    []bilp.Literal
	blockers []clauseRef // the blocking clauses still needed, oldest first
	dropped  int         // since the last tidying
	nextTidy int         // in conflicts
	tidyings int

	modelWatchers, learnedWatchers [][]watcher // by literal
}

// clauseRef is where a clause starts in the arena.
type clauseRef int32

// The fields before a clause's literals.
const (
	lengthField = iota
	glueField
	usedField
	headerLength
)

// glue is the number of decision levels in a learned clause: the fewer, the
// more useful. Values below 1 stand for the other kinds of clause.
type glue int32

const (
	permanent  glue = 0  // from the model
	blocking   glue = -1 // excludes points already found
	subsumed   glue = -2 // waits to be removed
	keptGlue   glue = 3  // learned clauses this good are never forgotten
	usefulGlue glue = 6  // and these not while they are in use
)

const (
	firstTidy  = 2000
	tidyGrowth = 50
)

type watcher struct {
	clause  clauseRef
	witness bilp.Literal // of the clause; while it is true there is no need to look
}

func newClauseStore(vars int) clauseStore {
	const room = 4 // most lists stay this short, and so never allocate
	s := clauseStore{modelWatchers: make([][]watcher, 2*vars), learnedWatchers: make([][]watcher, 2*vars), nextTidy: firstTidy}
	storage := make([]watcher, room*2*vars)
	for i := range s.modelWatchers {
		s.modelWatchers[i] = storage[i*room : i*room : (i+1)*room]
	}
	return s
}

func (s *clauseStore) literals(c clauseRef) []bilp.Literal {
	return s.arena[c+headerLength:][:s.arena[c+lengthField]]
}

func (s *clauseStore) glue(c clauseRef) glue { return glue(s.arena[c+glueField]) }
func (s *clauseStore) markUsed(c clauseRef)  { s.arena[c+usedField] = 1 }

func (s *clauseStore) drop(c clauseRef) {
	s.arena[c+glueField] = bilp.Literal(subsumed)
	s.dropped++
}

func (s *clauseStore) add(literals []bilp.Literal, g glue) clauseRef {
	c := clauseRef(len(s.arena))
	s.arena = append(append(s.arena, bilp.Literal(len(literals)), bilp.Literal(g), 0), literals...)
	lists := s.learnedWatchers
	if g == permanent {
		lists = s.modelWatchers
	}
	lists[literals[0]] = append(lists[literals[0]], watcher{c, literals[1]})
	lists[literals[1]] = append(lists[literals[1]], watcher{c, literals[0]})
	if g == blocking {
		s.blockers = append(s.blockers, c)
	}
	return c
}

// dropSubsumedBy lets go of the latest blocking clauses that a new one makes
// needless, so that counting many points does not pile up a clause for each.
func (s *clauseStore) dropSubsumedBy(clause []bilp.Literal) {
	for len(s.blockers) > 0 {
		last := s.blockers[len(s.blockers)-1]
		for _, literal := range clause {
			if !slices.Contains(s.literals(last), literal) {
				return
			}
		}
		s.drop(last)
		s.blockers = s.blockers[:len(s.blockers)-1]
	}
}

func (s *clauseStore) dueForTidying(conflicts int) bool {
	return conflicts >= s.nextTidy || s.dropped > firstTidy
}

// tidy forgets the longer half of the learned clauses that have not earned their
// keep, and strips the rest of what is now fact. The trail must hold facts only.
func (s *clauseStore) tidy(conflicts int, t *trail) {
	s.tidyings++
	s.nextTidy = conflicts + firstTidy + tidyGrowth*s.tidyings

	var all, idle []clauseRef
	for c := clauseRef(0); int(c) < len(s.arena); c += headerLength + clauseRef(len(s.literals(c))) {
		all = append(all, c)
		if s.glue(c) > keptGlue && (s.glue(c) > usefulGlue || s.arena[c+usedField] == 0) {
			idle = append(idle, c)
		}
	}
	slices.SortFunc(idle, func(a, b clauseRef) int {
		return cmp.Or(cmp.Compare(len(s.literals(a)), len(s.literals(b))), cmp.Compare(b, a))
	})
	for _, c := range idle[len(idle)/2:] {
		s.drop(c)
	}

	old := *s
	s.arena = make([]bilp.Literal, 0, len(old.arena))
	s.blockers = nil
	s.dropped = 0
	for i := range s.modelWatchers {
		s.modelWatchers[i] = s.modelWatchers[i][:0]
		s.learnedWatchers[i] = s.learnedWatchers[i][:0]
	}
	for _, c := range all {
		literals := old.literals(c)
		if old.glue(c) != subsumed && !slices.ContainsFunc(literals, func(l bilp.Literal) bool { return t.value[l] == yes }) {
			s.add(slices.DeleteFunc(literals, func(l bilp.Literal) bool { return t.value[l] == no }), old.glue(c))
		}
	}
}
