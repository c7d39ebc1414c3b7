//go:build !amd64

package bands

import "oddoku/solver/internal/bilp"

// hasVectors reports whether the processor can run the vector twin.
func hasVectors() bool { return false }

func propagateAndChoose(*vectorTables, *vectorGrid, *vectorGrid, []bilp.Literal) uint16 {
	panic("the vector kernel was chosen on a processor without it")
}
