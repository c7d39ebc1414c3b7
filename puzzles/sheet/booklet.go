package sheet

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"strconv"

	"oddoku/puzzles/sheet/internal/canvas"
	"oddoku/puzzles/sheet/internal/typeface"
)

// booklet is a request that has been checked. It does not keep the entries, but goes
// through them once to check and count them, once for the puzzles, and once for any solutions.
type booklet struct {
	entries       iter.Seq2[Entry, error]
	puzzleCount   int
	solutionCount int
	page          pageLayout
	family        *typeface.Family
}

// newBooklet makes the first pass, so that a bad request fails before anything is written.
func newBooklet(entries iter.Seq2[Entry, error], l Layout) (*booklet, error) {
	page, err := newPageLayout(l)
	if err != nil {
		return nil, err
	}
	usual, fallback, err := typeface.Load()
	if err != nil {
		return nil, err
	}
	b := &booklet{entries: entries, page: page, family: usual}
	for entry, err := range entries {
		if err != nil {
			return nil, err
		}
		b.puzzleCount++
		if err := checkEntry(entry, b.puzzleCount); err != nil {
			return nil, err
		}
		if hasSolution(entry) {
			b.solutionCount++
		}
		// The whole booklet takes the fallback if that can print even one more character.
		lacking := usual.Lacking(wordsOf(entry))
		if fallback.Lacking(lacking) != lacking {
			b.family = fallback
		}
	}
	if b.puzzleCount == 0 {
		return nil, errors.New("there is no puzzle to print")
	}
	return b, nil
}

func hasSolution(entry Entry) bool { return entry.Solution.Size() != 0 }

func checkEntry(entry Entry, number int) error {
	if err := entry.Puzzle.Validate(); err != nil {
		return fmt.Errorf("puzzle %d cannot be printed: %w", number, err)
	}
	if size := entry.Puzzle.Size(); hasSolution(entry) && entry.Solution.Size() != size {
		return fmt.Errorf("puzzle %d is %d×%[2]d, but its solution is %d×%[3]d", number, size, entry.Solution.Size())
	}
	return nil
}

func (b *booklet) pageCount() int {
	return b.page.pagesFor(b.puzzleCount) + b.page.pagesFor(b.solutionCount)
}

// draw makes the pages of the puzzles, and then those of their solutions.
func (b *booklet) draw(document canvas.Document) error {
	pages := &pager{booklet: b, document: document}
	err := b.eachEntry(func(entry Entry, title string) {
		pages.add(panel{
			title:  title,
			byline: cleanLine(entry.Puzzle.Author),
			level:  cleanLine(entry.Level),
			puzzle: entry.Puzzle,
			digits: entry.Puzzle.Givens,
			rules:  rulesAndNotes(entry.Puzzle),
		})
	})
	if err != nil {
		return err
	}
	pages.finishPage()
	if b.solutionCount == 0 {
		return nil
	}

	err = b.eachEntry(func(entry Entry, title string) {
		if hasSolution(entry) {
			pages.add(panel{title: title, byline: "Solution", puzzle: entry.Puzzle, digits: entry.Solution})
		}
	})
	if err != nil {
		return err
	}
	pages.finishPage()
	return nil
}

// eachEntry goes through the entries, and gives each the title that it has in the booklet.
func (b *booklet) eachEntry(visit func(entry Entry, title string)) error {
	number := 0
	for entry, err := range b.entries {
		if err != nil {
			return err
		}
		number++
		switch title := cleanLine(entry.Puzzle.Title); {
		case b.puzzleCount == 1:
			visit(entry, cmp.Or(title, "Sudoku"))
		case title == "":
			visit(entry, fmt.Sprintf("Puzzle %d", number))
		default:
			visit(entry, fmt.Sprintf("%d. %s", number, title))
		}
	}
	return nil
}

// pager collects panels until they fill a page, since those of a page share their sizes.
type pager struct {
	booklet    *booklet
	document   canvas.Document
	waiting    []panel
	pageNumber int
}

func (p *pager) add(next panel) {
	p.waiting = append(p.waiting, next)
	if len(p.waiting) == p.booklet.page.slots() {
		p.finishPage()
	}
}

// finishPage draws the waiting panels on a new page, if there are any.
func (p *pager) finishPage() {
	if len(p.waiting) == 0 {
		return
	}
	b := p.booklet
	p.document.NewPage()
	p.pageNumber++
	drawPage(p.document, b.page, b.family, p.waiting)
	p.waiting = p.waiting[:0]
	if b.pageCount() > 1 {
		foot := canvas.Point{X: b.page.paper.X / 2, Y: b.page.paper.Y - margin/2}
		font := canvas.Font{Size: 8, Ink: canvas.DarkGrey}
		p.document.Text(foot, strconv.Itoa(p.pageNumber), font, canvas.Middle)
	}
}
