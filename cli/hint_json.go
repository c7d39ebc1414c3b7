package cli

import (
	"oddoku/puzzles"
	"oddoku/solver"
)

// hintJSON is the answer of 'hint --format json'. Its lists are made empty and not nil,
// so that they are printed as [] and not as null.
type hintJSON struct {
	Solved bool       `json:"solved"`
	Steps  []stepJSON `json:"steps"`
}

type stepJSON struct {
	Technique   solver.Technique `json:"technique"`
	Text        string           `json:"text"`
	Place       []candidateJSON  `json:"place"`
	Eliminate   []candidateJSON  `json:"eliminate"`
	Constraints []string         `json:"constraints"`
	Links       []linkJSON       `json:"links,omitzero"`
}

type linkJSON struct {
	candidateJSON
	Holds         bool   `json:"holds"`
	Depth         int    `json:"depth"`
	Text          string `json:"text"`
	Supposed      bool   `json:"supposed,omitzero"`
	Contradiction bool   `json:"contradiction,omitzero"`
}

type candidateJSON struct {
	Cell  string        `json:"cell"`
	Digit puzzles.Digit `json:"digit"`
}

func newHintJSON(hint solver.Hint) hintJSON {
	j := hintJSON{Solved: hint.Outcome == solver.Solved, Steps: []stepJSON{}}
	for _, step := range hint.Steps {
		j.Steps = append(j.Steps, newStepJSON(step))
	}
	return j
}

func newStepJSON(step solver.Step) stepJSON {
	j := stepJSON{
		Technique:   step.Technique,
		Text:        step.Text,
		Place:       newCandidatesJSON(step.Place),
		Eliminate:   newCandidatesJSON(step.Eliminate),
		Constraints: append([]string{}, step.Constraints...),
	}
	for _, link := range step.Links {
		j.Links = append(j.Links, linkJSON{
			candidateJSON: newCandidateJSON(link.Candidate),
			Holds:         link.Holds,
			Depth:         link.Depth,
			Text:          link.Text,
			Supposed:      link.Supposed,
			Contradiction: link.Contradiction,
		})
	}
	return j
}

func newCandidateJSON(c solver.Candidate) candidateJSON {
	return candidateJSON{Cell: c.Cell.String(), Digit: c.Digit}
}

func newCandidatesJSON(candidates []solver.Candidate) []candidateJSON {
	all := []candidateJSON{}
	for _, c := range candidates {
		all = append(all, newCandidateJSON(c))
	}
	return all
}
