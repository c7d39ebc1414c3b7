package search

import (
	"golang.org/x/sys/cpu"

	"oddoku/solver/internal/bilp"
)

func hasVectors() bool { return cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW }

// settle adds literals to a state, and draws all consequences. Unless that is
// a dead end, it stores them in to, and chooses as [scalarBands.choose] does.
//
//go:noescape
func settle(t *vectorTables, to, from *vectorState, literals []bilp.Literal) (choice uint16)
