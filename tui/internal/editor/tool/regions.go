package tool

import (
	"fmt"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/editor/nav"
	"oddoku/tui/internal/editor/typing"
	"oddoku/tui/internal/grid"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// regionTool paints the regions of a jigsaw. Each key changes the board at once, so it never has unfinished
// work. Its only state is its brush, which a typed number sets, and which a drag takes from the cell it
// leaves.
type regionTool struct {
	screen part.Host
	run    *typing.Run
	brush  puzzles.Region
}

const noRegion = puzzles.Region(0)

func (r *regionTool) start() {
	r.brush = 1
	if !r.screen.Puzzle().IsJigsaw() {
		r.screen.Edit("the change to a jigsaw", func(s *history.State) { moves.StartJigsaw(&s.Puzzle) })
	}
}

func (r *regionTool) commands(number *typing.Number, finish func()) []part.Command {
	const topic, mode = part.PaintingRegions, part.Regions
	paint := func() { r.paintAndMoveOn(r.brush) }
	erase := func(string) { r.paintAndMoveOn(noRegion) }
	spread := func(key string) { r.Drag(nav.AddWrapping(r.screen.Cursor(), nav.StepOf(key), r.screen.Size())) }
	return []part.Command{
		topic.Keys(mode, "1-9", "put the cell in that region and move on", number.Start, nav.FigureKeys()...).
			Briefly("region"),
		topic.Key(mode, "space", "put the cell in the region last typed, and move on", paint).
			Briefly("paint"),
		topic.Keys(mode, "0 .", "take the cell out of its region", erase, "0", ".", ",", "delete").
			Briefly("erase"),
		topic.Key(mode, "backspace", "take back the cell just typed; after a move, take this one out",
			r.backspace),
		topic.Key(mode, "enter", "finish painting", finish),
		topic.Keys(mode, "shift+arrows", "spread this cell's region; so does dragging the mouse",
			spread, nav.ShiftArrowKeys()...).
			Briefly("drag"),
	}
}

func (*regionTool) Mode() part.Mode          { return part.Regions }
func (*regionTool) Intercept(string) bool    { return false }
func (r *regionTool) Move(step puzzles.Cell) { r.run.Move(step) }
func (*regionTool) RightClick(nav.Place)     {}
func (*regionTool) Release()                 {}
func (*regionTool) Unfinished() bool         { return false }
func (*regionTool) Discard()                 {}
func (*regionTool) Name() string             { return "regions" }
func (*regionTool) UsefulKeys() []string     { return []string{"1", "space", "shift+up", "0"} }
func (*regionTool) Light(s *grid.Scene)      { s.Painting = true }

func (r *regionTool) Click(at nav.Place) {
	if at.Cell.Within(r.screen.Size()) {
		r.screen.MoveCursor(at.Cell)
	}
}

func (r *regionTool) Drag(to puzzles.Cell) {
	from := r.screen.Cursor()
	if region := r.screen.Puzzle().RegionOf(from); region != noRegion {
		r.brush = region
	}
	r.screen.MoveCursor(to)
	r.paint(r.brush, from, to)
}

func (r *regionTool) typeRegion(region puzzles.Region) {
	r.brush = region
	r.paintAndMoveOn(region)
}

func (r *regionTool) paintAndMoveOn(region puzzles.Region) {
	r.run.Type(func(c puzzles.Cell) { r.paint(region, c) })
}

func (r *regionTool) backspace() {
	tookBack := r.run.TakeBack()
	if !tookBack {
		r.paint(noRegion, r.screen.Cursor())
	}
}

// paint puts some cells in a region, as one move that is named after the cell under the cursor.
func (r *regionTool) paint(region puzzles.Region, cells ...puzzles.Cell) {
	r.screen.Edit("the painting of "+r.screen.Cursor().String(), func(s *history.State) {
		for _, c := range cells {
			s.Puzzle.Regions.Set(c, region)
		}
	})
}

func (r *regionTool) Story(t *theme.Theme) prose.Section {
	return prose.Section{
		{t.Accent.Span("Regions"), t.Faint.Span(fmt.Sprintf(" · %d cells each", r.screen.Size()))},
		tally(t, r.screen.Puzzle()),
		nil,
		prose.Advice(t, "Type each cell's region, or spread one with `shift+arrows`."),
	}
}

// tally tells of each region how many cells it has too many or too few: "1: ✓  2:+1  3:-1". The entries
// are of one width and do not break, so they wrap into columns.
func tally(t *theme.Theme, p puzzles.Puzzle) canvas.Line {
	size := p.Size()
	counts := make([]int, size+1)
	for _, region := range p.Regions.All() {
		counts[region]++
	}
	unbroken := func(text string) string { return strings.ReplaceAll(text, " ", canvas.Glue) }
	numberWidth := len(strconv.Itoa(size))
	var line canvas.Line
	for region := 1; region <= size; region++ {
		shade := t.Regions[(region-1)%len(t.Regions)]
		number := shade.Span(unbroken(fmt.Sprintf("%*d:", numberWidth, region)))
		state := t.Good.Span(unbroken(" ✓ "))
		if excess := counts[region] - size; excess != 0 {
			state = t.Warn.Span(unbroken(fmt.Sprintf("%-+3d", excess)))
		}
		line = append(line, number, state, t.Text.Span(" "))
	}
	return line
}
