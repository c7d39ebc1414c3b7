package odk

import (
	"errors"
	"slices"
	"strconv"

	"oddoku/puzzles"
	"oddoku/puzzles/internal/text"
)

// latestVersion is the highest that can be read. A file is written as the lowest
// version that holds it, so that older releases open all that they can.
const latestVersion = 3

// ErrNewerVersion is wrapped by the error for a file that a later oddoku wrote.
var ErrNewerVersion = errors.New("written by a newer oddoku")

// version1Rules are all that version 1 can hold.
var version1Rules = []puzzles.Rule{
	"even", "odd", "diagonal", "position", "four-square", "four-pyramids", "three-magic", "house", "cage", "magic",
}

// version2Rules are the further ones that version 2 was released with. Both lists
// are closed: a new rule goes in neither, and so needs the latest version.
var version2Rules = []puzzles.Rule{
	"anti-knight", "anti-king", "disjoint-groups", "non-consecutive", "negative-ratio", "negative-xv",
	"clone", "candidates", "minimum", "maximum", "row-indexer", "column-indexer", "box-indexer",
	"difference", "ratio", "xv", "quadruple",
	"thermometer", "slow-thermometer", "palindrome", "between", "lockout", "renban", "nabner", "whispers",
	"entropic", "modular", "parity-line", "arrow", "double-arrow", "region-sum", "zipper",
	"sandwich", "little-killer", "x-sum", "skyscraper",
}

// versionFor returns the lowest version that holds a game with some rules.
func versionFor(g puzzles.Game, inUse []puzzles.Rule) int {
	version := 1
	if g.Corners.Filled()+g.Colours.Filled() > 0 {
		version = 2
	}
	for _, r := range inUse {
		switch {
		case slices.Contains(version1Rules, r):
		case slices.Contains(version2Rules, r):
			version = 2
		default:
			return latestVersion
		}
	}
	return version
}

func checkVersion(fields []field) error {
	for _, f := range fields {
		if f.key != versionKey {
			continue
		}
		// A number that is too large comes back as the largest, so it counts as newer.
		version, err := strconv.ParseUint(f.value, 10, 32)
		if version > latestVersion {
			return text.Errorf(f.line, "%w: this is version %.20s of the format, and this program reads up to %d",
				ErrNewerVersion, f.value, latestVersion)
		}
		if err != nil || version == 0 {
			return text.Errorf(f.line, "%.20q is not a version: write 1", f.value)
		}
	}
	return nil
}
