package format

import (
	"fmt"
	"strings"

	"oddoku/puzzles"
)

// What the formats of one line or link have in common.

// classicSize is the only size of most of them.
const (
	classicSize  = 9
	classicCells = classicSize * classicSize
)

func classicGame() puzzles.Game {
	p, _ := puzzles.New(classicSize) // the size is within the limits
	return puzzles.NewGame(p)
}

// nthCell counts cells from 0, in reading order.
func nthCell(i, size int) puzzles.Cell { return puzzles.Cell{Row: i / size, Col: i % size} }

func wrongCount(got, want int) error {
	if got < want {
		return fmt.Errorf("it ends after %d of %d cells: copy all of it, on one line", got, want)
	}
	return fmt.Errorf("it has %d cells, expected %d", got, want)
}

// badCell says what a cell holds, and what it should.
func badCell(c puzzles.Cell, holds, expected string) error {
	return fmt.Errorf("%s holds %.20q, expected %s", c, holds, expected)
}

// countOf counts the bytes of s that are in a set.
func countOf(s, set string) (count int) {
	for i := range len(s) {
		if strings.IndexByte(set, s[i]) >= 0 {
			count++
		}
	}
	return count
}

// readDigits fills a grid from a character for each cell, with 0 or a dot for none.
func readDigits(cells string, into puzzles.Grid[puzzles.Digit]) error {
	n := into.Size()
	chars := []rune(cells)
	if len(chars) != n*n {
		return wrongCount(len(chars), n*n)
	}
	for i, char := range chars {
		if char != '.' && (char < '0' || char > '0'+rune(min(n, 9))) {
			return badCell(nthCell(i, n), string(char), fmt.Sprintf("a digit up to %d", n))
		}
		into.Values()[i] = puzzles.Digit(max(char, '0') - '0')
	}
	return nil
}

// cellsByLabel gathers the cells that share a label, in the order of their first cells.
func cellsByLabel[T comparable](labels []T, size int) (groups [][]puzzles.Cell) {
	place := map[T]int{}
	for i, label := range labels {
		if _, seen := place[label]; !seen {
			place[label] = len(groups)
			groups = append(groups, nil)
		}
		groups[place[label]] = append(groups[place[label]], nthCell(i, size))
	}
	return groups
}

// finished returns a game as an item, if its parts fit together.
func finished(g puzzles.Game) (Item, error) { return Item{Game: g}, g.Validate() }
