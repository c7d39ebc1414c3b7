package solver

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"oddoku/puzzles"
)

func TestPublicPuzzlesHaveTheirPublishedSolutions(t *testing.T) {
	s := New()
	for name := range strings.FieldsSeq(`diagonal even-odd even-odd-mipwise extra-houses four-pyramids four-square
		jigsaw jigsaw-combined magic mixed-sizes position three-magic`) {
		var got strings.Builder
		for _, p := range corpus(t, name+".odk") {
			result := must(s.Count(t.Context(), p, 2, Options{}))
			got.WriteString(strings.Repeat(line(result.Solution)+"\n", result.Count))
		}
		if got.String() != corpusText(t, name+".solutions") {
			t.Errorf("%s: got\n%s\nwant those of %[1]s.solutions", name, &got)
		}
	}
}

func TestPublicPuzzlesWithNoPublishedSolutionAreSolved(t *testing.T) {
	s := New()
	all := slices.Concat(
		corpus(t, "16x16.odk"),
		corpus(t, "top1465.txt"),
		corpus(t, "hardest.txt"),
		corpus(t, "killer-hard.odk")[:10],
	)
	for _, p := range all {
		if result := must(s.Solve(t.Context(), p, Options{})); !obeys(p, result.Solution) {
			t.Errorf("%s %s: got %s, want a solution", p.Title, line(p.Givens), line(result.Solution))
		}
	}
}

func TestGridsThatTrippedOtherProgramsAreCountedRightly(t *testing.T) {
	rows := regexp.MustCompile("`([0-9.]{81})` \\| (\\w+)").FindAllStringSubmatch(corpusText(t, "README.md"), -1)
	if len(rows) != 4 {
		t.Fatalf("found %d grids, want 4", len(rows))
	}
	for _, row := range rows {
		p := parse(row[1])
		want := 1000
		if row[2] != "over" {
			want = must(strconv.Atoi(row[2]))
		}
		report := must(New().Check(t.Context(), p))
		if got := count(t, p, 1000); got != want || report.Status != statusOf(want) {
			t.Errorf("%s: %d solutions and %s, want %d", row[1], got, report.Status, want)
		}
		if want == 0 {
			wantExplained(t, p, report)
		}
	}
}

func TestCorpusHintsRevealOnlyWhenTheyMust(t *testing.T) {
	for _, p := range corpus(t, "even-odd.odk") {
		path := must(New().Path(t.Context(), puzzles.NewGame(p)))
		auditPath(t, p, path)
		if path.Outcome != Solved || reveals(path) {
			t.Errorf("%s ends %s, or needs a Reveal", p.Title, path.Outcome)
		}
	}
	hardest := corpus(t, "hardest.txt")[0]
	path := must(New().Path(t.Context(), puzzles.NewGame(hardest)))
	auditPath(t, hardest, path)
	if path.Outcome != Solved || reveals(path) {
		t.Errorf("the hardest puzzle ends %s, or needs a Reveal", path.Outcome)
	}
}

func TestScoresFollowPublishedRatings(t *testing.T) {
	if testing.Short() {
		t.Skip("grades hundreds of puzzles")
	}
	t.Parallel()
	s := New()
	var ratings, scores []float64
	for chunk := range slices.Chunk(slices.Collect(strings.Lines(corpusText(t, "rated.txt"))), sized(7, 1)) {
		text := chunk[0]
		fields := strings.Fields(text)
		grade := must(s.Grade(t.Context(), parse(fields[1])))
		if grade.Hardest == Reveal {
			t.Errorf("%s needs a Reveal", text)
		}
		ratings = append(ratings, must(strconv.ParseFloat(fields[2], 64)))
		scores = append(scores, grade.Score)
	}
	rho := spearman(ratings, scores)
	t.Logf("Spearman correlation %.3f over %d puzzles", rho, len(scores))
	if !(rho >= 0.97) {
		t.Error("the correlation is below 0.97")
	}
}

// spearman returns Spearman's rank correlation of two lists.
func spearman(a, b []float64) float64 {
	// This is twice the distance of a rank from the mean rank. Ties get their average.
	rank := func(all []float64, value float64) (r float64) {
		for _, other := range all {
			if other != value {
				r += math.Copysign(1, value-other)
			}
		}
		return r
	}
	var ab, aa, bb float64
	for i := range a {
		x, y := rank(a, a[i]), rank(b, b[i])
		ab += x * y
		aa += x * x
		bb += y * y
	}
	return ab / math.Sqrt(aa*bb)
}

func TestSettersPuzzlesHaveTheirOneSolution(t *testing.T) {
	all := corpus(t, "../rules/ordinary.jsonl")
	want := strings.Split(corpusText(t, "../rules/ordinary.solutions"), "\n")
	if len(all) != len(want)-1 {
		t.Fatalf("%d puzzles for %d solutions", len(all), len(want)-1)
	}
	t.Parallel()
	s := New()
	for i, p := range all {
		if testing.Short() && i%20 != 0 {
			continue
		}
		result := must(s.Count(t.Context(), p, 2, Options{}))
		if result.Count != 1 || line(result.Solution) != want[i] {
			t.Errorf("line %d: %d solutions, the first %s; want just %s",
				i+1, result.Count, line(result.Solution), want[i])
		}
	}
}
