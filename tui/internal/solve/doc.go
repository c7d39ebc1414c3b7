// Package solve is the part of the screen that solves the puzzle on the chosen
// engine, shows the model that the engine is given, and draws its LP relaxation.
//
// # What the person sees
//
// The key S fills in a solution, as one move that undo takes back. While a solve is
// slow, the panel counts its work and the grid shows the digits proved so far. The
// key m opens the model view, a dialog with three pages: the constraints, the values
// of the variables, and the engine's work and log. From there r solves the LP
// relaxation, whose fractional digits are drawn on the grid until Esc.
//
// # State
//
// The part keeps the chosen engine and objective, the last run of an engine on these
// clues, and the relaxation that is on the grid, if any.
//
// # Messages and jobs
//
// A solve and a relaxation are [jobs.Solving] jobs. A solve that succeeds starts a
// second one, to learn whether its solution is the only one. Building the model for
// the view and looking for an engine are [jobs.DiskWork] jobs. [part.Changed] cancels
// a solve, and forgets the last run if the clues changed. It also takes the
// relaxation off the grid, as do [part.Asking] and [part.SwitchMode].
//
// # Files
//
//	solve.go      the part: its commands and messages
//	settings.go   the choice of engine and objective
//	fill.go       the solve that fills the grid
//	relax.go      the LP relaxation
//	run.go        what one run of an engine found and cost
//	story.go      what the panel and the grid show
//	modelview.go  the dialog on the model, with its pages in pages.go
package solve
