package verdict

import "oddoku/solver"

// Level is that of the clues, or "" while they have no grade.
func (v *Verdict) Level() solver.Level { return v.clues.level }
