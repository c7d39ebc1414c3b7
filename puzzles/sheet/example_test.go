package sheet_test

import (
	"bytes"
	"fmt"
	"log"
	"strings"

	"oddoku/puzzles/collection"
	"oddoku/puzzles/sheet"
)

// Four built-in puzzles go on one page of letter paper.
func ExamplePDF() {
	var entries []sheet.Entry
	for _, builtIn := range collection.All()[:4] {
		entries = append(entries, sheet.Entry{Puzzle: builtIn.Puzzle, Level: builtIn.Level})
	}
	var file bytes.Buffer
	if err := sheet.PDF(&file, entries, sheet.Layout{Paper: sheet.Letter, PerPage: 4}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(file.String()[:4])
	// Output: %PDF
}

func ExampleSVG() {
	builtIn, _ := collection.Find(collection.Default)
	var image strings.Builder
	if err := sheet.SVG(&image, []sheet.Entry{{Puzzle: builtIn.Puzzle}}, sheet.Layout{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Contains(image.String(), ">Even-odd Sudoku</text>"))
	// Output: true
}

// The sequence is read more than once, so it must start afresh each time.
func ExampleStreamSVG() {
	entries := func(yield func(sheet.Entry, error) bool) {
		for _, name := range []string{"thermometer", "arrow"} {
			builtIn, _ := collection.Find(name)
			if !yield(sheet.Entry{Puzzle: builtIn.Puzzle}, nil) {
				return
			}
		}
	}
	var image strings.Builder
	if err := sheet.StreamSVG(&image, entries, sheet.Layout{}); err != nil {
		log.Fatal(err)
	}
	fmt.Println(strings.Count(image.String(), "<g "), "pages")
	// Output: 2 pages
}
