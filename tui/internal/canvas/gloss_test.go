package canvas

import (
	"slices"
	"testing"

	"charm.land/lipgloss/v2"
)

func TestStylesSurviveTheWayToLipGlossAndBack(t *testing.T) {
	plain := lipgloss.NewStyle()
	for _, test := range []struct {
		declared lipgloss.Style
		want     Style
	}{
		{plain, Style{}},
		{
			plain.Foreground(lipgloss.BrightRed).Bold(true).Reverse(true),
			Style{Fg: basicColor | 9, Attr: Bold | Reverse},
		},
		{
			plain.Faint(true).Italic(true).Underline(true).Strikethrough(true),
			Style{Attr: Faint | Italic | Underline | Struck},
		},
		{
			plain.Foreground(lipgloss.Color("17")).Background(lipgloss.Color("#010203")),
			Style{Fg: indexedColor | 17, Bg: trueColor | 0x010203},
		},
	} {
		if got := StyleOf(test.declared); got != test.want {
			t.Errorf("the style is converted to %v, want %v", got, test.want)
		}
		const text = "a数é"
		want := Unicode.Render(test.want.Span(text))
		for _, rendered := range []string{test.declared.Render(text), want} {
			got := Parse(rendered)
			if len(got) != 1 || Unicode.Render(got[0]...) != want {
				t.Errorf("%q is read as %v, want %q in the style %v", rendered, got, text, test.want)
			}
		}
	}
}

func TestParseKeepsOnlyTextAndStyles(t *testing.T) {
	bold := Style{Attr: Bold}
	got := Parse("a\x1b[2J\x1b[1mb\n\nc\x1b]0;title\a\x1b[md\x1b")
	want := []Line{{{Text: "a"}, bold.Span("b")}, nil, {bold.Span("c"), {Text: "d"}}}
	if !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRenderedTextStaysText(t *testing.T) {
	if got, want := ASCII.Render(Span{Text: "a\x1b[1m…\n"}), "a[1m..."; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}
