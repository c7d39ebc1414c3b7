package spool

import (
	"io"
	"strings"
	"testing"
)

func TestASpoolHoldsLittleAndReadsTwice(t *testing.T) {
	const lines = 5000
	var s Spool
	defer s.Discard()
	line := strings.Repeat("123456789", 100)
	for range lines {
		if _, err := io.WriteString(&s, line); err != nil || len(s.recent) >= MaxMemory {
			t.Fatalf("it holds %d bytes (%v), want fewer than %d", len(s.recent), err, MaxMemory)
		}
	}
	want := strings.Repeat(line, lines)
	for range 2 {
		r, err := s.Reader()
		if err != nil {
			t.Fatal(err)
		}
		if got, err := io.ReadAll(r); string(got) != want {
			t.Errorf("it gave back %d bytes (%v), want the %d that were written", len(got), err, len(want))
		}
	}
}
