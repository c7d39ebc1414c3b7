package tui

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	tea "charm.land/bubbletea/v2"
	"github.com/adrg/xdg"
	"github.com/charmbracelet/colorprofile"

	"oddoku/puzzles/format"
	"oddoku/solver"
	"oddoku/tui/internal/store"
)

// Config says what the screen opens on. The zero Config resumes the last board.
type Config struct {
	// Items are the puzzles to open. With none, the last board is resumed, or
	// else the built-in even-odd puzzle opened. Several are offered in a list.
	Items []format.Item
	// Warnings are shown beside the board, such as puzzles that could not be read.
	Warnings []string
	// Path is the file that Items came from, if any.
	Path string
	// Engine is what solves the puzzle, until the user chooses another.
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
	ctx, stop := untilSignalled(ctx)
	defer stop()

	term := detectTerminal(cfg)
	boards := store.New(filepath.Join(xdg.StateHome, "oddoku", "boards"))
	s := newScreen(ctx, cfg, solver.New(), boards, term, after)
	err := runProgram(ctx, s, term.Profile)

	saveErr := s.end()
	boards.FoldJournals()
	if saveErr != nil {
		return errors.Join(err, rescue(os.Stdout, s.library.AtRisk(boards.Unsaved()), saveErr))
	}
	return err
}

// runProgram runs Bubble Tea until the model quits or ctx ends.
func runProgram(ctx context.Context, model tea.Model, profile colorprofile.Profile) error {
	// Attributes are used even on a terminal that calls itself dumb, or there would be no cursor.
	profile = max(profile, colorprofile.ASCII)
	program := tea.NewProgram(model, tea.WithoutSignalHandler(), tea.WithColorProfile(profile))
	stopWatching := context.AfterFunc(ctx, program.Quit)
	defer stopWatching()

	_, err := program.Run()
	if ctx.Err() != nil || errors.Is(err, syscall.EIO) {
		return nil // The terminal may be gone, which is no failure.
	}
	return err
}

// rescue prints the boards that could not be saved, so that they can be copied
// from the terminal. It returns an error if there are any.
func rescue(out io.Writer, boards []store.Board, cause error) error {
	if len(boards) == 0 {
		const harmless = "oddoku: the board could not be autosaved, but no edit is lost:"
		fmt.Fprintln(os.Stderr, harmless, format.Clean(cause.Error()))
		return nil
	}
	var text strings.Builder
	writer := format.NewWriter(&text, format.ODK)
	for _, b := range boards {
		if err := writer.Write(b.History.Now().Game); err != nil {
			return fmt.Errorf("the board could not be saved: %w", errors.Join(cause, err))
		}
	}
	fmt.Fprint(out, text.String())
	return fmt.Errorf("the board could not be saved: %w. To keep it, copy the text above into a file", cause)
}
