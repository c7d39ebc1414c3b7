package sheet

import (
	"bytes"
	"slices"
	"strings"
	"testing"
)

func TestSVGIsWrittenAsItsEntriesCome(t *testing.T) {
	var out bytes.Buffer
	entry := Entry{Puzzle: parse(t, "title: x")}
	beforeLast := 0
	err := StreamSVG(&out, func(yield func(Entry, error) bool) {
		for range 200 {
			beforeLast = out.Len()
			if !yield(entry, nil) {
				return
			}
		}
	}, Layout{Paper: Letter})
	if err != nil || beforeLast < out.Len()*9/10 || !strings.Contains(out.String(), `height="158400.00pt"`) {
		t.Errorf("%d of %d bytes came before the last entry (%v): %.200s", beforeLast, out.Len(), err, out.String())
	}
}

func TestAccentedLettersPrint(t *testing.T) {
	for title, want := range map[string]struct{ printed, family, lacking string }{
		"Cafe\u0301":             {"Caf\u00e9", "Go", ""},
		"Tiếng Vie\u0323\u0302t": {"Tiếng Vi\u1ec7t", "Liberation Sans", ""},
		"q\u0303":                {"q\u0303", "Liberation Sans", ""},
		"数独数":                    {"\ufffd\ufffd\ufffd", "Go", "数独"},
	} {
		p := parse(t, "title: "+title+"\nnotes: "+title)
		r, b := record(t, []Entry{{Puzzle: p}}, Layout{})
		others := slices.DeleteFunc(slices.Clone(r.texts), func(s string) bool { return b.fonts.printable(s) == want.printed })
		if len(r.texts)-len(others) != 2 || b.fonts.family != want.family || Unprintable(p) != want.lacking {
			t.Errorf("%s: the texts %q in %s, lacking %q; want %+v", title, r.texts, b.fonts.family, Unprintable(p), want)
		}
	}
}
