package part

import "oddoku/solver"

// SetObjective tells the other parts which objective the model has from now on.
type SetObjective struct{ To solver.Objective }
