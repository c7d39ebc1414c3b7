package format

import (
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

const black, white = "#000000", "#FFFFFF"

// fpMirror is the drawing that shows a rule on a site that does not know its key.
type fpMirror struct {
	name   string // by which a script knows the drawing as its own, and takes it away
	colour string
	called string // in the rules, where colour is what tells it from others
}

type fpDrawing struct {
	Cells    []string   `json:"cells,omitempty"`
	Lines    [][]string `json:"lines,omitempty"`
	Value    string     `json:"value,omitempty"`
	Fill     string     `json:"baseC,omitempty"`
	Outline  string     `json:"outlineC,omitempty"`
	Ink      string     `json:"fontC,omitempty"`
	Width    float64    `json:"width,omitempty"` // in cells, as are Height and FontSize
	Height   float64    `json:"height,omitempty"`
	FontSize float64    `json:"size,omitempty"`
	Angle    int        `json:"angle,omitempty"`
	Mirrors  string     `json:"fromConstraint"`
	Lockout  bool       `json:"isLLConstraint,omitempty"` // what the lockout script goes by
}

type fpDrawings struct {
	Lines      []fpDrawing `json:"line,omitempty"`
	Circles    []fpDrawing `json:"circle,omitempty"`
	Rectangles []fpDrawing `json:"rectangle,omitempty"`
	Texts      []fpDrawing `json:"text,omitempty"`
	Cages      []fpDrawing `json:"cage,omitempty"`
}

// add draws the clues of a key that has a mirror.
func (d *fpDrawings) add(k fpKey, clues []puzzles.Clue, size int) {
	if k.mirror.name == "" {
		return
	}
	var outlined []puzzles.Cell
	for _, c := range clues {
		switch {
		case k.rule.ListsDigits():
			d.addText(k, c.Label(size), float64(min(40, 160/len(c.Digits)))/100, c.Cells...)
		case k.rule.Shape() == puzzles.OnLine:
			d.addLine(k, c, size)
		case k.rule.Shape() == puzzles.OnSide:
			frame := "◯"
			if k.rule.Look().First == puzzles.Square {
				frame = "▯"
			}
			d.addText(k, frame, 1.2, c.Margin())
			d.addText(k, c.Label(size), 0.7, c.Margin())
		default:
			outlined = append(outlined, c.Cells...)
		}
	}
	if outlined != nil {
		d.Cages = append(d.Cages, fpDrawing{Cells: fpNames(outlined...), Outline: k.mirror.colour, Ink: black, Mirrors: k.mirror.name})
	}
}

func (d *fpDrawings) addLine(k fpKey, c puzzles.Clue, size int) {
	look := k.rule.Look()
	line := fpDrawing{Lines: [][]string{fpNames(c.Cells...)}, Outline: k.mirror.colour, Width: 0.25, Mirrors: k.mirror.name, Lockout: k.rule == lockoutRule}
	if look.Ink == puzzles.Thin {
		line.Width = 0.15
	}
	d.Lines = append(d.Lines, line)
	d.addCap(line, look.First, c.Cells[0])
	d.addCap(line, look.Last, c.Cells[len(c.Cells)-1])
	// The rule's sentence gives only the usual number of a 9×9 grid.
	if k.rule.NumberNoun() != "" && (size != 9 || c.Label(size) != "") {
		d.addText(k, strconv.Itoa(c.Value), 0.4, c.Cells[:2]...)
	}
}

func (d *fpDrawings) addCap(line fpDrawing, figure puzzles.Cap, at puzzles.Cell) {
	end := line
	end.Lines, end.Cells, end.Fill, end.Width, end.Height = nil, fpNames(at), white, 0.8, 0.8
	switch figure {
	case puzzles.NoCap:
	case puzzles.Diamond:
		end.Width, end.Height, end.Angle = 0.55, 0.55, 45
		d.Rectangles = append(d.Rectangles, end)
	case puzzles.Disc:
		end.Fill = end.Outline
		fallthrough
	default:
		d.Circles = append(d.Circles, end)
	}
}

// addText writes in the middle of some cells.
func (d *fpDrawings) addText(k fpKey, text string, fontSize float64, at ...puzzles.Cell) {
	d.Texts = append(d.Texts, fpDrawing{
		Cells: fpNames(at...), Value: text, Ink: black, FontSize: fontSize, Mirrors: k.mirror.name, Lockout: k.rule == lockoutRule,
	})
}

// fpSketch is what is read of a drawing, or of a cage.
type fpSketch struct {
	fpEntry
	Mirrors string `json:"fromConstraint"`
	Lockout bool   `json:"isLLConstraint"`
	Script  bool   `json:"isNewConstraint"` // from before the script named the rule
}

// sketches reads a key leniently: what is not understood is a drawing like any other.
func (keys fpKeys) sketches(key string) []fpSketch {
	var list []fpSketch
	if keys[key] != nil && json.Unmarshal(keys[key], &list) != nil {
		return append(list, fpSketch{})
	}
	return list
}

// entriesIn returns the lines that were drawn for the mirror's rule.
func (m fpMirror) entriesIn(keys fpKeys) (entries []fpEntry) {
	for _, s := range keys.sketches("line") {
		if s.Mirrors == m.name && s.Lines != nil {
			entries = append(entries, s.fpEntry)
		}
	}
	return entries
}

// isMirror is true if the rule that a drawing shows is read. One whose key is
// gone is the only trace of its rule.
func (s fpSketch) isMirror(keys fpKeys) bool {
	return slices.ContainsFunc(fpRules, func(k fpKey) bool {
		if k.home == inDrawing || k.home == inCells {
			return s.Mirrors == k.mirror.name && (s.Lines != nil || k.home == inCells)
		}
		return k.mirror.name != "" && keys[k.name] != nil && (s.Script || s.Mirrors == k.mirror.name ||
			s.Lockout && k.rule == lockoutRule || strings.HasSuffix(s.Mirrors, "Whispers") && k.rule == whispersRule)
	})
}
