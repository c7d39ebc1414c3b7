package solver

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
)

const skippedBlank = "53..7....6..195....98...6.8...6...34..8.3..17...2...6.6....28....419..5....8..79."

// mistypings make each kind of slip at a place i, short of the last row.
func mistypings(size int) map[string]func(t typing, i int) typing {
	skip := func(t typing, i, end int) typing { return slices.Concat(t[:i], t[i+1:end], typing{{}}, t[end:]) }
	double := func(t typing, i, end int) typing { return slices.Concat(t[:i+1], t[i:end-1], t[end:]) }
	return map[string]func(typing, int) typing{
		"skipped":          func(t typing, i int) typing { return skip(t, i, len(t)) },
		"skipped in a row": func(t typing, i int) typing { return skip(t, i, (i/size+1)*size) },
		"doubled":          func(t typing, i int) typing { return double(t, i, len(t)) },
		"doubled in a row": func(t typing, i int) typing { return double(t, i, (i/size+1)*size) },
		"swapped across":   func(t typing, i int) typing { return t.with(i, t[i+1]).with(i+1, t[i]) },
		"swapped down":     func(t typing, i int) typing { return t.with(i, t[i+size]).with(i+size, t[i]) },
		"typo": func(t typing, i int) typing {
			if t[i].digit == 0 {
				return t
			}
			return t.with(i, key{t[i].digit%puzzles.Digit(size) + 1, t[i].mark})
		},
	}
}

func wantDistinctWords(t *testing.T, repairs []Repair) {
	t.Helper()
	said := map[string]bool{}
	for _, r := range repairs {
		if said[r.Summary()] {
			t.Errorf("%q is said twice", r.Summary())
		}
		said[r.Summary()] = true
	}
}

func TestTheMeantPuzzleIsAmongTheFirstRepairs(t *testing.T) {
	for _, name := range []string{"classic", "even-odd", "all marked", "diagonal", "jigsaw", "large"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := New()
			r := everyRule()[name]
			random := rand.New(rand.NewPCG(5, 0))
			r.Level, r.Seed = Easy, 1
			meant := generated(r)
			places := sized(4, 10)
			if r.Size > 9 || testing.Short() {
				places = 2
			}
			order := random.Perm(r.Size * (r.Size - 1))
			for kind, mistype := range mistypings(r.Size) {
				checked := 0
				for _, i := range order {
					p := meant.Clone()
					mistype(typingOf(meant), i).writeTo(p)
					if checked == places || count(t, p, 1) > 0 {
						continue
					}
					checked++
					repairs := must(s.Check(t.Context(), p)).Repairs
					wantDistinctWords(t, repairs)
					at := slices.IndexFunc(repairs, func(r Repair) bool { return r.Apply(p).Equal(meant) })
					// A slip that touches one clue is a plain repair, among its like.
					if at < 0 && len(typingOf(p).changesTo(typingOf(meant), r.Size)) > 1 || at < 0 && kind == "typo" ||
						at > 3 && (repairs[at].Slip != "" || repairs[3].Slip != "") {
						t.Errorf("%s at %s: the meant puzzle is number %d of %q", kind, cellAt(i, r.Size), at+1, repairs)
					}
				}
				if checked == 0 {
					t.Errorf("%s never left the puzzle unsolvable", kind)
				}
			}
		})
	}
}

func TestSlipsAreToldInTheirOwnWords(t *testing.T) {
	for typed, want := range map[string]string{
		skippedBlank:                                   "inserting a skipped blank at r3c4",
		mipWise[:5] + mipWise[6:] + ".":                "inserting a skipped 4 at r1c6",
		mipWise[:5] + mipWise[6:9] + "." + mipWise[9:]: "inserting a skipped 4 at r1c6 (this row only)",
		mipWise[:6] + mipWise[5:80]:                    "deleting a doubled 4 at r1c6",
		strings.Replace(mipWise, "46", "64", 1):        "swapping the 6 in r1c6 and the 4 in r1c7",
		strings.Replace(mipWise, "8.57", "85.7", 1):    "moving the 5 from r9c2 to r9c3",
	} {
		p := parse(typed)
		report := must(New().Check(t.Context(), p))
		wantExplained(t, p, report)
		// A skipped digit can have a rival: another digit in its place.
		if !slices.ContainsFunc(report.Repairs[:min(2, len(report.Repairs))], func(r Repair) bool {
			return r.Slip == want && r.String() == want+" gives one solution"
		}) {
			t.Errorf("got %q, want %q first", report.Repairs, want)
		}
	}
}

func TestAbbreviatedRepairsDiffer(t *testing.T) {
	repairs := must(New().Check(t.Context(), parse(strings.Repeat("1", 81)))).Repairs
	wantDistinctWords(t, repairs)
	if len(repairs) < 2 {
		t.Errorf("got %q", repairs)
	}
}

func BenchmarkCheckAfterASlip(b *testing.B) {
	for name, text := range map[string]string{"whole": skippedBlank, "half typed": skippedBlank[:45] + strings.Repeat(".", 36)} {
		b.Run(name, func(b *testing.B) {
			for s, p := New(), parse(text); b.Loop(); {
				must(s.Check(b.Context(), p))
			}
		})
	}
}
