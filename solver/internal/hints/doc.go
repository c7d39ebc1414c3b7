// Package hints leads a player through a puzzle, one explained step at a time.
//
// A [Coach] holds a position and asks the techniques, from easy to hard, what they find
// in it. It plans the way to the next digit, drops the steps that the digit did not
// need, and makes the others one by one. It knows no technique itself. They are declared
// in one table, and found and told in the packages below this one.
//
//	table.go  every technique: its name, definition, score, finder and practice,
//	          in the sections table_houses.go, table_clues.go and table_chains.go
//	list.go   that table as players see it
//	order.go  which technique is tried when, and which finding is chosen
//	plan.go   the way to the next digit
//	coach.go  the coach, and the inferences that it hands out
//
// The packages below import in this order, each only from those above it:
//
//	sets       small sets of things and of digits
//	position   the candidates, read-only, and their link to the model
//	words      the pieces of sentences
//	technique  what a technique, a finder and a finding are
//	linear     reasoning about one equation
//	classic    finders among the houses: singles, subsets, fish, wings, colouring
//	clues      finders on one clue of any rule
//	sums       finders on cages, and on sums against the total of houses
//	chains     finders that suppose a candidate
//	hinttest   positions for tests, and an audit that proves a finding
//
// To add a technique, write a [technique.Finder] and enter it in the table.
// CONTRIBUTING.md walks through one, with its tests.
package hints
