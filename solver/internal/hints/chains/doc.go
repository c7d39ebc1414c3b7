// Package chains finds the techniques that suppose a candidate and follow what it
// forces to a contradiction. Package proof does the searching. This package gives it
// the puzzle's relations, and turns the proof that it returns into a finding.
//
//	chain.go     the two finders, and the name and score of a chain
//	prover.go    what a chain may pass through, and the constraints that a proof cites
//	tell.go      a proof in words, link by link
package chains
