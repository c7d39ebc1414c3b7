package puzzles_test

import (
	"fmt"
	"log"
	"slices"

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

func ExampleNew() {
	p, err := puzzles.New(4)
	if err != nil {
		log.Fatal(err)
	}
	p.Givens.Set(puzzles.Cell{Row: 0, Col: 2}, 3)
	for cell, digit := range p.Givens.All() {
		if digit != 0 {
			fmt.Println(p.Kind(), "with", digit, "in", cell)
		}
	}
	// Output: 4×4 classic with 3 in r1c3
}

func ExamplePuzzle_Add() {
	p, err := puzzles.New(9)
	if err != nil {
		log.Fatal(err)
	}
	line := []puzzles.Cell{{Row: 0, Col: 0}, {Row: 0, Col: 1}, {Row: 1, Col: 2}}
	p.Add(puzzles.Rule("thermometer").At(p.Size(), line...))

	cage := puzzles.Rule("cage").At(p.Size(), puzzles.Cell{Row: 4, Col: 4}, puzzles.Cell{Row: 4, Col: 5})
	cage.Value = 17
	p.Add(cage)

	for _, clue := range p.AllClues() {
		fmt.Printf("%s: %s\n", clue.Name(), clue.Demand(p.Size()))
	}
	// Output:
	// the cage of 17 at r5c5: The digits all differ, and add up to 17.
	// the thermometer at r1c1: Digits rise along a thermometer, from its bulb to its tip.
}

func ExamplePuzzle_Validate() {
	p, err := puzzles.New(9)
	if err != nil {
		log.Fatal(err)
	}
	p.Add(puzzles.Rule("renban").At(p.Size(), puzzles.Cell{Row: 0, Col: 0}, puzzles.Cell{Row: 0, Col: 2}))
	fmt.Println(p.Validate())
	// Output: the renban line at r1c1 has a gap between r1c1 and r1c3
}

func ExampleGame() {
	p, err := puzzles.New(4)
	if err != nil {
		log.Fatal(err)
	}
	p.Givens.Set(puzzles.Cell{Row: 0, Col: 0}, 1)

	game := puzzles.NewGame(p)
	game.FillPencil()
	game.Enter(puzzles.Cell{Row: 0, Col: 1}, 2)
	marks := game.Pencil.At(puzzles.Cell{Row: 0, Col: 3})
	fmt.Printf("r1c4 can be %d\n", slices.Collect(marks.All()))
	// Output: r1c4 can be [3 4]
}

// A cage means that its cells differ and have a sum. Narrowing by those relations leaves
// the candidates that can make the sum.
func ExamplePuzzle_Meanings() {
	p, err := puzzles.New(9)
	if err != nil {
		log.Fatal(err)
	}
	p.Cages = []puzzles.Cage{{Sum: 4, Cells: []puzzles.Cell{{Row: 0, Col: 0}, {Row: 0, Col: 1}}}}
	cage := p.Meanings()[0]
	for _, relation := range cage.Relations {
		fmt.Printf("%T on %v\n", relation, relation.Scope())
	}

	candidates := puzzles.NewGrid[puzzles.Digits](p.Size())
	for cell := range p.Cells() {
		candidates.Set(cell, puzzles.AllDigits(p.Size()))
	}
	possible := cage.Narrow(candidates)
	if possible {
		fmt.Printf("r1c1 can be %d\n", slices.Collect(candidates.At(cage.First()).All()))
	}
	// Output:
	// puzzles.Different on [r1c1 r1c2]
	// puzzles.Linear on [r1c1 r1c2]
	// r1c1 can be [1 3]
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
