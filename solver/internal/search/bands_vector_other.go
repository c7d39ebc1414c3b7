//go:build !amd64

package search

import "oddoku/solver/internal/bilp"

func hasVectors() bool { return false }

func settle(*vectorTables, *vectorState, *vectorState, []bilp.Literal) uint16 {
	panic("the vector kernel was chosen on a processor without it")
}
