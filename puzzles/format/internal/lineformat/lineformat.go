// Package lineformat is the table of the formats that hold a whole puzzle in one line and
// show what they are: links, and the notations of other programs. To add one, write its
// two functions in package programs and give it a row in [formats].
package lineformat

import (
	"oddoku/puzzles/format/internal/links"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/programs"
)

// Format is one row of the table. Both of its functions get the line trimmed, and with
// look-alikes folded to ASCII.
type Format struct {
	name      string // goes before its errors, unless it is empty because they name the format themselves
	recognise func(line string) bool
	read      func(line string) (parsed.Item, error)
}

// formats is tried in order.
var formats = [...]Format{
	{recognise: links.IsLink, read: links.Read},
	{name: "a SudokuWiki board", recognise: programs.IsWikiBoard, read: programs.ReadWikiBoard},
	{name: "a JSudoku line", recognise: programs.IsJSudoku, read: programs.ReadJSudoku},
	{name: "a Solo game ID", recognise: programs.IsSoloID, read: programs.ReadSoloID},
	{name: "a SumoCue line", recognise: programs.IsSumoCue, read: programs.ReadSumoCue},
	{name: "a killer in arrows", recognise: programs.IsArrowKiller, read: programs.ReadArrowKiller},
	{name: "a line of Sukaku candidates", recognise: programs.IsSukaku, read: programs.ReadSukaku},
	{name: "a line with regions", recognise: programs.IsJigsawLine, read: programs.ReadJigsawLine},
	{name: "a line with +entries", recognise: programs.IsPlusLine, read: programs.ReadPlusLine},
	{name: "a HoDoKu line", recognise: programs.IsHoDoKu, read: programs.ReadHoDoKu},
}

// Find returns the format that a line is in, even if the line is damaged.
func Find(line string) (Format, bool) {
	if line == "" {
		return Format{}, false
	}
	for i := range formats {
		if formats[i].recognise(line) {
			return formats[i], true
		}
	}
	return Format{}, false
}

// Read reads a line for which [Find] returned the format. It does not set the item's Line.
func (f Format) Read(line string) (parsed.Item, error) {
	item, err := f.read(line)
	if f.name != "" {
		err = parsed.ErrorIn(f.name, err)
	}
	return item, err
}
