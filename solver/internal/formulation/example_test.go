package formulation_test

import (
	"fmt"
	"log"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/formulation"
)

// rulesOf formulates an empty 9×9 with some lines of an .odk file.
func rulesOf(clues string) *formulation.Formulation {
	text := clues + "\ngrid:\n"
	for range 9 {
		text += ".........\n"
	}
	game, err := format.Parse(text)
	if err != nil {
		log.Fatal(err)
	}
	return formulation.Rules(game.Puzzle)
}

func ExampleRules() {
	f := rulesOf("thermometer: r1c1 r1c2")
	for i, origin := range f.Origins {
		if origin.Family == formulation.Excludes && origin.Digit == 3 {
			fmt.Printf("%s: %s\n", f.RowName(bilp.Row(i)), f.Constraints[i].Equation(f))
			break
		}
	}
	// Output:
	// thermometer_1_r1c1_3_r1c2: x_1_1_3 + x_1_2_1 + x_1_2_2 + x_1_2_3 <= 1
}

func ExampleFormulation_Leftovers() {
	f := rulesOf(`
cage: 20 r1c1 r1c2 r1c3 r2c1
cage: 18 r2c2 r2c3 r3c3`)
	for _, left := range f.Leftovers() {
		if f.Houses[left.Houses[0]].Kind == puzzles.BoxHouse {
			fmt.Println(left.Cells, "add up to", left.Total)
		}
	}
	// Output:
	// [r3c1 r3c2] add up to 7
}

func ExampleFormulation_Balances() {
	f := rulesOf(`
cage: 30 r1c1 r1c2 r1c3 r2c1 r2c2
arrow: r4c1 r3c1 r3c2 r3c3`)
	empty := puzzles.NewGrid[bool](9)
	for c := range empty.All() {
		empty.Set(c, true)
	}
	for _, b := range f.Balances(empty, 1, 2) {
		if f.Houses[b.Houses[0]].Kind == puzzles.BoxHouse {
			fmt.Println(b.Cells, "times", b.Weights, "make", b.Total)
		}
	}
	// Output:
	// [r2c3 r4c1] times [1 1] make 15
}
