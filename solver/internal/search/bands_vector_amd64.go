package search

import "golang.org/x/sys/cpu"

func hasVectors() bool { return cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW }

// settle keeps a place to some layers, and draws all consequences. Unless that is
// a dead end, it stores them in to, and chooses as [scalarBands.choose] does.
//
//go:noescape
func settle(t *vectorTables, to, from *vectorState, place, keep uint16) (choice uint16)
