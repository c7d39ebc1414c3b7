package canvas

import (
	"slices"
	"strings"
)

// Glue is a space at which [Charset.Wrap] does not break.
const Glue = string(noBreakSpace)

// Wrap breaks paragraphs into rows of at most width columns: at newlines, at
// spaces, and inside a word only if it is longer than a row. A tab takes no room,
// and marks the column to which the paragraph's further rows are indented. So at
// a width of 12, "H  \tpress for a hint" becomes
//
//	H  press for
//	   a hint
//
// lipgloss.Wrap has no hanging indent, splits "even-odd", and cannot know that "…" is three columns in ASCII.
func (cs Charset) Wrap(width int, paragraphs ...Line) []Line {
	const narrowest = 4 // This holds any one character, even spelled out in ASCII.
	w := wrapper{Charset: cs, width: max(width, narrowest)}
	for _, paragraph := range paragraphs {
		w.startParagraph()
		for _, span := range paragraph {
			w.addSpan(span)
		}
		w.placeWord()
	}
	return w.rows
}

// wrapper fills rows greedily. It gathers a word until white space ends it, and
// then places it on the last row, or on a new one if it does not fit.
type wrapper struct {
	Charset
	width int

	rows      []Line
	column    int  // where the last row ends
	indent    int  // where the paragraph's further rows start
	justBroke bool // whether the last row is a further one that is still empty
	word      Line // what is gathered but not yet placed; it may have several styles
}

func (w *wrapper) startParagraph() {
	w.rows = append(w.rows, nil)
	w.column = 0
	w.indent = 0
	w.justBroke = false
}

func (w *wrapper) addSpan(span Span) {
	text := span.Text
	for text != "" {
		end := strings.IndexAny(text, " \t\n")
		if end < 0 { // The word may go on in the next span.
			w.word = append(w.word, span.Style.Span(text))
			return
		}
		w.word = append(w.word, span.Style.Span(text[:end]))
		w.placeWord()
		w.addWhiteSpace(text[end], span.Style)
		text = text[end+1:]
	}
}

func (w *wrapper) addWhiteSpace(character byte, style Style) {
	switch character {
	case '\n':
		w.breakRow()
	case '\t':
		if w.column <= w.width/2 { // A deeper indent would leave the text too little room.
			w.indent = w.column
		}
	case ' ':
		if w.column < w.width && !w.justBroke {
			w.put(style.Span(" "))
		}
	}
}

// placeWord moves the gathered word onto the rows.
func (w *wrapper) placeWord() {
	fits := w.column+w.Measure(w.word...) <= w.width
	if !fits && w.column > w.indent {
		w.dropDotAtBreak()
		w.breakRow()
	}
	for _, piece := range w.word {
		w.placePiece(piece)
	}
	w.word = w.word[:0]
}

// placePiece places a part of a word, and breaks it wherever a row is full.
func (w *wrapper) placePiece(piece Span) {
	text := piece.Text
	for text != "" {
		head, rest := w.cut(text, w.width-w.column)
		if head == "" && w.column == w.indent {
			w.indent = 0 // Not even one character fits beside the indent.
		}
		w.put(piece.Style.Span(head))
		if rest != "" {
			w.breakRow()
		}
		text = rest
	}
}

// dropDotAtBreak removes the dot of "one · two" if the row is about to break
// beside it, since the break parts the two phrases as well as the dot did.
func (w *wrapper) dropDotAtBreak() {
	isDot := func(s Span) bool { return s.Text == "·" }
	row := w.rows[len(w.rows)-1]
	beforeSpace := len(row) - 2
	if beforeSpace >= 0 && isDot(row[beforeSpace]) {
		row[beforeSpace].Text = ""
	}
	w.word = slices.DeleteFunc(w.word, isDot)
}

func (w *wrapper) breakRow() {
	w.rows = append(w.rows, Line{{Text: strings.Repeat(" ", w.indent)}})
	w.column = w.indent
	w.justBroke = true
}

func (w *wrapper) put(span Span) {
	last := len(w.rows) - 1
	w.rows[last] = append(w.rows[last], span)
	w.column += w.Measure(span)
	w.justBroke = false
}
