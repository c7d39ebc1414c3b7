// Package spool holds output whose beginning is not known until its end, such as a JSON
// object that starts with how the search ended. What is too long for memory goes,
// compressed, to a temporary file.
package spool

import (
	"bufio"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"os"
)

// MaxMemory is how many bytes a spool holds before it turns to the disk.
const MaxMemory = 1 << 20

// Spool is first written, then read any number of times, and at last discarded.
// The zero value is empty and ready.
type Spool struct {
	recent []byte // what follows the contents of the file

	file       *os.File // nil while everything fits in memory
	compressor *flate.Writer
	fileSize   int64 // 0 until the writing has ended
}

func (s *Spool) Write(p []byte) (int, error) {
	s.recent = append(s.recent, p...)
	if len(s.recent) >= MaxMemory {
		if err := s.moveToFile(); err != nil {
			return 0, noRoom(err)
		}
	}
	return len(p), nil
}

func (s *Spool) moveToFile() error {
	if s.file == nil {
		file, err := os.CreateTemp("", "oddoku-")
		if err != nil {
			return err
		}
		// On a system that can remove an open file, not even a kill then leaves it behind.
		_ = os.Remove(file.Name())
		s.file = file
		s.compressor, _ = flate.NewWriter(file, flate.BestSpeed) // only a wrong level fails
	}
	if _, err := s.compressor.Write(s.recent); err != nil {
		return err
	}
	s.recent = s.recent[:0]
	return nil
}

// Reader ends the writing. Each reader that it returns starts at the beginning.
func (s *Spool) Reader() (io.Reader, error) {
	if s.file == nil {
		return bytes.NewReader(s.recent), nil
	}
	if s.fileSize == 0 {
		if err := s.finishFile(); err != nil {
			return nil, noRoom(err)
		}
	}
	compressed := bufio.NewReader(io.NewSectionReader(s.file, 0, s.fileSize))
	return io.MultiReader(flate.NewReader(compressed), bytes.NewReader(s.recent)), nil
}

func (s *Spool) finishFile() (err error) {
	if err := s.compressor.Close(); err != nil {
		return err
	}
	s.fileSize, err = s.file.Seek(0, io.SeekCurrent)
	return err
}

// Discard removes the temporary file, if there is one.
func (s *Spool) Discard() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name()) // it is gone already, except on Windows
	}
}

func noRoom(err error) error {
	return fmt.Errorf("so much output needs room in the temporary folder: %w", err)
}
