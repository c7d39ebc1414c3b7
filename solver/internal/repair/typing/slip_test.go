package typing

import (
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

// withFirstRow returns the typing of a 9×9 grid that is empty below its first row.
func withFirstRow(row string) Typing {
	t := Typing{Keys: make([]Key, 81), Size: 9}
	for i, digit := range strings.ReplaceAll(row, ".", "0") {
		t.Keys[i].Digit = puzzles.Digit(digit - '0')
	}
	return t
}

func TestEachKindOfSlipIsUndoneAndPutInWords(t *testing.T) {
	meant := withFirstRow("53..7....")
	for _, test := range []struct {
		typed string
		lost  Key
		want  string
	}{
		{typed: "35..7....", want: "swapping the 3 in r1c1 and the 5 in r1c2"},
		{typed: "53.7.....", want: "inserting a skipped blank at r1c3"},
		{typed: "5..7.....", lost: Key{Digit: 3}, want: "inserting a skipped 3 at r1c2 (this row only)"},
		{typed: "533..7...", want: "deleting a doubled 3 at r1c2"},
		{typed: "593..7...", want: "deleting an extra 9 at r1c2"},
	} {
		var got []string
		for _, slip := range withFirstRow(test.typed).Slips() {
			if slices.Equal(slip.Undone(test.lost).Keys, meant.Keys) {
				got = append(got, slip.Words(test.lost))
			}
		}
		if !slices.Contains(got, test.want) {
			t.Errorf("%s is mended by %q, want %q among them", test.typed, got, test.want)
		}
	}
}
