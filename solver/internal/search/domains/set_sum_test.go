package domains

import (
	"fmt"
	"slices"
	"testing"

	"oddoku/solver/internal/bilp"
)

func setOf(values ...int) valueSet {
	var s valueSet
	for _, value := range values {
		s |= 1 << value
	}
	return s
}

// figures writes a set of values as the examples do, such as "014".
func figures(s valueSet) string {
	var text []byte
	for rest := s; rest != 0; rest &= rest - 1 {
		text = fmt.Append(text, rest.lowest())
	}
	return string(text)
}

// setsIn lists a family's sets as sorted figures.
func setsIn(table *setTable, family setFamily) []string {
	var sets []string
	for !family.isEmpty() {
		one := familyOf(family.first())
		family = family.except(one)
		var set valueSet
		for value := range MaxSetValues {
			if !one.and(table.withAnyOf(setOf(value))).isEmpty() {
				set |= setOf(value)
			}
		}
		sets = append(sets, figures(set))
	}
	slices.Sort(sets)
	return sets
}

// exampleModel has groups of so many values, of which some are a house, and a sum with a weight
// for each of the first groups.
func exampleModel(groups, size int, house []group, weights []int, total int) *bilp.Model {
	m := &bilp.Model{Vars: groups * size}
	variable := func(g group, value int) bilp.Var { return bilp.Var(int(g)*size + value) }
	for g := range group(groups) {
		var vars []bilp.Var
		for value := range size {
			vars = append(vars, variable(g, value))
		}
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
	}
	for value := range size {
		var vars []bilp.Var
		for _, g := range house {
			vars = append(vars, variable(g, value))
		}
		m.Constraints = append(m.Constraints, bilp.ExactlyOne(vars))
	}
	sum := bilp.Constraint{Sense: bilp.Equal, RHS: total}
	for g, weight := range weights {
		for value := range size {
			sum.Vars = append(sum.Vars, variable(group(g), value))
			sum.Coefs = append(sum.Coefs, weight*value)
		}
	}
	return m.With(sum)
}

// This is the example in the comment on setSum, stage by stage.
func TestSetSumFollowsItsWorkedExample(t *testing.T) {
	const a, b, c, d, x, y group = 0, 1, 2, 3, 4, 5
	var k Kernel
	if !k.Load(exampleModel(6, 5, []group{a, b, c, x, y}, []int{a: 1, b: 1, c: 1, d: -1}, 4)) {
		t.Fatal("the model is refused, want it taken")
	}
	last := k.propagators[len(k.propagators)-1]
	sum, isSetSum := last.(*setSum)
	if !isSetSum {
		t.Fatalf("the sum's propagator is %T, want a setSum", last)
	}
	st := &k.store
	st.domains = []valueSet{
		a: setOf(0, 1),
		b: setOf(1, 2, 3, 4),
		c: setOf(2, 3, 4),
		d: setOf(0, 1, 2),
		x: setOf(2, 3),
		y: setOf(0, 1, 2, 3),
	}

	var states [maxSetParts]partState
	abc := &sum.parts[0]
	wantSets := func(stage string, want ...string) {
		t.Helper()
		if got := setsIn(abc.table, states[0].sets); !slices.Equal(got, want) {
			t.Errorf("%s leaves the sets %v, want %v", stage, got, want)
		}
	}
	for i := range sum.parts {
		sum.parts[i].fitDomains(st, &states[i], new(openSum))
	}
	wantSets("stage 1", "012", "013", "014", "023", "024", "034", "123", "124", "134")
	states[0].sets = abc.fitHouses(st, &states[0])
	wantSets("stage 2", "014", "024", "034", "124", "134")
	sum.fitTotal(&states)
	wantSets("stage 3", "014", "024")

	// Those stages change no domain, so a whole run starts from the same place.
	if !sum.propagate(st) {
		t.Fatal("propagation finds a dead end, want none")
	}
	for g, want := range []string{a: "0", b: "124", c: "24", d: "12", x: "23", y: "0123"} {
		if got := figures(st.domains[g]); got != want {
			t.Errorf("%c has the values %s, want %s", "abcdxy"[g], got, want)
		}
	}
}

func TestASetTableHasEverySetUnderItsTotal(t *testing.T) {
	for size := 1; size <= MaxSetValues; size++ {
		var want [maxSetTotal + 1][]string
		for set := range allSetValues + 1 {
			if set.count() != size {
				continue
			}
			total := 0
			for rest := set; rest != 0; rest &= rest - 1 {
				total += rest.lowest()
			}
			want[total] = append(want[total], figures(set))
		}
		table := newSetTable(size)
		for total, sets := range want {
			slices.Sort(sets)
			if got := setsIn(table, table.withTotal(total)); !slices.Equal(got, sets) {
				t.Errorf("%d values make %d as %v, want %v", size, total, got, sets)
			}
		}
	}
}
