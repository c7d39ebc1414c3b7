package console

import (
	"fmt"
	"os"

	"charm.land/bubbles/v2/progress"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"
)

const barWidth = 30

// ProgressBar counts finished tasks on standard error. It shows only if that is a
// terminal, and there are several tasks.
type ProgressBar struct {
	shown       bool
	done, total int
}

// NewProgressBar returns a bar for so many tasks. It is first drawn by [ProgressBar.Advance].
func NewProgressBar(total int) *ProgressBar {
	return &ProgressBar{shown: total > 1 && IsTerminal(os.Stderr), total: total}
}

// Advance counts more tasks as finished, and draws the bar.
func (b *ProgressBar) Advance(tasks int) {
	b.done += tasks
	if !b.shown {
		return
	}
	share := float64(b.done) / float64(b.total)
	bar := progress.New(progress.WithWidth(barWidth), progress.WithoutPercentage()).ViewAs(share)
	_, _ = lipgloss.Fprintf(os.Stderr, "%s %d of %d\r", bar, b.done, b.total)
}

// Erase clears the bar's line, for other output to take its place.
func (b *ProgressBar) Erase() {
	if b.shown {
		fmt.Fprint(os.Stderr, ansi.EraseEntireLine)
	}
}
