package canvas

import "unicode/utf8"

// Span is plain text in one style.
type Span struct {
	Text  string
	Style Style
}

// Line is a row of text, or a paragraph that [Charset.Wrap] has yet to break into rows.
type Line []Span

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
	const ellipsis = "…"
	if cs.Measure(line...) <= width {
		return line
	}
	room := width - cs.Measure(Span{Text: ellipsis})
	var short Line
	for _, span := range line {
		head, rest := cs.cut(span.Text, room)
		if rest != "" {
			return append(short, span.Style.Span(head+ellipsis))
		}
		short = append(short, span)
		room -= cs.Measure(span)
	}
	return short
}

// cut splits text after at most width columns.
func (cs Charset) cut(text string, width int) (head, rest string) {
	if cs.Measure(Span{Text: text}) <= width {
		return text, ""
	}
	for i := range text {
		_, size := utf8.DecodeRuneInString(text[i:])
		width -= cs.Measure(Span{Text: text[i : i+size]})
		if width < 0 {
			return text[:i], text[i:]
		}
	}
	return text, ""
}
