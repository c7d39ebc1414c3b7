package position

import "oddoku/puzzles"

// Memo is something that a finder builds once for each position, and keeps while
// the position is played on: an index of the clues, say, or results that are still good.
// The value lives in the position, so a Memo itself never changes and can be shared.
//
//	var cages = position.NewMemo(listCages)
//	…
//	for _, cage := range cages.Of(p) {
type Memo[T any] struct{ build func(*Position) T }

// NewMemo returns a memo whose value is built when a position first needs it.
func NewMemo[T any](build func(*Position) T) *Memo[T] { return &Memo[T]{build: build} }

// Of returns the memo's value for a position.
func (m *Memo[T]) Of(p *Position) T {
	if value, ok := p.memos[m].(T); ok {
		return value
	}
	value := m.build(p)
	if p.memos == nil {
		p.memos = map[any]any{}
	}
	p.memos[m] = value
	return value
}

// Cache holds a result that depends only on the domains of some cells. Most steps
// leave most clues alone, so what was worked out for a clue is usually still good.
//
// It compares the domains themselves, and so stays right when the coach takes steps
// back. The zero value is an empty cache.
type Cache[T any] struct {
	domains []puzzles.Digits // from which the result was worked out
	result  T
}

// Get returns the result for the present domains of the cells, and calls work only if
// they have changed. Every call must pass the same cells.
func (c *Cache[T]) Get(p *Position, cells []puzzles.Cell, work func() T) T {
	stale := c.domains == nil
	if stale {
		c.domains = make([]puzzles.Digits, len(cells))
	}
	for i, cell := range cells {
		if domain := p.Domain(cell); domain != c.domains[i] {
			c.domains[i] = domain
			stale = true
		}
	}
	if stale {
		c.result = work()
	}
	return c.result
}
