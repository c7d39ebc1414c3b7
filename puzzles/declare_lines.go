package puzzles

import "slices"

// lineRules compare the digits of a line. Those that add them up are sumRules.
// Each field is explained in declaration.go.
var lineRules = []declaration{
	{
		name:     "thermometer",
		sentence: "Digits rise along a thermometer, from its bulb to its tip.",
		shape:    OnLine,
		look:     Look{Ink: Thick, First: Disc},
		relations: func(c Clue, b *relationBuilder) {
			less := b.pairTable("must be less than", func(x, y int) bool { return x < y })
			b.pairs(neighbours(c.Cells), less)
		},
		holds: func(c Clue, g fullGrid) bool {
			return slices.IsSorted(g.digits(c.Cells)) && g.allDifferent(c.Cells)
		},
	},
	{
		name:     "slow-thermometer",
		noun:     "slow thermometer",
		sentence: "Digits rise or stay the same along a slow thermometer, from its bulb to its tip.",
		shape:    OnLine,
		look:     Look{Ink: Dashed, First: Disc, Letter: "s"},
		relations: func(c Clue, b *relationBuilder) {
			atMost := b.pairTable("must not be greater than", func(x, y int) bool { return x <= y })
			b.pairs(neighbours(c.Cells), atMost)
		},
		holds: func(c Clue, g fullGrid) bool {
			return slices.IsSorted(g.digits(c.Cells))
		},
	},
	{
		name:     "palindrome",
		sentence: "A palindrome reads the same from both ends.",
		shape:    OnLine,
		look:     Look{Ink: Thick, Letter: "p"},
		relations: func(c Clue, b *relationBuilder) {
			b.pairs(mirrored(c.Cells), b.equalTable())
		},
		holds: func(c Clue, g fullGrid) bool {
			backwards := g.digits(c.Cells)
			slices.Reverse(backwards)
			return slices.Equal(g.digits(c.Cells), backwards)
		},
	},
	{
		name:     "between",
		noun:     "between line",
		sentence: "The digits on a between line lie strictly between those in its two circles.",
		shape:    OnLine,
		look:     Look{Ink: Thin, First: Ring, Last: Ring, Letter: "b"},
		relations: func(c Clue, b *relationBuilder) {
			if !hasInnerCells(c) {
				return
			}
			b.betweenEnds(c.Cells, func(low, high int) Digits {
				return b.digitsWhere(func(digit int) bool { return low < digit && digit < high })
			})
		},
		holds: func(c Clue, g fullGrid) bool {
			low, high, inner := g.ends(c.Cells)
			return len(inner) == 0 || (low < slices.Min(inner) && slices.Max(inner) < high)
		},
	},
	{
		name: "lockout",
		noun: "lockout line",
		sentence: "The diamonds of a lockout line differ by at least its number, or 4 on 9×9, " +
			"and its other digits are below both or above both.",
		demand: "The diamonds differ by {value} or more. The other digits are below both or above both.",
		shape:  OnLine,
		look:   Look{Ink: Thin, First: Diamond, Last: Diamond, Hue: Blue, Letter: "l"},
		number: leastGap(func(size int) int { return size / 2 }),
		// The cases imply the pair, but the pair is all that a line with no inner cell has.
		relations: func(c Clue, b *relationBuilder) {
			b.pair(c.Cells[0], c.Cells[len(c.Cells)-1], b.gapTable(c.Value))
			if !hasInnerCells(c) {
				return
			}
			b.betweenEnds(c.Cells, func(low, high int) Digits {
				if high-low < c.Value {
					return 0
				}
				return b.digitsWhere(func(digit int) bool { return digit < low || digit > high })
			})
		},
		holds: func(c Clue, g fullGrid) bool {
			low, high, inner := g.ends(c.Cells)
			isLockedOut := func(digit int) bool { return low <= digit && digit <= high }
			return high-low >= c.Value && !slices.ContainsFunc(inner, isLockedOut)
		},
	},
	{
		name:      "renban",
		noun:      "renban line",
		sentence:  "A renban line holds different digits that form an unbroken run, in any order.",
		shape:     OnLine,
		look:      Look{Ink: Thick, Hue: Purple, Letter: "r"},
		houseKind: LineHouse,
		// Three different digits from a run of three are that whole run. So the line
		// is a house, with a case for each run as long as it is: 123, 234, and so on.
		relations: func(c Clue, b *relationBuilder) {
			cells := distinct(c.Cells)
			var runs []Case
			for shift := 0; shift+len(cells) <= b.size; shift++ {
				run := AllDigits(len(cells)) << shift
				runs = append(runs, Case{Digits: everyCell(len(cells), run)})
			}
			b.allDifferent(cells)
			b.add(Cases{Cells: cells, Cases: runs, Distinct: true})
		},
		holds: func(c Clue, g fullGrid) bool {
			digits := g.digits(distinct(c.Cells))
			slices.Sort(digits)
			return everyStep(digits, func(x, y int) bool { return y == x+1 })
		},
	},
	{
		name:     "nabner",
		noun:     "nabner line",
		sentence: "No two digits anywhere on a nabner line are equal or consecutive.",
		shape:    OnLine,
		look:     Look{Ink: Thick, Hue: Yellow, Letter: "n"},
		// Taking every distance along the line in turn makes a pair of every two cells.
		relations: func(c Clue, b *relationBuilder) {
			cells := distinct(c.Cells)
			notConsecutive := b.gapTable(2)
			for steps := 1; steps < len(cells); steps++ {
				b.pairs(stepsApart(cells, steps), notConsecutive)
			}
		},
		holds: func(c Clue, g fullGrid) bool {
			digits := g.digits(distinct(c.Cells))
			slices.Sort(digits)
			return everyStep(digits, func(x, y int) bool { return y > x+1 })
		},
	},
	{
		name:     "whispers",
		noun:     "whisper",
		sentence: "Neighbours on a whisper differ by at least its number, or 5 on 9×9.",
		demand:   "Neighbours on the line differ by {value} or more.",
		shape:    OnLine,
		look:     Look{Ink: Thick, Hue: Green, Letter: "w"},
		number:   leastGap(func(size int) int { return (size + 1) / 2 }),
		relations: func(c Clue, b *relationBuilder) {
			b.pairs(neighbours(c.Cells), b.gapTable(c.Value))
		},
		holds: func(c Clue, g fullGrid) bool {
			farApart := func(x, y int) bool { return x >= y+c.Value || y >= x+c.Value }
			return everyStep(g.digits(c.Cells), farApart)
		},
	},
	{
		name: "entropic",
		noun: "entropic line",
		sentence: "Any three cells in a row on an entropic line hold a digit each " +
			"from the low, middle and high third: 1–3, 4–6 and 7–9 on 9×9.",
		shape:     OnLine,
		look:      Look{Ink: Thick, Hue: Orange, Letter: "e"},
		relations: thirdsInTurn.relations,
		holds:     thirdsInTurn.holds,
	},
	{
		name: "modular",
		noun: "modular line",
		sentence: "Any three cells in a row on a modular line leave different remainders by 3: " +
			"147, 258 and 369 on 9×9.",
		shape:     OnLine,
		look:      Look{Ink: Thick, Hue: Teal, Letter: "m"},
		relations: remaindersInTurn.relations,
		holds:     remaindersInTurn.holds,
	},
	{
		name:      "parity-line",
		noun:      "parity line",
		sentence:  "Even and odd digits alternate along a parity line.",
		shape:     OnLine,
		look:      Look{Ink: Thick, Hue: Red, Letter: "y"},
		relations: paritiesInTurn.relations,
		holds:     paritiesInTurn.holds,
	},
}

// hasInnerCells reports whether a line has more than its two ends.
func hasInnerCells(line Clue) bool { return len(line.Cells) > 2 }

// leastGap describes a number that is the least difference between two digits.
func leastGap(usual func(size int) int) *numbering {
	return &numbering{
		noun:  "difference",
		least: 1,
		usual: usual,
		reach: func(_, size int) (least, most int) { return 2, size - 1 },
	}
}

// classesInTurn is a rule that sorts the digits into classes. Any stretch of a line
// with as many cells as there are classes has one digit of each.
type classesInTurn struct {
	classes int
	classOf func(digit, size int) int
	words   string // what a hint says of two cells whose classes must differ
}

var (
	thirdsInTurn = classesInTurn{
		classes: 3,
		classOf: thirdOf,
		words:   "must be in another band than",
	}
	remaindersInTurn = classesInTurn{
		classes: 3,
		classOf: func(digit, _ int) int { return digit % 3 },
		words:   "must leave another remainder by 3 than",
	}
	paritiesInTurn = classesInTurn{
		classes: 2,
		classOf: func(digit, _ int) int { return digit % 2 },
		words:   "must have another parity than",
	}
)

// thirdOf returns 0 for a low digit, 1 for a middle one and 2 for a high one. On
// any grid, the low digits are as many as the high ones.
func thirdOf(digit, size int) int {
	outer := (size + 1) / 3
	switch {
	case digit <= outer:
		return 0
	case digit <= size-outer:
		return 1
	default:
		return 2
	}
}

// relations needs only pairs: three cells have one digit each of three classes
// exactly when no two of them are in the same class.
func (t classesInTurn) relations(c Clue, b *relationBuilder) {
	otherClass := b.pairTable(t.words, func(x, y int) bool {
		return t.classOf(x, b.size) != t.classOf(y, b.size)
	})
	for steps := 1; steps < t.classes; steps++ {
		b.pairs(stepsApart(c.Cells, steps), otherClass)
	}
}

func (t classesInTurn) holds(c Clue, g fullGrid) bool {
	var recent []int // the classes of the last few cells, which the next one must avoid
	for _, digit := range g.digits(c.Cells) {
		class := t.classOf(digit, g.size)
		if slices.Contains(recent, class) {
			return false
		}
		recent = append(recent, class)
		if len(recent) == t.classes {
			recent = recent[1:]
		}
	}
	return true
}
