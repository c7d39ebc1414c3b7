package format

import "fmt"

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
		{"", isLink, func(link string) (Item, error) { return parseLink(link, 0) }},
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
	if item.Line = number; err != nil && f.name != "" {
		err = fmt.Errorf("read as %s: %w", f.name, err)
	}
	return item, err
}
