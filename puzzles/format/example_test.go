package format_test

import (
	"fmt"
	"log"
	"strings"

	"oddoku/puzzles/format"
)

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
