package format

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// fpSurvey is what an f-puzzles document holds beside the rules of fpRules.
type fpSurvey struct {
	lacking  []string // rules
	drawings []string
	fog      bool
	words    map[string]string // SudokuPad's "title", "author" and "rules"
}

// surveyFP takes the keys in use, and refuses the rules that oddoku lacks.
func surveyFP(keys fpKeys, negative []string) (fpSurvey, error) {
	s := fpSurvey{words: map[string]string{}}
	for _, key := range keys.inUse() {
		s.takeKey(key, keys)
	}
	for _, word := range negative {
		if word == "foglight" {
			s.fog = true
		} else if !isFPName(word, inNegative) {
			s.lack("negative " + word)
		}
	}
	var grid [][]fpKeys
	if keys["grid"] != nil {
		if err := json.Unmarshal(keys["grid"], &grid); err != nil {
			return s, err
		}
	}
	for _, cell := range slices.Concat(grid...) {
		for _, key := range cell.inUse() {
			s.takeCellKey(key)
		}
	}
	if len(s.lacking) > 0 {
		return s, fmt.Errorf("the puzzle uses %s, which oddoku lacks", s.lackingInWords())
	}
	return s, nil
}

func (s *fpSurvey) lackingInWords() string {
	lacking := slices.Compact(slices.Sorted(slices.Values(s.lacking)))
	return inWords(lacking[:min(len(lacking), 30)])
}

func (s *fpSurvey) lack(rule string) { s.lacking = append(s.lacking, fmt.Sprintf("%.40s", rule)) }

func (s *fpSurvey) takeKey(key string, keys fpKeys) {
	switch key {
	case "size", "title", "author", "ruleset", "grid", "solution", "diagonal+", "diagonal-", "negative",
		"successMessage", "disabledlogic", "truecandidatesoptions", "highlightConflicts":
	case "metadata":
		_ = json.Unmarshal(keys[key], &s.words) // what is not text is passed over, and the rest is kept
	case "fogofwar", "foglight", "triggereffect":
		s.fog = true
	case "cage", "killercage":
		for _, cage := range keys.sketches(key) {
			s.takeCage(cage, key == "cage" && !cage.isMirror(keys))
		}
	case "text", "line", "circle", "rectangle":
		if slices.ContainsFunc(keys.sketches(key), func(d fpSketch) bool { return !d.isMirror(keys) }) {
			s.drawings = append(s.drawings, key)
		}
	default:
		if !isFPName(key, atTop) {
			s.lack(key)
		}
	}
}

func (s *fpSurvey) takeCellKey(key string) {
	switch key {
	case "value", "given", "region", "parity", "centerPencilMarks", "cornerPencilMarks", "candidates", "highlight", "highlightArray":
	case "c", "cArray":
		s.drawings = append(s.drawings, "coloured cells")
	default:
		if !isFPName(key, inCells) {
			s.lack(key)
		}
	}
}

// takeCage sorts out the values to which other programs give a meaning of their own.
func (s *fpSurvey) takeCage(cage fpSketch, isDrawing bool) {
	label := cage.label()
	root, isRoot := strings.CutPrefix(strings.ToUpper(label), "DR")
	switch name, words, isWords := cage.words(); {
	case isWords:
		s.words[name] = strings.TrimSpace(s.words[name] + "\n" + words)
	case isFogLight(label):
		s.fog = true
	case isRoot && root != "" && isFigures(strings.TrimSpace(root)):
		s.lack("the digital root cage " + label)
	case isDrawing:
		s.drawings = append(s.drawings, "cage")
	case !isFigures(label):
		s.drawings = append(s.drawings, "text on a cage")
	}
}

func isFigures(s string) bool { return strings.Trim(s, "0123456789") == "" }

func isFogLight(label string) bool {
	return strings.EqualFold(label, "FOW") || strings.EqualFold(label, "FOGLIGHT")
}

// words reads "name: text" on a cage with no cells, where SudokuPad keeps such as the title.
func (e fpEntry) words() (name, words string, ok bool) {
	var value string
	if len(e.Cells) > 0 || json.Unmarshal(e.Value, &value) != nil {
		return "", "", false
	}
	name, words, ok = strings.Cut(value, ":")
	return name, strings.TrimSpace(words), ok
}

func (s *fpSurvey) warnings() (warnings []string) {
	slices.Sort(s.drawings)
	if len(s.drawings) > 0 {
		warnings = append(warnings, "the puzzle has drawings ("+strings.Join(slices.Compact(s.drawings), ", ")+
			") that may carry a rule which oddoku does not apply: read its notes")
	}
	if s.fog {
		warnings = append(warnings, "the puzzle has fog, which is not shown: every clue is in sight from the start")
	}
	return warnings
}
