package symmetry

import (
	"iter"
	"math/rand/v2"
)

// Fingerprint tells the images of one puzzle apart, so that they need not be kept.
type Fingerprint [16]byte

// Orbit is all the images that products of some generators make of one puzzle.
type Orbit[Image any] struct {
	Size       int // of the grid
	Generators []Move
	Ties       Ties
	// Apply makes a move on the original puzzle, or returns false if the move does not
	// keep its rules. It must accept the move that changes nothing.
	Apply func(Move) (Image, bool)
	// Fingerprint is the same for two images exactly when they are the same puzzle.
	Fingerprint func(Image) Fingerprint
}

const (
	// stepsPerGenerator makes a random walk long enough to mix a puzzle well.
	stepsPerGenerator = 8
	// patience is how many walks in a row may end at a known image before walking stops.
	patience = 8
)

// All yields each image but the original once, in an order that the seed decides.
//
// A classic Sudoku has some 10^12 images, and a caller wants a few that look unrelated.
// A puzzle with many clues may have three, and the sequence must then end. So there are
// two stages. Long random walks give well-mixed images for as long as new ones are
// plentiful. A breadth-first search from all that they found then leaves none out.
//
// Every image comes from Apply, so a generator that breaks a rule costs time, but cannot
// lead to a wrong puzzle.
func (o Orbit[Image]) All(seed uint64) iter.Seq[Image] {
	return func(yield func(Image) bool) {
		s := orbitSearch[Image]{
			Orbit:  o,
			random: rand.New(rand.NewPCG(seed, 0)),
			seen:   map[Fingerprint]bool{},
		}
		original, _ := o.Apply(Stay())
		s.record(Stay(), original)

		goOn := s.walkAtRandom(yield)
		if goOn {
			s.searchBreadthFirst(yield)
		}
	}
}

// orbitSearch is the state of one pass through an orbit.
type orbitSearch[Image any] struct {
	Orbit[Image]
	random *rand.Rand
	seen   map[Fingerprint]bool
	queue  []Move // those to the images that the breadth-first search has yet to start from
}

// record notes an image and the move that led to it, and reports whether it is new.
func (s *orbitSearch[Image]) record(m Move, image Image) bool {
	key := s.Fingerprint(image)
	if s.seen[key] {
		return false
	}
	s.seen[key] = true
	s.queue = append(s.queue, m)
	return true
}

// walkAtRandom is the first stage. Each walk starts where the last one ended. It returns
// false if yield did.
func (s *orbitSearch[Image]) walkAtRandom(yield func(Image) bool) bool {
	at := Stay()
	for misses := 0; misses < patience && len(s.Generators) > 0; {
		var image Image
		at, image = s.nextImage(at)
		isNew := s.record(at, image)
		if !isNew {
			misses++
			continue
		}
		misses = 0
		if !yield(image) {
			return false
		}
	}
	return true
}

// nextImage walks from a move that keeps the rules to another one. Apply is slow, so it
// first checks only the end of a long walk. That fails where the meaning of a clue depends
// on its place, and then it takes a shorter walk and checks each step.
func (s *orbitSearch[Image]) nextImage(from Move) (Move, Image) {
	end := s.walk(from, stepsPerGenerator*len(s.Generators), nil)
	if image, ok := s.Apply(end); ok {
		return end, image
	}
	keepsRules := func(m Move) bool {
		_, ok := s.Apply(m)
		return ok
	}
	end = s.walk(from, len(s.Generators), keepsRules)
	image, _ := s.Apply(end)
	return end, image
}

// walk tries random generators, one after another. It skips a step that would break a
// tie, or fail the check if there is one.
func (s *orbitSearch[Image]) walk(at Move, length int, check func(Move) bool) Move {
	// A walk of fixed, even length could never make an odd number of swaps.
	length += s.random.IntN(2)
	for range length {
		generator := &s.Generators[s.random.IntN(len(s.Generators))]
		next := at.then(generator, s.Size)
		if s.Ties.allow(&next) && (check == nil || check(next)) {
			at = next
		}
	}
	return at
}

// searchBreadthFirst is the second stage. It tries every generator from every image.
func (s *orbitSearch[Image]) searchBreadthFirst(yield func(Image) bool) {
	for len(s.queue) > 0 {
		from := s.queue[0]
		s.queue = s.queue[1:]
		for i := range s.Generators {
			next := from.then(&s.Generators[i], s.Size)
			if !s.Ties.allow(&next) {
				continue
			}
			image, ok := s.Apply(next)
			if !ok {
				continue
			}
			isNew := s.record(next, image)
			if !isNew {
				continue
			}
			if !yield(image) {
				return
			}
		}
	}
}
