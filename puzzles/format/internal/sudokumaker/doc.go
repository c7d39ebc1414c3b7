// Package sudokumaker reads the JSON of Sudoku Maker. A document has a flat list of
// cells and a list of constraints, each with a number for its type. A cell is named by
// its index in reading order:
//
//	{"formatVersion": "1.5.0", "puzzle": {
//	  "cells": [{"value": 5, "given": true}, {}, …],
//	  "constraints": [{"type": 1, "regions": [0, 0, 0, 1, …]}, {"type": 400, "lines": [[0, 1, 11]]}]}}
//
// One table, in types.go, gives each type its rule. The site's constraints have options
// that oddoku's rules lack. Where one can be said in other clues it is, and where the
// meaning might differ the puzzle is refused.
//
//	types.go         the table, and the fields that each type may have
//	read.go          from a document to a puzzle
//	constraint.go    the JSON of a constraint
//	unsupported.go   the uses of a known type that are refused
//	clues.go         from a constraint to clues
//	lines.go         lines, which the site may merge
//	negative.go      negative rules, which the site lifts otherwise than oddoku
package sudokumaker
