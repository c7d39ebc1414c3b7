package odk

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/layout"
	"oddoku/puzzles/format/internal/rules"
	"oddoku/puzzles/internal/text"
)

// The keys that are not the name of a rule.
const (
	versionKey = "version"
	titleKey   = "title"
	authorKey  = "author"
	notesKey   = "notes"
	boxesKey   = "boxes"
	rulesKey   = "rules"
	gridKey    = "grid"
	regionsKey = "regions"
	entriesKey = "entries"
	pencilKey  = "pencil"
	cornersKey = "corners"
	colourKey  = "colour"

	// noKey is the key of rows that stand among the fields with no "grid:" above them.
	noKey = ""
)

// IsKey reports whether a word in lower case is one of the format's keys.
func IsKey(key string) bool {
	switch key {
	case versionKey, titleKey, authorKey, notesKey, boxesKey, rulesKey,
		gridKey, regionsKey, entriesKey, pencilKey, cornersKey, colourKey:
		return true
	default:
		return isClueKey(key)
	}
}

// isClueKey is true for a rule that has a line for each clue.
func isClueKey(key string) bool { return rules.HasClueLines(puzzles.Rule(key)) }

// takesRows reports whether a key has the rows of a grid under it.
func takesRows(key string) bool {
	switch key {
	case gridKey, regionsKey, entriesKey, pencilKey, cornersKey, noKey:
		return true
	default:
		return false
	}
}

// CutKey splits a line that starts with some words and a colon. The key comes back
// in lower case, and need not be a known one.
func CutKey(trimmed string) (key, value string, ok bool) {
	for i, b := range []byte(trimmed) {
		if b == ':' && i > 1 {
			key = strings.ToLower(strings.TrimSpace(trimmed[:i]))
			return key, strings.TrimSpace(trimmed[i+1:]), true
		}
		isLetter := 'a' <= b && b <= 'z' || 'A' <= b && b <= 'Z'
		joinsWords := i > 0 && (b == '-' || b == '_' || b == ' ')
		if !isLetter && !joinsWords {
			break
		}
	}
	return "", "", false
}

// Opens reports whether a line starts a puzzle in this format. An unknown key does
// too, so that a misspelt rule is an error and not a title. It is told from a title
// such as "Sudoku: easy" by a cell after it, or by being one word in lower case.
func Opens(trimmed string) bool {
	key, value, ok := CutKey(trimmed)
	if !ok || IsKey(key) {
		return ok
	}
	first, _, _ := strings.Cut(value, " ")
	if _, err := puzzles.ParseCell(first); err == nil {
		return true
	}
	isLowerWord := strings.HasPrefix(trimmed, key) && !strings.Contains(key, " ")
	return isLowerWord && len(value) < build.ClassicCells // A longer value may be a one-line puzzle.
}

// checkKeys refuses an unknown key, and a second use of one that may stand only once.
func checkKeys(fields []field) error {
	seen := make([]string, 0, 8)
	for _, f := range fields {
		key := f.key
		if key == notesKey || key == rulesKey || key == colourKey || isClueKey(key) {
			continue
		}
		if puzzles.Rule(key).Shape() == puzzles.OnGrid {
			return text.Errorf(f.line, `%s is a rule of the whole grid: write "rules: %[1]s"`, key)
		}
		if key == noKey {
			if indexOfKey(fields, gridKey) >= 0 {
				return notAKey(f.line, strings.TrimSpace(f.rows[0].Text))
			}
			key = gridKey
		}
		if !IsKey(key) {
			return text.Errorf(f.line, "oddoku has no key or rule %.40q: %s", key, adviceOnKey(key))
		}
		if slices.Contains(seen, key) {
			return text.Errorf(f.line, "the puzzle has a second %s: a line %q separates two puzzles",
				key, layout.Separator)
		}
		seen = append(seen, key)
	}
	return nil
}

func indexOfKey(fields []field, key string) int {
	return slices.IndexFunc(fields, func(f field) bool { return f.key == key })
}

func notAKey(line int, written string) error {
	return text.Errorf(line, "%.40q does not start with a key and a colon: the keys are %s", written, listOfKeys())
}

// adviceOnKey names the rule that an unknown key may be meant as, or else every key.
func adviceOnKey(key string) string {
	lettersOf := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	typed := lettersOf(key)
	for _, r := range puzzles.Declared() {
		name := lettersOf(string(r))
		isNear := strings.HasPrefix(name, typed) || strings.HasPrefix(typed, name)
		if !isNear || rules.IsParity(r) {
			continue
		}
		if r.Shape() == puzzles.OnGrid {
			return `is it "rules: ` + string(r) + `"?`
		}
		return `is it "` + string(r) + `:"?`
	}
	return "the keys are " + listOfKeys()
}

func listOfKeys() string {
	keys := []string{versionKey, titleKey, authorKey, notesKey, boxesKey, rulesKey}
	for _, r := range rules.InFileOrder(puzzles.Declared()) {
		keys = append(keys, string(r))
	}
	keys = append(keys, gridKey, regionsKey, entriesKey, pencilKey, cornersKey, colourKey)
	return strings.Join(keys, ", ")
}
