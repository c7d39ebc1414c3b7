package format_test

import (
	"slices"
	"strings"
	"testing"

	. "oddoku/puzzles/format/internal/formattest" //nolint:revive // The tables are unreadable with a prefix.
)

func asSheet(cells, between string) string {
	return Replace(Rows(cells, 9, "", between, "\n"), ".", "")
}

func nested(cells string) string {
	return "[" + strings.TrimSuffix(Replace(Rows(cells, 9, "[", ", ", "],"), ".", "0"), ",") + "]"
}

// inStacks draws bars between the boxes, and spaces for the empty cells.
func inStacks(cells, left, between, bar, right string) string {
	var out strings.Builder
	for row := range slices.Chunk(strings.Split(Replace(cells, ".", " "), ""), 9) {
		out.WriteString(left + strings.Join(row[:3], between) + bar + strings.Join(row[3:6], between) + bar +
			strings.Join(row[6:], between) + right + "\n")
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

func wrapped(cells string, width int) string { return Rows(cells, width, "", "", "\n") }

func asFloats(s, zero, suffix string) string {
	pairs := []string{".", zero + suffix}
	for digit := range strings.SplitSeq("123456789", "") {
		pairs = append(pairs, digit, digit+suffix)
	}
	return Replace(s, pairs...)
}

// ordinaryInputs writes a 9×9 puzzle as programs and people do.
func ordinaryInputs(cells string) map[string]string {
	spaced := Rows(cells, 9, "", " ", "\n")
	list := "[" + Rows(cells, 9, "[", " ", "]\n") + "]"
	return map[string]string{
		"-1 spaced":            Replace(spaced, ".", "-1"),
		"-1 in a sheet":        Replace(Rows(cells, 9, "", ",", "\n"), ".", "-1"),
		"-1 in a list":         Replace(nested(cells), "0", "-1"),
		"-1 in a flat list":    "[" + Replace(Rows(cells, 81, "", ", ", ""), ".", "-1") + "]",
		"-1 on one line":       Replace(Rows(cells, 81, "", " ", ""), ".", "-1"),
		"-1 as a float":        asFloats(spaced, "-1", ".0"),
		"spaces in a frame":    Banded(inStacks(cells, "| ", " ", " | ", " |"), "+-------+-------+-------+"),
		"spaces with no frame": trimmedLines(Banded(inStacks(cells, "", " ", " | ", ""), "------+-------+------"), " "),
		"spaces, tight":        inStacks(cells, "|", "", "|", "|"),
		"spaces, wide":         inStacks(cells, "│ ", "  ", " │ ", " │"),
		"spaces under a title": "Monday\n" + inStacks(cells, "|", " ", "|", "|"),
		"spaces and no bars":   Replace(NineRows(cells), ".", " "),
		"spaces on one line":   Replace(cells, ".", " "),
		"LaTeX": "\\begin{sudoku}\n" + Replace(Rows(cells, 9, "|", "|", "|.\n"), "|.\n", "|.\n", ".", " ") +
			`\end{sudoku}`,
		"LaTeX table": "\\documentclass{article}\n\\begin{tabular}{|*{9}{c|}}\n\\hline\n" +
			Replace(Rows(cells, 9, "", " & ", " \\\\ \\hline\n"), ".", "", "4", `\textbf{4}`) + `\end{tabular}`,
		"MiniZinc": "% 1 2 3\nn = 9;\nx = array2d(1..n, 1..n, [ % 4\n" +
			Replace(Rows(cells, 9, "", ", ", ",\n"), ".", "_") + "]);",
		"MiniZinc with bars":      "start =\n[" + Replace(Rows(cells, 9, "| ", ", ", "\n"), ".", "0") + "|];",
		"NumPy floats":            asFloats(list, "0", "."),
		"NumPy's own numbers":     Replace(nested(cells), "4", "np.int64(4)"),
		"floats with no brackets": asFloats(spaced, "0", "."),
		"savetxt":                 asFloats(spaced, "0", ".000000000000000000e+00"),
		"savetxt with commas":     asFloats(Rows(cells, 9, "", ",", "\n"), "0", ".000000000000000000e+00"),
		"two decimals":            asFloats(Rows(cells, 9, "", "\t", "\n"), "0", ".00"),
		"decimal commas":          asFloats(Rows(cells, 9, "", ";", "\n"), "0", ",0"),
		"exponents":               Replace(asSheet(cells, ","), "4", "4E+00"),
		"NaN":                     Replace(Rows(cells, 9, "", ",", "\n"), ".", "NaN"),
		"object":                  `{"id": 7, "board": ` + nested(cells) + `, "solution": ` + nested(Solution) + "}",
		"object with a grid":      `{"size": 9, "grid": ` + nested(cells) + "}",
		"object with a string":    `{"puzzle":"` + cells + `","solution":"` + Solution + `"}`,
		"object in an object":     `{"new": {"grids": [{"value": ` + nested(cells) + "}]}}",
		"dictionary":              "{'board': " + Replace(nested(cells), "0", "None") + "}",
		"ragged tabs":             trimmedLines(asSheet(cells, "\t"), "\t"),
		"ragged commas":           trimmedLines(asSheet(cells, ","), ","),
		"sep=;":                   "sep=;\n" + asSheet(cells, ";"),
		"sep=|":                   "sep=|\n" + asSheet(cells, "|"),
		"wrapped at 20":           wrapped(cells, 20),
		"wrapped at 27":           wrapped(cells, 27),
		"wrapped at 36":           wrapped(cells, 36),
		"wrapped at 64":           wrapped(cells, 64),
		"wrapped at 80":           wrapped(cells, 80),
		"keys over a rated line":  "rules: diagonal\n" + cells + " ED=1.2/1.2/1.2",
		"a rated line as grid":    "grid: " + cells + "  7.1",
	}
}

func TestGridsFromProgramsAndSheetsAreRead(t *testing.T) {
	for _, cells := range []string{Classic, EmptyFifthRow} {
		for name, input := range ordinaryInputs(cells) {
			Expect(t, name, input, cells)
		}
	}
	if p := ReadOne(t, "sep=,\n"+asSheet(Classic, ",")).Game.Puzzle; p.Title != "" {
		t.Errorf("sep= became the title %q", p.Title)
	}
	item := ReadOne(t, `{"title": "Monday", "board": `+nested(Classic)+`, "cages": [{"sum": 3}]}`)
	if item.Game.Puzzle.Title != "Monday" || len(item.Warnings) != 1 ||
		!strings.Contains(item.Warnings[0], `"cages"`) {
		t.Errorf("an object gave the title %q and the warnings %q; want Monday, and one warning of the cages",
			item.Game.Puzzle.Title, item.Warnings)
	}
}

func TestSeveralGridsFromProgramsAndSheetsAreToldApart(t *testing.T) {
	const empty = ",,,,,,,,\n"
	a, b := asSheet(Classic, ","), asSheet(EmptyFifthRow, ",")
	var beside strings.Builder
	for i, row := range strings.Split(strings.TrimSuffix(a, "\n"), "\n") {
		beside.WriteString(row + ",," + strings.Split(b, "\n")[i] + "\n")
	}
	Expect(t, "an empty row between", a+empty+b, Classic, EmptyFifthRow)
	Expect(t, "two empty rows between", b+empty+empty+a+empty+empty+b, EmptyFifthRow, Classic, EmptyFifthRow)
	Expect(t, "a stray blank line", strings.Replace(a, "\n", "\n\n", 1)+empty+a, Classic, Classic)
	Expect(t, "uneven gaps", a+empty+a+empty+empty+a, Classic, Classic, Classic)
	Expect(t, "side by side", beside.String(), Classic, EmptyFifthRow)
	Expect(t, "two by two", beside.String()+strings.Repeat(",", 18)+"\n"+beside.String(), Classic,
		EmptyFifthRow, Classic, EmptyFifthRow)
	Expect(t, "wrapped", wrapped(Classic, 27)+"\n"+wrapped(EmptyFifthRow, 27), Classic, EmptyFifthRow)
	for _, name := range []string{"spaces in a frame", "ragged tabs", "LaTeX", "object", "savetxt"} {
		one := ordinaryInputs(Classic)[name]
		Expect(t, name, one+"\n"+one, Classic, Classic)
	}
}

func TestRefusalsNameTheCause(t *testing.T) {
	csv := asSheet(Classic, ",")
	for want, input := range map[string]string{
		`in:5: r5c2 holds "about 2"`:                       Replace(csv, "2", "about 2"),
		`in:5: r5c2 holds "#DIV/0!"`:                       Replace(csv, "2", "#DIV/0!"),
		`in:6: r6c1 holds "#REF!"`:                         Replace(csv, "\n1", "\n#REF!"),
		`in:5: r5c2 holds "2.5"`:                           Replace(csv, "2", "2.5"),
		`in:5: r5c2 holds "-2"`:                            Replace(Rows(Classic, 9, "", " ", "\n"), "2", "-2"),
		`in:1: r1c2 holds "0", which beside -1`:            "-1 0 1 2\n-1 -1 -1 3\n-1 -1 -1 -1\n3 -1 -1 -1",
		"in:5: row 5 has 8 cells, expected 9":              Replace(csv, "2,", "2"),
		`in:5: row 5 has 10 cells, expected 9; "or" is no`: Replace(Rows(Classic, 9, "", " ", "\n"), "2", "2 or"),
		"in:1: this MiniZinc array has 3 cells":            "x = array2d(1..n, 1..n, [1, 2, 3]);",
		"in:1: this LaTeX has no whole":                    "\\begin{sudoku}\n|1|2|.",
		"in: this is a picture":                            "\x89PNG\r\n\x1a\n\x00\x00\n1234",
		"in: this is a picture,":                           "\xff\xd8\xff\xe0\x00\x10JFIF",
		"in: this is a PDF":                                "%PDF-1.7\n1 0 obj\n",
		"in: this is a workbook":                           "PK\x03\x04\x14\x00\xff\n\n1",
		"in: this is a workbook,":                          "\xd0\xcf\x11\xe0\xa1\xb1",
	} {
		Expect(t, want, input, want)
	}
}

func fuzzOrdinary(f *testing.F, names ...string) {
	inputs := ordinaryInputs(Classic)
	for _, name := range names {
		f.Add(inputs[name])
	}
	f.Fuzz(CheckRead)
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

func FuzzWrappedLines(f *testing.F) {
	Fuzz(f, wrapped(Classic, 27), wrapped(Classic, 20), Lines(Classic[:36], Classic, Classic[:64]))
}
