package batch

import (
	"encoding/json"
	"os"

	"oddoku/cli/internal/console"
	"oddoku/cli/internal/exit"
)

// pieceSize is how much output a worker holds before it passes it on.
const pieceSize = 64 << 10

// Output is a piece of what a batch prints. It may end in the middle of a task.
type Output struct {
	Results  []byte // for standard output
	Messages []byte // for standard error
	Status   exit.Status
	Tasks    int // how many were finished in this piece
}

// Print writes the results to standard output, and then the messages to standard error.
func (o Output) Print() error {
	if len(o.Results) > 0 {
		if _, err := os.Stdout.Write(o.Results); err != nil {
			return err
		}
	}
	o.PrintMessages()
	return nil
}

// PrintMessages writes only the messages, to standard error.
func (o Output) PrintMessages() {
	if len(o.Messages) > 0 {
		_, _ = os.Stderr.Write(o.Messages) // there is nowhere left to report a failure
	}
}

// Printer collects what a worker prints until its turn comes. It is an [io.Writer] for
// the results, and never fails.
type Printer struct {
	Output
	pieces chan Output
}

func (p *Printer) Write(text []byte) (int, error) {
	p.Results = append(p.Results, text...)
	p.FlushIfFull()
	return len(text), nil
}

// FlushIfFull passes the output on if there is enough of it. A task that appends to
// Results itself, to save a copy, calls it afterwards.
func (p *Printer) FlushIfFull() {
	if len(p.Results) >= pieceSize {
		p.flush()
	}
}

func (p *Printer) flush() {
	p.pieces <- p.Output
	p.Output = Output{}
}

// Warn adds a message for standard error.
func (p *Printer) Warn(message string) { p.Messages = append(p.Messages, console.Line(message)...) }

// PrintJSON adds a value to the results, as one line of JSON.
func PrintJSON[T any](p *Printer, value T) {
	encoder := json.NewEncoder(p)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		p.Warn(err.Error())
		p.Status.Raise(exit.GaveUp)
	}
}
