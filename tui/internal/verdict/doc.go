// Package verdict is the part of the screen that says whether the clues have one
// solution, several or none, offers repairs, and checks the player's entries.
//
// # What the person sees
//
// The panel always has a headline, such as "✓ One solution · easy". Below it
// stands the story, the paragraphs that explain the headline, and the cells that
// the story speaks of are highlighted on the grid:
//
//   - With no solution, it shows a conflict (clues that cannot all hold) and
//     offers repairs. The key a applies one, and [ and ] go through them.
//   - With several, it shows the cells in which they differ and offers a clue to add.
//   - With one, the key v counts the player's wrong entries and then marks them.
//     A setter can also have the redundant clues shown, and remove them.
//
// # State
//
// The part keeps two values of type finding: one for the clues alone, and one for
// the clues with the player's entries taken as givens. The first is always kept up
// to date. The second would spoil a game, so in play it waits to be asked for.
//
// # Messages and jobs
//
// [part.Changed] with other clues starts a [jobs.Analysing] job, which takes the place
// of any that is running. The job reports its quickest answer first, so the
// headline is right long before the explanation arrives. A [jobs.CheckingEntries]
// job does the same for the entries. [part.SwitchMode] and Esc take away what was
// asked for, and [part.Browse] moves to another repair or redundant clue.
//
// # Files
//
//	verdict.go    the part: its commands and messages
//	finding.go    what is known about the solutions
//	analysis.go   the jobs that fill in a finding
//	takeback.go   the repair that undoes the last edit
//	kind.go       the kind of clue that is offered
//	mistakes.go   the check of the player's entries
//	redundant.go  the redundant clues
//	warnings.go   the alert about clues that say nothing
//	headline.go   a finding in a few words
//	story.go      a finding at length, with repair.go, advice.go and names.go
//	highlight.go  a finding on the grid
package verdict
