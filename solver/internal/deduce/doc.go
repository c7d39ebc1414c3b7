// Package deduce finds short proofs among the constraints of a 0-1 model: a few
// constraints that, given the variables already fixed, force further variables.
//
// It knows nothing of Sudoku. It looks only at exclusive constraints, which say
// that exactly one or at most one of their variables is 1. That is enough for
// most of the techniques that players know, because they are one argument in
// many disguises. A naked pair, a hidden triple, pointing and an X-wing are all a
// [Cover], and differ only in whether its constraints stand for cells or houses.
//
//	assignment.go  what is known of each variable, and what a deduction is
//	cover.go       k exactly-one constraints whose variables all lie in k others
//	fin.go         a cover that is spoiled by a few variables
//	argument.go    proofs made of links between variables that exclude each other
//	colouring.go   variables that take turns at being 1
package deduce
