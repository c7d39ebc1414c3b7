package format

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

const (
	jigsawGivens = "1..4.........3.."
	jigsawLabels = "aaabcabbccdbcddd"
	killerSums   = "3 - 7 -\n7 - 3 -\n10 - 5 5\n- - - -\n"
	killerLabels = "1 1 2 2\n3 3 4 4\n10 10 6 7\n10 10 6 7\n"
	sukaku       = "12 23 34 14\n34 14 12 23\n12 14 34 23\n34 23 12 1234\n"
)

func sheet(cells, between string) string { return with(rows(cells, 9, "", between, "\n"), ".", "") }

func nested(cells string) string {
	return "[" + strings.TrimSuffix(with(rows(cells, 9, "[", ", ", "],"), ".", "0"), ",") + "]"
}

// inStacks draws bars between the boxes, and spaces for the empty cells.
func inStacks(cells, left, between, bar, right string) string {
	var out strings.Builder
	for row := range slices.Chunk(strings.Split(with(cells, ".", " "), ""), 9) {
		out.WriteString(left + strings.Join(row[:3], between) + bar + strings.Join(row[3:6], between) + bar + strings.Join(row[6:], between) + right + "\n")
	}
	return out.String()
}

func trimmedLines(s, ends string) string {
	var out strings.Builder
	for line := range strings.Lines(s) {
		out.WriteString(strings.TrimRight(line, ends+"\n") + "\n")
	}
	return out.String()
}

func wrapped(cells string, width int) string { return rows(cells, width, "", "", "\n") }

func asFloats(s, zero, suffix string) string {
	pairs := []string{".", zero + suffix}
	for digit := range strings.SplitSeq("123456789", "") {
		pairs = append(pairs, digit, digit+suffix)
	}
	return with(s, pairs...)
}

// ordinaryInputs writes a 9×9 puzzle as programs and people do.
func ordinaryInputs(cells string) map[string]string {
	spaced := rows(cells, 9, "", " ", "\n")
	list := "[" + rows(cells, 9, "[", " ", "]\n") + "]"
	return map[string]string{
		"-1 spaced":               with(spaced, ".", "-1"),
		"-1 in a sheet":           with(rows(cells, 9, "", ",", "\n"), ".", "-1"),
		"-1 in a list":            with(nested(cells), "0", "-1"),
		"-1 in a flat list":       "[" + with(rows(cells, 81, "", ", ", ""), ".", "-1") + "]",
		"-1 on one line":          with(rows(cells, 81, "", " ", ""), ".", "-1"),
		"-1 as a float":           asFloats(spaced, "-1", ".0"),
		"spaces in a frame":       banded(inStacks(cells, "| ", " ", " | ", " |"), "+-------+-------+-------+"),
		"spaces with no frame":    trimmedLines(banded(inStacks(cells, "", " ", " | ", ""), "------+-------+------"), " "),
		"spaces, tight":           inStacks(cells, "|", "", "|", "|"),
		"spaces, wide":            inStacks(cells, "│ ", "  ", " │ ", " │"),
		"spaces under a title":    "Monday\n" + inStacks(cells, "|", " ", "|", "|"),
		"spaces and no bars":      with(plain(cells), ".", " "),
		"spaces on one line":      with(cells, ".", " "),
		"LaTeX":                   "\\begin{sudoku}\n" + with(rows(cells, 9, "|", "|", "|.\n"), "|.\n", "|.\n", ".", " ") + `\end{sudoku}`,
		"LaTeX table":             "\\documentclass{article}\n\\begin{tabular}{|*{9}{c|}}\n\\hline\n" + with(rows(cells, 9, "", " & ", " \\\\ \\hline\n"), ".", "", "4", `\textbf{4}`) + `\end{tabular}`,
		"MiniZinc":                "% 1 2 3\nn = 9;\nx = array2d(1..n, 1..n, [ % 4\n" + with(rows(cells, 9, "", ", ", ",\n"), ".", "_") + "]);",
		"MiniZinc with bars":      "start =\n[" + with(rows(cells, 9, "| ", ", ", "\n"), ".", "0") + "|];",
		"NumPy floats":            asFloats(list, "0", "."),
		"NumPy's own numbers":     with(nested(cells), "4", "np.int64(4)"),
		"floats with no brackets": asFloats(spaced, "0", "."),
		"savetxt":                 asFloats(spaced, "0", ".000000000000000000e+00"),
		"savetxt with commas":     asFloats(rows(cells, 9, "", ",", "\n"), "0", ".000000000000000000e+00"),
		"two decimals":            asFloats(rows(cells, 9, "", "\t", "\n"), "0", ".00"),
		"decimal commas":          asFloats(rows(cells, 9, "", ";", "\n"), "0", ",0"),
		"exponents":               with(sheet(cells, ","), "4", "4E+00"),
		"NaN":                     with(rows(cells, 9, "", ",", "\n"), ".", "NaN"),
		"object":                  `{"id": 7, "board": ` + nested(cells) + `, "solution": ` + nested(solution) + "}",
		"object with a grid":      `{"size": 9, "grid": ` + nested(cells) + "}",
		"object with a string":    `{"puzzle":"` + cells + `","solution":"` + solution + `"}`,
		"object in an object":     `{"new": {"grids": [{"value": ` + nested(cells) + "}]}}",
		"dictionary":              "{'board': " + with(nested(cells), "0", "None") + "}",
		"ragged tabs":             trimmedLines(sheet(cells, "\t"), "\t"),
		"ragged commas":           trimmedLines(sheet(cells, ","), ","),
		"sep=;":                   "sep=;\n" + sheet(cells, ";"),
		"sep=|":                   "sep=|\n" + sheet(cells, "|"),
		"wrapped at 20":           wrapped(cells, 20),
		"wrapped at 27":           wrapped(cells, 27),
		"wrapped at 36":           wrapped(cells, 36),
		"wrapped at 64":           wrapped(cells, 64),
		"wrapped at 80":           wrapped(cells, 80),
		"keys over a rated line":  "rules: diagonal\n" + cells + " ED=1.2/1.2/1.2",
		"a rated line as grid":    "grid: " + cells + "  7.1",
	}
}

func TestOrdinaryInputs(t *testing.T) {
	for _, cells := range []string{classic, gap} {
		for name, input := range ordinaryInputs(cells) {
			expect(t, name, input, cells)
		}
	}
	if p := readOne(t, "sep=,\n"+sheet(classic, ",")).Game.Puzzle; p.Title != "" {
		t.Errorf("sep= became the title %q", p.Title)
	}
	item := readOne(t, `{"title": "Monday", "board": `+nested(classic)+`, "cages": [{"sum": 3}]}`)
	if item.Game.Puzzle.Title != "Monday" || len(item.Warnings) != 1 || !strings.Contains(item.Warnings[0], `"cages"`) {
		t.Errorf("an object gave the title %q and the warnings %q", item.Game.Puzzle.Title, item.Warnings)
	}
}

func TestSeveralOrdinaryInputs(t *testing.T) {
	const empty = ",,,,,,,,\n"
	a, b := sheet(classic, ","), sheet(gap, ",")
	var beside strings.Builder
	for i, row := range strings.Split(strings.TrimSuffix(a, "\n"), "\n") {
		beside.WriteString(row + ",," + strings.Split(b, "\n")[i] + "\n")
	}
	expect(t, "an empty row between", a+empty+b, classic, gap)
	expect(t, "two empty rows between", b+empty+empty+a+empty+empty+b, gap, classic, gap)
	expect(t, "a stray blank line", strings.Replace(a, "\n", "\n\n", 1)+empty+a, classic, classic)
	expect(t, "uneven gaps", a+empty+a+empty+empty+a, classic, classic, classic)
	expect(t, "side by side", beside.String(), classic, gap)
	expect(t, "two by two", beside.String()+strings.Repeat(",", 18)+"\n"+beside.String(), classic, gap, classic, gap)
	expect(t, "wrapped", wrapped(classic, 27)+"\n"+wrapped(gap, 27), classic, gap)
	for _, name := range []string{"spaces in a frame", "ragged tabs", "LaTeX", "object", "savetxt"} {
		one := ordinaryInputs(classic)[name]
		expect(t, name, one+"\n"+one, classic, classic)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	csv := sheet(classic, ",")
	for want, input := range map[string]string{
		`in:5: r5c2 holds "about 2"`:                       with(csv, "2", "about 2"),
		`in:5: r5c2 holds "#DIV/0!"`:                       with(csv, "2", "#DIV/0!"),
		`in:6: r6c1 holds "#REF!"`:                         with(csv, "\n1", "\n#REF!"),
		`in:5: r5c2 holds "2.5"`:                           with(csv, "2", "2.5"),
		`in:5: r5c2 holds "-2"`:                            with(rows(classic, 9, "", " ", "\n"), "2", "-2"),
		`in:1: r1c2 holds "0", which beside -1`:            "-1 0 1 2\n-1 -1 -1 3\n-1 -1 -1 -1\n3 -1 -1 -1",
		"in:5: row 5 has 8 cells, expected 9":              with(csv, "2,", "2"),
		`in:5: row 5 has 10 cells, expected 9; "or" is no`: with(rows(classic, 9, "", " ", "\n"), "2", "2 or"),
		"in:1: this MiniZinc array has 3 cells":            "x = array2d(1..n, 1..n, [1, 2, 3]);",
		"in:1: this LaTeX has no whole":                    "\\begin{sudoku}\n|1|2|.",
		"in: this is a picture":                            "\x89PNG\r\n\x1a\n\x00\x00\n1234",
		"in: this is a picture,":                           "\xff\xd8\xff\xe0\x00\x10JFIF",
		"in: this is a PDF":                                "%PDF-1.7\n1 0 obj\n",
		"in: this is a workbook":                           "PK\x03\x04\x14\x00\xff\n\n1",
		"in: this is a workbook,":                          "\xd0\xcf\x11\xe0\xa1\xb1",
	} {
		expect(t, want, input, want)
	}
}

func TestLinesThatAreCutShort(t *testing.T) {
	const six = ".53.61216...3.4.2.13.631.4..6.415.23"
	low := with(classic, "9", ".", "8", ".", "7", ".")
	for _, length := range []int{36, 49, 64} {
		for _, cut := range []string{low[:length], classic[:length]} {
			expect(t, "last", lines(classic, cut), classic, "in:2: the line is cut short")
			expect(t, "first", lines(cut, classic), "in:1: the line is cut short", classic)
		}
		expect(t, "alone", low[:length], low[:length])
	}
	expect(t, "a small puzzle", lines(classic, six, classic), classic, six, classic)
}

func TestCapitalOGivesAWarning(t *testing.T) {
	for input, want := range map[string]int{
		with(classic, ".", "O"): 1, plain(with(classic, ".", "O")): 1, strings.ToUpper(evenOdd): 0, with(evenOdd, "e", "."): 0,
	} {
		if got := readOne(t, input).Warnings; len(got) != want {
			t.Errorf("%s: got the warnings %q", input, got)
		}
	}
}

func TestAGridOfLabelsBelongsToTheGridAbove(t *testing.T) {
	want := readOne(t, "grid: "+jigsawGivens+"\nregions:\n"+wrapped(jigsawLabels, 4)).Game
	givens := rows(jigsawGivens, 4, "", " ", "\n")
	labels := rows(jigsawLabels, 4, "", " ", "\n")
	numbers := with(labels, "a", "1", "b", "2", "c", "3", "d", "4")
	for name, input := range map[string]string{
		"numbers":    givens + numbers,
		"size":       "4 4\n" + with(givens, ".", "-") + numbers,
		"from 0":     givens + "\n" + with(labels, "a", "0", "b", "1", "c", "2", "d", "3"),
		"letters":    givens + labels,
		"compact":    wrapped(jigsawGivens, 4) + "\n" + wrapped(strings.ToUpper(jigsawLabels), 4),
		"with words": givens + "Regions\n" + numbers,
	} {
		if got := readOne(t, input).Game; !got.Equal(want) {
			t.Errorf("%s: got %+v", name, got.Puzzle)
		}
	}
	for _, input := range []string{killerSums + killerLabels, "4 4\n" + killerSums + "\n" + killerLabels} {
		p := readOne(t, input).Game.Puzzle
		if len(p.Cages) != 7 || p.Cages[4].Sum != 10 || len(p.Cages[4].Cells) != 4 || p.Givens.Filled() != 0 {
			t.Errorf("got the killer %+v", p)
		}
	}
	expect(t, "two", strings.Repeat("4 4\n"+givens+numbers, 2), jigsawGivens, jigsawGivens)
	expect(t, "uneven regions", givens+with(numbers, "1 1 1 2", "1 1 1 1"), `in:5: r1c1 holds "1", the label of a region of 5 cells`)
	expect(t, "two sums", with(killerSums, "3 - 7", "3 4 7")+killerLabels, `in:1: r1c2 holds "4", but its cage already has the sum 3`)
	expect(t, "zeros are no labels", with(plain(classic)+plain(gap), ".", "0"), classic, gap)
}

func TestCandidatesAsClues(t *testing.T) {
	item := readOne(t, sukaku)
	if p := item.Game.Puzzle; len(p.Clues) != 15 || !slices.Equal(p.Clues[1].Digits, []puzzles.Digit{2, 3}) || item.Game.Started() || item.HasCandidates {
		t.Errorf("with no digit placed: got %+v", item)
	}
	item = readOne(t, "1"+sukaku[2:])
	if len(item.Game.Puzzle.Clues) != 0 || !item.HasCandidates {
		t.Errorf("with a given: got %+v", item)
	}
	item.TakeCandidates()
	if len(item.Game.Puzzle.Clues) != 14 || item.Game.Started() {
		t.Errorf("once taken: got %+v", item)
	}
}

func fuzzOrdinary(f *testing.F, names ...string) {
	inputs := ordinaryInputs(classic)
	for _, name := range names {
		f.Add(inputs[name])
	}
	f.Fuzz(checkRead)
}

func FuzzLaTeX(f *testing.F) {
	f.Add(`\begin{sudoku}|\end{`)
	fuzzOrdinary(f, "LaTeX", "LaTeX table")
}

func FuzzMiniZinc(f *testing.F) { fuzzOrdinary(f, "MiniZinc", "MiniZinc with bars") }
func FuzzObject(f *testing.F) {
	fuzzOrdinary(f, "object", "object with a string", "object in an object", "dictionary")
}

func FuzzSpaces(f *testing.F) {
	fuzzOrdinary(f, "spaces in a frame", "spaces with no frame", "spaces and no bars")
}

func FuzzSheet(f *testing.F) {
	f.Add(strings.Repeat("1,,,2,,,3,,\n", 4) + ",,,,,,,,\n" + strings.Repeat("1,,,2,,,3,,4\n", 4))
	f.Add(strings.Repeat("1,,,2,,,,3,,4\n", 4))
	fuzzOrdinary(f, "ragged tabs", "sep=|", "decimal commas", "-1 as a float")
}

func FuzzFragments(f *testing.F) {
	fuzzFrom(f, wrapped(classic, 27), wrapped(classic, 20), lines(classic[:36], classic, classic[:64]))
}

func FuzzLabels(f *testing.F) {
	fuzzFrom(f, "4 4\n"+killerSums+killerLabels, wrapped(jigsawGivens, 4)+wrapped(jigsawLabels, 4), sukaku)
}
