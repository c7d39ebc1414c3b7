// Package proof shows that a candidate is wrong by supposing it, and following
// what that forces to a contradiction. It knows houses and relations, and no rules.
//
// A forcing chain is such a proof with one supposition:
//
//	Suppose     r1c1 is 5.
//	LastDigit   Then r1c4, which had 5 and 7, is 7.
//	LastPlace   Then box 5 has one place left for 7, which is r5c6.
//	NoDigit     Then r5c1, which had 5 and 7, has nothing left.
//
// Each line is an [Implication], which a player calls a link of the chain. Where
// one supposition leads to no contradiction, a proof by cases supposes again
// within it.
//
// The machinery is that of a SAT solver, with another aim. Implications are
// propagated onto a trail, and each lost candidate remembers the one that took it.
// From a contradiction, those records lead back to just the implications that it
// needs. But a solver wants any contradiction soon, and a reader wants the one with
// the shortest proof. So each implication has an effort, and the search looks for
// the least.
//
//	proof.go      what a proof is
//	prover.go     the grid that proofs are about
//	trail.go      the candidates under some suppositions, and what took each away
//	propagate.go  what the trail forces next
//	cheapest.go   the same, in the order that gives the shortest chain
//	relation.go   what one relation leaves of some candidates
//	trim.go       the implications that a contradiction needs
//	chain.go      the search for a chain
//	cases.go      the search for a proof by cases
//	branch.go     what to suppose next in that
//	replay.go     a proof line by line, with the reasons for each
package proof
