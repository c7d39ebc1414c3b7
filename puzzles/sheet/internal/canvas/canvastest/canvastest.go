// Package canvastest has a canvas for tests, which remembers what is drawn on it.
package canvastest

import "oddoku/puzzles/sheet/internal/canvas"

// Recorder is a [canvas.Document] that keeps the arguments of each call. The zero value is ready.
type Recorder struct {
	Pages      int
	Lines      []Line
	Rectangles []Rectangle
	Circles    []Circle
	Texts      []Text
}

// Line is a call of [Recorder.Line].
type Line struct {
	From, To canvas.Point
	Pen      canvas.Pen
}

// Rectangle is a call of [Recorder.Rectangle].
type Rectangle struct {
	Corner, Size canvas.Point
	Fill         canvas.Colour
}

// Circle is a call of [Recorder.Circle].
type Circle struct {
	Centre canvas.Point
	Radius float64
	Fill   canvas.Colour
}

// Text is a call of [Recorder.Text].
type Text struct {
	At     canvas.Point
	Text   string
	Font   canvas.Font
	Anchor canvas.Anchor
}

// NewPage implements [canvas.Document].
func (r *Recorder) NewPage() { r.Pages++ }

// Line implements [canvas.Canvas].
func (r *Recorder) Line(from, to canvas.Point, pen canvas.Pen) {
	r.Lines = append(r.Lines, Line{From: from, To: to, Pen: pen})
}

// Rectangle implements [canvas.Canvas].
func (r *Recorder) Rectangle(corner, size canvas.Point, fill canvas.Colour) {
	r.Rectangles = append(r.Rectangles, Rectangle{Corner: corner, Size: size, Fill: fill})
}

// Circle implements [canvas.Canvas].
func (r *Recorder) Circle(centre canvas.Point, radius float64, fill canvas.Colour) {
	r.Circles = append(r.Circles, Circle{Centre: centre, Radius: radius, Fill: fill})
}

// Text implements [canvas.Canvas].
func (r *Recorder) Text(at canvas.Point, text string, font canvas.Font, anchor canvas.Anchor) {
	r.Texts = append(r.Texts, Text{At: at, Text: text, Font: font, Anchor: anchor})
}

// Strings lists the texts that were written, in order.
func (r *Recorder) Strings() []string {
	texts := make([]string, len(r.Texts))
	for i, t := range r.Texts {
		texts[i] = t.Text
	}
	return texts
}

// Places lists the points at which a text was written.
func (r *Recorder) Places(text string) []canvas.Point {
	var places []canvas.Point
	for _, t := range r.Texts {
		if t.Text == text {
			places = append(places, t.At)
		}
	}
	return places
}
