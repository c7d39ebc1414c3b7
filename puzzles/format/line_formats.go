package format

// lineFormat is a format that holds a whole puzzle in one line or link. Both of
// its functions get the line trimmed, and with look-alikes folded to ASCII.
type lineFormat struct {
	// name goes before its errors: "a HoDoKu line". It is empty if they name the format themselves.
	name string
	// recognise sees most lines of every input, so it must say no quickly. It
	// says yes to a damaged line too, so that the error can name the format.
	recognise func(line string) bool
	// read need not set the item's Line.
	read func(line string) (Item, error)
}

// lineFormats is tried in order, before every format of several lines.
func lineFormats() []lineFormat {
	return []lineFormat{
		{"", isLink, readLink},
		{"a SudokuWiki board", isWikiBoard, readWikiBoard},
		{"a JSudoku line", isJSudoku, readJSudoku},
		{"a Solo game ID", isSoloID, readSoloID},
		{"a SumoCue line", isSumoCue, readSumoCue},
		{"a killer in arrows", isArrowKiller, readArrowKiller},
		{"a line of Sukaku candidates", isSukakuLine, readSukakuLine},
		{"a line with regions", isJigsawLine, readJigsawLine},
		{"a line with +entries", isPlusLine, readPlusLine},
		{"a HoDoKu line", isTestCase, readTestCase},
	}
}

func lineFormatOf(line string) (lineFormat, bool) {
	if line != "" {
		for _, f := range lineFormats() {
			if f.recognise(line) {
				return f, true
			}
		}
	}
	return lineFormat{}, false
}

// parse reads the line with this number.
func (f lineFormat) parse(line string, number int) (Item, error) {
	item, err := f.read(line)
	if f.name != "" {
		item, err = readAs(f.name)(item, err)
	}
	item.Line = number
	return item, err
}
