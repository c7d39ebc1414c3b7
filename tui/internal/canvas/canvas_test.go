package canvas

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/charmbracelet/x/ansi"
)

func TestPrintClipsAndKeepsTextAsText(t *testing.T) {
	for _, test := range []struct {
		charset    Charset
		text, want string
	}{
		{Unicode, "clipped at the edge", "clipped at"},
		{Unicode, "a\x1b[1mb\u202e\n\xff", "a[1mb?"},
		{Unicode, "123456789数", "123456789"},
		{Unicode, "e\u0301数x", "e\u0301数x"},
		{ASCII, "9×9 é数…", "9x9 e?..."},
	} {
		c := New(10, 1, test.charset)
		c.Print(0, 0, Span{Text: test.text})
		if c.String() != test.want {
			t.Errorf("%q is drawn as %q, want %q", test.text, c.String(), test.want)
		}
	}
}

func TestOverdrawingHalfOfAWideCharacterClearsTheOtherHalf(t *testing.T) {
	c := New(6, 1, Unicode)
	c.Print(0, 0, Span{Text: "数独数"})
	c.Print(1, 0, Span{Text: "独"})
	c.Set(4, 0, "x", Style{})
	if got, want := c.String(), " 独 x"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStylesBecomeEscapeSequences(t *testing.T) {
	c := New(2, 1, Unicode)
	c.Set(0, 0, "a", Style{Fg: ColorOf(ansi.BrightRed), Attr: Bold | Reverse})
	c.Set(1, 0, "b", Style{Fg: ColorOf(ansi.IndexedColor(17)), Bg: ColorOf(ansi.RGBColor{R: 1, G: 2, B: 3})})
	if got, want := c.String(), "\x1b[0;1;7;91ma\x1b[0;38;5;17;48;2;1;2;3mb\x1b[m"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWrapIndentsAndKeepsWordsWhole(t *testing.T) {
	c := New(12, 3, Unicode)
	c.PrintLines(c.Wrap(12, Line{{Text: "H  \tpress the"}, {Text: "re, 18" + Glue + "givens"}}))
	if got, want := c.String(), "H  press\n   there,\n   18 givens"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestWrapFitsAndLosesNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"a", "word", " ", " ", "\t", "\n", "数", "…", "averyveryverylongword"}
	for range 2000 {
		var paragraph Line
		var in, out strings.Builder
		for range random.IntN(20) {
			piece := pieces[random.IntN(len(pieces))]
			paragraph = append(paragraph, Span{Text: piece})
			in.WriteString(piece)
		}
		width := 4 + random.IntN(20)
		charset := Charset(random.IntN(2))
		for _, row := range charset.Wrap(width, paragraph) {
			if charset.Measure(row...) > width {
				t.Fatalf("%q has a row wider than %d: %v", in.String(), width, row)
			}
			for _, span := range row {
				out.WriteString(span.Text)
			}
		}
		if strings.Join(strings.Fields(in.String()), "") != strings.Join(strings.Fields(out.String()), "") {
			t.Fatalf("%q became %q, want only its white space changed", in.String(), out.String())
		}
	}
}
