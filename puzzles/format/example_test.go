package format_test

import (
	"fmt"
	"log"
	"os"
	"strings"

	"oddoku/puzzles/format"
)

func ExampleParse() {
	game, err := format.Parse("rules: diagonal\ngrid: 1..4.e1..1o.4..1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(game.Puzzle.Size(), game.Puzzle.Rules, game.Puzzle.Givens.Filled())
	// Output: 4 diagonal 6
}

func ExampleText() {
	game, err := format.Parse("thermometer: r1c1 r1c2\ngrid: 1..4..1..1..4..1")
	if err != nil {
		log.Fatal(err)
	}
	for _, f := range []format.Format{format.ODK, format.Line} {
		written, err := format.Text(game, f)
		if err != nil {
			fmt.Println(err)
			continue
		}
		fmt.Print(written)
	}
	// Output:
	// version: 2
	// thermometer: r1c1 r1c2
	// grid:
	// 1 . . 4
	// . . 1 .
	// . 1 . .
	// 4 . . 1
	// the line format would lose the thermometers: use odk, which holds everything
}

func ExampleNewWriter() {
	w := format.NewWriter(os.Stdout, format.Line)
	for item, err := range format.Read(strings.NewReader("1,,,4\n,,1,\n,1,,\n4,,,1\n"), "sheet.csv") {
		if err != nil {
			log.Fatal(err)
		}
		if err := w.Write(item.Game); err != nil {
			log.Fatal(err)
		}
	}
	// Output: 1..4..1..1..4..1
}

func ExampleRead() {
	input := `Monday
1 . | . 4
. e | 1 .
----+----
. 1 | o .
4 . | . 1

Tuesday
1 . . 4
. . 1
. 1 . .
4 . . 1
`
	for item, err := range format.Read(strings.NewReader(input), "week.txt") {
		if err != nil {
			fmt.Println(err)
			continue
		}
		line, err := format.Text(item.Game, format.Line)
		if err != nil {
			log.Fatal(err)
		}
		fmt.Print(item.Game.Puzzle.Title, ": ", line)
	}
	// Output:
	// Monday: 1..4.e1..1o.4..1
	// week.txt:10: row 2 has 3 cells, expected 4
}

func ExampleDraw() {
	game, err := format.Parse("1..4.e1..1o.4..1")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(format.Draw(game.Puzzle, game.Puzzle.Givens, false))
	// Output:
	// ┏━━━┯━━━┳━━━┯━━━┓
	// ┃ 1 │   ┃   │ 4 ┃
	// ┠───┼───╂───┼───┨
	// ┃   │[ ]┃ 1 │   ┃
	// ┣━━━┿━━━╋━━━┿━━━┫
	// ┃   │ 1 ┃( )│   ┃
	// ┠───┼───╂───┼───┨
	// ┃ 4 │   ┃   │ 1 ┃
	// ┗━━━┷━━━┻━━━┷━━━┛
}
