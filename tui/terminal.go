package tui

import (
	"context"
	"image/color"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"github.com/charmbracelet/colorprofile"
	xterm "github.com/charmbracelet/x/term"

	"oddoku/internal/signals"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/theme"
)

// detectTerminal finds out what it can of the display without waiting for an answer from it.
func detectTerminal(cfg Config) theme.Terminal {
	term := theme.Terminal{
		Profile:    colorprofile.Detect(os.Stdout, os.Environ()),
		Background: likelyBackground(),
	}
	if os.Getenv("NO_COLOR") != "" { // Any value counts, not just those that mean true.
		term.Profile = min(term.Profile, colorprofile.ASCII)
	}
	if cfg.ASCII {
		term.Charset = canvas.ASCII
	}
	return term
}

// likelyBackground stands in until the terminal says what its background is, which some never do.
func likelyBackground() color.Color {
	// Some terminals set this to "foreground;background", where 7 and 15 are the two whites.
	colours := os.Getenv("COLORFGBG")
	if strings.HasSuffix(colours, ";7") || strings.HasSuffix(colours, ";15") {
		return color.White
	}
	nearlyBlack := color.RGBA{R: 0x16, G: 0x18, B: 0x1d, A: 0xff}
	return nearlyBlack
}

// untilSignalled returns a context that ends when the program is told to stop, or its terminal is gone.
func untilSignalled(ctx context.Context) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(ctx, signals.Stopping()...)
	if signal.Ignored(syscall.SIGHUP) {
		go watchTerminal(ctx, stop)
	}
	return ctx, stop
}

// watchTerminal calls gone once the terminal is. Without the hang-up signal, the
// timer would otherwise run on for ever where nobody can reach it.
func watchTerminal(ctx context.Context, gone func()) {
	ticks := time.Tick(time.Second)
	for xterm.IsTerminal(os.Stdout.Fd()) {
		select {
		case <-ticks:
		case <-ctx.Done():
			return
		}
	}
	gone()
}
