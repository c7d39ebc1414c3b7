// Package subsetsum propagates a linear equation over small domains, in which some
// groups of variables must differ. It is the machinery behind Linear.Narrow in package
// puzzles, and knows nothing of cells or grids.
//
// The method is the dynamic programme for subset sum, run forwards and then backwards
// as in Trick's propagator for knapsack constraints. Hints ask for it millions of
// times, so each row of its tables is a bitset, and one shift moves 64 totals at once.
//
//	subsetsum.go  the programme over the groups' sums; start at Propagate
//	group.go      a second programme, over the sets of digits within one group
//	bitset.go     sets of numbers, and the memory for them
//	family.go     sets of sets
package subsetsum

// Domain is the set of digits that a variable may take, with bit d standing for d.
type Domain uint32

// Equation says that the variables, each times its weight, add up to Total.
type Equation struct {
	Weights []int // one for each variable
	Total   int
	// Groups divides the variables, by index, into groups whose members have the
	// same weight and take different digits.
	Groups [][]int
}

// Propagate removes from the domains each digit that is in no solution of the
// equation. If there is no solution, it changes nothing and returns false.
//
// Groups do not constrain each other except through the total. So a digit is in a
// solution exactly when its group can be filled with that digit, for a sum that the
// other groups can complete to the total. Take a + b + c = 9, where a and b are a
// group with the domains {1,2,3} and {2,4}, and c is a group of its own with {1,4,5}:
//
//  1. List each group's sums. a + b can be 3, 5, 6 or 7, and c can be 1, 4 or 5.
//  2. Going forwards, find the totals that the first groups can reach together.
//     Here both reach 9, as 5 + 4.
//  3. Going backwards, keep the sums that are on a path to the total: 5, and 4.
//  4. Keep the digits that make those sums. 5 is 1 + 4 or 3 + 2, so a loses its 2.
//
// The result is exact, which is called domain consistency, with one exception. A group
// that has more than 16 digits in its domains, or that cannot be filled with different
// digits, is taken as if its members could repeat a digit. That only adds solutions,
// so it never removes a digit wrongly.
func Propagate(e Equation, domains []Domain) bool {
	// Most equations fit in these, so a call seldom allocates more than once.
	var (
		words     [128]uint64
		fewGroups [6]group
	)
	groups, memory, ok := listSums(e, domains, fewGroups[:0], words[:])
	if !ok {
		return false
	}

	// A weight may be negative, and a bitset has no negative numbers. So each group's
	// contribution is counted from its least one, and is called its excess.
	target := e.Total
	for i := range groups {
		target -= groups[i].least
	}
	if target < 0 {
		return false
	}

	reached, memory := memory.table(len(groups)+1, target+1)
	reachForwards(groups, reached)
	if !reached.row(len(groups)).has(target) {
		return false
	}
	wanted, _ := memory.table(len(groups)+1, target+1)
	wanted.row(len(groups)).add(target)
	pruneBackwards(groups, reached, wanted)

	for i := range groups {
		groups[i].keepSupported(domains)
	}
	return true
}

// listSums is stage 1. It appends the equation's groups, each with its sums, and
// returns the memory that is left. It fails if a domain is empty.
func listSums(e Equation, domains []Domain, groups []group, memory arena) ([]group, arena, bool) {
	for _, members := range e.Groups {
		var g group
		g, memory = newGroup(members, e.Weights[members[0]], domains, memory)
		if g.hasSums() {
			groups = append(groups, g)
			continue
		}
		// The group is too wide, or has a repeat that is for its house to report.
		for i, member := range members {
			g, memory = newGroup(members[i:i+1], e.Weights[member], domains, memory)
			if !g.hasSums() {
				return nil, nil, false
			}
			groups = append(groups, g)
		}
	}
	return groups, memory, true
}

// reachForwards is stage 2. It fills row i of reached with the excesses that the first
// i groups can have together. Those too large for a row are dropped, which is safe:
// they are past the target, and no group's excess is negative.
func reachForwards(groups []group, reached table) {
	reached.row(0).add(0)
	for i := range groups {
		g := &groups[i]
		before, after := reached.row(i), reached.row(i+1)
		for sum := range g.sums.all {
			after.addShifted(before, g.excess(sum))
		}
	}
}

// pruneBackwards is stage 3. Row i of wanted is for the excesses from which the groups
// from i on can get to the target, and the last row is given. A group keeps a sum if it
// leads from an excess that is reached before the group to one that is wanted after it.
func pruneBackwards(groups []group, reached, wanted table) {
	for i := len(groups) - 1; i >= 0; i-- {
		g := &groups[i]
		reachedBefore := reached.row(i)
		wantedBefore, wantedAfter := wanted.row(i), wanted.row(i+1)
		for sum := range g.sums.all {
			excess := g.excess(sum)
			if wantedAfter.meetsShifted(reachedBefore, excess) {
				wantedBefore.addShifted(wantedAfter, -excess)
			} else {
				g.sums.remove(sum)
			}
		}
	}
}
