package format

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/base32"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
)

// coachCode matches the version, the base and the payload of a code of sudoku.coach.
var coachCode = regexp.MustCompile(`(?:^|[/=#])(SCv\d+_(?:\d+_)?)([^/?&#\s]*)`)

type coachState struct {
	Size    int    `json:"gridSize"`
	Regions []int  `json:"regions"`
	Givens  string `json:"givenDigits"`
	Entries string `json:"userDigits"`
	Centre  string `json:"userCellCandidates"`
	Corner  string `json:"userBoxCandidates"`
	Meta    struct {
		Title string `json:"puzzleName"`
	} `json:"meta"`
	Rules []struct {
		Type string `json:"type"`
	} `json:"givenConstraints"`
}

// readCoach reads base32 of zlib of JSON.
func readCoach(version, payload string) (Item, error) {
	if version != "SCv7_32_" {
		return Item{}, fmt.Errorf("it starts with %.20q, and oddoku reads SCv7_32_", version)
	}
	document, err := inflateCoach(payload)
	if err != nil {
		return Item{}, err
	}
	var keys fpKeys
	var state coachState
	if err := cmp.Or(json.Unmarshal(document, &keys), json.Unmarshal(document, &state)); err != nil {
		return Item{}, plainJSONError(err)
	}
	warnings, err := state.survey(keys)
	if err != nil {
		return Item{}, err
	}
	g, err := state.game()
	return Item{Game: g, Warnings: warnings}, err
}

func inflateCoach(payload string) ([]byte, error) {
	// Each step passes on what it has, and zlib's checksum tells whether that was all.
	// The zeros finish the last group of eight, which the site leaves short.
	payload = strings.ToUpper(strings.TrimRight(payload, "=")) + "00000000"
	packed, _ := base32.HexEncoding.DecodeString(payload[:len(payload)/8*8])
	inflater, err := zlib.NewReader(bytes.NewReader(packed))
	var document []byte
	if err == nil {
		document, err = io.ReadAll(io.LimitReader(inflater, maxUnpacked+1))
	}
	if err != nil {
		return nil, errDamagedLink
	}
	if len(document) > maxUnpacked {
		return nil, errLinkTooLarge
	}
	return document, nil
}

// survey refuses every key that is not known to hold digits, words or colours.
func (s *coachState) survey(keys fpKeys) ([]string, error) {
	var found fpSurvey
	for _, rule := range s.Rules[:min(len(s.Rules), 30)] {
		found.lack(fmt.Sprintf("givenConstraints %.22q", rule.Type))
	}
	if s.Regions != nil && len(s.Regions) == 0 {
		found.lack("an empty list of regions")
	}
	for _, key := range keys.inUse() {
		switch key {
		case "gridSize", "regions", "givenDigits", "givenConstraints", "meta", "userDigits", "userCellCandidates", "userBoxCandidates",
			"colours", "userColours", "userCellCandidatesColours", "quickDrawLineSegments", "quickDrawSymbols":
		case "givenColours":
			if strings.Trim(string(keys[key]), `",`) != "" {
				found.drawings = append(found.drawings, "coloured cells")
			}
		default:
			found.lack(key)
		}
	}
	if len(found.lacking) > 0 {
		return nil, fmt.Errorf("it has %s, which may be a rule that oddoku would miss", found.lackingInWords())
	}
	return found.warnings(), nil
}

func (s *coachState) game() (puzzles.Game, error) {
	n := cmp.Or(s.Size, classicSize)
	p, err := puzzles.New(n)
	switch {
	case err != nil:
	case n > classicSize:
		err = fmt.Errorf("its gridSize is %d, and oddoku reads those up to 9", n)
	case s.Regions == nil && !slices.Contains([]int{4, 6, 9}, n):
		err = fmt.Errorf("its gridSize is %d, and it has no regions", n)
	case s.Regions == nil && s.Givens == "":
		err = errors.New("it has no givenDigits")
	case s.Regions == nil:
	case len(s.Regions) != n*n || slices.Min(s.Regions) < 0:
		err = errors.New("its regions do not cover the grid")
	default:
		err = setLabelledRegions(&p, s.Regions)
	}
	if err != nil {
		return puzzles.Game{}, err
	}
	p.Title = Clean(s.Meta.Title)
	g := puzzles.NewGame(p)
	empty := strings.Repeat("0", n*n)
	if err := cmp.Or(
		within("givenDigits", readDigits(cmp.Or(s.Givens, empty), g.Puzzle.Givens)),
		within("userDigits", readDigits(cmp.Or(s.Entries, empty), g.Entries)),
		within("userCellCandidates", readCoachMasks(s.Centre, g.Pencil)),
		within("userBoxCandidates", readCoachMasks(s.Corner, g.Corners)),
	); err != nil {
		return g, err
	}
	for c, given := range g.Puzzle.Givens.All() {
		if given != 0 {
			g.Entries.Set(c, 0)
		}
	}
	return g, g.Validate()
}

// readCoachMasks reads numbers between dashes, in which bit d stands for digit d.
func readCoachMasks(masks string, into puzzles.Grid[puzzles.Digits]) error {
	n := into.Size()
	if masks == "" {
		return nil
	}
	if count := strings.Count(masks, "-") + 1; count != n*n {
		return wrongCount(count, n*n)
	}
	for i, written := range strings.Split(masks, "-") {
		mask, err := strconv.ParseUint(cmp.Or(written, "0"), 10, 32)
		if err != nil || puzzles.Digits(mask)&^puzzles.AllDigits(n) != 0 {
			return badCell(nthCell(i, n), written, "a mask of candidates")
		}
		into.Values()[i] = puzzles.Digits(mask)
	}
	return nil
}

// within puts the name of a part before its error, if there is one.
func within(part string, err error) error {
	if err != nil {
		return fmt.Errorf("in %s, %w", part, err)
	}
	return nil
}

// plainJSONError leaves the names of Go's types out of an error.
func plainJSONError(err error) error {
	if mismatch, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("%s cannot hold a JSON %.40s", cmp.Or(mismatch.Field, "it"), mismatch.Value)
	}
	return err
}
