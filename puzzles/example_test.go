package puzzles_test

import (
	"fmt"
	"log"

	"oddoku/puzzles"
)

func Example() {
	p, err := puzzles.New(6)
	if err != nil {
		log.Fatal(err)
	}
	p.Rules = puzzles.Diagonal
	p.Givens.Set(puzzles.Cell{Row: 0, Col: 0}, 5)
	p.Marks.Set(puzzles.Cell{Row: 2, Col: 3}, puzzles.Even)
	p.Cages = []puzzles.Cage{{Sum: 7, Cells: []puzzles.Cell{{Row: 5, Col: 0}, {Row: 5, Col: 1}}}}
	if err := p.Validate(); err != nil {
		log.Fatal(err)
	}

	fmt.Println("boxes of", p.Boxes)
	fmt.Println(p.AllHouses()[17:])
	// Output:
	// boxes of 2x3
	// [box 6 the falling diagonal the rising diagonal the cage at r6c1]
}

func ExamplePuzzle_Equivalents() {
	p, err := puzzles.New(4)
	if err != nil {
		log.Fatal(err)
	}
	p.Givens.Set(puzzles.Cell{}, 1)

	// Any of 4 digits in any of 16 cells, less the puzzle itself.
	count := 0
	for range p.Equivalents(1) {
		count++
	}
	fmt.Println(count)
	// Output: 63
}
