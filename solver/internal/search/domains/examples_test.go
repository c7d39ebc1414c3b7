package domains

import (
	"slices"
	"testing"
)

// allPeers returns a graph of so many groups, in which those of each clique are peers.
func allPeers(groups int, cliques ...[]group) peerGraph {
	peers := newPeerGraph(groups)
	for _, clique := range cliques {
		for i, a := range clique {
			for _, b := range clique[:i] {
				peers.connect(a, b)
			}
		}
	}
	return peers
}

// wantPruned runs a propagator once. Each domain is written as its figures.
func wantPruned(t *testing.T, p propagator, peers peerGraph, before, want []string) {
	t.Helper()
	st := newStore([]propagator{p}, peers)
	for _, text := range before {
		var domain valueSet
		for _, figure := range text {
			domain |= setOf(int(figure - '0'))
		}
		st.domains = append(st.domains, domain)
	}
	if !p.propagate(&st) {
		t.Fatalf("%v is a dead end, want %v", before, want)
	}
	var got []string
	for _, domain := range st.domains {
		got = append(got, figures(domain))
	}
	if !slices.Equal(got, want) {
		t.Errorf("%v becomes %v, want %v", before, got, want)
	}
}

// The tests in this file run the examples in the comments on the propagators.

func TestAHouseFindsAHiddenSingle(t *testing.T) {
	h := &house{groups: []group{0, 1, 2}, allValues: firstValues(3)}
	wantPruned(t, h, allPeers(3, h.groups), []string{"01", "01", "012"}, []string{"01", "01", "2"})
}

func TestATableTakesAValueOfEveryPairFromPeersOfBoth(t *testing.T) {
	twice := &table{
		groups:      [2]group{0, 1},
		partners:    []valueSet{1: setOf(2), 2: setOf(4), 3: setOf(6)},
		peersOfBoth: []group{2},
	}
	wantPruned(t, twice, allPeers(3), []string{"123", "245", "124"}, []string{"12", "24", "14"})
}

func TestACaseSplitRequiresWhatEveryLiveCaseNeeds(t *testing.T) {
	const selector, peerOfEnds, peerOfAll group = 3, 4, 5
	peers := allPeers(6, []group{0, 1, 2, peerOfAll}, []group{0, 2, peerOfEnds})
	casesByValue := []valueSet{setOf(0), setOf(0, 1), setOf(0, 1, 2), setOf(1, 2), setOf(2)}
	s := &caseSplit{
		groups:   []group{0, 1, 2, selector},
		allowing: [][]valueSet{casesByValue, casesByValue, casesByValue},
	}
	s.findNeeds(3)
	s.shared = peers.sharedPeersOf(s.members())
	wantPruned(t, s, peers,
		[]string{"123", "124", "234", "012", "01234", "01234"},
		[]string{"123", "124", "234", "12", "0124", "014"})
}

func TestTransitionsKeepTheValuesOfPossibleMoves(t *testing.T) {
	even, odd := setOf(0), setOf(1)
	parity := &transitions{groups: [3]group{0, 1, 2}, moves: []move{
		{inputs: setOf(0, 2), from: even, to: even},
		{inputs: setOf(1, 3), from: even, to: odd},
		{inputs: setOf(0, 2), from: odd, to: odd},
		{inputs: setOf(1, 3), from: odd, to: even},
	}}
	wantPruned(t, parity, allPeers(3), []string{"13", "0", "01"}, []string{"13", "0", "1"})
}

func TestAtLeastReservesTheGroupsThatItNeeds(t *testing.T) {
	peers := allPeers(3)
	a := &atLeast{
		groups:  []group{0, 1, 2},
		demands: []demand{{value: setOf(1), times: 1}, {value: setOf(2), times: 1}},
	}
	a.shared = peers.sharedPeersOf(a.groups)
	wantPruned(t, a, peers, []string{"125", "126", "78"}, []string{"12", "12", "78"})
}

func TestALinearSumKeepsValuesNearItsLows(t *testing.T) {
	const anyValue = "0123456789"
	groups := []group{0, 1, 2, 3}
	sum := &linear{groups: groups, parts: []part{{groups: groups, weight: 1}}, total: 12}
	wantPruned(t, sum, allPeers(4, groups),
		[]string{anyValue, anyValue, anyValue, "789"},
		[]string{"01234789", "01234789", "01234789", "789"})
}
