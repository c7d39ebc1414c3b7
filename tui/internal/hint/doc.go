// Package hint is the part of the screen that gives a hint away a little at a time.
//
// # What the person sees
//
// A hint is a few steps that end in a digit. Each step has pages, which the key H
// turns: first where to look, then why, and after the last page H makes the step
// on the board. A step that is a chain or a proof by cases has a page for each of
// its links in place of the one for why. Every page has its words in the panel and
// its picture on the grid.
//
// # State
//
// The part keeps one walkthrough, or none: the hint, the page that is showing, and
// how many steps have been made. Looking at a page changes nothing on the board.
//
// # Messages and jobs
//
// H and w start a [jobs.Hinting] job, which asks the solver for the whole hint.
// [part.Browse] turns the pages in either direction, and makes no step.
// [part.Changed], [part.SwitchMode] and [part.Asking] drop the hint and its job.
//
// # Files
//
//	hint.go         the part: its keys and messages
//	search.go       the job, and what is said when there is no hint
//	walkthrough.go  the hint that is showing
//	pages.go        the order of the pages, and the tree of a proof by cases
//	picture.go      a page on the grid
//	story.go        a page in the panel
package hint
