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
)

func parse(t *testing.T, keys string) puzzles.Puzzle {
	t.Helper()
	g, err := format.Parse(keys + "\ngrid: 12eo" + strings.Repeat(".", 77))
	if err != nil {
		t.Fatal(err)
	}
	return g.Puzzle
}

// recorder is a canvas that remembers what was drawn, and how far out.
type recorder struct {
	fonts             *fonts
	pages             int
	texts             []string
	squares, circles  int
	dashed            int
	nearest, furthest point
}

func (r *recorder) reach(p point) {
	r.nearest = point{min(r.nearest.x, p.x), min(r.nearest.y, p.y)}
	r.furthest = point{max(r.furthest.x, p.x), max(r.furthest.y, p.y)}
}

func (r *recorder) newPage()                      { r.pages++ }
func (r *recorder) circle(point, float64, colour) { r.circles++ }

func (r *recorder) line(from, to point, p pen) {
	r.reach(from)
	r.reach(to)
	if p.dash > 0 {
		r.dashed++
	}
}

func (r *recorder) rectangle(_, _ point, fill colour) {
	if fill == markGrey {
		r.squares++
	}
}

func (r *recorder) text(at point, s string, f font, a anchor) {
	r.texts = append(r.texts, s)
	if a == start {
		r.reach(at.plus(r.fonts.width(s, f), 0))
	}
}

func record(t *testing.T, entries []Entry, l Layout) (*recorder, *booklet) {
	t.Helper()
	b, err := newBooklet(each(entries), l)
	if err != nil {
		t.Fatal(err)
	}
	r := &recorder{fonts: b.fonts, nearest: b.paper}
	if err := b.draw(r); err != nil {
		t.Fatal(err)
	}
	return r, b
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
		if all := strings.Join(r.texts, " "); !strings.Contains(all, sentence) || r.squares != 1 || r.circles != 1 {
			t.Errorf("%s: %d squares, %d circles and the text %q; want 1, 1 and %q", keys, r.squares, r.circles, all, sentence)
		}
	}
}

func TestCageHasItsSumAndOneLineASide(t *testing.T) {
	r, _ := record(t, []Entry{{Puzzle: parse(t, "cage: 17 r5c5 r5c6 r6c5")}}, Layout{})
	if r.dashed != 6 || !slices.Contains(r.texts, "17") {
		t.Errorf("an L has %d dashed sides and the texts %q; want 6 and its sum", r.dashed, r.texts)
	}
}

func TestPagesAreCountedAndNothingLeavesTheMargins(t *testing.T) {
	p := parse(t, "rules: diagonal, position, four-square, three-magic")
	p.Title = strings.Repeat("Wide ", 80)
	p.Author = strings.Repeat("W", 200)
	p.Notes = strings.Repeat("Many words. ", 900)
	entries := slices.Repeat([]Entry{{Puzzle: p, Level: strings.Repeat("extreme", 40)}}, 7)
	entries[0].Solution, entries[6].Solution = p.Givens, p.Givens
	for perPage, pages := range map[int]int{0: 9, 1: 9, 2: 5, 4: 3, 6: 3} {
		for _, paper := range []Paper{A4, Letter} {
			r, b := record(t, entries, Layout{paper, perPage})
			if r.pages != pages {
				t.Errorf("%s, %d a page: %d pages, want %d", paper, perPage, r.pages, pages)
			}
			const slack = 0.01
			if min(r.nearest.x, r.nearest.y, b.paper.x-r.furthest.x, b.paper.y-r.furthest.y) < margin-slack {
				t.Errorf("%s, %d a page: drawn from %v to %v", paper, perPage, r.nearest, r.furthest)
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
	for decoder := xml.NewDecoder(&out); ; {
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
	if err := PDF(&out, slices.Repeat([]Entry{{Puzzle: p}}, 5), Layout{Letter, 2}); err != nil {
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
	for want, request := range map[string]struct {
		entries []Entry
		layout  Layout
	}{
		"no paper":     {good, Layout{Paper: "a5"}},
		"not 3":        {good, Layout{PerPage: 3}},
		"no puzzle":    {nil, Layout{}},
		"puzzle 1":     {[]Entry{{}}, Layout{}},
		"its solution": {[]Entry{{Puzzle: good[0].Puzzle, Solution: puzzles.NewGrid[puzzles.Digit](4)}}, Layout{}},
	} {
		var out bytes.Buffer
		for _, err := range []error{PDF(&out, request.entries, request.layout), SVG(&out, request.entries, request.layout)} {
			if err == nil || !strings.Contains(err.Error(), want) || out.Len() > 0 {
				t.Errorf("got %v and %d bytes, want %q and none", err, out.Len(), want)
			}
		}
	}
}
