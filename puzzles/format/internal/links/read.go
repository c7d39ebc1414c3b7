// Package links reads and writes the links in which Sudoku sites carry a whole puzzle.
// It never fetches anything, so a short link, which only names a puzzle, is an error.
//
// A link is known by its payload sooner than by its host, since the same
// payload turns up on copies of a site and inside other sites' links.
package links

import (
	"encoding/json"
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"strings"

	"oddoku/puzzles/format/internal/build"
	"oddoku/puzzles/format/internal/fpuzzles"
	"oddoku/puzzles/format/internal/lzstring"
	"oddoku/puzzles/format/internal/oneline"
	"oddoku/puzzles/format/internal/parsed"
	"oddoku/puzzles/format/internal/programs"
	"oddoku/puzzles/format/internal/setter"
	"oddoku/puzzles/format/internal/sudokumaker"
	"oddoku/puzzles/internal/text"
)

// PackedJSON is how lz-string starts any text that opens with `{"`.
const PackedJSON = "N4I"

var (
	// packedPayload finds lz-string behind any host, with the word that tells what it packs.
	packedPayload = regexp.MustCompile(`(?:^|[/=#?])(fpuzzles|fpuz|scl|ctc|)(` + PackedJSON + `[^?&#]*)`)
	bareHost      = regexp.MustCompile(`^[\w-]+(\.[\w-]+)*\.[a-z]+(:\d+)?[/?]`)
)

var (
	// ErrDamaged is the error for a payload that does not unpack.
	ErrDamaged = fmt.Errorf("the link is %w: copy all of it, on one line", lzstring.ErrDamaged)

	errTooLarge = errors.New("the link unpacks to more than the limit of 4 MiB")
	errDrawing  = errors.New("this SudokuPad link (scl or ctc) describes a drawing, not rules: " +
		"ask for the puzzle's f-puzzles link")
)

// linkStarts are the ways in which a link, or a payload without its link, is known to begin.
var linkStarts = [...]string{
	"http://", "https://", "www.",
	"f-puzzles.com/", "sudokupad.app/", "app.crackingthecryptic.com/", "sudokumaker.app/",
	"sudokuexchange.com/", "sudokuwiki.org/", "sudoku.coach/",
	"SCv7_", "fpuzzles" + PackedJSON, "fpuz" + PackedJSON, "scl" + PackedJSON, "ctc" + PackedJSON, PackedJSON + "g",
}

// IsLink reports whether a line is a link or a payload, perhaps in quotes or angle brackets.
func IsLink(trimmed string) bool {
	trimmed = strings.TrimLeft(trimmed, `<"'`)
	if trimmed == "" || trimmed[0] <= '9' {
		return false // This is the quick way out for a line of cells.
	}
	const lowerCase = 'a' - 'A' // the bit in which the two cases of a letter differ
	for _, start := range &linkStarts {
		mayMatch := len(trimmed) >= len(start) && trimmed[0]|lowerCase == start[0]|lowerCase
		if mayMatch && strings.EqualFold(trimmed[:len(start)], start) {
			return true
		}
	}
	return strings.Contains(trimmed, PackedJSON) && bareHost.MatchString(trimmed) ||
		strings.HasPrefix(trimmed, "SCv") && coachCode.MatchString(trimmed)
}

// Read reads the puzzle that a link carries.
func Read(link string) (parsed.Item, error) {
	link = strings.Trim(link, `<>"'`)
	// A link that has been through two programs may be percent-encoded twice.
	for range 2 {
		if plain, err := url.PathUnescape(link); err == nil {
			link = plain
		}
	}
	if match := coachCode.FindStringSubmatch(link); match != nil {
		item, err := readCoach(match[1], match[2])
		return item, parsed.ErrorIn(coachName, err)
	}
	if match := packedPayload.FindStringSubmatch(link); match != nil {
		kind, payload := match[1], match[2]
		if kind == "scl" || kind == "ctc" {
			return parsed.Item{}, errDrawing
		}
		return unpack(payload)
	}
	link, fragment, _ := strings.Cut(link, "#")
	if programs.IsSoloID(fragment) {
		item, err := programs.ReadSoloID(fragment)
		return item, parsed.ErrorIn("a Solo game ID", err)
	}
	address, query, _ := strings.Cut(link, "?")
	return readQuery(address, query)
}

// readQuery reads a link with no payload that is known by its start, by the names of its parameters.
func readQuery(address, query string) (parsed.Item, error) {
	site := strings.ToLower(address)
	id := path.Base(address)
	isShort := servesShortLinks(site)
	var grids []string
	for parameter := range strings.SplitSeq(query, "&") {
		switch name, value, _ := strings.Cut(parameter, "="); {
		case name == "load" || name == "puzzle" && strings.Contains(site, "sudokumaker"):
			return unpack(value)
		case name == "puzzleid":
			id = value
		case name == "id":
			isShort = true
		case name == "bd":
			item, err := readWikiLink(address, value)
			return item, parsed.ErrorIn("a SudokuWiki link", err)
		case name == "s":
			item, err := readExchange(value)
			return item, parsed.ErrorIn("a Sudoku Exchange link", err)
		case len(value) == build.ClassicCells:
			grids = append(grids, value)
		}
	}
	switch {
	case len(grids) == 1:
		game, err := oneline.Parse(grids[0], 0)
		return parsed.Item{Game: game}, err
	case len(grids) > 1:
		return parsed.Item{}, errors.New("the link holds several grids, and oddoku cannot tell what each is for")
	case strings.HasPrefix(id, "fpuz"):
		return unpack(strings.TrimPrefix(strings.TrimPrefix(id, "fpuzzles"), "fpuz"))
	case text.HasAnyPrefix(id, "scl", "ctc"):
		return parsed.Item{}, errDrawing
	case strings.Contains(site, "sudoku.coach/") && text.CountOf(id, text.Figures+".") > build.ClassicCells/2:
		g := build.ClassicGame()
		err := build.ReadDigits(id, g.Puzzle.Givens)
		return parsed.Item{Game: g}, parsed.ErrorIn(coachName, err)
	case isShort:
		return parsed.Item{}, errors.New("this is a short link, which needs its server: " +
			"open it in a browser and copy the full link, or that of f-puzzles")
	default:
		return parsed.Item{}, errors.New("the link holds no puzzle: oddoku reads those of f-puzzles, " +
			"SudokuPad, Sudoku Maker, Sudoku Exchange, SudokuWiki and sudoku.coach")
	}
}

func servesShortLinks(site string) bool {
	has := func(part string) bool { return strings.Contains(site, part) }
	return has("sudokupad") || has("crackingthecryptic") || has("tinyurl.com") || has("sudoku.coach/") && has("/s/")
}

// unpack reads lz-string in either of its alphabets. A + may have become a space on the way.
func unpack(payload string) (parsed.Item, error) {
	payload = strings.NewReplacer(" ", "+", "-", "/").Replace(payload)
	document, err := lzstring.Decompress(payload, parsed.MaxUnpacked)
	if errors.Is(err, lzstring.ErrTooLarge) {
		return parsed.Item{}, errTooLarge
	}
	if err != nil {
		return parsed.Item{}, ErrDamaged
	}
	return ReadJSON([]byte(document))
}

// ReadJSON reads the JSON of f-puzzles or Sudoku Maker, as a link packs it or a file holds it.
func ReadJSON(data []byte) (parsed.Item, error) {
	var object setter.Object
	if err := json.Unmarshal(data, &object); err != nil {
		return parsed.Item{}, fmt.Errorf("this is not the JSON of a puzzle: %w", err)
	}
	if sudokumaker.IsDocument(object) {
		item, err := sudokumaker.Read(object)
		return item, parsed.ErrorIn("a Sudoku Maker puzzle", err)
	}
	return fpuzzles.Read(data, object)
}
