package format

import (
	"slices"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// odkKeys lists the keys for an error.
func odkKeys() string {
	keys := []string{"version", "title", "author", "notes", "boxes", "rules"}
	for _, r := range clueKeys(puzzles.Declared()) {
		keys = append(keys, string(r))
	}
	return strings.Join(append(keys, "grid", "regions", "entries", "pencil", "corners", "colour"), ", ")
}

// adviceOnKey names the rule that an unknown key may be meant as, or else every key.
func adviceOnKey(key string) string {
	bare := strings.NewReplacer("-", "", "_", "", " ", "").Replace
	for _, r := range puzzles.Declared() {
		switch name := bare(string(r)); {
		case isMark(r), !strings.HasPrefix(name, bare(key)) && !strings.HasPrefix(bare(key), name):
		case r.Shape() == puzzles.OnGrid:
			return `is it "rules: ` + string(r) + `"?`
		default:
			return `is it "` + string(r) + `:"?`
		}
	}
	return "the keys are " + odkKeys()
}

func isKey(key string) bool {
	switch key {
	case "version", "title", "author", "notes", "boxes", "rules", "grid", "regions", "entries", "pencil", "corners", "colour":
		return true
	default:
		return isClueKey(key)
	}
}

func isBlockKey(key string) bool {
	return key == "grid" || key == "regions" || key == "entries" || key == "pencil" || key == "corners" || key == ""
}

// cutKey splits a line that starts with a word and a colon.
func cutKey(trimmed string) (key, value string, ok bool) {
	for i, b := range []byte(trimmed) {
		switch isLetter := 'a' <= b|0x20 && b|0x20 <= 'z'; {
		case b == ':' && i > 1:
			return strings.ToLower(strings.TrimSpace(trimmed[:i])), strings.TrimSpace(trimmed[i+1:]), true
		case !isLetter && (i == 0 || b != '-' && b != '_' && b != ' '):
			return "", "", false
		}
	}
	return "", "", false
}

// opensODK tells a key, even an unknown one, from a title such as "Sudoku: easy".
func opensODK(trimmed string) bool {
	key, value, ok := cutKey(trimmed)
	if !ok || isKey(key) {
		return ok
	}
	first, _, _ := strings.Cut(value, " ")
	_, notCell := puzzles.ParseCell(first)
	return notCell == nil || strings.HasPrefix(trimmed, key) && !strings.Contains(key, " ") && len(value) < 9*9
}

func notAKey(line int, written string) error {
	return text.Errorf(line, "%.40q does not start with a key and a colon: the keys are %s", written, odkKeys())
}

func checkKeys(fields []field) error {
	once := make([]string, 0, 8)
	for _, f := range fields {
		key := f.key
		switch {
		case key == "notes", key == "rules", key == "colour", isClueKey(key):
			continue
		case puzzles.Rule(key).Shape() == puzzles.OnGrid:
			return text.Errorf(f.line, `%s is a rule of the whole grid: write "rules: %[1]s"`, key)
		case key == "":
			key = "grid"
			if slices.ContainsFunc(fields, func(f field) bool { return f.key == key }) {
				return notAKey(f.line, strings.TrimSpace(f.rows[0].Text))
			}
		}
		if !isKey(key) {
			return text.Errorf(f.line, "oddoku has no key or rule %.40q: %s", key, adviceOnKey(key))
		}
		if slices.Contains(once, key) {
			return text.Errorf(f.line, "the puzzle has a second %s: a line %q separates two puzzles", key, separator)
		}
		once = append(once, key)
	}
	return nil
}
