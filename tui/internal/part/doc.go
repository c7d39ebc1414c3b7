// Package part is the contract between the screen and its parts.
//
// A part is one feature of the screen, such as the hint or the editor. It keeps its
// own state and sees no other part, so it can be read and tested alone.
//
// # Why a part is not a Bubble Tea model
//
// The usual way to divide a Bubble Tea program is into nested models, each with a
// rectangle of the window. Here the features share the rectangles. The hint, the
// verdict and the editor all light cells of the one grid, take turns in the one
// panel, and change the one board. So a [Part] has no View. It contributes to a
// frame that the screen draws:
//
//	Commands   its keys, from which the help and the list of commands are made too
//	Light      what it adds to the grid
//	Story      what it has to tell at length, in the panel
//
// # How parts talk
//
// A part reaches the rest through its [Screen], usually wrapped in a [Host]:
//
//	Board   gives a copy of the [Board], which is not to be changed in place
//	Play    makes a [Move], the only way to change the game, which can be undone
//	Send    sends a [Msg]; the screen acts on it, and then tells every part
//	Start   runs slow work as a job, whose answer comes back on the screen's goroutine
//
// Unlike a command of Bubble Tea, Send is a plain call. When it returns, every part
// has had the message, so no key can come between a change and its consequences.
//
// When a digit is typed, for example, the editor plays a move. The screen records
// it and sends [Changed]. At that the hint drops what it was showing, and in set-up
// the verdict starts a job to judge the new clues. The editor knows of neither.
//
// # Adding a part
//
// Write a type that embeds [Quiet], and give it Commands, Update and whichever other
// methods it needs; example_test.go has a whole one. Then add it to the list of parts
// in the screen's hub.go. Package parttest runs a part without a terminal.
//
//	part.go      what a part gives, and what it is given
//	host.go      short ways to say the usual things
//	board.go     the board, and the moves that change it
//	messages.go  all that can be sent
//	notice.go    the message that is shown to the user
//	mode.go      the modes, which say what the keys mean
//	command.go   a key, its help and its action
package part
