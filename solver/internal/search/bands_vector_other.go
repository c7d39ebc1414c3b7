//go:build !amd64

package search

func hasVectors() bool { return false }

func settle(*vectorTables, *vectorState, *vectorState, uint16, uint16) uint16 {
	panic("the vector kernel was chosen on a processor without it")
}
