package tool

import (
	"slices"

	"oddoku/puzzles"
	"oddoku/tui/internal/editor/pen"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/moves"
	"oddoku/tui/internal/part"
)

// maker holds the clue that is being made, and puts it on the board. It is the [pen.Maker] of its pen, and
// does the same for every shape.
type maker struct {
	screen part.Host
	rule   puzzles.Rule // stays when the tool is put down, to be offered first next time
	pen    pen.Pen      // has the cells
	label  string       // the number or digits typed so far
}

// start begins on a rule with a new pen.
func (m *maker) start(rule puzzles.Rule) {
	m.changeRule(rule)
	m.pen = pen.New(m.screen, m)
}

// changeRule keeps the pen and its cells. The label was meant for the old rule.
func (m *maker) changeRule(rule puzzles.Rule) {
	if rule != m.rule {
		m.label = ""
	}
	m.rule = rule
}

func (m *maker) labels() labels      { return labels{rule: m.rule, puzzle: m.screen.Puzzle()} }
func (m *maker) labelAdvice() string { return m.labels().advice(m.pen.Mode()) }

func (m *maker) Rule() puzzles.Rule { return m.rule }
func (m *maker) TakesFigures() bool { return m.labels().areFigures() }
func (m *maker) NeedsLabel() bool   { return m.labels().areRequired() }
func (m *maker) HasLabel() bool     { return m.label != "" }
func (m *maker) Unfinished() bool   { return m.HasLabel() || m.pen.Started() }

func (m *maker) Discard() {
	if m.Unfinished() {
		m.screen.Say(part.Warning, "The unfinished "+m.rule.Noun()+" was dropped.", "")
	}
	m.reset()
}

func (m *maker) reset() {
	m.label = ""
	m.pen.Reset()
}

// existing returns the newest clue of the rule that stands where the pen's draft does.
func (m *maker) existing() (puzzles.Clue, bool) {
	draft := m.pen.Draft()
	if len(draft.Cells) == 0 {
		return puzzles.Clue{}, false
	}
	for _, old := range slices.Backward(m.screen.Puzzle().AllClues()) {
		if old.Rule == m.rule && moves.SamePlace(old, draft) {
			return old, true
		}
	}
	return puzzles.Clue{}, false
}

// Make checks the place, then the label, and then puts the clue on the board. A label that is refused is
// wiped, and the cells are kept for another try.
func (m *maker) Make() bool {
	draft := m.pen.Draft()
	noun := m.rule.Noun()
	if len(draft.Cells) == 0 {
		m.screen.Say(part.Warning, "No place is chosen for the "+noun+".", m.pen.Advice())
		return false
	}
	if err := m.labels().checkPlace(draft); err != nil {
		m.screen.Fail(err, "Nothing was changed.")
		return false
	}
	if !m.HasLabel() {
		// A clue that is there already keeps its number, and is not given the usual one.
		if old, found := m.existing(); found && slices.Equal(old.Cells, draft.Cells) {
			return m.put(old)
		}
		if m.NeedsLabel() {
			m.screen.Say(part.Warning, "The "+noun+" has no "+m.rule.NumberNoun()+" yet.", m.labelAdvice())
			return false
		}
	}
	clue, err := m.labels().apply(draft, m.label)
	m.label = ""
	if err != nil {
		m.screen.Fail(err, "Type another.")
		return false
	}
	return m.put(clue)
}

// putWithWord makes the draft with one of its rule's words as the label.
func (m *maker) putWithWord(word string) {
	clue, err := m.pen.Draft().WithLabel(word, m.screen.Size())
	if err != nil {
		m.screen.Fail(err, "")
		return
	}
	m.put(clue)
}

// put adds a clue in the place of any that it covers, and reports whether it is now on the board.
func (m *maker) put(clue puzzles.Clue) bool {
	before := m.screen.Puzzle().AllClues()
	if slices.ContainsFunc(before, clue.Equal) {
		m.screen.Say(part.Neutral, "That "+clue.Rule.Noun()+" is there already.", "`delete` removes it.")
		m.reset()
		return true
	}
	added := m.screen.Edit("the "+clue.Rule.Noun(), func(s *history.State) { moves.AddClue(&s.Puzzle, clue) })
	if !added {
		return false
	}
	isReplaced := func(old puzzles.Clue) bool { return moves.Replaces(clue, old) }
	if i := slices.IndexFunc(before, isReplaced); i >= 0 {
		m.screen.Say(part.Neutral, "Replaced "+before[i].Name()+".", "`u` undoes.")
	} else {
		m.screen.Say(part.Good, "Made "+clue.Name()+".", "")
	}
	m.reset()
	return true
}

// Toggle puts the clue on or takes it off. A clue whose label is a word goes through each word on the way:
// none, V, X, none. One that needs a number waits for it.
func (m *maker) Toggle() {
	old, exists := m.existing()
	words := m.labels().words()
	nextWord := 0
	if exists {
		nextWord = slices.Index(words, old.Label(m.screen.Size())) + 1
	}
	switch {
	case m.HasLabel():
		m.Make()
	case nextWord < len(words):
		m.putWithWord(words[nextWord])
	case m.TakesFigures() && m.NeedsLabel():
		m.screen.Say(part.Neutral, m.rule.Title()+":", m.labelAdvice())
	case exists:
		m.Remove()
	default:
		m.Make()
	}
}

func (m *maker) Remove() {
	wasUnfinished := m.Unfinished()
	m.Discard()
	if wasUnfinished {
		return
	}
	clue, found := m.existing()
	// An edge or a place in the margin is pointed at exactly. Other clues are also found by any of their
	// cells.
	pointsExactly := m.pen.Mode()&(part.Edges|part.Margins) != 0
	if !found && !pointsExactly {
		clue, found = moves.ClueAt(m.screen.Puzzle(), m.rule, m.screen.Cursor())
	}
	if !found {
		m.screen.Say(part.Neutral, "There is no "+m.rule.Noun()+" to remove here.", "Move to one first.")
		return
	}
	m.screen.Edit("the removal", func(s *history.State) { s.Puzzle.Remove(clue.Equal) })
	m.screen.Say(part.Neutral, "Removed "+clue.Name()+".", "`u` brings it back.")
}
