package cli

import (
	"fmt"
	"os"

	"charm.land/bubbles/v2/progress"
	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/x/ansi"
)

// progressBar is drawn on standard error if that is a terminal.
type progressBar struct {
	shown       bool
	done, total int
}

func newProgressBar(total int) *progressBar {
	return &progressBar{shown: total > 1 && isTerminal(os.Stderr), total: total}
}

func (b *progressBar) advance(steps int) {
	b.done += steps
	if b.shown {
		bar := progress.New(progress.WithWidth(30), progress.WithoutPercentage())
		_, _ = lipgloss.Fprintf(os.Stderr, "%s %d of %d\r", bar.ViewAs(float64(b.done)/float64(b.total)), b.done, b.total)
	}
}

func (b *progressBar) erase() {
	if b.shown {
		fmt.Fprint(os.Stderr, ansi.EraseEntireLine)
	}
}
