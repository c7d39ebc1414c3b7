package fpuzzles

import (
	"strconv"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
)

const black, white = "#000000", "#FFFFFF"

// The sizes of what is drawn, in cells.
const (
	thickLine, thinLine = 0.25, 0.15
	circleSize          = 0.8
	diamondSize         = 0.55
	marginFrameSize     = 1.2
	marginNumberSize    = 0.7
	lineNumberSize      = 0.4
)

// drawing is one of the shapes that f-puzzles calls cosmetic.
type drawing struct {
	Cells     []string   `json:"cells,omitempty"`
	Lines     [][]string `json:"lines,omitempty"`
	Value     string     `json:"value,omitempty"`
	Fill      string     `json:"baseC,omitempty"`
	Outline   string     `json:"outlineC,omitempty"`
	Ink       string     `json:"fontC,omitempty"`
	Width     float64    `json:"width,omitempty"`
	Height    float64    `json:"height,omitempty"`
	FontSize  float64    `json:"size,omitempty"`
	Angle     int        `json:"angle,omitempty"`
	Tag       string     `json:"fromConstraint"`
	IsLockout bool       `json:"isLLConstraint,omitempty"` // what the lockout script goes by in place of the tag
}

// drawings is all the drawings of a document that is being written.
type drawings struct {
	Lines      []drawing `json:"line,omitempty"`
	Circles    []drawing `json:"circle,omitempty"`
	Rectangles []drawing `json:"rectangle,omitempty"`
	Texts      []drawing `json:"text,omitempty"`
	Cages      []drawing `json:"cage,omitempty"`
}

// add draws the clues of a key that has a style, as its rule's [puzzles.Look] says.
func (d *drawings) add(k key, clues []puzzles.Clue, size int) {
	if !k.isDrawn() {
		return
	}
	var outlined []puzzles.Cell
	for _, c := range clues {
		switch {
		case k.rule.ListsDigits():
			percent := min(40, 160/len(c.Digits)) // The text shrinks to fit more than four digits.
			d.addText(k, c.Label(size), float64(percent)/100, c.Cells...)
		case k.rule.Shape() == puzzles.OnLine:
			d.addLine(k, c, size)
		case k.rule.Shape() == puzzles.OnSide:
			frame := "◯"
			if k.rule.Look().First == puzzles.Square {
				frame = "▯"
			}
			d.addText(k, frame, marginFrameSize, c.Margin())
			d.addText(k, c.Label(size), marginNumberSize, c.Margin())
		default:
			outlined = append(outlined, c.Cells...)
		}
	}
	if outlined != nil {
		cage := k.newDrawing()
		cage.Cells = setter.CellNames(outlined...)
		cage.Outline = k.style.colour
		cage.Ink = black
		d.Cages = append(d.Cages, cage)
	}
}

// newDrawing returns an empty drawing that is marked as the key's own.
func (k key) newDrawing() drawing {
	return drawing{Tag: k.style.tag, IsLockout: k.rule == rules.Lockout}
}

func (d *drawings) addLine(k key, c puzzles.Clue, size int) {
	look := k.rule.Look()
	line := k.newDrawing()
	line.Lines = [][]string{setter.CellNames(c.Cells...)}
	line.Outline = k.style.colour
	line.Width = thickLine
	if look.Ink == puzzles.Thin {
		line.Width = thinLine
	}
	d.Lines = append(d.Lines, line)
	d.addCap(k, look.First, c.Cells[0])
	d.addCap(k, look.Last, c.Cells[len(c.Cells)-1])
	// The rule's sentence gives only the usual number of a 9×9 grid.
	if k.rule.NumberNoun() != "" && (size != build.ClassicSize || c.Label(size) != "") {
		d.addText(k, strconv.Itoa(c.Value), lineNumberSize, c.Cells[:2]...)
	}
}

// addCap draws the figure on one end of a line.
func (d *drawings) addCap(k key, figure puzzles.Cap, at puzzles.Cell) {
	if figure == puzzles.NoCap {
		return
	}
	end := k.newDrawing()
	end.Cells = setter.CellNames(at)
	end.Outline = k.style.colour
	end.Fill = white
	if figure == puzzles.Disc {
		end.Fill = k.style.colour
	}
	if figure == puzzles.Diamond {
		end.Width, end.Height = diamondSize, diamondSize
		end.Angle = 45
		d.Rectangles = append(d.Rectangles, end)
	} else {
		end.Width, end.Height = circleSize, circleSize
		d.Circles = append(d.Circles, end)
	}
}

// addText writes in the middle of some cells.
func (d *drawings) addText(k key, words string, fontSize float64, at ...puzzles.Cell) {
	label := k.newDrawing()
	label.Cells = setter.CellNames(at...)
	label.Value = words
	label.Ink = black
	label.FontSize = fontSize
	d.Texts = append(d.Texts, label)
}
