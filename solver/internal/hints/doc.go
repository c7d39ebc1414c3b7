// Package hints leads a player through a puzzle, one explained step at a time.
//
// A [Coach] holds a position and asks the techniques, from easy to hard, what they find
// in it. It plans the way to the next digit, drops the steps that the digit did not
// need, and makes the others one by one. It knows no technique itself. They are declared
// in one table, and found and told in the packages below this one.
//
//	table.go  every technique: its name, definition, score, finder and practice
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
// # Adding a technique
//
//  1. Write a finder in the package that suits it. It is a [technique.Finder], and
//     classic/locked.go is a short one to copy. Open it with the reasoning and an example.
//  2. Add an entry to table.go, with a name, a definition, a score and the finder. If it
//     needs more than the classic rules, give it a Practice too.
//  3. Add that example to the test of the finder's package, as a hinttest.Example. The
//     test proves the finding from the constraints that it cites.
//  4. Add a row to docs/hints.md.
//
// Then run go test ./solver/internal/hints/..., which says what is still missing. It
// will ask for a puzzle that needs the technique, and give the command that makes one.
package hints
