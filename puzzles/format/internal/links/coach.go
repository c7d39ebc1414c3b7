package links

import (
	"bytes"
	"cmp"
	"compress/zlib"
	"encoding/base32"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/internal/text"
)

const coachName = "a sudoku.coach link"

// coachCode matches a code of sudoku.coach. Its groups are the version with the base, and the payload.
var coachCode = regexp.MustCompile(`(?:^|[/=#])(SCv\d+_(?:\d+_)?)([^/?&#\s]*)`)

// coachState is the JSON that a code packs.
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

// readCoach reads a payload that is JSON, compressed with zlib and written in base 32.
func readCoach(version, payload string) (parsed.Item, error) {
	if version != "SCv7_32_" {
		return parsed.Item{}, fmt.Errorf("it starts with %.20q, and oddoku reads SCv7_32_", version)
	}
	document, err := inflateCoach(payload)
	if err != nil {
		return parsed.Item{}, err
	}
	var state coachState
	object, err := setter.Unmarshal(document, &state)
	if err != nil {
		return parsed.Item{}, err
	}
	extras := state.extras(object)
	if err := extras.Refusal("it has %s, which may be a rule that oddoku would miss"); err != nil {
		return parsed.Item{}, err
	}
	g, err := state.game()
	return parsed.Item{Game: g, Warnings: extras.Warnings()}, err
}

func inflateCoach(payload string) ([]byte, error) {
	// Base 32 comes in groups of eight characters, of which the site leaves the last short.
	const group = 8
	payload = strings.ToUpper(strings.TrimRight(payload, "="))
	payload += strings.Repeat("0", group-len(payload)%group)
	// At a bad character this returns what came before. The checksum of zlib tells whether that was all.
	packed, _ := base32.HexEncoding.DecodeString(payload)
	inflater, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, ErrDamaged
	}
	document, err := io.ReadAll(io.LimitReader(inflater, parsed.MaxUnpacked+1))
	if err != nil {
		return nil, ErrDamaged
	}
	if len(document) > parsed.MaxUnpacked {
		return nil, errTooLarge
	}
	return document, nil
}

// extras notes as unsupported every key that is not known to hold digits, words or colours.
func (s *coachState) extras(object setter.Object) (extras setter.Extras) {
	for _, rule := range s.Rules[:min(len(s.Rules), setter.MaxListed)] {
		extras.NoteUnknown(fmt.Sprintf("givenConstraints %.22q", rule.Type))
	}
	if s.Regions != nil && len(s.Regions) == 0 {
		extras.NoteUnsupported("an empty list of regions")
	}
	for _, key := range object.InUse() {
		switch key {
		case "gridSize", "regions", "givenDigits", "givenConstraints", "meta",
			"userDigits", "userCellCandidates", "userBoxCandidates":
			// These are read elsewhere.
		case "colours", "userColours", "userCellCandidatesColours", "quickDrawLineSegments", "quickDrawSymbols":
			// These are the player's, and carry no rule.
		case "givenColours":
			if !text.ConsistsOf(string(object[key]), `",`) {
				extras.NoteDrawing("coloured cells")
			}
		default:
			extras.NoteUnknown(key)
		}
	}
	return extras
}

func (s *coachState) emptyPuzzle() (puzzles.Puzzle, error) {
	n := cmp.Or(s.Size, build.ClassicSize)
	p, err := puzzles.New(n)
	if err != nil {
		return p, err
	}
	p.Title = text.Clean(s.Meta.Title)
	switch {
	case n > build.ClassicSize:
		return p, fmt.Errorf("its gridSize is %d, and oddoku reads those up to 9", n)
	case s.Regions == nil && !slices.Contains([]int{4, 6, 9}, n):
		return p, fmt.Errorf("its gridSize is %d, and it has no regions", n)
	case s.Regions == nil && s.Givens == "":
		return p, errors.New("it has no givenDigits")
	case s.Regions == nil:
		return p, nil
	case len(s.Regions) != n*n || slices.Min(s.Regions) < 0:
		return p, errors.New("its regions do not cover the grid")
	}
	err = build.SetLabelledRegions(&p, s.Regions)
	return p, err
}

func (s *coachState) game() (puzzles.Game, error) {
	p, err := s.emptyPuzzle()
	if err != nil {
		return puzzles.Game{}, err
	}
	g := puzzles.NewGame(p)
	empty := strings.Repeat("0", p.Size()*p.Size())
	if err := build.ReadDigits(cmp.Or(s.Givens, empty), g.Puzzle.Givens); err != nil {
		return g, fmt.Errorf("in givenDigits, %w", err)
	}
	if err := build.ReadDigits(cmp.Or(s.Entries, empty), g.Entries); err != nil {
		return g, fmt.Errorf("in userDigits, %w", err)
	}
	if err := readCoachMasks(s.Centre, g.Pencil); err != nil {
		return g, fmt.Errorf("in userCellCandidates, %w", err)
	}
	if err := readCoachMasks(s.Corner, g.Corners); err != nil {
		return g, fmt.Errorf("in userBoxCandidates, %w", err)
	}
	// The player's digits may repeat the givens.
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
		return build.WrongCount(count, n*n)
	}
	for i, written := range strings.Split(masks, "-") {
		mask, err := strconv.ParseUint(cmp.Or(written, "0"), 10, 32)
		if err != nil || puzzles.Digits(mask)&^puzzles.AllDigits(n) != 0 {
			return build.BadCell(build.NthCell(i, n), written, "a mask of candidates")
		}
		into.Values()[i] = puzzles.Digits(mask)
	}
	return nil
}
