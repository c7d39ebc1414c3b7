package sheet

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/puzzles/sheet/internal/canvas"
	"oddoku/puzzles/sheet/internal/canvas/canvastest"
)

// parse returns a 9×9 puzzle with some lines of an .odk file, an even mark and an odd one.
func parse(t *testing.T, keys string) puzzles.Puzzle {
	t.Helper()
	g, err := format.Parse(keys + "\ngrid: 12eo" + strings.Repeat(".", 77))
	if err != nil {
		t.Fatal(err)
	}
	return g.Puzzle
}

// record draws a booklet on a canvas that remembers each call.
func record(t *testing.T, entries []Entry, l Layout) (*canvastest.Recorder, *booklet) {
	t.Helper()
	b, err := newBooklet(each(entries), l)
	if err != nil {
		t.Fatal(err)
	}
	r := new(canvastest.Recorder)
	if err := b.draw(r); err != nil {
		t.Fatal(err)
	}
	return r, b
}

func countEvenMarks(r *canvastest.Recorder) int {
	const markGrey canvas.Colour = 0xc8c8c8
	count := 0
	for _, rectangle := range r.Rectangles {
		if rectangle.Fill == markGrey {
			count++
		}
	}
	return count
}

// extremes lists the ends of the lines, and the right end of each text that starts at its place.
func extremes(r *canvastest.Recorder, b *booklet) []canvas.Point {
	var points []canvas.Point
	for _, line := range r.Lines {
		points = append(points, line.From, line.To)
	}
	for _, text := range r.Texts {
		if text.Anchor == canvas.Start {
			points = append(points, text.At.Plus(b.family.Width(text.Text, text.Font), 0))
		}
	}
	return points
}

func TestEachRuleIsDrawnAndTold(t *testing.T) {
	for keys, sentence := range map[string]string{
		"title: plain":                        "A grey square holds an even digit. A grey circle holds an odd digit.",
		"rules: diagonal":                     "along a grey diagonal",
		"rules: position":                     "same small letter",
		"rules: four-square":                  "in a shaded area",
		"rules: four-pyramids":                "in a shaded area",
		"rules: three-magic":                  "magic square",
		"magic: r2c2 diagonals":               "dotted diagonals",
		"house: r1c1 r5c5":                    "same capital letter",
		"cage: 9 r1c1 r1c2":                   "dashed cage",
		"cage: 9 r1c1 r3c3":                   "are one cage",
		"notes: Knights keep their distance.": "Knights keep their distance.",
	} {
		r, _ := record(t, []Entry{{Puzzle: parse(t, keys)}}, Layout{})
		if all := strings.Join(r.Strings(), " "); !strings.Contains(all, sentence) {
			t.Errorf("%s: got the text %q, want %q in it", keys, all, sentence)
		}
		if squares, circles := countEvenMarks(r), len(r.Circles); squares != 1 || circles != 1 {
			t.Errorf("%s: got %d squares and %d circles, want one of each", keys, squares, circles)
		}
	}
}

func TestPagesAreCountedAndNothingLeavesTheMargins(t *testing.T) {
	p := parse(t, "rules: diagonal, position, four-square, three-magic")
	p.Title = strings.Repeat("Wide ", 80)
	p.Author = strings.Repeat("W", 200)
	p.Notes = strings.Repeat("Many words. ", 900)
	entries := slices.Repeat([]Entry{{Puzzle: p, Level: strings.Repeat("extreme", 40)}}, 7)
	entries[0].Solution = p.Givens
	entries[6].Solution = p.Givens
	for perPage, pages := range map[int]int{0: 9, 1: 9, 2: 5, 4: 3, 6: 3} {
		for _, paper := range []Paper{A4, Letter} {
			r, b := record(t, entries, Layout{Paper: paper, PerPage: perPage})
			if r.Pages != pages {
				t.Errorf("%s, %d a page: got %d pages, want %d", paper, perPage, r.Pages, pages)
			}
			const slack = 0.01
			for _, at := range extremes(r, b) {
				fromEdge := min(at.X, at.Y, b.page.paper.X-at.X, b.page.paper.Y-at.Y)
				if fromEdge < margin-slack {
					t.Fatalf("%s, %d a page: %v is %.2f from the edge, want %v", paper, perPage, at, fromEdge, margin)
				}
			}
		}
	}
}

func TestSVGKeepsTitlesAsText(t *testing.T) {
	p := parse(t, "title: x")
	p.Title = "</text><script>&数独\x1b[2J"
	var out bytes.Buffer
	if err := SVG(&out, []Entry{{Puzzle: p, Solution: p.Givens}}, Layout{}); err != nil {
		t.Fatal(err)
	}
	titles := 0
	decoder := xml.NewDecoder(&out)
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			t.Fatal(err)
		}
		if words, ok := token.(xml.CharData); ok && string(words) == "</text><script>&数独" {
			titles++
		}
	}
	if titles != 2 {
		t.Errorf("the title is there %d times, want once on each of 2 pages", titles)
	}
}

func TestPDFHasItsPagesWhateverTheTitle(t *testing.T) {
	p := parse(t, "title: Żółć (数独) 😀 \\")
	var out bytes.Buffer
	if err := PDF(&out, slices.Repeat([]Entry{{Puzzle: p}}, 5), Layout{Paper: Letter, PerPage: 2}); err != nil {
		t.Fatal(err)
	}
	for _, want := range []string{"%PDF-", "/Count 3", "/MediaBox [0 0 612.00 792.00]", "%%EOF"} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("the PDF lacks %q", want)
		}
	}
}

func TestBadRequestsWriteNothing(t *testing.T) {
	good := []Entry{{Puzzle: parse(t, "title: x")}}
	mismatched := []Entry{{Puzzle: good[0].Puzzle, Solution: puzzles.NewGrid[puzzles.Digit](4)}}
	for want, request := range map[string]struct {
		entries []Entry
		layout  Layout
	}{
		"no paper":     {entries: good, layout: Layout{Paper: "a5"}},
		"not 3":        {entries: good, layout: Layout{PerPage: 3}},
		"no puzzle":    {entries: nil},
		"puzzle 1":     {entries: []Entry{{}}},
		"its solution": {entries: mismatched},
	} {
		for _, write := range []func(io.Writer, []Entry, Layout) error{PDF, SVG} {
			var out bytes.Buffer
			err := write(&out, request.entries, request.layout)
			if err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
				t.Errorf("got %v and %d bytes, want %q and none", err, out.Len(), want)
			}
		}
	}
}

func TestSVGIsWrittenAsItsEntriesCome(t *testing.T) {
	var out bytes.Buffer
	entry := Entry{Puzzle: parse(t, "title: x")}
	beforeLast := 0
	entries := func(yield func(Entry, error) bool) {
		for range 200 {
			beforeLast = out.Len()
			if !yield(entry, nil) {
				return
			}
		}
	}
	if err := StreamSVG(&out, entries, Layout{Paper: Letter}); err != nil {
		t.Fatal(err)
	}
	if beforeLast < out.Len()*9/10 {
		t.Errorf("%d of %d bytes came before the last entry, want nine tenths", beforeLast, out.Len())
	}
	if want := `height="158400.00pt"`; !strings.Contains(out.String(), want) {
		t.Errorf("the image starts %.200s, want %s for its 200 pages", out.String(), want)
	}
}
