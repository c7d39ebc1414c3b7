package moves

import (
	"slices"
	"testing"
)

func TestAClashShowsJustWhenAClueIsBroken(t *testing.T) {
	eachSample(t, 20, func(t *testing.T, s sample) {
		holds := s.holds()
		for c, digit := range s.full.All() {
			s.game.Entries.Set(c, digit)
			if holds && slices.Contains(s.clue.Cells, c) && Clashes(s.game) != nil {
				t.Fatalf("got the clashes %v, want none while %s can be met", Clashes(s.game), s.clue.Name())
			}
		}
		if clashes := Clashes(s.game); holds != (clashes == nil) {
			t.Fatalf("got the clashes %v, want some just if %s is broken: %t", clashes, s.clue.Name(), !holds)
		}
	})
}

func TestAClashGivesItsReason(t *testing.T) {
	tests := []struct{ clues, givens, want string }{
		{
			givens: "1.1",
			want:   "row 1 has 1 more than once",
		},
		{
			clues:  "magic: r1c1",
			givens: "123",
			want:   "in the magic square at r1c1, r1c1 to r1c3 add up to 6, not 15",
		},
		{
			clues:  "cage: 5 r1c1 r1c2",
			givens: "12",
			want:   "the cage's cells add up to 3, not 5",
		},
		{
			clues:  "thermometer: r1c1 r1c2 r1c3",
			givens: "3.4",
			want:   "the thermometer at r1c1 can no longer be met",
		},
	}
	for _, test := range tests {
		clashes := Clashes(gameWith(t, test.clues, test.givens))
		if len(clashes) == 0 || clashes[0].Reason != test.want {
			t.Errorf("got the clashes %v, want the first to say %q", clashes, test.want)
		}
	}
}
