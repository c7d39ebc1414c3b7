package bilp

import (
	"fmt"
	"strings"
	"testing"
)

type letters struct{}

func (letters) VarName(v Var) string { return string(rune('a' + v)) }
func (letters) RowName(r Row) string { return fmt.Sprint("row", r) }

func example() *Model {
	return &Model{
		Vars: 4,
		Constraints: []Constraint{
			ExactlyOne([]Var{0, 1}),
			{Expr{[]Var{0, 1, 2}, []int{-2, 1, -1}}, AtLeast, -2},
		},
		Objective: Objective{Expr{[]Var{2}, []int{3}}, true},
	}
}

func TestTheLPFileHasObjectiveConstraintsAndBinaries(t *testing.T) {
	const want = `Maximize
 objective: 3 c
Subject To
 row0: a + b = 1
 row1: - 2 a + b - c >= -2
Binary
 a b c d
End
`
	var got strings.Builder
	if err := example().WriteLP(&got, letters{}); err != nil || got.String() != want {
		t.Errorf("got the error %v and\n%s\nwant\n%s", err, &got, want)
	}
}

func TestTheMPSFileMinimizesAndListsEveryVariable(t *testing.T) {
	var got strings.Builder
	if err := example().WriteMPS(&got, letters{}); err != nil {
		t.Fatal(err)
	}
	for _, line := range []string{" E row0", " G row1", " a row1 -2", " c objective -3", " d objective 0", " RHS row1 -2", " BV BOUND d"} {
		if !strings.Contains(got.String(), "\n"+line+"\n") {
			t.Errorf("no line %q in\n%s", line, &got)
		}
	}
}
