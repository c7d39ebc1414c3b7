package combination

import (
	"math/bits"
	"slices"
	"testing"
)

// The pools are all the sets of the numbers below poolWidth, so 0 is tried too.
const poolWidth = 7

func members(set uint16) (numbers []int) {
	for k := range poolWidth {
		if set&(1<<k) != 0 {
			numbers = append(numbers, k)
		}
	}
	return numbers
}

func sum(numbers []int) (total int) {
	for _, k := range numbers {
		total += k
	}
	return total
}

func TestSetsAreTheSubsetsWithTheTotalInFallingOrder(t *testing.T) {
	for pool := range uint16(1 << poolWidth) {
		for count := range poolWidth + 2 {
			for total := -1; total <= 22; total++ {
				var want []uint16
				for set := range pool + 1 {
					if set&^pool == 0 && bits.OnesCount16(set) == count && sum(members(set)) == total {
						want = append(want, set)
					}
				}
				slices.Reverse(want)
				if got := slices.Collect(Sets(pool, count, total)); !slices.Equal(got, want) {
					t.Fatalf("%d of %v making %d: got %b, want %b", count, members(pool), total, got, want)
				}
			}
		}
	}
}

// risingLists returns every list of count numbers that never falls.
func risingLists(numbers []int, count int) (lists [][]int) {
	if count == 0 {
		return [][]int{nil}
	}
	for i, first := range numbers {
		for _, rest := range risingLists(numbers[i:], count-1) {
			lists = append(lists, append([]int{first}, rest...))
		}
	}
	return lists
}

func TestWithRepeatsGivesEachRisingListWithTheTotalOnce(t *testing.T) {
	for pool := range uint16(1 << poolWidth) {
		for count := range 5 {
			lists := risingLists(members(pool), count)
			for total := range 26 {
				want := slices.DeleteFunc(slices.Clone(lists), func(list []int) bool { return sum(list) != total })
				got := slices.SortedFunc(WithRepeats(pool, count, total), slices.Compare)
				if !slices.EqualFunc(got, want, slices.Equal) {
					t.Fatalf("%d of %v making %d: got %v, want %v", count, members(pool), total, got, want)
				}
			}
		}
	}
}

func TestAListStopsWhenItsReaderDoes(t *testing.T) {
	const oneToNine uint16 = 0b11_1111_1110
	for set := range Sets(oneToNine, 3, 15) {
		if want := uint16(1<<9 | 1<<5 | 1<<1); set != want {
			t.Errorf("the first set is %b, want %b", set, want)
		}
		break
	}
	for way := range WithRepeats(oneToNine, 3, 15) {
		if want := []int{1, 5, 9}; !slices.Equal(way, want) {
			t.Errorf("the first way is %v, want %v", way, want)
		}
		break
	}
}
