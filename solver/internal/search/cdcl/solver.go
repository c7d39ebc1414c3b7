package cdcl

import (
	"math/rand/v2"

	"oddoku/solver/internal/bilp"
)

// Problem is a model that is prepared for any number of searches.
type Problem struct {
	model        *bilp.Model
	inequalities []inequality
}

// Compile prepares a model, which must not change afterwards.
func Compile(m *bilp.Model) *Problem {
	return &Problem{model: m, inequalities: compileInequalities(m)}
}

// Options says what one search of a problem looks for, and how.
type Options struct {
	// Assume holds the literals that every point must meet.
	Assume []bilp.Literal
	// Clauses holds further constraints, each of which needs one of its literals to hold.
	Clauses [][]bilp.Literal
	// Shuffle, if set, makes the order of the first decisions partly random.
	Shuffle *rand.Rand
	// TargetPhases steers the search back to the longest assignment that had no
	// conflict. That helps to find a point, and can slow the proof that there is none.
	TargetPhases bool
}

// Event is what one call of [Solver.Advance] did.
type Event uint8

const (
	// Decision means that the solver guessed the value of a variable.
	Decision Event = iota
	// Conflict means that it met a conflict, and learned from it.
	Conflict
	// Restart means that it took back all its decisions, and kept what it had learned.
	Restart
	// Solution means that it found a new point, which [Solver.Point] returns.
	Solution
)

// restartUnit is the number of conflicts between restarts, which the Luby sequence multiplies.
const restartUnit = 1000

// Solver is one search. Its exported methods speak of the model's variables, and
// everything else of the free variables, as the residual model numbers them.
type Solver struct {
	residual *residual
	trail    trail

	// The constraints.
	rivals  [][]bilp.Var // for each variable, those that are 0 if it is 1
	clauses clauseStore
	bounds  boundsPropagator

	order        vsids
	analyzer     analyzer
	targetPhases bool

	conflicts   int
	restarts    int
	nextRestart int // the count of conflicts at which to restart
	exhausted   bool

	point   bilp.Point      // the latest one found
	scratch []bilp.Literal  // the memory for a clause that is about to be stored
	clash   [2]bilp.Literal // the memory for a conflict between two rivals
}

// NewSolver starts a search.
func NewSolver(p *Problem, options Options) *Solver {
	rest, feasible := presolve(p.model, options.Assume)
	if !feasible {
		return &Solver{exhausted: true}
	}
	vars := len(rest.free)
	s := &Solver{
		residual:     rest,
		trail:        newTrail(vars),
		rivals:       rest.rivals(),
		clauses:      newClauseStore(vars),
		bounds:       newBoundsPropagator(p.inequalities, rest),
		order:        newVSIDS(vars),
		targetPhases: options.TargetPhases,
		nextRestart:  restartUnit,
	}
	s.analyzer = newAnalyzer(&s.trail, &s.clauses, &s.bounds, &s.order)

	var atLeastOne []bilp.Literal
	for i := range p.model.Constraints {
		c := &p.model.Constraints[i]
		if !c.IsExactlyOne() && !c.IsClause() {
			continue
		}
		atLeastOne = atLeastOne[:0]
		for j, v := range c.Vars {
			atLeastOne = append(atLeastOne, v.Is(c.Coef(j) > 0))
		}
		s.require(atLeastOne)
	}
	for _, clause := range options.Clauses {
		s.require(clause)
	}
	s.order.start(options.Shuffle)
	return s
}

// require adds a clause over the model's variables, before the search starts.
func (s *Solver) require(clause []bilp.Literal) {
	free := s.scratch[:0]
	for _, literal := range clause {
		switch renumbered, known := s.residual.translate(literal); known {
		case isTrue:
			return
		case unassigned:
			free = append(free, renumbered)
		}
	}
	s.scratch = free

	switch {
	case len(free) > 1:
		s.clauses.add(free, modelClause)
		s.order.favour(free)
	case len(free) == 0 || s.trail.value[free[0]] == isFalse:
		s.exhausted = true
	case s.trail.value[free[0]] == unassigned:
		s.trail.assign(free[0], reason{})
	}
}

// Exhausted reports whether the solver has proved that there is no further point.
func (s *Solver) Exhausted() bool { return s.exhausted }

// Advance propagates, and then takes one step of the search. It must not be called
// once the solver is exhausted.
func (s *Solver) Advance() Event {
	if conflict := s.propagate(); conflict != nil {
		s.conflicts++
		s.learnFrom(conflict)
		return Conflict
	}
	if s.clauses.isDueForReduction(s.conflicts) {
		s.backjump(0)
		s.clauses.reduce(s.conflicts, &s.trail)
		return Restart
	}
	if s.conflicts >= s.nextRestart {
		s.restarts++
		s.nextRestart = s.conflicts + restartUnit*luby(s.restarts)
		s.order.releaseTarget()
		s.backjump(0)
		return Restart
	}
	if v, open := s.order.next(s.trail.value, s.rivals); open {
		s.trail.decide(v.Is(true))
		return Decision
	}
	s.point = s.residual.onesWith(s.trail.literals)
	s.blockPoint()
	return Solution
}

// Point returns the point of the latest [Solution].
func (s *Solver) Point() bilp.Point { return s.point }

// ProvedOnes returns the variables that are known to be 1 in every further point. It
// must follow a call of [Solver.Advance].
func (s *Solver) ProvedOnes() bilp.Point { return s.residual.onesWith(s.trail.upTo(0)) }

// learnFrom turns a conflict into a clause that prevents it, and jumps back to the
// level at which that clause forces a literal.
func (s *Solver) learnFrom(conflict []bilp.Literal) {
	if s.targetPhases && s.trail.level() > 0 {
		s.order.offerTarget(s.trail.upTo(s.trail.level() - 1))
	}

	// An inequality can notice its conflict late, so the level is not always the latest.
	conflictLevel := 0
	for _, literal := range conflict {
		conflictLevel = max(conflictLevel, s.trail.levelOf(literal.Var()))
	}
	if conflictLevel == 0 {
		s.exhausted = true // The conflict depends on no decision.
		return
	}
	s.backjump(conflictLevel)

	clause, quality, assertionLevel := s.analyzer.analyze(conflict)
	s.backjump(assertionLevel)
	s.assert(clause, quality)
	s.order.decay()
}

// blockPoint rules out the complete assignment on the trail, by the clause that its
// decisions do not all hold. They forced everything else, so no other point is lost.
func (s *Solver) blockPoint() {
	level := s.trail.level()
	if level == 0 {
		s.exhausted = true
		return
	}
	clause := s.scratch[:0]
	for ; level > 0; level-- {
		clause = append(clause, s.trail.decisionAt(level).Not())
	}
	s.scratch = clause

	s.backjump(s.trail.level() - 1)
	s.clauses.dropBlockingSubsumedBy(clause)
	s.assert(clause, blockingClause)
}

// assert stores a clause in which all literals but the first are false, and makes
// the first true.
func (s *Solver) assert(clause []bilp.Literal, quality lbd) {
	if len(clause) == 1 {
		s.trail.assign(clause[0], reason{})
		return
	}
	stored := s.clauses.add(clause, quality)
	s.trail.assign(clause[0], clauseReason(stored))
}

// backjump takes back all the levels above the given one.
func (s *Solver) backjump(level int) {
	if level >= s.trail.level() {
		return
	}
	for _, literal := range s.trail.above(level) {
		s.order.reinsert(literal.Var())
	}
	s.trail.undoAbove(level)
}

// luby returns term i, counted from 0, of the Luby sequence 1 1 2 1 1 2 4 1 1 2 ….
// Each of its blocks is the block before it twice over, and then the next power of two.
func luby(i int) int {
	// Find the first block that is long enough to hold term i.
	length := 1
	lastTerm := 1
	for length <= i {
		length = 2*length + 1
		lastTerm *= 2
	}
	// Descend into its halves until term i is the last of a block.
	for i != length-1 {
		length /= 2
		lastTerm /= 2
		i %= length
	}
	return lastTerm
}
