package canvas

import (
	"slices"
	"strings"
)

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
		width -= cs.Measure(Span{Text: string(r)})
		if width < 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}

// Wrap breaks paragraphs into rows of at most width columns: at newlines, at
// spaces, and inside a word only if it is longer than a row.
// lipgloss.Wrap has no hanging indent, splits "even-odd", and cannot know that "…" is three columns in ASCII.
func (cs Charset) Wrap(width int, paragraphs ...Line) []Line {
	const narrowest = 4 // holds any one character, spelled out in ASCII
	w := wrapper{Charset: cs, width: max(width, narrowest)}
	for _, paragraph := range paragraphs {
		w.rows = append(w.rows, nil)
		w.x = 0
		w.indent = 0
		w.broken = false
		for _, span := range paragraph {
			w.addSpan(span)
		}
		w.endWord()
	}
	return w.rows
}

type wrapper struct {
	Charset
	width, x, indent int
	rows             []Line
	word             Line // not yet placed; it may have several styles
	broken           bool // nothing has been put since the last break
}

func (w *wrapper) addSpan(span Span) {
	for text := span.Text; text != ""; {
		end := strings.IndexAny(text, " \t\n")
		if end < 0 {
			w.word = append(w.word, Span{text, span.Style})
			return
		}
		w.word = append(w.word, Span{text[:end], span.Style})
		w.endWord()
		switch {
		case text[end] == '\n':
			w.newRow()
		case text[end] == '\t' && w.x <= w.width/2:
			w.indent = w.x
		case text[end] == ' ' && w.x < w.width && !w.broken:
			w.put(Span{" ", span.Style})
		}
		text = text[end+1:]
	}
}

func (w *wrapper) endWord() {
	if w.x+w.Measure(w.word...) > w.width && w.x > w.indent {
		// A break parts two phrases as well as the dot between them did.
		isDot := func(s Span) bool { return s.Text == "·" }
		if row := w.rows[len(w.rows)-1]; len(row) > 1 && isDot(row[len(row)-2]) {
			row[len(row)-2].Text = ""
		}
		w.word = slices.DeleteFunc(w.word, isDot)
		w.newRow()
	}
	for _, piece := range w.word {
		for piece.Text != "" {
			head, rest := w.cut(piece.Text, w.width-w.x)
			if head == "" && w.x == w.indent {
				w.indent = 0
			}
			w.put(Span{head, piece.Style})
			piece.Text = rest
			if rest != "" {
				w.newRow()
			}
		}
	}
	w.word = w.word[:0]
}

func (w *wrapper) newRow() {
	w.rows = append(w.rows, Line{{Text: strings.Repeat(" ", w.indent)}})
	w.x = w.indent
	w.broken = true
}

func (w *wrapper) put(span Span) {
	last := len(w.rows) - 1
	w.rows[last] = append(w.rows[last], span)
	w.x += w.Measure(span)
	w.broken = false
}
