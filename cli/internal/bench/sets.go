package main

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"oddoku/puzzles"
	"oddoku/puzzles/format"
	"oddoku/solver"
)

const classicSize = 9

// set is puzzles of one kind.
type set struct {
	name    string
	puzzles []puzzles.Puzzle
	path    string // that of its file, if it has one
	repeats int    // how often it is solved against tdoku, so that start-up does not decide
}

func (s set) isKiller() bool { return len(s.puzzles[0].Cages) > 0 }
func (s set) size() int      { return s.puzzles[0].Size() }

func (s set) isClassic() bool {
	return !slices.ContainsFunc(s.puzzles, func(p puzzles.Puzzle) bool { return p.Kind() != "9×9 classic" })
}

// spread returns about so many puzzles, evenly spaced through the set.
func (s set) spread(about int) (some []puzzles.Puzzle) {
	stride := max(1, len(s.puzzles)/about)
	for i := 0; i < len(s.puzzles); i += stride {
		some = append(some, s.puzzles[i])
	}
	return some
}

// forPeople leaves out the 25×25 sets, which are only for engines.
func forPeople(sets []set) []set {
	return slices.DeleteFunc(slices.Clone(sets), func(s set) bool { return s.size() == puzzles.MaxSize })
}

// load reads a set from each argument. With none, it generates some.
func (b *bench) load(args []string) ([]set, error) {
	if len(args) == 0 {
		return b.ownSets()
	}
	var sets []set
	for _, arg := range args {
		s, err := readSet(arg)
		if err != nil {
			return nil, err
		}
		sets = append(sets, s)
	}
	return sets, nil
}

// readSet reads the set that FILE or FILE:TIMES names.
func readSet(arg string) (set, error) {
	s := set{path: arg, repeats: 1}
	if colon := strings.LastIndex(arg, ":"); colon >= 0 {
		if repeats, err := strconv.Atoi(arg[colon+1:]); err == nil && repeats > 0 {
			s = set{path: arg[:colon], repeats: repeats}
		}
	}
	s.name = filepath.Base(s.path)
	text, err := os.ReadFile(s.path)
	if err != nil {
		return set{}, err
	}
	for item, err := range format.Read(bytes.NewReader(text), s.path) {
		if err != nil {
			return set{}, err
		}
		s.puzzles = append(s.puzzles, item.Game.Puzzle)
	}
	return s, nil
}

// ownSets generates the same sets at every run, from fixed seeds.
func (b *bench) ownSets() ([]set, error) {
	recipes := []struct {
		name    string
		count   int
		request solver.Request
	}{
		{name: "classic", count: 1000, request: solver.Request{Level: solver.Expert, Symmetry: solver.NoSymmetry}},
		{name: "even-odd", count: 50, request: solver.Request{Marks: solver.SomeMarks}},
		{name: "diagonal", count: 50, request: solver.Request{Rules: puzzles.Diagonal}},
		{name: "jigsaw", count: 50, request: solver.Request{Jigsaw: true}},
		{name: "killer", count: 10, request: solver.Request{Killer: true, Level: solver.Hard}},
	}
	var sets []set
	for _, recipe := range recipes {
		s := set{name: "generated " + recipe.name, repeats: 50}
		request := recipe.request
		request.Size = classicSize
		for seed := range uint64(recipe.count) {
			request.Seed = seed
			p, err := b.solver.Generate(b.ctx, request)
			if err != nil {
				return nil, err
			}
			s.puzzles = append(s.puzzles, p)
		}
		sets = append(sets, s)
	}
	large, err := b.largeSet()
	return append(sets, large), err
}

// largeSet keeps a random share of solved 25×25 grids, about as much as Gecode's examples keep.
func (b *bench) largeSet() (set, error) {
	const count, percentKept = 6, 43
	s := set{name: "generated 25×25"}
	random := rand.New(rand.NewPCG(1, 0))
	for range count {
		p, err := puzzles.New(puzzles.MaxSize)
		if err != nil {
			return s, err
		}
		// Each digit once, in a row of its own, makes the solutions differ and cannot clash.
		for i, row := range random.Perm(p.Size()) {
			p.Givens.Set(puzzles.Cell{Row: row, Col: random.IntN(p.Size())}, puzzles.Digit(i+1))
		}
		result, err := b.solver.Solve(b.ctx, p, solver.Options{})
		if err != nil {
			return s, err
		}
		for c, digit := range result.Solution.All() {
			if random.IntN(100) < percentKept {
				p.Givens.Set(c, digit)
			}
		}
		s.puzzles = append(s.puzzles, p)
	}
	return s, nil
}

// write saves count puzzles in a scratch file, going round the list as often as that takes.
func (b *bench) write(all []puzzles.Puzzle, count int, f format.Format) (path string, err error) {
	var text strings.Builder
	writer := format.NewWriter(&text, f)
	for i := range count {
		if err := writer.Write(puzzles.NewGame(all[i%len(all)])); err != nil {
			return "", err
		}
	}
	return b.save(fmt.Sprintf("puzzles-%d.%s", count, f), text.String())
}

// save writes a scratch file.
func (b *bench) save(name, text string) (path string, err error) {
	path = filepath.Join(b.dir, name)
	return path, os.WriteFile(path, []byte(text), 0o600)
}
