package main

import (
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

// set is puzzles of one kind.
type set struct {
	name    string
	puzzles []puzzles.Puzzle
	path    string // of its file, if it has one
	times   int    // to go round it against tdoku, so that start-up does not decide
}

func (s set) isKiller() bool { return len(s.puzzles[0].Cages) > 0 }
func (s set) size() int      { return s.puzzles[0].Size() }

func (s set) isClassic() bool {
	return !slices.ContainsFunc(s.puzzles, func(p puzzles.Puzzle) bool { return p.Kind() != "9×9 classic" })
}

func (b *bench) load(files []string) ([]set, error) {
	if len(files) == 0 {
		return b.ownSets()
	}
	var sets []set
	for _, file := range files {
		s := set{times: 1}
		if at := strings.LastIndex(file, ":"); at >= 0 {
			if times, err := strconv.Atoi(file[at+1:]); err == nil && times > 0 {
				file, s.times = file[:at], times
			}
		}
		text, err := os.ReadFile(file)
		if err != nil {
			return nil, err
		}
		s.name = filepath.Base(file)
		s.path = file
		for item, err := range format.Read(strings.NewReader(string(text)), file) {
			if err != nil {
				return nil, err
			}
			s.puzzles = append(s.puzzles, item.Game.Puzzle)
		}
		sets = append(sets, s)
	}
	return sets, nil
}

func (b *bench) ownSets() ([]set, error) {
	var sets []set
	for _, own := range []struct {
		name    string
		count   int
		request solver.Request
	}{
		{"classic", 1000, solver.Request{Level: solver.Expert, Symmetry: solver.NoSymmetry}},
		{"even-odd", 50, solver.Request{Marks: solver.SomeMarks}},
		{"diagonal", 50, solver.Request{Rules: puzzles.Diagonal}},
		{"jigsaw", 50, solver.Request{Jigsaw: true}},
		{"killer", 10, solver.Request{Killer: true, Level: solver.Hard}},
	} {
		s := set{name: "generated " + own.name, times: 50}
		for seed := range uint64(own.count) {
			own.request.Size, own.request.Seed = 9, seed
			p, err := b.solver.Generate(b.ctx, own.request)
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

// largeSet keeps a random 43% of solved 25×25 grids, about as much as Gecode's examples keep.
func (b *bench) largeSet() (set, error) {
	s := set{name: "generated 25×25"}
	random := rand.New(rand.NewPCG(1, 0))
	for range 6 {
		p, err := puzzles.New(puzzles.MaxSize)
		if err != nil {
			return s, err
		}
		for i, row := range random.Perm(p.Size()) {
			p.Givens.Set(puzzles.Cell{Row: row, Col: random.IntN(p.Size())}, puzzles.Digit(i+1))
		}
		result, err := b.solver.Solve(b.ctx, p, solver.Options{})
		if err != nil {
			return s, err
		}
		for c, digit := range result.Solution.All() {
			if random.IntN(100) < 43 {
				p.Givens.Set(c, digit)
			}
		}
		s.puzzles = append(s.puzzles, p)
	}
	return s, nil
}

// write saves count puzzles, going round the set as often as that takes.
func (b *bench) write(all []puzzles.Puzzle, count int, f format.Format) (string, error) {
	var text strings.Builder
	writer := format.NewWriter(&text, f)
	for i := range count {
		if err := writer.Write(puzzles.NewGame(all[i%len(all)])); err != nil {
			return "", err
		}
	}
	path := filepath.Join(b.dir, fmt.Sprintf("puzzles-%d.%s", count, f))
	return path, os.WriteFile(path, []byte(text.String()), 0o600)
}
