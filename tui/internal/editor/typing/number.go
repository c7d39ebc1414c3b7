package typing

import (
	"fmt"
	"strconv"

	"oddoku/puzzles"
	"oddoku/tui/internal/part"
)

// Number turns figures, the keys 0 to 9, into a digit of the grid. Up to 9×9 each figure is a digit. On a
// larger grid a 1 may be the start of 10 or more, and so it waits for the next key:
//
//	a figure that makes a digit with it    gives that digit
//	any other figure, in play              drops both, with a warning
//	Esc or Backspace                       drops the 1
//	Enter                                  gives 1
//	any other key                          gives 1, and then does what it always does
type Number struct {
	screen part.Host
	accept func(puzzles.Digit)
	typed  int // the figure that is waiting, or 0
}

// NewNumber returns a number that passes each digit to accept.
func NewNumber(screen part.Host, accept func(puzzles.Digit)) *Number {
	return &Number{screen: screen, accept: accept}
}

// Figure returns the value of a key from 0 to 9, and whether it is one.
func Figure(key string) (int, bool) {
	figure, err := strconv.Atoi(key)
	return figure, err == nil
}

// Start takes the first figure of a number.
func (n *Number) Start(key string) {
	n.typed, _ = Figure(key)
	if canGoOn := n.typed*10 <= n.screen.Size(); !canGoOn {
		n.Finish()
	}
}

// IsWaiting reports whether a figure has been typed, and another may follow.
func (n *Number) IsWaiting() bool { return n.typed != 0 }

// Text is the figure that is waiting, or "".
func (n *Number) Text() string {
	if !n.IsWaiting() {
		return ""
	}
	return strconv.Itoa(n.typed)
}

// Continue offers the next key to a number that is waiting, and reports whether that used the key up.
func (n *Number) Continue(key string) bool {
	figure, isFigure := Figure(key)
	both := n.typed*10 + figure
	switch {
	case key == "esc" || key == "backspace":
		n.Drop()
	case isFigure && both <= n.screen.Size():
		n.typed = both
		n.Finish()
	case isFigure && n.screen.Board().Mode == part.Play:
		n.Drop()
		n.refuse(both)
	default:
		n.Finish()
		return key == "enter"
	}
	return true
}

// Finish passes on the number as it stands, if one is waiting.
func (n *Number) Finish() {
	number := n.typed
	n.Drop()
	switch {
	case number > n.screen.Size():
		n.refuse(number)
	case number > 0:
		n.accept(puzzles.Digit(number))
	}
}

// Drop forgets the figure that is waiting.
func (n *Number) Drop() { n.typed = 0 }

func (n *Number) refuse(number int) {
	advice := fmt.Sprintf("Type a number from 1 to %d.", n.screen.Size())
	n.screen.Say(part.Warning, fmt.Sprintf("%d is too large.", number), advice)
}
