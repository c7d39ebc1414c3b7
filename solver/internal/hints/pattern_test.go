package hints

import (
	"slices"
	"strings"
	"testing"

	"oddoku/solver/internal/bilp"
	"oddoku/solver/internal/deduce"
	"oddoku/solver/internal/search"
)

// auditPattern proves a step's eliminations by search, from its rows and premises alone.
func auditPattern(t *testing.T, c *Coach, step Step) {
	t.Helper()
	story := c.Tell(step)
	if step.Zeros == nil || story.Pattern == nil || story.Look == "" || strings.Contains(story.Look+story.Text, "%!") {
		t.Fatalf("a poor %s: %+v", step.Technique, story)
	}
	for _, v := range story.Pattern {
		if c.known.Value(v) != deduce.Open || !slices.Contains(story.Cells, c.cellOf(v)) {
			t.Fatalf("%q marks %s", story.Text, c.f.VarName(v))
		}
	}
	m := &bilp.Model{Vars: c.f.Vars}
	for _, row := range step.Rows {
		m.Constraints = append(m.Constraints, c.f.Constraints[row])
	}
	var premises []bilp.Literal
	for _, v := range step.Premises {
		if value := c.known.Value(v); value != deduce.Open {
			premises = append(premises, v.Is(value == deduce.One))
		}
	}
	var engine search.Engine
	engine.Load(m)
	for _, v := range step.Zeros {
		result, err := engine.Run(t.Context(), search.Query{Assume: append(slices.Clone(premises), v.Is(true)), Limit: 1})
		if err != nil || result.Count > 0 || c.known.Value(v) != deduce.Open {
			t.Fatalf("%q does not prove %s false: %v", story.Text, c.f.VarName(v), err)
		}
	}
}
