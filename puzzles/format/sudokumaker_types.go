package format

import (
	"cmp"
	"encoding/json"
	"fmt"
	"slices"

	"oddoku/puzzles"
)

// smType is the number of a constraint in Sudoku Maker.
type smType int

// The types that need more than a row in smRules.
const (
	smGivens         smType = 0
	smRegions        smType = 1
	smFalling        smType = 10
	smRising         smType = 11
	smDisjoint       smType = 14
	smNonConsecutive smType = 15
	smDifference     smType = 200
	smRatio          smType = 201
	smXV             smType = 202
	smThermometer    smType = 300
	smRegionSum      smType = 404
	smDigitGroups    smType = 406
	smLockout        smType = 407
	smDrawnLine      smType = 2000
	smRowsAndColumns smType = 2003
	smFog            smType = 4000
)

// smRules has each type that is read, with its rule if it has just one.
var smRules = map[smType]puzzles.Rule{
	smGivens: "", smRegions: "", smRowsAndColumns: "", smFalling: "", smRising: "",
	12: "anti-king", 13: "anti-knight", smDisjoint: positionRule, smNonConsecutive: "non-consecutive",
	100: "even", 101: "odd", 102: "maximum", 103: "minimum",
	smDifference: "difference", smRatio: "ratio", smXV: xvRule,
	smThermometer: "thermometer", 301: cageRule, 303: "quadruple", 305: houseRule,
	400: "renban", 401: whispersRule, 402: "palindrome", 403: "between", smRegionSum: "region-sum",
	smDigitGroups: "", smLockout: lockoutRule, 408: "arrow", 409: "double-arrow",
	500: "little-killer", 501: "sandwich", 502: "x-sum", 503: "skyscraper",
	600: "row-indexer", 601: "column-indexer",
}

// smRefused names the known types that are not read.
var smRefused = map[smType]string{
	16: "global entropy", 302: "clones", 304: "look-and-say cages", 405: "sequence lines", 504: "numbered rooms", 1000: "a custom script",
}

// smConstraint has the fields of every type that is read. Cells are places in reading order.
type smConstraint struct {
	Type            smType
	SolverIgnored   bool
	Regions, Cells  []int
	Lines           [][]int
	Thermometers    [][]int
	Cages, Clues    []smClue
	BulbsWithArrows []smArrow
	Areas           []json.RawMessage

	Slow               bool
	MinDifference      *int
	Groups             []puzzles.Digits
	SingleRegionTotals bool

	Negative                    []int
	OverrideNegativeRatios      bool
	OverrideNegativeDifferences bool
}

type smClue struct {
	Value                   *fpNumber
	Cells                   []int
	Digits                  []fpNumber
	Edge, Corner, OuterCell int
	Diagonal                int // 1 rises to the right, and -1 falls
}

type smArrow struct {
	BulbCells []int
	Arrows    [][]int
}

// parse reads a constraint of the type. A field that it does not know may change the rule.
func (t smType) parse(data json.RawMessage, found *fpSurvey) (smConstraint, error) {
	c := smConstraint{Type: t}
	if _, ok := smRules[t]; !ok {
		found.lack(fmt.Sprintf("%s (type %d)", cmp.Or(smRefused[t], "an unknown constraint"), t))
		return c, nil
	}
	var keys fpKeys
	if err := cmp.Or(json.Unmarshal(data, &keys), json.Unmarshal(data, &c)); err != nil {
		return c, fmt.Errorf("in type %d, %w", t, plainJSONError(err))
	}
	for _, key := range keys.inUse() {
		if !slices.Contains(t.fields(), key) && !slices.Contains([]string{"type", "id", "name", "style", "solverIgnored"}, key) {
			found.lack(fmt.Sprintf("%.24q in type %d", key, t))
		}
	}
	return c, nil
}

func (t smType) fields() []string {
	switch rule := smRules[t]; {
	case t == smRegions:
		return []string{"regions"}
	case t == smRowsAndColumns:
		return []string{"areas"}
	case t == smThermometer:
		return []string{"thermometers", "slow"}
	case t == smDigitGroups:
		return []string{"lines", "groups"}
	case t == smRegionSum:
		return []string{"lines", "singleRegionTotals"}
	case rule == whispersRule:
		return []string{"lines", "minDifference"}
	case rule == cageRule:
		return []string{"cages"}
	case rule == houseRule || rule.Shape() == puzzles.OnCell:
		return []string{"cells"}
	case rule.Shape() == puzzles.OnLine:
		return []string{"lines"}
	case rule.Shape() == puzzles.OnArrow:
		return []string{"bulbsWithArrows"}
	case rule.Shape() == puzzles.OnEdge:
		return []string{"clues", "negative", "overrideNegativeRatios", "overrideNegativeDifferences"}
	case rule.Shape() == puzzles.OnCorner || isInMargin(rule):
		return []string{"clues"}
	default:
		return nil
	}
}

func smOfType(constraints []smConstraint, types ...smType) []smConstraint {
	return slices.DeleteFunc(slices.Clone(constraints), func(c smConstraint) bool { return !slices.Contains(types, c.Type) })
}

func (c smConstraint) rule(size int) puzzles.Rule {
	switch {
	case c.Slow:
		return "slow-thermometer"
	case c.Type != smDigitGroups:
		return smRules[c.Type]
	case c.groupsAre(size, 2, func(d int) int { return d % 2 }):
		return "parity-line"
	case c.groupsAre(size, 3, func(d int) int { return d % 3 }):
		return "modular"
	case size%3 == 0 && c.groupsAre(size, 3, func(d int) int { return (d - 1) / (size / 3) }):
		return "entropic"
	default:
		return ""
	}
}

// groupsAre reports whether the constraint sorts the digits as groupOf does.
func (c smConstraint) groupsAre(size, count int, groupOf func(digit int) int) bool {
	want := make([]puzzles.Digits, count)
	for d := 1; d <= size; d++ {
		want[groupOf(d)] |= puzzles.DigitsOf(puzzles.Digit(d))
	}
	slices.Sort(want)
	return slices.Equal(want, slices.Sorted(slices.Values(c.Groups)))
}

// unconfirmed names a use of a type that oddoku's rule may not match, or returns "".
func (c smConstraint) unconfirmed(p puzzles.Puzzle) string {
	rule := c.rule(p.Size())
	isClosed := slices.ContainsFunc(c.Lines, func(line []int) bool { return len(line) > 2 && line[0] == line[len(line)-1] })
	var what string
	switch {
	case c.SolverIgnored:
		what = "a constraint that its own solver ignores"
	case len(c.Areas) > 0:
		what = "rows and columns in only some areas"
	case c.Type == smDisjoint && (p.IsJigsaw() || p.Boxes.Rows == 1):
		what = "disjoint groups without boxes"
	case c.Type == smDigitGroups && rule == "":
		what = "lines with digit groups of their own"
	case c.Type == smLockout && p.Size() != classicSize:
		what = "lockout lines on another grid than 9×9"
	case c.SingleRegionTotals:
		what = "region sum lines with single region totals"
	case isClosed && (c.Type == smRegionSum || c.Type == smDigitGroups && rule != "parity-line"):
		what = "a closed " + rule.Noun()
	case rule.Shape() == puzzles.OnSide && slices.ContainsFunc(c.Clues, func(clue smClue) bool { return clue.Diagonal != 0 }):
		what = withArticle(rule.Noun()) + " along a diagonal"
	case slices.ContainsFunc(c.BulbsWithArrows, func(a smArrow) bool { return !slices.IsSorted(a.BulbCells) }):
		what = "an arrow with a pill drawn backwards"
	default:
		return ""
	}
	return fmt.Sprintf("%s (type %d)", what, c.Type)
}

// negative returns oddoku's negative rule for the type, and the values that it forbids.
func (c smConstraint) negative() (puzzles.Rule, []int) {
	switch c.Type {
	case smDifference:
		return "non-consecutive", []int{1}
	case smXV:
		return "negative-xv", []int{5, 10}
	}
	var shown []int
	for _, clue := range c.Clues {
		shown = append(shown, int(*cmp.Or(clue.Value, new(fpNumber(2)))))
	}
	if shown == nil {
		shown = []int{2}
	}
	return "negative-ratio", distinct(shown)
}

func distinct(numbers []int) []int { return slices.Compact(slices.Sorted(slices.Values(numbers))) }

// unconfirmedNegative names a negative rule that forbids other values than
// oddoku's does, or that some dots may not lift. In oddoku every dot does.
func (c smConstraint) unconfirmedNegative(all []smConstraint) string {
	if c.Type != smNonConsecutive && len(c.Negative) == 0 {
		return ""
	}
	if _, forbids := c.negative(); c.Type != smNonConsecutive && !slices.Equal(distinct(c.Negative), forbids) {
		return fmt.Sprintf("the negative values %.20s (type %d)", fmt.Sprint(c.Negative), c.Type)
	}
	marks := smOfType(all, smDifference, smRatio)
	if c.Type == smXV {
		marks = smOfType(all, smXV)
	}
	if len(smOfType(marks, c.Type)) > 1 || slices.ContainsFunc(marks, func(m smConstraint) bool {
		lifts := c.Type == smDifference && m.OverrideNegativeDifferences || c.Type == smRatio && m.OverrideNegativeRatios
		return m.Type != c.Type && len(m.Clues) > 0 && !lifts
	}) {
		return fmt.Sprintf("a negative rule that some marks may not lift (type %d)", c.Type)
	}
	return ""
}
