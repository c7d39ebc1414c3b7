package bands

import (
	"golang.org/x/sys/cpu"

	"oddoku/solver/internal/bilp"
)

// hasVectors reports whether the processor can run the vector twin.
func hasVectors() bool { return cpu.X86.HasAVX512F && cpu.X86.HasAVX512BW }

// propagateAndChoose applies literals to the grid from, and draws their consequences. If
// it meets a contradiction it returns deadEnd. Otherwise it stores the result in to, and
// returns allSolved, or a word whose cellBits are the cell that the scalar twin would choose.
//
//go:noescape
func propagateAndChoose(t *vectorTables, to, from *vectorGrid, literals []bilp.Literal) (verdict uint16)
