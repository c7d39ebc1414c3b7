package collection_test

import (
	"fmt"
	"log"

	"oddoku/puzzles/collection"
	"oddoku/puzzles/format"
)

func ExampleFind() {
	entry, ok := collection.Find(collection.Default)
	if !ok {
		log.Fatal("there is no such puzzle")
	}
	fmt.Printf("%s by %s: %s, %s\n", entry.Puzzle.Title, entry.Puzzle.Author, entry.Puzzle.Kind(), entry.Level)
	// Output: Even-odd Sudoku by Mip Wise: 9×9 even-odd, medium
}

func ExampleAll() {
	for _, entry := range collection.All()[:2] {
		fmt.Println(entry.Name, entry.Level)
	}
	// Output:
	// even-odd medium
	// even-odd-easy easy
}

func ExampleResolve() {
	for _, typed := range []string{"thermometer", "1..............4"} {
		source, err := collection.Resolve(typed)
		if err != nil {
			log.Fatal(err)
		}
		for item, err := range source.ItemsBy(format.Read, "argument") {
			if err != nil {
				log.Fatal(err)
			}
			fmt.Println(item.Game.Puzzle.Kind())
		}
	}
	// Output:
	// 9×9 thermometer
	// 4×4 classic
}
