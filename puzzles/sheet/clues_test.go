package sheet

import (
	"bufio"
	"bytes"
	"math/rand/v2"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestEveryRuleIsToldAndEveryLookDrawn(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 0))
	drawing := func(p puzzles.Puzzle) []byte {
		var body bytes.Buffer
		c := svgCanvas{body: bufio.NewWriter(&body)}
		board{&c, p, point{}, 40}.draw(p.Givens)
		_ = c.body.Flush() // a bytes.Buffer takes every write
		return body.Bytes()
	}
	blank, _ := puzzles.New(9)
	for _, rule := range puzzles.Declared() {
		c, ok := rule.Sample(blank, 4, random)
		for tries := 0; !ok; tries++ {
			c, ok = rule.Sample(blank, 4, random)
			if tries == 100 {
				t.Fatalf("%s does not fit a 9×9 grid", rule)
			}
		}
		p := blank.Clone()
		p.Add(c)
		if rulesInWords(p)[0] == rulesInWords(blank)[0] {
			t.Errorf("%s is not told", rule)
		}
		if (rule.Shape() != puzzles.OnGrid || rule.Look() != puzzles.Look{}) && bytes.Equal(drawing(p), drawing(blank)) {
			t.Errorf("%s is not drawn", rule)
		}
	}
}

func TestThermometersHaveBulbsAndOneSentence(t *testing.T) {
	p := parse(t, "rules: anti-knight\nthermometer: r5c5 r5c6 r6c7\nthermometer: r9c1 r9c2")
	if r, _ := record(t, []Entry{{Puzzle: p}}, Layout{}); r.circles != 3 {
		t.Errorf("%d circles, want two bulbs and an odd mark", r.circles)
	}
	for _, rule := range []puzzles.Rule{"anti-knight", "thermometer"} {
		if words := rulesInWords(p)[0]; strings.Count(words, rule.Sentence()) != 1 {
			t.Errorf("%q should tell %s once", words, rule)
		}
	}
}
