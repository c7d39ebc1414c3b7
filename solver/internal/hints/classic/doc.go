// Package classic finds the techniques that need only houses, and so serve every puzzle.
//
// Two candidates of a digit see each other if any exclusive constraint holds both,
// be it a row, a cage or a knight's move. So the patterns work under every rule.
//
// Each finder opens with its reasoning and an example. In the pictures, x is a place
// for the digit, a dot is a cell without it, and * is a candidate that goes.
//
//	single.go   a cell with one digit left, or a digit with one place left
//	cover.go    the one argument behind the next three files
//	locked.go   pointing and claiming
//	subset.go   naked and hidden subsets, and the even-odd count
//	fish.go     X-wings, swordfish and jellyfish, with and without fins
//	turbot.go   skyscrapers, kites, turbot fish and empty rectangles
//	wing.go     XY-wings, XYZ-wings and W-wings
//	colour.go   simple colouring and remote pairs
//	als.go      almost locked sets
//	pattern.go  what finned fish, turbots, wings, colouring and almost locked sets share
//	houses.go   kinds of house
package classic
