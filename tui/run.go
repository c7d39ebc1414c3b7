// Package tui is oddoku's screen.
package tui

import (
	"context"
	"errors"

	"oddoku/puzzles/format"
	"oddoku/solver"
)

// Config says what the screen opens on.
type Config struct {
	Items    []format.Item
	Warnings []string
	Path     string
	Engine   solver.Engine
	ASCII    bool
}

// Run shows the screen until the user leaves it or ctx ends.
func Run(ctx context.Context, cfg Config) error { return errors.ErrUnsupported }
