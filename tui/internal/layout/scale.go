package layout

import (
	"image"
	"slices"

	"oddoku/tui/internal/grid"
)

// The widths of the panel.
const (
	slimmestPanel = 14 // the last resort, beside the smallest grid
	NarrowPanel   = 20 // what cells of the usual size must leave
	RoomyPanel    = 30 // what cells taller than one row must leave
	widestPanel   = 42

	panelGap = 2 // between the grid and the panel
)

// usualScale returns the index of the grid to draw when the user has not zoomed.
//
// It is the one with the largest cells that leaves room for a panel. As the window
// shrinks, the thin lines go first, then the panel, and at last the grid scrolls.
func usualScale(content Content, room image.Point) int {
	const stripRows = 3 // what a strip should have beyond the status line
	smallest := len(content.Grids) - 1
	// largest returns the first grid that passes a test and is worth its room, or -1.
	largest := func(fits func(grid.Layout) bool) int {
		return slices.IndexFunc(content.Grids, func(l grid.Layout) bool {
			return (content.HasMarks || !l.Scale().ForMarks) && fits(l)
		})
	}

	chosen := largest(func(l grid.Layout) bool { return fitsBesidePanel(l, NarrowPanel, room) })
	if chosen < 0 && !fitsBesidePanel(content.Grids[smallest], slimmestPanel, room) {
		chosen = largest(func(l grid.Layout) bool { return l.Fits(room.X, room.Y-stripRows) })
	}
	if chosen < 0 {
		chosen = smallest
	}

	// Marks run together in the smallest cells, so a panel with no story gives way to them.
	if content.HasMarks && chosen == smallest && !content.Text.HasStory() {
		wider := largest(func(l grid.Layout) bool { return l.Scale().Compact && l.Fits(room.X, room.Y) })
		if wider >= 0 {
			return wider
		}
	}
	return chosen
}

// fitsBesidePanel reports whether a grid leaves room for a panel of about the wanted width.
func fitsBesidePanel(l grid.Layout, wanted int, room image.Point) bool {
	// Clues in the margin take their room from the panel, so that the cells keep theirs.
	panelWidth := max(wanted-l.MarginWidth(), slimmestPanel)
	if l.Scale().Height > 1 {
		panelWidth = RoomyPanel
	}
	return l.Fits(room.X-panelGap-panelWidth, room.Y)
}
