package canvas

import (
	"slices"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestStylesSurviveLipGloss(t *testing.T) {
	for _, style := range []Style{
		{}, {Fg: ColorOf(ansi.BrightRed), Attr: Bold | Reverse}, {Attr: Faint | Italic | Underline | Struck},
		{Fg: ColorOf(ansi.IndexedColor(17)), Bg: ColorOf(ansi.RGBColor{R: 1, G: 2, B: 3})},
	} {
		want := style.Line("a数é")
		for _, rendered := range []string{style.Gloss().Render("a数é"), Unicode.Render(want...)} {
			if got := Parse(rendered); len(got) != 1 || !slices.Equal(got[0], want) {
				t.Errorf("%q is read as %v, want %v", rendered, got, want)
			}
		}
	}
}

func TestRenderedTextStaysText(t *testing.T) {
	if got, want := ASCII.Render(Span{Text: "a\x1b[1m…\n"}), "a[1m..."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
