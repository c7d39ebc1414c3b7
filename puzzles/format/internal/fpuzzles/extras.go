package fpuzzles

import (
	"encoding/json"
	"slices"
	"strings"

	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

// findExtras accounts for every key in use that is not in the table of rules. It
// returns an error if one of them is a rule that oddoku lacks.
func (r *reader) findExtras() error {
	for _, name := range r.object.InUse() {
		r.noteKey(name)
	}
	for _, word := range r.Negative {
		if word == "foglight" {
			r.extras.NoteFog()
		} else if !isKeyName(word, inNegative) {
			r.extras.NoteUnknown("negative " + word)
		}
	}
	var grid [][]setter.Object
	if r.object["grid"] != nil {
		if err := json.Unmarshal(r.object["grid"], &grid); err != nil {
			return err
		}
	}
	for _, written := range slices.Concat(grid...) {
		for _, name := range written.InUse() {
			r.noteCellKey(name)
		}
	}
	return r.extras.Refusal("the puzzle uses %s, which oddoku lacks")
}

func (r *reader) noteKey(name string) {
	switch name {
	case "size", "title", "author", "ruleset", "grid", "solution", "diagonal+", "diagonal-", "negative":
		// These are read elsewhere.
	case "successMessage", "disabledlogic", "truecandidatesoptions", "highlightConflicts":
		// These are settings of the site or its solver.
	case "metadata":
		_ = json.Unmarshal(r.object[name], &r.metadata) // What is not text is passed over, and the rest is kept.
	case "fogofwar", "foglight", "triggereffect":
		r.extras.NoteFog()
	case "cage", "killercage":
		for _, cage := range r.drawingsUnder(name) {
			r.noteCage(name, cage)
		}
	case "text", "line", "circle", "rectangle":
		for _, d := range r.drawingsUnder(name) {
			if !r.showsReadRule(d) {
				r.extras.NoteDrawing(name)
			}
		}
	default:
		if !isKeyName(name, atTop) {
			r.extras.NoteUnknown(name)
		}
	}
}

func (r *reader) noteCellKey(name string) {
	switch name {
	case "value", "given", "region", "parity", "centerPencilMarks", "cornerPencilMarks", "candidates",
		"highlight", "highlightArray":
		// These are read elsewhere, or hold no clue.
	case "c", "cArray":
		r.extras.NoteDrawing("coloured cells")
	default:
		if !isKeyName(name, inCells) {
			r.extras.NoteUnknown(name)
		}
	}
}

// noteCage sorts out the values to which other programs give a meaning of their own.
// Under "killercage" a cage is a clue, and under "cage" it is a drawing.
func (r *reader) noteCage(under string, cage foundDrawing) {
	label := cage.label()
	name, words, isMetadata := cage.metadata()
	switch {
	case isMetadata:
		r.metadata[name] = strings.TrimSpace(r.metadata[name] + "\n" + words)
	case isFogLight(label):
		r.extras.NoteFog()
	case isDigitalRoot(label):
		r.extras.NoteUnknown("the digital root cage " + label)
	case under == "cage" && !r.showsReadRule(cage):
		r.extras.NoteDrawing("cage")
	case !text.ConsistsOf(label, text.Figures):
		r.extras.NoteDrawing("text on a cage")
	}
}

func isFogLight(label string) bool {
	return strings.EqualFold(label, "FOW") || strings.EqualFold(label, "FOGLIGHT")
}

// isDigitalRoot is true for a label such as "DR7".
func isDigitalRoot(label string) bool {
	root, ok := strings.CutPrefix(strings.ToUpper(label), "DR")
	return ok && root != "" && text.ConsistsOf(strings.TrimSpace(root), text.Figures)
}

// foundDrawing is what is read of a drawing or a cage. See [drawing] for what is written.
type foundDrawing struct {
	entry
	Tag          string `json:"fromConstraint"`
	IsLockout    bool   `json:"isLLConstraint"`
	IsFromScript bool   `json:"isNewConstraint"` // how a script marked its drawings before it tagged them
}

// drawingsUnder reads a key leniently: what is not understood is a drawing like any other.
func (r *reader) drawingsUnder(name string) (found []foundDrawing) {
	if r.object[name] == nil {
		return nil
	}
	if err := json.Unmarshal(r.object[name], &found); err != nil {
		found = append(found, foundDrawing{})
	}
	return found
}

// linesTagged returns the drawn lines that have a tag.
func (r *reader) linesTagged(tag string) (entries []entry) {
	for _, d := range r.drawingsUnder("line") {
		if d.Tag == tag && d.Lines != nil {
			entries = append(entries, d.entry)
		}
	}
	return entries
}

// showsReadRule reports whether a drawing only shows a rule that is read, and so needs no
// warning. If the rule's key is gone, its drawing is the only trace of it, and does need one.
func (r *reader) showsReadRule(d foundDrawing) bool {
	return slices.ContainsFunc(keys, func(k key) bool {
		switch k.home {
		case inCells:
			return d.Tag == k.style.tag
		case inDrawing:
			return d.Tag == k.style.tag && d.Lines != nil
		default:
			return k.isDrawn() && r.object[k.name] != nil && d.isFor(k)
		}
	})
}

// isFor reports whether a script may have made the drawing for a key.
func (d foundDrawing) isFor(k key) bool {
	return d.IsFromScript || d.Tag == k.style.tag ||
		k.rule == rules.Lockout && d.IsLockout ||
		k.rule == rules.Whispers && strings.HasSuffix(d.Tag, "Whispers")
}
