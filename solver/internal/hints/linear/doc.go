// Package linear reasons about one equation among cells, a [puzzles.Linear], and does
// not ask where the equation came from. It may be an arrow, a cage, or what is left when
// some sums are taken from the total of some houses.
//
// It has no finders of its own. A finder picks an equation, draws a [Conclusion] from
// it here, and adds the constraints and the sentences that say why the equation holds.
//
//	linear.go   an equation less its filled cells, its last cell, and how it is written
//	bounds.go   what the least and the most of the other terms leave to one
//	options.go  the digits, combinations and fillings that an equation still allows
//	ways.go     the candidates that are in none of those
package linear
