package cli

import (
	"encoding/json"
	"fmt"
	"os"

	"oddoku/puzzles/format"
)

// pieceSize is how much output a worker holds before it passes it on.
const pieceSize = 64 << 10

// printed is a stretch of a command's output.
type printed struct {
	results  []byte // for standard output
	messages []byte // for standard error
	status   status
	tasks    int // finished in this stretch
}

// printer collects what a worker prints until its turn comes.
type printer struct {
	printed
	pieces chan printed
}

func (p *printer) Write(text []byte) (int, error) {
	p.results = append(p.results, text...)
	p.flushIfFull()
	return len(text), nil
}

func (p *printer) flushIfFull() {
	if len(p.results) >= pieceSize {
		p.flush()
	}
}

func (p *printer) flush() {
	p.pieces <- p.printed
	p.printed = printed{}
}

func (p *printer) raise(s status) { p.status = max(p.status, s) }

func (p *printer) warn(text string) {
	p.messages = fmt.Appendf(p.messages, "oddoku: %s\n", format.Clean(text))
}

func printJSON[T any](p *printer, value T) {
	encoder := json.NewEncoder(p)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		p.warn(err.Error())
		p.raise(gaveUp)
	}
}

// print delivers output to the standard streams.
func (a *app) print(p printed) error {
	a.status = max(a.status, p.status)
	if len(p.results) > 0 {
		if _, err := os.Stdout.Write(p.results); err != nil {
			return err
		}
	}
	p.printMessages()
	return nil
}

func (p printed) printMessages() {
	if len(p.messages) > 0 {
		fmt.Fprintf(os.Stderr, "%s", p.messages)
	}
}
