// Package store is the autosave. It keeps every board, with its undo history, in a
// file of its own, and never deletes one.
//
// The screen calls [Store.Put] after each change, which only queues the board, and
// [Store.Flush] in the background, which writes it. [Store.Latest] and [Store.Load]
// read boards back, and [Store.Recent] and [Store.Bests] list them.
//
// # The board's file
//
// ID.jsonl is lines of JSON. The first is a header, which has the present game in full
// as .odk text, and counts the lines that follow, one for each edit:
//
//	{"version":1,"stamp":"A","game":"…","done":2,"undone":1,"cursor":"r1c1",…}
//	{"label":"the entry in r1c1","cells":[…]}    can be undone, the oldest
//	{"label":"the entry in r1c2","cells":[…]}    can be undone, the newest
//	{"label":"the solve","cells":[…]}            can be redone
//
// Version 2 added corner notes and colours. A board with neither is still written as
// version 1, which an older oddoku opens. A newer version is refused and left alone.
//
// # The journal
//
// Writing the whole history at each key would get slower as a game goes on. So once the
// file is long, a save adds one line to ID.journal instead. That entry has the new header
// and only the edits that the save before lacked:
//
//	{"base":"A","after":"A","header":{"stamp":"B","done":3,…},"done":[{…}]}
//	{"base":"A","after":"B","header":{"stamp":"C","done":4,…},"done":[{…}]}
//
// Every save has a new random stamp. The base ties an entry to one state of the board's
// file, and after ties it to the entry before. When the journal has grown as long as the
// file, and when oddoku quits, the board is written whole and the journal is removed.
//
// # Two copies of oddoku
//
// Saving and loading hold a lock on the folder. A copy that then finds another stamp than
// the one it last saw leaves that file to the copy that wrote it, and carries on in a new
// file. So two windows on one board become two boards, and neither loses a move.
//
// # Why nothing is lost
//
//   - A whole file is written beside the old one, synced, and renamed over it. A crash
//     leaves one or the other.
//   - A crash between that rename and the journal's removal leaves entries with an old
//     base. They are ignored, and the new file holds all that they did.
//   - A crash within a journal entry leaves half a line. That costs the one save, and the
//     lines before it still hold. An append that fails is cut off again.
//   - A save that fails, as on a full disk, stays queued and is tried at the next flush.
//   - A header alone is enough to open a board. If edits are missing, it opens with the
//     history that is left, and a copy of the damaged file is kept.
//   - A file that cannot be opened at all is renamed to end in .damaged.
//
// # Files
//
//	store.go      a board, its slot, and the queue of saves
//	save.go       the lock, and the choice of how and where to save
//	load.go       reading a board
//	list.go       finding boards by their headers alone
//	record.go     the help taken on a board, and the best times
//	damage.go     keeping what is damaged
//	boardfile.go  the board's file, with its lines in header.go and edits.go
//	journal.go    the journal
package store
