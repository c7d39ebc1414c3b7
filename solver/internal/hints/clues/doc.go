// Package clues finds the techniques that look at one clue at a time, of any rule.
//
// No finder here knows a rule by name. A rule declares what its clues mean as a few
// kinds of [puzzles.Relation], and the finders read those, so a new rule gets its hints
// from its declaration. The sums of different digits have sharper words in package sums.
//
//	unit.go          a clue as a finder takes it, and the loop over all of them
//	pair.go          pairs of cells, as on a dot or along a whisper
//	order.go         lines whose digits rise
//	equation.go      arrows, and the other equations that package linear reasons about
//	ways.go          counts, lists of cases and automata
//	parity.go        even and odd, within one clue
//	parity_count.go  even and odd, counted over a house
//	trial.go         how a clue comes to a dead end once something is supposed
//	block.go         a candidate on a clue that would leave it no way
//	need.go          a candidate outside a clue that would take a digit that it needs
package clues
