package solver

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"oddoku/puzzles"
	"oddoku/solver/internal/repair/typing"
)

const skippedBlank = "53..7....6..195....98...6.8...6...34..8.3..17...2...6.6....28....419..5....8..79."

// mistypings returns a function for each kind of slip. It makes that slip in some
// keys, in place, at an index short of the last row.
func mistypings(size int) map[string]func(keys []typing.Key, at int) {
	skip := func(keys []typing.Key, at int) {
		copy(keys[at:], keys[at+1:])
		keys[len(keys)-1] = typing.Key{}
	}
	double := func(keys []typing.Key, at int) { copy(keys[at+1:], keys[at:]) }
	rowEnd := func(at int) int { return (at/size + 1) * size }
	return map[string]func([]typing.Key, int){
		"skipped":          skip,
		"skipped in a row": func(keys []typing.Key, at int) { skip(keys[:rowEnd(at)], at) },
		"doubled":          double,
		"doubled in a row": func(keys []typing.Key, at int) { double(keys[:rowEnd(at)], at) },
		"swapped across":   func(keys []typing.Key, at int) { keys[at], keys[at+1] = keys[at+1], keys[at] },
		"swapped down":     func(keys []typing.Key, at int) { keys[at], keys[at+size] = keys[at+size], keys[at] },
		"typo": func(keys []typing.Key, at int) {
			if digit := keys[at].Digit; digit != 0 {
				keys[at].Digit = digit%puzzles.Digit(size) + 1
			}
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
			r.Level = Easy
			r.Seed = 1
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
					typed := typing.Of(meant)
					mistype(typed.Keys, i)
					typed.Into(p)
					if checked == places || count(t, p, 1) > 0 {
						continue
					}
					checked++
					repairs := must(s.Check(t.Context(), p)).Repairs
					wantDistinctWords(t, repairs)
					at := slices.IndexFunc(repairs, func(r Repair) bool { return r.Apply(p).Equal(meant) })
					// A slip that touches one clue is a plain repair, among its like.
					mustBeFound := kind == "typo" || len(typed.ChangesTo(typing.Of(meant))) > 1
					isBuried := at > 3 && (repairs[at].Slip != "" || repairs[3].Slip != "")
					if at < 0 && mustBeFound || isBuried {
						t.Errorf("%s at key %d: the meant puzzle is number %d of %q, want it in the first four",
							kind, i, at+1, repairs)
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
		t.Errorf("got %q, want at least two repairs", repairs)
	}
}

func BenchmarkCheckAfterASlip(b *testing.B) {
	halfTyped := skippedBlank[:45] + strings.Repeat(".", 36)
	for name, text := range map[string]string{"whole": skippedBlank, "half typed": halfTyped} {
		b.Run(name, func(b *testing.B) {
			s := New()
			p := parse(text)
			for b.Loop() {
				must(s.Check(b.Context(), p))
			}
		})
	}
}
