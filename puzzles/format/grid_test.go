package format

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func labelled(grid, labels, between string) string {
	var out strings.Builder
	for i, row := range slices.Collect(strings.Lines(grid)) {
		out.WriteString(labels[i:i+1] + between + row)
	}
	return out.String()
}

func TestWaysToTypeAGrid(t *testing.T) {
	spaced := rows(gap, 9, "", " ", "\n")
	csv := with(rows(gap, 9, "", ",", "\n"), ".", "")
	list := with(rows(gap, 9, " [", ", ", "],\n"), ".", "0")
	barred := rows(gap, 3, "|", "", "")
	barred = rows(barred, 12, "", "", "|\n")
	inputs := map[string]string{
		"spaced":                    spaced,
		"indented":                  rows(gap, 9, "\t", " ", "  \n"),
		"double-spaced":             rows(gap, 9, "", " ", "\n\n"),
		"gaps between bands":        banded(spaced, ""),
		"ruled":                     banded(spaced, "------+-------+------"),
		"ruled by 9 dashes":         banded(plain(gap), "---------"),
		"ruled by separators":       banded(spaced, "==="),
		"framed":                    ".---.---.---.\n" + banded(barred, ":---+---+---:") + "'---'---'---'",
		"box-drawing":               "╔═══╤═══╤═══╗\n" + banded(with(barred, "|", "│"), "╟───┼───┼───╢") + "╚═══╧═══╧═══╝",
		"dashes in bars":            banded(with(barred, ".", "-"), "+---+---+---+"),
		"Markdown":                  with(rows(gap, 9, "| ", " | ", " |\n"), ".", " "),
		"titled":                    "\n\nPuzzle 123456789\n=====\n\n" + spaced + "\n\n",
		"title with a colon":        "Sudoku: Monday\n" + spaced,
		"dated":                     "2024-01-15\n" + spaced,
		"numbered":                  "1234\n\n" + spaced,
		"with a footer":             spaced + "Good luck!",
		"commas":                    csv,
		"semicolons":                with(csv, ",", ";"),
		"tabs":                      with(csv, ",", "\t"),
		"quoted":                    with(rows(gap, 9, `"`, `","`, "\"\n"), ".", ""),
		"trailing commas":           with(csv, "\n", ",\n"),
		"margins":                   ",,,,,,,,,\n" + with(rows(gap, 9, ",", ",", "\n"), ".", ""),
		"sheet with a title":        "Monday,,,,,,,,\n" + csv,
		"labelled sheet":            ",0,1,2,3,4,5,6,7,8\n" + labelled(csv, "012345678", ","),
		"labelled rows":             "  1 2 3 4 5 6 7 8 9\n" + labelled(spaced, "ABCDEFGHI", " | "),
		"colour codes":              with(spaced, "4", "\x1b[1;32m4\x1b[0m"),
		"fenced":                    "```text\n" + spaced + "```\n",
		"list with no-break spaces": with("["+list+"]", " ", "\u00a0"),
		"list of decimals":          with("["+list+"]", "4", "4.0", "0", "0.0"),
		"decimal points":            with(csv, "4", "4.0"),
		"nested list":               "[" + list + "]",
		"list on one line":          with("["+list+"]", "\n", "", " ", "", "0", "null"),
		"Python":                    "board = [\n" + with(rows(gap, 9, `['`, `', '`, "'],\n"), ".", "") + "]\nprint(board)",
		"NumPy":                     with("["+list+"]", ",", ""),
		"C":                         "int grid[9][9] = {\n" + with(list, "[", "{", "]", "}") + "};",
		"a list to a row":           with(list, "],", "]"),
		"list of rows":              "[" + rows(gap, 9, `"`, "", `",`) + "]",
		"flat list":                 "[" + with(rows(gap, 81, "", ",", ""), ".", "0") + "]",
		"one spaced line":           rows(gap, 81, "", " ", ""),
		"one line of rows":          rows(gap, 9, "", "", " "),
		"one line of commas":        with(rows(gap, 81, "", ",", ""), ".", ""),
		"full-width":                with(spaced, "4", "４", ".", "．", " ", "\u3000"),
		"no-break spaces":           with(spaced, " ", "\u00a0"),
		"Windows-1252":              "Caf\xe9\r" + with(spaced, " ", "\xa0", "\n", "\r"),
	}
	for empty := range strings.SplitSeq("0_-*xX?", "") {
		inputs["rows with "+empty] = with(plain(gap), ".", empty)
		inputs["spaced with "+empty] = with(spaced, ".", empty)
		inputs["one line with "+empty] = with(gap, ".", empty)
	}
	for name, input := range inputs {
		expect(t, name, input, gap)
	}
	expect(t, "capital marks", strings.ToUpper(plain(evenOdd)), evenOdd)
}

func TestGridsThatAreRefused(t *testing.T) {
	grid := plain(classic)
	for want, input := range map[string]string{
		"in:4: row 4 has 8 cells, expected 9":                 with(grid, "..4.....8", "..4....8"),
		"in:1: row 1 has 10 cells, expected 9":                "." + grid,
		"in:1: the grid has 8 rows of 9 cells":                grid[10:],
		"in:1: the grid has 10 rows of 9 cells":               "123456789\n" + grid,
		`in:5: r5c2 holds "z"`:                                with(grid, "2", "z"),
		`in:5: r5c1 holds "a"`:                                with(grid, ".2.....9.", "abcdefghi"),
		`in:5: r5c2 holds "12", but the digits end at 9`:      with(rows(classic, 9, "", " ", "\n"), "2", "12"),
		`in:1: r1c1 holds "5", but the digits end at 4`:       "5...\n....\n....\n....",
		"in:6: this may be a ruled line or a row":             banded(with(plain(gap), ".", "-"), "---------"),
		"in:1: rows of 26 cells are above the limit of 25×25": rows(strings.Repeat(".", 26*26), 26, "", " ", "\n"),
		"in:1: rows of 36 cells are above the limit of 25×25": rows(strings.Repeat(".", 36*36), 36, "", " ", "\n"),
		"in:1: rows of 3 cells are below the limit of 4×4":    "1..\n.2.\n..3",
		"in:1: a bracket opened here is never closed":         "[[1,2,3,4],[0,0,0,0]",
		"in:2: row 2 has 3 cells, expected 4":                 "[[1,2,3,4],\n[0,0,0],[0,0,0,0],[0,0,0,0]]",
		`in:1: r1c2 holds "#N/A"`:                             "1,#N/A,,2\n,,,1\n,,1,\n,1,,",
		`in:1: "Hello" is not a puzzle`:                       "Hello\nthere",
		"in: there is no puzzle in it":                        "\n# nothing\n",
	} {
		expect(t, want, input, want)
	}
}

func TestGridsInARow(t *testing.T) {
	a := plain(classic)
	b := plain(evenOdd)
	short := plain(classic)[10:]
	sheet := with(rows(gap, 9, "", ",", "\n"), ".", "")
	expect(t, "blank lines", a+"\n"+b+"\n"+a, classic, evenOdd, classic)
	expect(t, "nothing between", a+b, classic, evenOdd)
	expect(t, "separators", a+"===\n"+b, classic, evenOdd)
	expect(t, "titles", "Grid 01\n"+a+"Grid 02\n"+b, classic, evenOdd)
	expect(t, "empty rows", sheet+"\n"+sheet, gap, gap)
	expect(t, "a short one first", short+"\n"+b, "in:1: the grid has 8 rows", evenOdd)
	expect(t, "a short one in bands", banded(a, "")[10:]+"\n"+banded(b, ""), "in:1: the grid has 8 rows", evenOdd)
	expect(t, "a short one under a title", "Grid 01\n"+short+"Grid 02\n"+b, "in:2: the grid has 8 rows", evenOdd)
	expect(t, "a puzzle and its solution", a+"\n"+plain(solution), classic, solution)
	const list, cells = "[[1,0,0,0],[0,0,0,0],[0,0,0,0],[0,0,0,0]]\n", "1..............."
	expect(t, "two lists", list+list, cells, cells)
	expect(t, "a rule after a list", list+"rules: diagonal", cells, `in:2: "rules:" is outside the brackets`)
	expect(t, "a line after a list", list+classic, cells, "in:2:")
	expect(t, "two sizes", "1...\n....\n....\n....\n\n"+a, "1...............", classic)
}

func TestLargeGridsInLetters(t *testing.T) {
	for _, test := range []struct{ name, firstRow, empty, want string }{
		{"0-F", "0123456789ABCDEF", ".", ""},
		{"1-G", "123456789ABCDEFG", ".", ""},
		{"1-G with 0 for empty", "123456789abcdefg", "0", ""},
		{"A-P", "ABCDEFGHIJKLMNOP", "-", ""},
		{"A-Y", "ABCDEFGHIJKLMNOPQRSTUVWXY", ".", ""},
		{"1-P", "123456789ABCDEFGHIJKLMNOP", "x", ""},
		{"no 0 and no G", ".123456789ABCDEF", ".", "in:1: the digits could be 1–G or 0–F"},
		{"only E", "19E.............", ".", "in:1: the digits could be 1–G or 0–F"},
		{"both 0 and G", "0123456789ABCDEG", ".", `in:1: r1c16 holds "G", but the other cells use 0–F`},
	} {
		n := len(test.firstRow)
		if test.want == "" {
			p, _ := puzzles.New(n)
			for i := range n {
				p.Givens.Values()[i] = puzzles.Digit(i + 1)
			}
			test.want = clues(p)
		}
		cells := test.firstRow + strings.Repeat(test.empty, n*n-n)
		expect(t, test.name, rows(cells, n, "", "", "\n"), test.want)
		expect(t, test.name+", spaced", rows(cells, n, "", " ", "\n"), test.want)
		expect(t, test.name+", on one line", cells, test.want)
	}
}

func TestNumbersOfTwoDigitsAreNotPulledApart(t *testing.T) {
	grid := rows(strings.Repeat(".", 15*16), 16, "", " ", "\n")
	expect(t, "counted from 0", "0 15"+strings.Repeat(" .", 14)+"\n"+grid, `in:1: r1c1 holds "0", which may be a digit`)
	expect(t, "a missing cell", "12"+strings.Repeat(" .", 14)+"\n"+grid, "in:1: row 1 has 15 cells, expected 16")
}

func TestLinesShowTheBoxes(t *testing.T) {
	for want, input := range map[string]string{
		"3x2": strings.Repeat("1.|..|..\n", 6),
		"2x3": strings.Repeat("1.....\n", 6),
		"4x2": strings.Repeat(strings.Repeat("1.......\n", 4)+"--+--\n", 2),
	} {
		if got := readOne(t, input).Game.Puzzle.Boxes.String(); got != want {
			t.Errorf("got boxes of %s, want %s", got, want)
		}
	}
	expect(t, "at odds", strings.Repeat(strings.Repeat("...|...\n", 3)+"---+---\n", 2), "in:1: the lines mark out boxes of 3x3")
}

func TestGridCopiedFromTheScreen(t *testing.T) {
	expect(t, "screen", `
     1   2   3   4
   ┏━━━┯━━━┳━━━┯━━━┓  One solution
 1 ┃ 1 │( )┃   │ 4 ┃  4 givens
   ┠───┼───╂───┼───┨
 2 ┃   │   ┃   │   ┃  r2c1 could be 2
   ┣━━━┿━━━╋━━━┿━━━┫
 3 ┃[2]│   ┃   │   ┃
   ┠───┼───╂───┼───┨
 4 ┃   │   ┃ 3 │[ ]┃
   ┗━━━┷━━━┻━━━┷━━━┛`, "1o.4....2e.....3e")
}

func TestHeadingBecomesTitleAndNotes(t *testing.T) {
	item := readOne(t, "Monday \x1b[2J№ 5\nTake your time.\n"+plain(classic)+"Both diagonals count.")
	if p := item.Game.Puzzle; p.Title != "Monday № 5" || p.Notes != "Take your time." || item.Line != 3 {
		t.Errorf("got %q and %q on line %d", p.Title, p.Notes, item.Line)
	}
	if len(item.Warnings) != 1 || !strings.Contains(item.Warnings[0], "Both diagonals count.") {
		t.Errorf("the footer gave the warnings %q", item.Warnings)
	}
}

func TestHeadingThatMayBeARuleGivesAWarning(t *testing.T) {
	if got := readOne(t, "Antiknight: yes\n"+plain(classic)).Warnings; len(got) != 1 || !strings.Contains(got[0], "not as a rule") {
		t.Errorf("got the warnings %q", got)
	}
}

func TestCandidates(t *testing.T) {
	const candidates = "1 *23 23 4\n#234 4 1 23\n23 1 4 23\n4 23 23 1\n"
	g := readOne(t, with(candidates, "#", "", "\n4", "\nu4")).Game
	if clues(g.Puzzle) != "1..4.41..14....1" || g.Entries.At(at(4, 1)) != 4 || g.Pencil.At(at(1, 2)) != puzzles.DigitsOf(2, 3) {
		t.Errorf("alone: got %+v", g)
	}
	g = readOne(t, "1...\n....\n....\n....\n\n1..4\n....\n....\n....\n\n"+rows(with(candidates, "\n", "|\n|"), 999, "|", "", "")).Game
	if g.Puzzle.Givens.Filled() != 1 || g.Entries.Filled() != 1 || g.Entries.At(at(1, 4)) != 4 || g.Pencil.At(at(2, 2)) != puzzles.DigitsOf(4) {
		t.Errorf("after the givens and the state: got %+v", g)
	}
}
