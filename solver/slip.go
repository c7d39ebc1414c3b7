package solver

import (
	"fmt"
	"iter"
	"slices"
	"strings"

	"oddoku/puzzles"
)

// This file lists the slips that a person makes in copying a grid key by key.
// slip_search.go tries them.

// key is what was typed for one cell.
type key struct {
	digit puzzles.Digit
	mark  puzzles.Parity
}

var blankKey key

func (k key) String() string {
	switch {
	case k == blankKey:
		return "blank"
	case k.mark == puzzles.Unmarked:
		return k.digit.String()
	case k.digit == 0:
		return k.mark.String() + " mark"
	default:
		return k.mark.String() + " " + k.digit.String()
	}
}

// typing is a grid's keys in reading order.
type typing []key

func typingOf(p puzzles.Puzzle) typing {
	keys := make(typing, len(p.Givens.Values()))
	for i, digit := range p.Givens.Values() {
		keys[i] = key{digit, p.Marks.Values()[i]}
	}
	return keys
}

// writeTo replaces the givens and marks of p.
func (t typing) writeTo(p puzzles.Puzzle) {
	for i, k := range t {
		p.Givens.Values()[i], p.Marks.Values()[i] = k.digit, k.mark
	}
}

// id is equal for equal typings.
func (t typing) id() string {
	var id strings.Builder
	id.Grow(len(t))
	for _, k := range t {
		id.WriteByte(byte(k.digit)<<2 | byte(k.mark))
	}
	return id.String()
}

// with returns a copy in which one key is another.
func (t typing) with(i int, k key) typing {
	t = slices.Clone(t)
	t[i] = k
	return t
}

// symmetric reports whether the givens, and the marks too, stand in a pattern
// that a half turn or a mirror keeps, as in most published puzzles.
func (t typing) symmetric(size int) bool {
	last := size - 1
	return slices.ContainsFunc([]func(row, col int) int{
		func(row, col int) int { return (last-row)*size + last - col },
		func(row, col int) int { return row*size + last - col },
		func(row, col int) int { return (last-row)*size + col },
		func(row, col int) int { return col*size + row },
		func(row, col int) int { return (last-col)*size + last - row },
	}, func(image func(row, col int) int) bool {
		for i, k := range t {
			if other := t[image(i/size, i%size)]; (k.digit == 0) != (other.digit == 0) || (k.mark == 0) != (other.mark == 0) {
				return false
			}
		}
		return true
	})
}

// changesTo lists the clues in which another typing differs, in reading order.
func (t typing) changesTo(other typing, size int) []Change {
	var changes []Change
	for i, from := range t {
		c := cellAt(i, size)
		to := other[i]
		if from.digit != to.digit {
			changes = append(changes, Change{Clue{Cell: c, Digit: from.digit}, Clue{Cell: c, Digit: to.digit}})
		}
		if from.mark != to.mark {
			changes = append(changes, Change{Clue{Cell: c, Mark: from.mark}, Clue{Cell: c, Mark: to.mark}})
		}
	}
	return changes
}

func cellAt(i, size int) puzzles.Cell { return puzzles.Cell{Row: i / size, Col: i % size} }

// slip is one mistake in typing, undone.
type slip struct {
	meant typing
	hole  int                   // the cell whose key was lost, which meant leaves blank; or noHole
	words func(lost key) string // for Repair.Slip
}

const noHole = -1

// slipsOf yields every slip that could have led to a typing. Of those that come
// to the same, the simplest to say is first.
func slipsOf(t typing, size int) iter.Seq[slip] {
	return func(yield func(slip) bool) {
		for i := range t {
			for _, j := range [...]int{i + 1, i + size} {
				if j >= len(t) || t[i] == t[j] {
					continue
				}
				if !yield(exchange(t, size, i, j, t[i], t[j])) {
					return
				}
				// The marks may have been put in apart from the digits, and rightly.
				if t[i].mark != t[j].mark && !yield(exchange(t, size, i, j, key{digit: t[i].digit}, key{digit: t[j].digit})) {
					return
				}
			}
		}
		// A shift runs to the end of the grid, or of the row if the typist noticed there.
		for _, span := range [...]int{len(t), size} {
			for i := range t {
				end := (i/span + 1) * span
				// A skipped key leaves the last cell untyped.
				if t[end-1] == blankKey && !yield(skipped(t, size, i, end)) || !yield(extra(t, size, i, end)) {
					return
				}
			}
		}
	}
}

// exchange swaps a, which is all or part of the key at i, with b at j.
func exchange(t typing, size, i, j int, a, b key) slip {
	meant := slices.Clone(t)
	meant[i].digit, meant[j].digit = b.digit, a.digit
	if a.mark != b.mark {
		meant[i].mark, meant[j].mark = b.mark, a.mark
	}
	return slip{meant, noHole, func(key) string {
		here, there := cellAt(i, size), cellAt(j, size)
		switch blankKey {
		case a:
			return fmt.Sprintf("moving the %s from %s to %s", b, there, here)
		case b:
			return fmt.Sprintf("moving the %s from %s to %s", a, here, there)
		default:
			return fmt.Sprintf("swapping the %s in %s and the %s in %s", a, here, b, there)
		}
	}}
}

// skipped inserts a cell at i, and moves those from there to end on by one.
func skipped(t typing, size, i, end int) slip {
	return slip{slices.Concat(t[:i], typing{blankKey}, t[i:end-1], t[end:]), i, func(lost key) string {
		return fmt.Sprintf("inserting a skipped %s at %s%s", lost, cellAt(i, size), reach(t, end))
	}}
}

// extra deletes the cell at i, and moves those from there to end back by one.
// The key for the last of them had found no room.
func extra(t typing, size, i, end int) slip {
	return slip{slices.Concat(t[:i], t[i+1:end], typing{blankKey}, t[end:]), end - 1, func(lost key) string {
		kind := "an extra"
		if i+1 < end && t[i+1] == t[i] || i > 0 && t[i-1] == t[i] {
			kind = "a doubled"
		}
		words := fmt.Sprintf("deleting %s %s at %s%s", kind, t[i], cellAt(i, size), reach(t, end))
		if lost != blankKey {
			words += fmt.Sprintf(" and ending on %s in %s", lost, cellAt(end-1, size))
		}
		return words
	}}
}

func reach(t typing, end int) string {
	if end == len(t) {
		return ""
	}
	return " (this row only)"
}
