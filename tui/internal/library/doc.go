// Package library is the part of the screen that keeps the boards: it opens,
// resumes, creates, saves and exports them, and leads undo from one to another.
//
// # What the person sees
//
// Nearly all of it is dialogs: the lists of built-in puzzles and recent boards, the
// file picker, the forms for a new puzzle, and the menus for saving, copying and
// exporting. Beside the grid it shows only warnings about what was opened.
//
// Opening a puzzle never loses a board. The old one stays in the autosave (package
// store), undo leads back to it, and opening its puzzle again resumes it.
//
// # State
//
// The part keeps the trail of boards for undo and redo, the warnings, and the
// dialogs that remember a choice. Two smaller types do their jobs apart from that:
// a creator makes new puzzles, and an exporter writes boards to files and the clipboard.
//
// # Messages and jobs
//
// Every way of changing boards ends in switchTo, which sends [part.Open]. Reading and
// writing are [jobs.DiskWork] jobs, for which input waits. A new puzzle comes from a
// [jobs.Generating] job, and an imported one is checked by a [jobs.CheckingImport] job. Other
// parts send [part.Begin] to have a game opened, and [part.Export] to have one written.
//
// # Files
//
//	library.go   the part: its commands and messages
//	open.go      opening a puzzle on a new board
//	resume.go    finding its unfinished board instead
//	trail.go     undo and redo from board to board
//	warnings.go  doubts about what was opened
//	browse.go    the file picker and the lists of puzzles
//	recent.go    the recent boards and the best times
//	about.go     the page on the puzzle's rules
//	create.go    the forms for an empty grid and a generated puzzle
//	output.go    the kinds of file that a board can be written as
//	export.go    the menus that choose one, and the clipboard
//	save.go      naming a file and writing it
//	leave.go     quitting, also when the autosave fails
package library
