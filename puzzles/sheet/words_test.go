package sheet

import "testing"

func TestAccentedLettersPrint(t *testing.T) {
	for title, want := range map[string]struct{ printed, family, lacking string }{
		"Cafe\u0301":             {printed: "Caf\u00e9", family: "Go"},
		"Tiếng Vie\u0323\u0302t": {printed: "Tiếng Vi\u1ec7t", family: "Liberation Sans"},
		"q\u0303":                {printed: "q\u0303", family: "Liberation Sans"},
		"数独数":                    {printed: "\ufffd\ufffd\ufffd", family: "Go", lacking: "数独"},
	} {
		p := parse(t, "title: "+title+"\nnotes: "+title)
		r, b := record(t, []Entry{{Puzzle: p}}, Layout{})
		times := 0
		for _, text := range r.Strings() {
			if b.family.Printable(text) == want.printed {
				times++
			}
		}
		if times != 2 {
			t.Errorf("%s: got the texts %q, want %q as the title and the notes", title, r.Strings(), want.printed)
		}
		if b.family.Name != want.family {
			t.Errorf("%s: got the family %s, want %s", title, b.family.Name, want.family)
		}
		if got := Unprintable(p); got != want.lacking {
			t.Errorf("%s: got %q as unprintable, want %q", title, got, want.lacking)
		}
	}
}
