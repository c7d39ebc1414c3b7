package format

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"oddoku/internal/english"
	"oddoku/puzzles"
)

// version1Rules are all that version 1 can hold, in the order that it writes them.
var version1Rules = []puzzles.Rule{
	"even", "odd", "diagonal", "position", "four-square", "four-pyramids", "three-magic", "house", "cage", "magic",
}

// version2Rules are the further ones that version 2 was released with. Any rule
// that is in neither list needs the latest version.
var version2Rules = []puzzles.Rule{
	"anti-knight", "anti-king", "disjoint-groups", "non-consecutive", "negative-ratio", "negative-xv",
	"clone", "candidates", "minimum", "maximum", "row-indexer", "column-indexer", "box-indexer",
	"difference", "ratio", "xv", "quadruple",
	"thermometer", "slow-thermometer", "palindrome", "between", "lockout", "renban", "nabner", "whispers",
	"entropic", "modular", "parity-line", "arrow", "double-arrow", "region-sum", "zipper",
	"sandwich", "little-killer", "x-sum", "skyscraper",
}

// versionFor returns the lowest version that holds a game with some rules.
func versionFor(g puzzles.Game, rules []puzzles.Rule) int {
	version := 1
	if g.Corners.Filled()+g.Colours.Filled() > 0 {
		version = 2
	}
	for _, r := range rules {
		switch {
		case slices.Contains(version1Rules, r):
		case slices.Contains(version2Rules, r):
			version = 2
		default:
			return odkVersion
		}
	}
	return version
}

// isMark is true for the rules that are written in the grid, as e and o.
func isMark(r puzzles.Rule) bool {
	return string(r) == puzzles.Even.String() || string(r) == puzzles.Odd.String()
}

// isClueKey is true for a rule that has a line for each clue.
func isClueKey(key string) bool {
	r := puzzles.Rule(key)
	return r.Shape() != 0 && r.Shape() != puzzles.OnGrid && !isMark(r)
}

// clueKeys picks the rules that have a line for each clue, in the order of a file.
func clueKeys(rules []puzzles.Rule) (keys []puzzles.Rule) {
	if len(rules) == 0 {
		return nil // a batch of plain puzzles would feel the rest
	}
	for _, r := range slices.Concat(version1Rules, rules) {
		if slices.Contains(rules, r) && isClueKey(string(r)) && !slices.Contains(keys, r) {
			keys = append(keys, r)
		}
	}
	return keys
}

// directions say which way a clue in the margin looks.
var directions = []struct {
	word, short string // in .odk, and in f-puzzles
	step        puzzles.Cell
}{
	{"down", "D", puzzles.Cell{Row: 1}}, {"up", "U", puzzles.Cell{Row: -1}},
	{"right", "R", puzzles.Cell{Col: 1}}, {"left", "L", puzzles.Cell{Col: -1}},
	{"down-right", "DR", puzzles.Cell{Row: 1, Col: 1}}, {"down-left", "DL", puzzles.Cell{Row: 1, Col: -1}},
	{"up-right", "UR", puzzles.Cell{Row: -1, Col: 1}}, {"up-left", "UL", puzzles.Cell{Row: -1, Col: -1}},
}

func directionOf(c puzzles.Clue) (word, short string) {
	for _, d := range directions {
		if d.step == c.Step() {
			return d.word, d.short
		}
	}
	return "", ""
}

// parseDirection reads either spelling, in any case.
func parseDirection(written string) (step puzzles.Cell, ok bool) {
	for _, d := range directions {
		if strings.EqualFold(written, d.word) || strings.EqualFold(written, d.short) {
			return d.step, true
		}
	}
	return step, false
}

func isInMargin(r puzzles.Rule) bool {
	return r.Shape() == puzzles.OnSide || r.Shape() == puzzles.OnSlant
}

// clueLines returns what follows the key on each line of a rule. Cells that
// are only marked share one line.
func clueLines(p puzzles.Puzzle, r puzzles.Rule) (lines []string) {
	for _, c := range p.AllClues() {
		if c.Rule == r {
			lines = append(lines, clueText(c, p.Size()))
		}
	}
	if r.Shape() == puzzles.OnCell && r.NumberNoun() == "" {
		return []string{strings.Join(lines, " ")}
	}
	return lines
}

// clueText is what follows the key: "15 r1c1 r1c2", "r3c2 diagonals", "12 r1c3 down".
func clueText(c puzzles.Clue, size int) string {
	label := c.Label(size)
	cells := make([]string, len(c.Cells))
	for i, cell := range c.Cells {
		cells[i] = cell.String()
	}
	switch shape := c.Rule.Shape(); {
	case shape == puzzles.OnSquare:
		label, cells = "", []string{cells[0], label}
	case shape == puzzles.OnCorner:
		cells = cells[:1]
	case isInMargin(c.Rule):
		way, _ := directionOf(c)
		cells = []string{cells[0], way}
	case shape == puzzles.OnTwins || c.Head > 1:
		cells = slices.Insert(cells, c.Head, "=")
	}
	return strings.TrimSpace(label + " " + strings.Join(cells, " "))
}

// parseClues reads one line of a rule. It leaves the cells to [puzzles.Puzzle.CheckClue].
func parseClues(r puzzles.Rule, words []string, size int) ([]puzzles.Clue, error) {
	if r.Shape() == puzzles.OnSquare {
		c, err := parseSquare(r, words, size)
		return []puzzles.Clue{c}, err
	}
	c, words, err := parseLabel(r, words, size)
	if err != nil {
		return nil, err
	}
	switch shape := r.Shape(); {
	case isInMargin(r):
		c.Cells, err = parseRay(r, words, size)
	case shape == puzzles.OnTwins || shape == puzzles.OnArrow:
		c.Cells, c.Head, err = parseTwoParts(r, words)
	default:
		c.Cells, err = parseCellNames(words)
	}
	return cluesAt(c, size), err
}

// cluesAt is lenient with cells as people list them: each is a clue of its own
// if the rule is for one, and a corner is its top left cell or all four in any order.
func cluesAt(c puzzles.Clue, size int) (clues []puzzles.Clue) {
	switch shape := c.Rule.Shape(); {
	case shape == puzzles.OnCorner:
		c.Cells = c.Rule.At(size, slices.SortedFunc(slices.Values(c.Cells), puzzles.Cell.Compare)...).Cells
	case shape == puzzles.OnCell && len(c.Cells) > 1:
		for _, cell := range c.Cells {
			one := c
			one.Cells = []puzzles.Cell{cell}
			clues = append(clues, one.Clone())
		}
		return clues
	}
	return []puzzles.Clue{c}
}

// parseLabel returns a clue with the number that the words start with, and the other words.
func parseLabel(r puzzles.Rule, words []string, size int) (puzzles.Clue, []string, error) {
	end := 0
	for end < len(words) && r.NumberNoun() != "" && (end == 0 || r.ListsDigits()) && !strings.ContainsAny(words[end][:1], "rR") {
		end++
	}
	label := strings.Join(words[:end], " ")
	number, notNumber := strconv.Atoi(label)
	if notNumber == nil && !r.ListsDigits() {
		label = strconv.Itoa(number)
	}
	c, err := r.At(size).WithLabel(label, size)
	switch {
	case err != nil && notNumber != nil && r.Shape() == puzzles.OnGroup:
		err = fmt.Errorf(`%s starts with its %s, as in "%s: 15 r1c1 r1c2"; one with no %[2]s is a "house:"`,
			english.WithArticle(r.Noun()), r.NumberNoun(), r)
	case err != nil && label == "":
		err = fmt.Errorf("%w, before its cells", err)
	}
	return c, words[end:], err
}

// parseRay reads a first cell and a direction, or else all the cells.
func parseRay(r puzzles.Rule, words []string, size int) ([]puzzles.Cell, error) {
	if cells, err := parseCellNames(words); err == nil && len(cells) > 1 {
		return cells, nil
	}
	ways := "down, up, right or left"
	if r.Shape() == puzzles.OnSlant {
		ways = "down-right, down-left, up-right or up-left"
	}
	step, ok := parseDirection(strings.Join(words[min(1, len(words)):], "-"))
	if slants := step.Row != 0 && step.Col != 0; !ok || slants != (r.Shape() == puzzles.OnSlant) {
		return nil, fmt.Errorf("%s ends with its first cell and one of %s", english.WithArticle(r.Noun()), ways)
	}
	first, err := puzzles.ParseCell(words[0])
	margin := puzzles.Cell{Row: first.Row - step.Row, Col: first.Col - step.Col}
	switch {
	case err != nil || !first.Within(size):
		return []puzzles.Cell{first}, err
	case margin.Within(size):
		return nil, fmt.Errorf("%s looks in from the margin, but %s comes before %s: start at the edge", english.WithArticle(r.Noun()), margin, first)
	}
	return r.At(size, margin, first).Cells, nil
}

// parseTwoParts reads cells on both sides of "=". A bulb of one cell needs none.
func parseTwoParts(r puzzles.Rule, words []string) (cells []puzzles.Cell, head int, err error) {
	head = slices.Index(words, "=")
	switch {
	case head >= 0:
		words = slices.Concat(words[:head], words[head+1:])
	case r.Shape() == puzzles.OnArrow:
		head = 1
	default:
		return nil, 0, fmt.Errorf(`%s has "=" between its halves, as in "%s: r1c1 r1c2 = r3c3 r3c4"`, english.WithArticle(r.Noun()), r)
	}
	cells, err = parseCellNames(words)
	return cells, head, err
}

func parseSquare(r puzzles.Rule, words []string, size int) (puzzles.Clue, error) {
	if len(words) > 0 {
		corner, notCell := puzzles.ParseCell(words[0])
		if c, err := r.At(size, corner).WithLabel(strings.Join(words[1:], " "), size); err == nil {
			return c, notCell
		}
	}
	var examples []string
	for _, c := range r.At(size, puzzles.Cell{Row: 2, Col: 1}).Variants(size) {
		examples = append(examples, fmt.Sprintf(`"%s: %s"`, r, clueText(c, size)))
	}
	return puzzles.Clue{}, fmt.Errorf("write %s as %s", english.WithArticle(r.Noun()), strings.Join(examples, " or "))
}

func parseCellNames(names []string) ([]puzzles.Cell, error) {
	cells := make([]puzzles.Cell, len(names))
	for i, name := range names {
		var err error
		cells[i], err = puzzles.ParseCell(name)
		if err != nil {
			return nil, err
		}
	}
	return cells, nil
}
