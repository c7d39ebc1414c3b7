// Package external solves a 0-1 model with HiGHS or CBC. Each runs as a child
// process in a temporary folder, reads an LP file and writes a solution file.
// So there is no cgo, a context can end them, and their crash is only an error.
//
//	external.go       one run, from the model to the values of its variables
//	highs.go, cbc.go  how each engine is called, and how its solution file reads
//	log.go            what an engine printed, and the figures in that
//	enumerate.go      more points than one, by no-good cuts
package external

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"oddoku/solver/internal/bilp"
)

const (
	modelFile    = "model.lp"
	solutionFile = "solution.txt"
	// pipeGrace bounds the wait for a killed child's output to close.
	pipeGrace = 20 * time.Millisecond
)

// Program is an executable that solves LP files.
type Program struct {
	title   string   // its name in a message
	command string   // its name on PATH
	envVar  string   // the environment variable that may give its path instead
	install string   // advice for when it is missing
	args    []string // that make it solve modelFile and write solutionFile

	// read returns the lines of a solution file that hold the variables'
	// values, each starting with a name and a value, or errInfeasible.
	read func(lines []string) ([]string, error)

	// These are regular expressions for what stands before each figure in the log.
	nodesLabel, iterationsLabel string
}

var errInfeasible = errors.New("infeasible")

// Solve returns an optimal point, or nil if the model is infeasible. The point
// is rounded, and it is for the caller to check it against the model.
func (p Program) Solve(ctx context.Context, m *bilp.Model) (bilp.Point, Work, error) {
	weights, work, err := p.optimize(ctx, m.Vars, m.WriteLP)
	if weights == nil || err != nil {
		return nil, work, err
	}
	point := bilp.Point{}
	for v, weight := range weights {
		if math.Round(weight) == 1 {
			point = append(point, bilp.Var(v))
		}
	}
	return point, work, nil
}

// Relax is like [Program.Solve] for the LP relaxation, and rounds nothing.
func (p Program) Relax(ctx context.Context, m *bilp.Model) (bilp.Weights, Work, error) {
	return p.optimize(ctx, m.Vars, m.WriteRelaxedLP)
}

// lpWriter writes a model, or its relaxation, as an LP file.
type lpWriter func(io.Writer, bilp.Names) error

// optimize runs the program once, and returns the value of each variable, or nil if the model is infeasible.
func (p Program) optimize(
	ctx context.Context, vars int, write lpWriter,
) (weights bilp.Weights, work Work, err error) {
	path, err := p.Find()
	if err != nil {
		return nil, work, err
	}
	dir, err := os.MkdirTemp("", "oddoku-")
	if err != nil {
		return nil, work, fmt.Errorf("%s needs a temporary folder: %w", p.title, err)
	}
	defer func() { err = errors.Join(err, os.RemoveAll(dir)) }()

	var lp bytes.Buffer
	if err := write(&lp, numbered{}); err != nil {
		return nil, work, err
	}
	if err := os.WriteFile(filepath.Join(dir, modelFile), lp.Bytes(), 0o600); err != nil {
		return nil, work, fmt.Errorf("writing the model for %s: %w", p.title, err)
	}
	log, err := p.run(ctx, path, dir)
	work = Work{
		Nodes:      lastFigure(log, p.nodesLabel),
		Iterations: lastFigure(log, p.iterationsLabel),
		Log:        log,
	}
	if err != nil {
		return nil, work, err
	}
	solution, err := os.ReadFile(filepath.Join(dir, solutionFile))
	if err != nil {
		return nil, work, fmt.Errorf("%s wrote no solution file", p.title)
	}
	weights, err = p.parse(string(solution), vars)
	return weights, work, err
}

// Find returns the path of the executable, or says how to install it.
func (p Program) Find() (string, error) {
	if named := os.Getenv(p.envVar); named != "" {
		path, err := exec.LookPath(named)
		if err != nil {
			const message = "%s is %q, which cannot be run: correct it, or %s"
			return "", fmt.Errorf(message, p.envVar, named, p.install)
		}
		return filepath.Abs(path) // The child starts in another folder.
	}
	path, err := exec.LookPath(p.command)
	if err != nil {
		return "", fmt.Errorf("%s is not on PATH: %s, or set %s to its executable", p.title, p.install, p.envVar)
	}
	return path, nil
}

// run executes the program in a folder, and returns the end of what it printed.
func (p Program) run(ctx context.Context, path, dir string) (log string, err error) {
	var output tail
	cmd := exec.CommandContext(ctx, path, p.args...)
	cmd.Dir = dir
	cmd.WaitDelay = pipeGrace
	cmd.Stdout = &output
	cmd.Stderr = &output
	killWithChildren(cmd)
	err = cmd.Run()
	log = output.text()
	if ctx.Err() != nil {
		return log, ctx.Err()
	}
	// ErrWaitDelay says only that it succeeded, and left some process holding its output open.
	if err != nil && !errors.Is(err, exec.ErrWaitDelay) {
		err = fmt.Errorf("%s failed (%w)", p.title, err)
		if log != "" {
			lastLine := log[strings.LastIndexByte(log, '\n')+1:]
			err = fmt.Errorf("%w, saying %.200q", err, lastLine)
		}
		return log, err
	}
	return log, nil
}

// parse reads a solution file. It returns nil if that says that the model is infeasible.
func (p Program) parse(solution string, vars int) (bilp.Weights, error) {
	var lines []string
	scanner := bufio.NewScanner(strings.NewReader(solution))
	for scanner.Scan() {
		lines = append(lines, strings.TrimSpace(scanner.Text()))
	}
	values, err := p.read(lines)
	if errors.Is(err, errInfeasible) {
		return nil, nil
	}
	if err != nil {
		return nil, fmt.Errorf("%s gave no answer: %w", p.title, err)
	}
	weights := make(bilp.Weights, vars)
	for _, line := range values {
		var v int
		var value float64
		_, err := fmt.Sscanf(line, "x%d %g", &v, &value)
		isVariable := 0 <= v && v < vars
		inRange := math.Round(value) == 0 || math.Round(value) == 1
		if err != nil || !isVariable || !inRange {
			return nil, fmt.Errorf("%s wrote %.80q, which is not a value of a binary variable", p.title, line)
		}
		weights[v] = value
	}
	return weights, nil
}

// numbered names the parts of a model by their numbers, so that an answer is easy to read back.
type numbered struct{}

func (numbered) VarName(v bilp.Var) string { return "x" + strconv.Itoa(int(v)) }
func (numbered) RowName(r bilp.Row) string { return "c" + strconv.Itoa(int(r)) }
