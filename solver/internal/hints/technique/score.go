package technique

// Score is how hard a step is, from 1 to 10 with one decimal. The classic techniques
// have the scores of Sudoku Explainer, which players and puzzle banks know, and the
// others are placed among them.
type Score float64

// Level is a band of scores.
type Level string

// The levels, from the lowest scores to the highest.
const (
	Easy    Level = "easy"
	Medium  Level = "medium"
	Hard    Level = "hard"
	Expert  Level = "expert"
	Extreme Level = "extreme"
)

// LongestChain is the score that no chain exceeds, however long it is.
const LongestChain Score = 9.8

// Ceiling returns a score that the steps of a level do not exceed. Each lies halfway
// between two scores. That of Extreme, or of no level, allows every chain but no
// proof by cases, which is too dear to search for just to give a grade.
func (l Level) Ceiling() Score {
	switch l {
	case Easy:
		return 2.45
	case Medium:
		return 3.45
	case Hard:
		return 5.95
	case Expert:
		return 8.95
	default:
		return LongestChain + 0.05
	}
}

// Level returns the band that a score lies in.
func (s Score) Level() Level {
	for _, level := range [...]Level{Easy, Medium, Hard, Expert} {
		if s <= level.Ceiling() {
			return level
		}
	}
	return Extreme
}
