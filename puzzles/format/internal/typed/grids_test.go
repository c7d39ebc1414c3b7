package typed_test

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles/format"
	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func labelled(grid, labels, between string) string {
	var out strings.Builder
	for i, row := range slices.Collect(strings.Lines(grid)) {
		out.WriteString(labels[i:i+1] + between + row)
	}
	return out.String()
}

func TestWaysToTypeAGrid(t *testing.T) {
	spaced := Rows(EmptyFifthRow, 9, "", " ", "\n")
	csv := Replace(Rows(EmptyFifthRow, 9, "", ",", "\n"), ".", "")
	list := Replace(Rows(EmptyFifthRow, 9, " [", ", ", "],\n"), ".", "0")
	barred := Rows(EmptyFifthRow, 3, "|", "", "")
	barred = Rows(barred, 12, "", "", "|\n")
	inputs := map[string]string{
		"spaced":                    spaced,
		"indented":                  Rows(EmptyFifthRow, 9, "\t", " ", "  \n"),
		"double-spaced":             Rows(EmptyFifthRow, 9, "", " ", "\n\n"),
		"gaps between bands":        Banded(spaced, ""),
		"ruled":                     Banded(spaced, "------+-------+------"),
		"ruled by 9 dashes":         Banded(NineRows(EmptyFifthRow), "---------"),
		"ruled by separators":       Banded(spaced, "==="),
		"framed":                    ".---.---.---.\n" + Banded(barred, ":---+---+---:") + "'---'---'---'",
		"box-drawing":               "╔═══╤═══╤═══╗\n" + Banded(Replace(barred, "|", "│"), "╟───┼───┼───╢") + "╚═══╧═══╧═══╝",
		"dashes in bars":            Banded(Replace(barred, ".", "-"), "+---+---+---+"),
		"Markdown":                  Replace(Rows(EmptyFifthRow, 9, "| ", " | ", " |\n"), ".", " "),
		"titled":                    "\n\nPuzzle 123456789\n=====\n\n" + spaced + "\n\n",
		"title with a colon":        "Sudoku: Monday\n" + spaced,
		"dated":                     "2024-01-15\n" + spaced,
		"numbered":                  "1234\n\n" + spaced,
		"with a footer":             spaced + "Good luck!",
		"commas":                    csv,
		"semicolons":                Replace(csv, ",", ";"),
		"tabs":                      Replace(csv, ",", "\t"),
		"quoted":                    Replace(Rows(EmptyFifthRow, 9, `"`, `","`, "\"\n"), ".", ""),
		"trailing commas":           Replace(csv, "\n", ",\n"),
		"margins":                   ",,,,,,,,,\n" + Replace(Rows(EmptyFifthRow, 9, ",", ",", "\n"), ".", ""),
		"sheet with a title":        "Monday,,,,,,,,\n" + csv,
		"labelled sheet":            ",0,1,2,3,4,5,6,7,8\n" + labelled(csv, "012345678", ","),
		"labelled rows":             "  1 2 3 4 5 6 7 8 9\n" + labelled(spaced, "ABCDEFGHI", " | "),
		"colour codes":              Replace(spaced, "4", "\x1b[1;32m4\x1b[0m"),
		"fenced":                    "```text\n" + spaced + "```\n",
		"list with no-break spaces": Replace("["+list+"]", " ", "\u00a0"),
		"list of decimals":          Replace("["+list+"]", "4", "4.0", "0", "0.0"),
		"decimal points":            Replace(csv, "4", "4.0"),
		"nested list":               "[" + list + "]",
		"list on one line":          Replace("["+list+"]", "\n", "", " ", "", "0", "null"),
		"Python":                    "board = [\n" + Replace(Rows(EmptyFifthRow, 9, `['`, `', '`, "'],\n"), ".", "") + "]\nprint(board)",
		"NumPy":                     Replace("["+list+"]", ",", ""),
		"C":                         "int grid[9][9] = {\n" + Replace(list, "[", "{", "]", "}") + "};",
		"a list to a row":           Replace(list, "],", "]"),
		"list of rows":              "[" + Rows(EmptyFifthRow, 9, `"`, "", `",`) + "]",
		"flat list":                 "[" + Replace(Rows(EmptyFifthRow, 81, "", ",", ""), ".", "0") + "]",
		"one spaced line":           Rows(EmptyFifthRow, 81, "", " ", ""),
		"one line of rows":          Rows(EmptyFifthRow, 9, "", "", " "),
		"one line of commas":        Replace(Rows(EmptyFifthRow, 81, "", ",", ""), ".", ""),
		"full-width":                Replace(spaced, "4", "４", ".", "．", " ", "\u3000"),
		"no-break spaces":           Replace(spaced, " ", "\u00a0"),
		"Windows-1252":              "Caf\xe9\r" + Replace(spaced, " ", "\xa0", "\n", "\r"),
	}
	for empty := range strings.SplitSeq("0_-*xX?", "") {
		inputs["rows with "+empty] = Replace(NineRows(EmptyFifthRow), ".", empty)
		inputs["spaced with "+empty] = Replace(spaced, ".", empty)
		inputs["one line with "+empty] = Replace(EmptyFifthRow, ".", empty)
	}
	for name, input := range inputs {
		Expect(t, name, input, EmptyFifthRow)
	}
	Expect(t, "capital marks", strings.ToUpper(NineRows(EvenOdd)), EvenOdd)
}

func TestGridsThatAreRefused(t *testing.T) {
	grid := NineRows(Classic)
	for want, input := range map[string]string{
		"in:4: row 4 has 8 cells, expected 9":                 Replace(grid, "..4.....8", "..4....8"),
		"in:1: row 1 has 10 cells, expected 9":                "." + grid,
		"in:1: the grid has 8 rows of 9 cells":                grid[10:],
		"in:1: the grid has 10 rows of 9 cells":               "123456789\n" + grid,
		`in:5: r5c2 holds "z"`:                                Replace(grid, "2", "z"),
		`in:5: r5c1 holds "a"`:                                Replace(grid, ".2.....9.", "abcdefghi"),
		`in:5: r5c2 holds "12", but the digits end at 9`:      Replace(Rows(Classic, 9, "", " ", "\n"), "2", "12"),
		`in:1: r1c1 holds "5", but the digits end at 4`:       "5...\n....\n....\n....",
		"in:6: this may be a ruled line or a row":             Banded(Replace(NineRows(EmptyFifthRow), ".", "-"), "---------"),
		"in:1: rows of 26 cells are above the limit of 25×25": Rows(strings.Repeat(".", 26*26), 26, "", " ", "\n"),
		"in:1: rows of 36 cells are above the limit of 25×25": Rows(strings.Repeat(".", 36*36), 36, "", " ", "\n"),
		"in:1: rows of 3 cells are below the limit of 4×4":    "1..\n.2.\n..3",
		"in:1: a bracket opened here is never closed":         "[[1,2,3,4],[0,0,0,0]",
		"in:2: row 2 has 3 cells, expected 4":                 "[[1,2,3,4],\n[0,0,0],[0,0,0,0],[0,0,0,0]]",
		`in:1: r1c2 holds "#N/A"`:                             "1,#N/A,,2\n,,,1\n,,1,\n,1,,",
		`in:1: "Hello" is not a puzzle`:                       "Hello\nthere",
		"in: there is no puzzle in it":                        "\n# nothing\n",
	} {
		Expect(t, want, input, want)
	}
}

func TestGridsInARow(t *testing.T) {
	a := NineRows(Classic)
	b := NineRows(EvenOdd)
	short := NineRows(Classic)[10:]
	sheet := Replace(Rows(EmptyFifthRow, 9, "", ",", "\n"), ".", "")
	Expect(t, "blank lines", a+"\n"+b+"\n"+a, Classic, EvenOdd, Classic)
	Expect(t, "nothing between", a+b, Classic, EvenOdd)
	Expect(t, "separators", a+"===\n"+b, Classic, EvenOdd)
	Expect(t, "titles", "Grid 01\n"+a+"Grid 02\n"+b, Classic, EvenOdd)
	Expect(t, "empty rows", sheet+"\n"+sheet, EmptyFifthRow, EmptyFifthRow)
	Expect(t, "a short one first", short+"\n"+b, "in:1: the grid has 8 rows", EvenOdd)
	Expect(t, "a short one in bands", Banded(a, "")[10:]+"\n"+Banded(b, ""), "in:1: the grid has 8 rows", EvenOdd)
	Expect(t, "a short one under a title", "Grid 01\n"+short+"Grid 02\n"+b, "in:2: the grid has 8 rows", EvenOdd)
	Expect(t, "a puzzle and its solution", a+"\n"+NineRows(Solution), Classic, Solution)
	const list, cells = "[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]\n", "1..............."
	Expect(t, "two lists", list+list, cells, cells)
	Expect(t, "a rule after a list", list+"rules: diagonal", cells, `in:2: "rules:" is outside the brackets`)
	Expect(t, "a line after a list", list+Classic, cells, "in:2:")
	Expect(t, "two sizes", "1...\n....\n....\n....\n\n"+a, "1...............", Classic)
}

func TestATitleThatLooksLikeLabelsBelongsToTheGridBelowIt(t *testing.T) {
	const six = "1.....\n.2....\n..3...\n...4..\n....5.\n.....6\n"
	emptyRow := "|   |   |   |   |\n"
	for name, below := range map[string]string{
		"of the same size": six,
		"of another size":  NineRows(EmptyFifthRow),
		"with empty rows":  emptyRow + "| 1 |   |   |   |\n" + emptyRow + emptyRow,
	} {
		var titles []string
		for item, err := range format.Read(strings.NewReader(six+"\ncoffee\n"+below), name) {
			if err != nil {
				t.Errorf("got the error %q, want two puzzles", err)
			}
			titles = append(titles, item.Game.Puzzle.Title)
		}
		if want := []string{"", "coffee"}; !slices.Equal(titles, want) {
			t.Errorf("above a grid %s: got the titles %q, want %q", name, titles, want)
		}
	}
}
