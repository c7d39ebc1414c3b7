// Package odk reads and writes oddoku's own format, which holds everything:
//
//	version: 2
//	title: Monday
//	rules: anti-knight
//	thermometer: r1c1 r1c2 r2c3
//	grid:
//	1 . . 4
//	. e . .
//	. . o .
//	4 . . 1
//	===
//
// Each line is a key and its value, and some keys have the rows of a grid under them.
// A rule's key is its name and its value follows from its shape, so a new rule is read
// and written with no change here.
//
// Reading has two steps, so that a fault costs only its own puzzle. [Reader.Next]
// finds the end of the puzzle and gathers its fields, whatever is wrong in them
// (gather.go). [Record.Game] then gives them their meaning (record.go, fields.go, clues.go).
package odk
