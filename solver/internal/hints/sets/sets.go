// Package sets has the few operations on small sets that every finder needs: on
// slices used as sets that keep their order, and on sets of digits.
package sets

import (
	"cmp"
	"iter"
	"slices"
)

// Add appends an item unless it is there already.
func Add[T comparable](items []T, item T) []T {
	if slices.Contains(items, item) {
		return items
	}
	return append(items, item)
}

// IsSubset reports whether each of some items is among all.
func IsSubset[T comparable](some, all []T) bool {
	for _, item := range some {
		if !slices.Contains(all, item) {
			return false
		}
	}
	return true
}

// Overlap reports whether two slices have an item in common.
func Overlap[T comparable](a, b []T) bool {
	for _, item := range a {
		if slices.Contains(b, item) {
			return true
		}
	}
	return false
}

// Without returns a new slice of the items that are not among the unwanted ones.
func Without[T comparable](items, unwanted []T) []T {
	isUnwanted := func(item T) bool { return slices.Contains(unwanted, item) }
	return slices.DeleteFunc(slices.Clone(items), isUnwanted)
}

// Union returns a new slice of the items of all the lists, in order and each once.
func Union[T cmp.Ordered](lists ...[]T) []T {
	all := slices.Concat(lists...)
	slices.Sort(all)
	return slices.Compact(all)
}

// Groups gathers values by key. Unlike a map it remembers the order in which the
// keys came, so that a sentence made from it is always the same. The zero value is empty.
type Groups[K comparable, V any] struct {
	keys   []K
	values [][]V
}

// Add puts a value in the group of a key.
func (g *Groups[K, V]) Add(key K, value V) {
	i := slices.Index(g.keys, key)
	if i < 0 {
		i = len(g.keys)
		g.keys = append(g.keys, key)
		g.values = append(g.values, nil)
	}
	g.values[i] = append(g.values[i], value)
}

// Len returns the number of groups.
func (g *Groups[K, V]) Len() int { return len(g.keys) }

// All yields each key with its values.
func (g *Groups[K, V]) All() iter.Seq2[K, []V] {
	return func(yield func(K, []V) bool) {
		for i, key := range g.keys {
			if !yield(key, g.values[i]) {
				return
			}
		}
	}
}
