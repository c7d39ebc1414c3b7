package solver_test

import (
	"context"
	"fmt"
	"log"
	"slices"

	"oddoku/puzzles"
	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

func ExampleSolver_Solve() {
	game, err := format.Parse("1.....2..3.....4")
	if err != nil {
		log.Fatal(err)
	}
	result, err := solver.New().Solve(context.Background(), game.Puzzle, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	for row := range slices.Chunk(result.Solution.Values(), game.Puzzle.Size()) {
		fmt.Printf("%v\n", row)
	}
	// Output:
	// [1 2 4 3]
	// [3 4 2 1]
	// [4 3 1 2]
	// [2 1 3 4]
}

func ExampleSolver_Count() {
	entry, _ := collection.Find("even-odd")
	result, err := solver.New().Count(context.Background(), entry.Puzzle, 2, solver.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%d solution, starting %v\n", result.Count, result.Solution.Values()[:9])
	// Output: 1 solution, starting [3 5 2 8 7 4 6 1 9]
}

func ExampleSolver_Hint() {
	entry, _ := collection.Find("even-odd")
	hint, err := solver.New().Hint(context.Background(), puzzles.NewGame(entry.Puzzle))
	if err != nil {
		log.Fatal(err)
	}
	for _, step := range hint.Steps {
		fmt.Println(step.Technique, step.Constraints)
		fmt.Println(step.Text)
	}
	// Output:
	// Hidden single [box_2_digit_7]
	// Box 2 needs a 7, and only r1c5 can take it. r2c6 is even. The 7s in r3c9 and r9c4 rule out the rest.
}

func ExampleSolver_Check() {
	game, err := format.Parse("1.....2..3.....1")
	if err != nil {
		log.Fatal(err)
	}
	report, err := solver.New().Check(context.Background(), game.Puzzle)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(report.Status)
	fmt.Println(report.Repairs[0])
	// Output:
	// none
	// r1c1 = 2 instead of 1 gives one solution
}

func ExampleSolver_Grade() {
	entry, _ := collection.Find("even-odd")
	grade, err := solver.New().Grade(context.Background(), entry.Puzzle)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%s; the hardest step: %s\n", grade.Level, grade.Hardest)
	// Output: medium; the hardest step: Even-odd count
}

func ExampleSolver_Generate() {
	request := solver.Request{Size: 6, Level: solver.Easy, Seed: 1}.With("thermometer")
	p, err := solver.New().Generate(context.Background(), request)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(p.Title)
	// Output: Easy 6×6 thermometer
}

func ExampleNewModel() {
	entry, _ := collection.Find("even-odd")
	model, err := solver.NewModel(entry.Puzzle, solver.Zero)
	if err != nil {
		log.Fatal(err)
	}
	for _, family := range model.Families() {
		fmt.Printf("%2d × %s\n", family.Count, family.Equation)
	}
	// Output:
	// 81 × Σ_k x[r,c,k] = 1
	// 81 × Σ_c x[r,c,k] = 1
	// 81 × Σ_r x[r,c,k] = 1
	// 81 × Σ_rc x[r,c,k] = 1
	// 18 × x[r,c,k] = 1
	// 13 × Σ_{k odd} x[r,c,k] = 1
	// 11 × Σ_{k even} x[r,c,k] = 1
}
