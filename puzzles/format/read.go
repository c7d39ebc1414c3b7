package format

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

type reader struct {
	lines *text.Lines
	name  string
	yield func(Item, error) bool
}

func (r *reader) run() {
	var stanza []string
	start, count := 0, 0
	emit := func() bool {
		if len(stanza) == 0 {
			return true
		}
		g, err := readODK(stanza)
		stanza = nil
		count++
		if err != nil {
			return r.yield(Item{Line: start}, fmt.Errorf("%s:%d: %w", r.name, start, err))
		}
		return r.yield(Item{Game: g, Line: start}, nil)
	}
	for line, ok := r.lines.Next(); ok; line, ok = r.lines.Next() {
		s := strings.TrimSpace(line.Text)
		if len(stanza) == 0 {
			start = line.Number
		}
		switch {
		case s == "" || s[0] == '#':
			continue
		case s == "===":
		case len(stanza) == 0 && !strings.Contains(s, ":"):
			stanza = []string{"grid:", strings.Join(strings.Split(s, ""), " ")}
		default:
			stanza = append(stanza, s)
			continue
		}
		if !emit() {
			return
		}
	}
	if emit() && count == 0 {
		r.yield(Item{}, fmt.Errorf("%s: there is no puzzle in it", r.name))
	}
}

func readODK(lines []string) (puzzles.Game, error) {
	values, last := map[string][]string{}, ""
	for _, line := range lines {
		if key, value, ok := strings.Cut(line, ":"); ok {
			last = key
			if value != "" || key == "notes" {
				values[key] = append(values[key], strings.TrimSpace(value))
			}
		} else {
			values[last] = append(values[last], strings.Fields(line)...)
		}
	}
	n := int(math.Sqrt(float64(len(values["grid"]))))
	p, err := puzzles.New(n)
	if err != nil {
		return puzzles.Game{}, err
	}
	g := puzzles.NewGame(p)
	cells := func(names []string) (list []puzzles.Cell) {
		for _, name := range names {
			c, bad := puzzles.ParseCell(name)
			list, err = append(list, c), errors.Join(err, bad)
		}
		return list
	}
	for key, list := range values {
		for i, v := range list {
			words := append(strings.Fields(v), "")
			number, _ := strconv.Atoi(strings.TrimRight(words[0], "eo"))
			mark := puzzles.Parity(strings.IndexAny("eo", v) + 1)
			switch key {
			case "grid", "entries", "regions", "pencil":
				if len(list) != n*n {
					return g, fmt.Errorf("%s has %d cells", key, len(list))
				}
			}
			switch key {
			case "version":
				if number > odkVersion {
					return g, ErrNewerVersion
				}
			case "title":
				p.Title = unescapeText(v)
			case "author":
				p.Author = unescapeText(v)
			case "notes":
				p.Notes = strings.Join(list, "\n")
			case "boxes":
				_, _ = fmt.Sscanf(v, "%dx%d", &p.Boxes.Rows, &p.Boxes.Cols)
			case "rules":
				for name := range strings.SplitSeq(v, ",") {
					rule, bad := puzzles.ParseRule(strings.TrimSpace(name))
					p.Rules, err = p.Rules|rule, errors.Join(err, bad)
				}
			case "house":
				p.Houses = append(p.Houses, cells(strings.Fields(v)))
			case "cage":
				p.Cages = append(p.Cages, puzzles.Cage{Sum: number, Cells: cells(words[1 : len(words)-1])})
			case "magic":
				p.Magic = append(p.Magic, puzzles.MagicSquare{Corner: cells(words[:1])[0], Diagonals: len(words) > 2})
			case "grid":
				p.Givens.Values()[i], p.Marks.Values()[i] = puzzles.Digit(number), mark
			case "entries":
				g.Entries.Values()[i], g.EntryMarks.Values()[i] = puzzles.Digit(number), mark
			case "regions":
				if i == 0 {
					p.Regions = puzzles.NewGrid[puzzles.Region](n)
				}
				p.Regions.Values()[i] = puzzles.Region(number)
			case "pencil":
				separator := ""
				if n > 9 {
					separator = "/"
				}
				for d := range strings.SplitSeq(v, separator) {
					number, _ = strconv.Atoi(d)
					g.Pencil.Values()[i] |= puzzles.DigitsOf(puzzles.Digit(number))
				}
			default:
				return g, fmt.Errorf("unknown key %.40q", key)
			}
		}
	}
	g.Puzzle = p
	return g, errors.Join(err, checkGame(g))
}
