package editor

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// regionTool paints the regions of a jigsaw.
type regionTool struct {
	editor *Editor // whose typing in reading order it shares
	screen part.Host
	brush  puzzles.Region
}

func (r *regionTool) commands() []part.Command {
	const topic, mode = part.PaintingRegions, part.Regions
	return []part.Command{
		topic.Keys(mode, "1-9", "put the cell in that region and move on", r.editor.startNumber, figures()...).Briefly("region"),
		topic.Key(mode, "space", "put the cell in the region last typed, and move on", func() { r.paint(r.brush) }).Briefly("paint"),
		topic.Keys(mode, "0 .", "take the cell out of its region", func(string) { r.paint(0) }, "0", ".", ",", "delete").Briefly("erase"),
		topic.Key(mode, "backspace", "take back the cell just typed; after a move, take this one out", r.backspace),
		topic.Key(mode, "enter", "finish painting", r.editor.putDown),
		topic.Keys(mode, "shift+arrows", "spread this cell's region; so does dragging the mouse", r.spread, shiftArrows()...).Briefly("drag"),
	}
}

func (r *regionTool) pickUp() {
	r.brush = 1
	if !r.screen.Puzzle().IsJigsaw() {
		r.screen.Edit("the change to a jigsaw", func(s *history.State) { moves.StartJigsaw(&s.Puzzle) })
	}
}

func (*regionTool) mode() part.Mode       { return part.Regions }
func (*regionTool) name() string          { return "regions" }
func (*regionTool) usefulKeys() []string  { return []string{"1", "space", "shift+up", "0"} }
func (*regionTool) intercept(string) bool { return false }
func (*regionTool) dismiss() bool         { return false }
func (*regionTool) light(s *grid.Scene)   { s.Painting = true }

func (r *regionTool) click(at Place) {
	if at.Cell.Within(r.screen.Size()) {
		r.screen.MoveCursor(at.Cell)
	}
}

func (r *regionTool) spread(key string) { r.editor.Drag(Place{Cell: r.editor.neighbour(key)}) }

func (r *regionTool) drag(to puzzles.Cell) {
	from := r.screen.Cursor()
	if region := r.screen.Puzzle().RegionOf(from); region != 0 {
		r.brush = region
	}
	r.screen.MoveCursor(to)
	r.set(r.brush, from, to)
}

// set names the move after the cell under the cursor.
func (r *regionTool) set(region puzzles.Region, cells ...puzzles.Cell) {
	r.screen.Edit("the painting of "+r.screen.Cursor().String(), func(s *history.State) {
		for _, c := range cells {
			s.Puzzle.Regions.Set(c, region)
		}
	})
}

func (r *regionTool) paintWith(brush puzzles.Region) {
	r.brush = brush
	r.paint(brush)
}

func (r *regionTool) paint(region puzzles.Region) {
	r.editor.typeOn(1, func(c puzzles.Cell) { r.set(region, c) })
}

func (r *regionTool) backspace() {
	if !r.editor.takeBack() {
		r.set(0, r.screen.Cursor())
	}
}

func (r *regionTool) story(t *theme.Theme) prose.Section {
	return prose.Section{
		{t.Accent.Span("Regions"), t.Faint.Span(fmt.Sprintf(" · %d cells each", r.screen.Size()))},
		r.tally(t),
		nil, prose.Advice(t, "Type each cell's region, or spread one with `shift+arrows`."),
	}
}

// tally gives each region's number, and how many cells it has.
func (r *regionTool) tally(t *theme.Theme) canvas.Line {
	cells := make([]int, r.screen.Size()+1)
	for _, region := range r.screen.Puzzle().Regions.All() {
		cells[region]++
	}
	var line canvas.Line
	for region := 1; region <= r.screen.Size(); region++ {
		tally := t.Good.Span(" ✓ ")
		if cells[region] != r.screen.Size() {
			tally = t.Warn.Span(fmt.Sprintf("%-3s", fmt.Sprintf("%+d", cells[region]-r.screen.Size())))
		}
		label := t.Regions[(region-1)%len(t.Regions)].Span(fmt.Sprintf("%*d:", len(strconv.Itoa(r.screen.Size())), region))
		for _, span := range [...]canvas.Span{label, tally} {
			line = append(line, span.Style.Span(strings.ReplaceAll(span.Text, " ", canvas.Glue)))
		}
		line = append(line, t.Text.Span(" "))
	}
	return line
}
