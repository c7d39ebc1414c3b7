package tui

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
)

// pickTool enters one of set-up's tools, or leaves it if it is the one in hand.
func (m *model) pickTool(tool mode) {
	if m.tool == tool {
		tool = 0
	}
	if tool == regions && !m.puzzle().IsJigsaw() {
		m.edit("the change to a jigsaw", func(s *history.State) { moves.StartJigsaw(&s.Puzzle) })
	}
	m.tool, m.selection, m.typed, m.brush, m.arrived = tool, nil, 0, 1, arrival{}
}

func (m *model) setRegion(c puzzles.Cell, region puzzles.Region) {
	m.edit("the painting of "+c.String(), func(s *history.State) { s.Puzzle.Regions.Set(c, region) })
}

func (m *model) paint(region puzzles.Region) {
	if !m.gridIsFull() {
		m.setRegion(m.board.Cursor, region)
		m.advance(1)
	}
}

func (m *model) drag(key string) { m.drawTo(m.neighbour(key)) }

// drawTo moves the cursor, and takes the region or the selection along.
func (m *model) drawTo(to puzzles.Cell) {
	m.finishNumber()
	from := m.board.Cursor
	if m.board.Cursor = to; to == from {
		return
	}
	if m.tool == regions {
		if region := m.puzzle().RegionOf(from); region != 0 {
			m.brush = region
		}
		m.edit("the painting of "+to.String(), func(s *history.State) {
			s.Puzzle.Regions.Set(from, m.brush)
			s.Puzzle.Regions.Set(to, m.brush)
		})
		return
	}
	for _, c := range [...]puzzles.Cell{from, to} {
		if !slices.Contains(m.selection, c) {
			m.selection = append(m.selection, c)
		}
	}
}

func (m *model) toggleSelected() {
	if i := slices.Index(m.selection, m.board.Cursor); i >= 0 {
		m.selection = slices.Delete(m.selection, i, i+1)
	} else {
		m.selection = append(m.selection, m.board.Cursor)
	}
}

func (m *model) typeSum(key string) {
	figure, _ := strconv.Atoi(key) // only figures are bound to this
	m.typed = m.typed%100*10 + figure
}

// cageCells returns the cells that a typed sum is for.
func (m *model) cageCells() []puzzles.Cell {
	if len(m.selection) > 0 {
		return m.selection
	}
	if cage, ok := moves.CageAt(m.puzzle(), m.board.Cursor); ok {
		return cage.Cells
	}
	return []puzzles.Cell{m.board.Cursor}
}

func (m *model) makeGroup() {
	if m.tool == cages {
		m.makeCage()
		return
	}
	if len(m.selection) < 2 {
		m.say(warning, "A house needs two cells or more.", "`space` selects one.")
	} else if m.edit("the new house", func(s *history.State) { moves.AddHouse(&s.Puzzle, m.selection) }) {
		m.selection = nil
	}
}

func (m *model) makeCage() {
	if m.typed == 0 {
		m.say(warning, "The cage has no sum yet.", "Type it, then press `enter`.")
		return
	}
	p, cells := m.puzzle().Clone(), m.cageCells()
	err := moves.AddCage(&p, cells, m.typed)
	if m.typed = 0; err != nil {
		m.fail(err, "Type another sum.")
		return
	}
	if !m.edit("the cage", func(s *history.State) { s.Puzzle = p }) {
		return
	}
	m.selection = nil
	for c := range p.Cells() {
		if _, caged := moves.CageAt(p, c); !caged && c.Compare(p.Cages[len(p.Cages)-1].First()) > 0 {
			m.board.Cursor = c
			return
		}
	}
}

func (m *model) removeGroup() {
	removed := m.edit("the removal", func(s *history.State) {
		if m.tool == cages {
			moves.RemoveCages(&s.Puzzle, m.board.Cursor)
		} else {
			moves.RemoveHouse(&s.Puzzle, m.board.Cursor)
		}
	})
	if !removed {
		m.say(neutral, "There is nothing to remove here.", "Move to one of its cells first.")
	}
}

// toolStory says how the tool in hand is used, and how far the work has got.
func (m *model) toolStory() section {
	t := m.theme
	selected := t.Accent.Span(" · " + count(len(m.selection), "cell"))
	switch m.tool {
	case regions:
		return section{
			{t.Accent.Span("Regions"), t.Faint.Span(fmt.Sprintf(" · %d cells each", m.size()))},
			m.regionTally(),
			nil, m.advice("Type each cell's region, or spread one with `shift+arrows`."),
		}
	case cages:
		least, most := moves.SumRange(len(m.cageCells()), m.size())
		sum := canvas.Line{t.Text.Span("Sum "), t.Strong.Span(m.typedText() + "_"), t.Faint.Span(fmt.Sprintf("  from %d to %d", least, most))}
		if len(m.selection) > m.size() {
			sum = t.Warn.Line(fmt.Sprintf("A cage has at most %d cells.", m.size()))
		}
		return section{
			{t.Accent.Span("Cage"), selected}, sum,
			nil, m.advice("Select cells with `space` or `shift+arrows`, type their sum, press `enter`."),
		}
	default:
		return section{
			{t.Accent.Span("Extra house"), selected},
			nil, m.advice("Select cells that must all differ with `space` or `shift+arrows`, then press `enter`."),
		}
	}
}

func (m *model) typedText() string {
	if m.typed == 0 {
		return ""
	}
	return strconv.Itoa(m.typed)
}

// regionTally gives each region's number, and how many cells it has.
func (m *model) regionTally() canvas.Line {
	t, cells := m.theme, make([]int, m.size()+1)
	for _, region := range m.puzzle().Regions.All() {
		cells[region]++
	}
	var line canvas.Line
	for region := 1; region <= m.size(); region++ {
		tally := t.Good.Span(" ✓ ")
		if cells[region] != m.size() {
			tally = t.Warn.Span(fmt.Sprintf("%-3s", fmt.Sprintf("%+d", cells[region]-m.size())))
		}
		label := t.Regions[(region-1)%len(t.Regions)].Span(fmt.Sprintf("%*d:", len(strconv.Itoa(m.size())), region))
		for _, span := range [...]canvas.Span{label, tally} {
			line = append(line, span.Style.Span(strings.ReplaceAll(span.Text, " ", canvas.Glue)))
		}
		line = append(line, t.Text.Span(" "))
	}
	return line
}
