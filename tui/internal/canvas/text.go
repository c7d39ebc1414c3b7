package canvas

import "strings"

// Span is text in one style.
type Span struct {
	Text  string
	Style Style
}

// Line is a row of text, or a paragraph before it is wrapped. A tab in a
// paragraph marks the column that its further rows are indented to.
type Line []Span

// Glue is a space at which [Charset.Wrap] does not break.
const Glue = "\u00a0"

// Measure returns the number of columns that the text takes.
func (cs Charset) Measure(line ...Span) int {
	total := 0
	for _, span := range line {
		for _, width := range cs.glyphs(span.Text) {
			total += width
		}
	}
	return total
}

// Shorten ends a line in an ellipsis if it is wider than width.
func (cs Charset) Shorten(width int, line ...Span) Line {
	if cs.Measure(line...) <= width {
		return line
	}
	room := width - cs.Measure(Span{Text: "…"})
	var short Line
	for _, span := range line {
		head, rest := cs.cut(span.Text, room)
		if rest != "" {
			return append(short, Span{head + "…", span.Style})
		}
		short = append(short, span)
		room -= cs.Measure(span)
	}
	return short
}

// cut splits text after at most width columns.
func (cs Charset) cut(text string, width int) (head, rest string) {
	for i, r := range text {
		if width -= cs.Measure(Span{Text: string(r)}); width < 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// Wrap breaks paragraphs into rows of at most width columns: at newlines, at
// spaces, and inside a word only if it is longer than a row.
func (cs Charset) Wrap(width int, paragraphs ...Line) []Line {
	const narrowest = 4 // holds any one character, spelled out in ASCII
	w := wrapper{Charset: cs, width: max(width, narrowest)}
	for _, paragraph := range paragraphs {
		w.rows, w.x, w.indent = append(w.rows, nil), 0, 0
		for _, span := range paragraph {
			w.addSpan(span)
		}
	}
	return w.rows
}

type wrapper struct {
	Charset
	width, x, indent int
	rows             []Line
}

func (w *wrapper) addSpan(span Span) {
	for text := span.Text; text != ""; {
		end := strings.IndexAny(text, " \t\n")
		if end < 0 {
			end = len(text)
		}
		end = max(end, 1)
		switch word := text[:end]; word {
		case "\n":
			w.newRow()
		case "\t":
			if w.x <= w.width/2 {
				w.indent = w.x
			}
		case " ":
			if w.x < w.width {
				w.put(Span{word, span.Style}, 1)
			}
		default:
			w.addWord(Span{word, span.Style})
		}
		text = text[end:]
	}
}

func (w *wrapper) addWord(word Span) {
	width := w.Measure(word)
	if w.x+width > w.width && w.x > w.indent {
		w.newRow()
	}
	for w.x+width > w.width {
		head, rest := w.cut(word.Text, w.width-w.x)
		if head == "" {
			w.indent = 0
		}
		piece := Span{head, word.Style}
		w.put(piece, 0)
		w.newRow()
		word.Text, width = rest, width-w.Measure(piece)
	}
	w.put(word, width)
}

func (w *wrapper) newRow() {
	w.rows, w.x = append(w.rows, Line{{Text: strings.Repeat(" ", w.indent)}}), w.indent
}

func (w *wrapper) put(span Span, width int) {
	last := len(w.rows) - 1
	w.rows[last] = append(w.rows[last], span)
	w.x += width
}
