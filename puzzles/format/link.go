package format

import (
	"errors"
	"fmt"
	"net/url"
	"path"
	"regexp"
	"strings"

	"oddoku/puzzles/internal/lzstring"
)

// packedJSON is how lz-string starts any text that opens with `{"`.
const packedJSON = "N4I"

var (
	// packedPayload finds lz-string behind any host, with the word that tells what it packs.
	packedPayload = regexp.MustCompile(`(?:^|[/=#?])(fpuzzles|fpuz|scl|ctc|)(` + packedJSON + `[^?&#]*)`)
	bareHost      = regexp.MustCompile(`^[\w-]+(\.[\w-]+)*\.[a-z]+(:\d+)?[/?]`)

	errDamagedLink  = fmt.Errorf("the link is %w: copy all of it, on one line", lzstring.ErrDamaged)
	errLinkTooLarge = errors.New("the link unpacks to more than the limit of 4 MiB")
)

func isLink(trimmed string) bool {
	trimmed = strings.TrimLeft(trimmed, `<"'`)
	if trimmed == "" || trimmed[0] <= '9' {
		return false
	}
	for _, start := range [...]string{
		"http://", "https://", "www.", "f-puzzles.com/", "sudokupad.app/", "app.crackingthecryptic.com/",
		"sudokuexchange.com/", "sudokuwiki.org/", "sudoku.coach/", "sudokumaker.app/", "SCv7_",
		"fpuzzles" + packedJSON, "fpuz" + packedJSON, "scl" + packedJSON, "ctc" + packedJSON, packedJSON + "g",
	} {
		if len(trimmed) >= len(start) && trimmed[0]|0x20 == start[0]|0x20 && strings.EqualFold(trimmed[:len(start)], start) {
			return true
		}
	}
	return strings.Contains(trimmed, packedJSON) && bareHost.MatchString(trimmed) || strings.HasPrefix(trimmed, "SCv") && coachCode.MatchString(trimmed)
}

// readLink reads the puzzle that a link carries. It never fetches anything.
func readLink(link string) (Item, error) {
	link = strings.Trim(link, `<>"'`)
	// A link that has been through two programs may be percent-encoded twice.
	for range 2 {
		if plain, err := url.PathUnescape(link); err == nil {
			link = plain
		}
	}
	if code := coachCode.FindStringSubmatch(link); code != nil {
		return readAs("a sudoku.coach link")(readCoach(code[1], code[2]))
	}
	if packed := packedPayload.FindStringSubmatch(link); packed != nil {
		if packed[1] == "scl" || packed[1] == "ctc" {
			return Item{}, errDrawingLink
		}
		return unpack(packed[2])
	}
	link, fragment, _ := strings.Cut(link, "#")
	if isSoloID(fragment) {
		return readAs("a Solo game ID")(readSoloID(fragment))
	}
	address, query, _ := strings.Cut(link, "?")
	return readPlainLink(address, query)
}

var errDrawingLink = errors.New("this SudokuPad link (scl or ctc) describes a drawing, not rules: ask for the puzzle's f-puzzles link")

// readPlainLink reads a link with no packed payload, or says why it holds no puzzle.
func readPlainLink(address, query string) (Item, error) {
	site := strings.ToLower(address)
	id := path.Base(address)
	isShort := strings.Contains(site, "sudokupad") || strings.Contains(site, "crackingthecryptic") || strings.Contains(site, "tinyurl.com") ||
		strings.Contains(site, "sudoku.coach/") && strings.Contains(site, "/s/")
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
			return readAs("a SudokuWiki link")(readWikiLink(address, value))
		case name == "s":
			return readAs("a Sudoku Exchange link")(readExchange(value))
		case len(value) == classicCells:
			grids = append(grids, value)
		}
	}
	switch {
	case len(grids) == 1:
		game, err := parseCells(grids[0], 0)
		return Item{Game: game}, err
	case len(grids) > 1:
		return Item{}, errors.New("the link holds several grids, and oddoku cannot tell what each is for")
	case strings.HasPrefix(id, "fpuz"):
		return unpack(strings.TrimPrefix(strings.TrimPrefix(id, "fpuzzles"), "fpuz"))
	case strings.HasPrefix(id, "scl") || strings.HasPrefix(id, "ctc"):
		return Item{}, errDrawingLink
	case strings.Contains(site, "sudoku.coach/") && countOf(id, "0123456789.") > classicCells/2:
		g := classicGame()
		return readAs("a sudoku.coach link")(Item{Game: g}, readDigits(id, g.Puzzle.Givens))
	case isShort:
		return Item{}, errors.New("this is a short link, which needs its server: open it in a browser and copy the full link, or that of f-puzzles")
	default:
		return Item{}, errors.New("the link holds no puzzle: oddoku reads those of f-puzzles, SudokuPad, Sudoku Maker, Sudoku Exchange, SudokuWiki and sudoku.coach")
	}
}

// readAs passes a result on, with the name of its format before any error.
func readAs(name string) func(Item, error) (Item, error) {
	return func(item Item, err error) (Item, error) {
		if err != nil {
			return Item{}, fmt.Errorf("read as %s: %w", name, err)
		}
		return item, nil
	}
}

// unpack reads lz-string in either of its alphabets. A + may have become a space on the way.
func unpack(payload string) (Item, error) {
	document, err := lzstring.Decompress(strings.NewReplacer(" ", "+", "-", "/").Replace(payload), maxUnpacked)
	switch {
	case errors.Is(err, lzstring.ErrTooLarge):
		return Item{}, errLinkTooLarge
	case err != nil:
		return Item{}, errDamagedLink
	}
	return parseFPuzzles(document)
}
