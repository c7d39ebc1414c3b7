// Package tui is oddoku's screen, a Bubble Tea program.
//
// A small root, the screen, holds the board and routes messages. Around it stand
// the parts, each in a package of its own: editor, hint, solve, verdict,
// library, palette and others. Package part is the contract between them.
//
//	screen.go                     the root: its parts, Init and Update
//	input.go, keys.go             keys and the mouse in, to a dialog or a command
//	board.go                      what the parts answer: moves and messages
//	layout.go, view.go, panel.go  frames out
//	cursor.go, sections.go        the panel's words on the cursor's cell and the board
package tui

import (
	"context"
	"errors"
	"fmt"
	"image/color"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
	"time"

	tea "charm.land/bubbletea/v2"
	"github.com/adrg/xdg"
	"github.com/charmbracelet/colorprofile"
	xterm "github.com/charmbracelet/x/term"

	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/store"
	"oddoku/tui/internal/theme"
)

// Config says what the screen opens on.
type Config struct {
	// Items are the puzzles to open. With none, the last board is resumed, or
	// else the built-in even-odd puzzle opened. Several are offered in a list.
	Items []format.Item
	// Warnings are shown beside the board, such as puzzles that could not be read.
	Warnings []string
	// Path is the file that Items came from, if any.
	Path   string
	Engine solver.Engine
	// ASCII keeps to characters that every terminal and font has.
	ASCII bool
}

// Run shows the screen until the user quits, a signal arrives or ctx ends, and
// then saves the board a last time. Standard output must be a terminal. If
// standard input is not, keys are read from the terminal directly.
//
// If edits cannot be saved, Run prints their boards and returns an error.
func Run(ctx context.Context, cfg Config) error {
	// To listen for a signal that was set to be ignored would undo that.
	heeded := slices.DeleteFunc([]os.Signal{os.Interrupt, syscall.SIGHUP}, signal.Ignored)
	ctx, stop := signal.NotifyContext(ctx, append(heeded, syscall.SIGTERM)...)
	defer stop()
	if signal.Ignored(syscall.SIGHUP) {
		go watchTerminal(ctx, stop)
	}

	term := theme.Terminal{Profile: colorprofile.Detect(os.Stdout, os.Environ()), Background: likelyBackground()}
	if os.Getenv("NO_COLOR") != "" { // any value counts, not just those that mean true
		term.Profile = min(term.Profile, colorprofile.ASCII)
	}
	if cfg.ASCII {
		term.Charset = canvas.ASCII
	}
	boards := store.New(filepath.Join(xdg.StateHome, "oddoku", "boards"))
	s := newScreen(ctx, cfg, solver.New(), boards, term, after)

	// Without attributes there would be no cursor, even on a terminal that calls itself dumb.
	program := tea.NewProgram(s, tea.WithoutSignalHandler(), tea.WithColorProfile(max(term.Profile, colorprofile.ASCII)))
	finished := make(chan struct{})
	go func() {
		select {
		case <-ctx.Done():
			program.Send(tea.Quit())
		case <-finished:
		}
	}()
	_, err := program.Run()
	close(finished)

	if ctx.Err() != nil || errors.Is(err, syscall.EIO) {
		err = nil // the terminal may be gone, which is no failure
	}
	saveErr := s.end()
	boards.FoldJournals()
	if saveErr == nil {
		return err
	}
	return errors.Join(err, rescue(s.library.AtRisk(boards.Unsaved()), saveErr))
}

// rescue prints the boards that could not be saved, so that they can be copied
// from the terminal. It returns an error if there are any.
func rescue(boards []store.Board, cause error) error {
	if len(boards) == 0 {
		fmt.Fprintf(os.Stderr, "oddoku: the board could not be autosaved, but no edit is lost: %s\n", format.Clean(cause.Error()))
		return nil
	}
	var texts []string
	for _, b := range boards {
		text, err := format.Text(b.History.Now().Game, format.ODK)
		if err != nil {
			return fmt.Errorf("the board could not be saved: %w", errors.Join(cause, err))
		}
		texts = append(texts, strings.TrimSpace(text)+"\n")
	}
	fmt.Print(strings.Join(texts, "===\n"))
	return fmt.Errorf("the board could not be saved: %w. To keep it, copy the text above into a file", cause)
}

// watchTerminal calls gone once the terminal is. Without the hang-up signal, the
// timer would otherwise run on for ever where nobody can reach it.
func watchTerminal(ctx context.Context, gone func()) {
	for ticks := time.Tick(time.Second); xterm.IsTerminal(os.Stdout.Fd()); {
		select {
		case <-ticks:
		case <-ctx.Done():
			return
		}
	}
	gone()
}

// likelyBackground stands in until the terminal says what its background is,
// which some never do.
func likelyBackground() color.Color {
	if hint := os.Getenv("COLORFGBG"); strings.HasSuffix(hint, ";15") || strings.HasSuffix(hint, ";7") {
		return color.White
	}
	return color.RGBA{R: 0x16, G: 0x18, B: 0x1d, A: 0xff}
}
