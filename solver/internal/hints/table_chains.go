package hints

import (
	"oddoku/solver/internal/hints/chains"
	"oddoku/solver/internal/hints/technique"
)

// bySupposing declares the chains, and the steps of last resort.
func bySupposing() []technique.Technique {
	noLogic := technique.Practice{Refusal: "it is no deduction, so no puzzle calls for it"}
	classicGrid := technique.Practice{Reach: technique.Expert} // Short chains are rare below expert.
	return []technique.Technique{
		{
			Name: "Common peer",
			About: "A cell that sees every place that a house has left for a digit cannot have that " +
				"digit. Nor can it have one that would leave another cell no candidate.",
			Score:    4.0,
			Find:     chains.Shortest,
			Stage:    technique.Chains,
			Practice: best(technique.FurtherHouses, "four-square"),
			Variants: []technique.Technique{
				{
					Name: "X-chain",
					About: "Suppose a digit in a cell, and follow that digit alone from house to house. " +
						"If a house is left with no place, the supposition was false.",
					Score:    4.3, // with two links; the finder scores all longer chains
					Variant:  chains.OneDigit,
					Practice: classicGrid,
				},
				{
					Name: "XY-chain",
					About: "Suppose a digit, and follow it through cells with two candidates. " +
						"If a cell is left with none, the supposition was false.",
					Variant:  chains.Bivalue,
					Level:    technique.Expert,
					Practice: classicGrid,
				},
				{
					Name: "Forcing chain",
					About: "Suppose a digit, and follow what it forces through singles, clues and sums. " +
						"If that ends in a contradiction, the supposition was false.",
					Variant:  chains.Mixed,
					Level:    technique.Expert,
					Practice: classicGrid,
				},
			},
		},
		{
			Name: ProofByCases,
			About: "Where no chain ends in a contradiction, suppose again within the supposition, " +
				"and refute each case.",
			Score:    9.9,
			Find:     chains.ByCases,
			Stage:    technique.Cases,
			Practice: technique.Practice{Refusal: "only extreme puzzles need it, and new ones go up to expert"},
		},
		// The last two have no finder. [Coach.Reveal] makes the one, and package solver the other.
		{
			Name:     Reveal,
			About:    "A digit is taken from the solution.",
			Score:    NoCeiling,
			Practice: noLogic,
		},
		{
			Name:     Mistake,
			About:    "A wrong digit or parity mark is taken back.",
			Practice: noLogic,
		},
	}
}
