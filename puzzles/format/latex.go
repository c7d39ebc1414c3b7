package format

import (
	"errors"
	"regexp"
	"strings"

	"oddoku/puzzles/internal/layout"
	"oddoku/puzzles/internal/text"
)

var (
	latexGrid = regexp.MustCompile(`(?s)\\begin\{(sudoku(?:-block)?|tabular|array|[pb]?matrix)\*?\}(.*?)\\end\{`)
	// latexDress is all that stands around a table's cells: rules, type faces and braces.
	latexDress     = regexp.MustCompile(`\\(?:cline|Xhline|hhline|color|textcolor|cellcolor|phantom)\{[^}]*\}|\\[a-zA-Z]+|[{}$~]`)
	latexColumns   = regexp.MustCompile(`^\s*(?:\[\w\])?\{.*\}`)
	percentComment = regexp.MustCompile(`%.*`)
)

func opensLaTeX(trimmed string) bool {
	return strings.HasPrefix(trimmed, `\begin{`) || strings.HasPrefix(trimmed, `\documentclass`) || strings.HasPrefix(trimmed, `\usepackage`)
}

// readLaTeX reads the grids of the sudoku package, whose rows are "|1| |3|.", and tables.
func (r *reader) readLaTeX(document string, start int) {
	document = percentComment.ReplaceAllString(text.Fold(document), "")
	found := eachMatch(latexGrid, document, start, func(groups []string, line int) bool {
		body, rowEnd, between := groups[2], `\\`, "&"
		if strings.HasPrefix(groups[1], "sudoku") {
			rowEnd, between = "|.", "|"
		} else if !strings.HasSuffix(groups[1], "matrix") {
			body = latexColumns.ReplaceAllString(body, "")
		}
		var block layout.Block
		for written := range strings.SplitSeq(body, rowEnd) {
			line += strings.Count(written, "\n")
			row := strings.TrimSpace(latexDress.ReplaceAllString(written, ""))
			if !strings.Contains(row, between) {
				continue
			}
			cells := strings.Split(strings.TrimPrefix(row, "|"), between)
			for i, cell := range cells {
				cells[i] = strings.TrimSpace(cell)
			}
			block = append(block, layout.RowOf(cells, line))
		}
		if block == nil {
			r.failGrid(line, errors.New("this LaTeX grid has no rows"))
		} else {
			r.holdPart(block)
		}
		return !r.stopped
	})
	if !found {
		r.failGrid(start, errors.New("this LaTeX has no whole sudoku, sudoku-block or tabular environment"))
	}
}

// eachMatch visits the matches in a document with the line of each, and reports whether there was one.
func eachMatch(pattern *regexp.Regexp, document string, line int, visit func(groups []string, line int) bool) (found bool) {
	for {
		at := pattern.FindStringIndex(document)
		if at == nil {
			return found
		}
		match := document[at[0]:at[1]]
		line += strings.Count(document[:at[0]], "\n")
		if !visit(pattern.FindStringSubmatch(match), line) {
			return true
		}
		document = document[at[1]:]
		line += strings.Count(match, "\n")
		found = true
	}
}
