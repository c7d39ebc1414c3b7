// Package tui is oddoku's screen, a Bubble Tea program.
//
// A caller needs two names. [Run] shows the screen until the user quits, and a
// [Config] says which puzzles it opens on:
//
//	err := tui.Run(ctx, tui.Config{Items: []format.Item{{Game: game}}})
//
// The rest of this page is for those who read the source.
//
// # How the screen is put together
//
// Bubble Tea asks for a model with two methods: Update takes a message, such as a
// key, and View returns the frame. In a program of this size one such model would
// have hundreds of methods, so the model here is only a shell around three things.
//
// The parts hold the features. The editor, the hint, the verdict, the library of
// boards and the others each have a package, and state of their own, and none sees
// another. Package part is the contract that they keep.
//
// The hub holds what the parts share: the board, the notice under it, the open
// dialogs and the running jobs. A part changes those only by handing the hub a
// move or a message, of which the hub then tells every part.
//
// The view has no state. For each frame it asks the parts what they light on the
// grid and what they have to tell, and draws that on a canvas.
//
// # The way of a key
//
//	        tea.KeyPressMsg
//	              │
//	typeahead.go  it waits its turn, if an earlier key's work is not done
//	              │
//	router.go     it goes to the top dialog, or to the command that is bound to it
//	              │
//	a part        plays a move, or starts a job ─────────────▶ another goroutine
//	              │                                                  │
//	hub.go        records the move, and tells every part             │ its answer is
//	              │                                                  │ a message too
//	screen.go     starts the autosave, and lays out the page ◀───────┘
//	              │
//	view.go       draws the frame
//
// Update and View never solve or touch the disk. All such work is a job, so a key
// is answered at once however hard the puzzle is. And all state is changed on the
// goroutine of Update, so the parts need no locks.
//
// # Where things are
//
//	run.go, terminal.go     starting and ending: the terminal, signals and the last save
//	screen.go               the Bubble Tea model
//	hub.go                  the shared state, and the list of parts
//	commands.go             the commands that belong to no part, such as undo
//	typeahead.go            the queue of input
//	router.go, mouse.go     who gets a key or a click
//	view.go                 the frame, with header.go and helpline.go
//
// Under internal, beside the parts:
//
//	part, jobs, dialog      what a part is built from
//	layout, panel, grid     where things go, the words beside the grid, and the grid
//	canvas, theme, prose    the drawing surface, the styles, and shared wording
//	keyboard                one name for a key, on any terminal
//	moves, history, store   edits, undo, and the autosave
package tui
