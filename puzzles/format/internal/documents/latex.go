package documents

import (
	"errors"
	"regexp"
	"strings"

	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/internal/text"
)

var (
	// latexGrid matches an environment. Its groups are the name and the body.
	latexGrid = regexp.MustCompile(`(?s)\\begin\{(sudoku(?:-block)?|tabular|array|[pb]?matrix)\*?\}(.*?)\\end\{`)
	// latexColumns is the argument that a table's body starts with, such as "{|c|c|}".
	latexColumns = regexp.MustCompile(`^\s*(?:\[\w\])?\{.*\}`)
	// latexMarkup is all that stands around a table's cells: rules, type faces and braces.
	latexMarkup = regexp.MustCompile(
		`\\(?:cline|Xhline|hhline|color|textcolor|cellcolor|phantom)\{[^}]*\}|\\[a-zA-Z]+|[{}$~]`)
)

func opensLaTeX(first text.Line) bool {
	return text.HasAnyPrefix(first.Text, `\begin{`, `\documentclass`, `\usepackage`)
}

// readLaTeX reads the grids of the sudoku package, whose rows are "|1| |3|.", and tables.
func readLaTeX(out sink, document string, start int) {
	document = percentComment.ReplaceAllString(text.Fold(document), "")
	found := false
	for line, groups := range matches(latexGrid, document, start) {
		found = true
		block, lastLine := latexRows(groups[1], groups[2], line)
		if block == nil {
			out.fail(lastLine, errors.New("this LaTeX grid has no rows"))
		} else {
			out.addGrid(block)
		}
		if out.stopped() {
			return
		}
	}
	if !found {
		out.fail(start, errors.New("this LaTeX has no whole sudoku, sudoku-block or tabular environment"))
	}
}

// latexRows returns the rows of an environment that starts on some line, and the line on which it ends.
func latexRows(environment, body string, line int) (block layout.Block, lastLine int) {
	rowEnd, between := `\\`, "&"
	if strings.HasPrefix(environment, "sudoku") {
		rowEnd, between = "|.", "|"
	} else if !strings.HasSuffix(environment, "matrix") {
		body = latexColumns.ReplaceAllString(body, "")
	}
	for written := range strings.SplitSeq(body, rowEnd) {
		line += strings.Count(written, "\n")
		row := strings.TrimSpace(latexMarkup.ReplaceAllString(written, ""))
		if !strings.Contains(row, between) {
			continue
		}
		cells := strings.Split(strings.TrimPrefix(row, "|"), between)
		for i, cell := range cells {
			cells[i] = strings.TrimSpace(cell)
		}
		block = append(block, layout.RowOf(cells, line))
	}
	return block, line
}
