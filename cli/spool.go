package cli

import (
	"bufio"
	"bytes"
	"compress/flate"
	"fmt"
	"io"
	"os"
)

// spoolMemory is how much a spool holds before it turns to the disk.
const spoolMemory = 1 << 20

// spool holds output whose beginning is not known until its end. What is too
// long for memory goes, compressed, to a temporary file. The zero value is empty.
type spool struct {
	recent []byte
	file   *os.File
	packer *flate.Writer
	size   int64 // of the file, once it is being read
}

func (s *spool) Write(p []byte) (int, error) {
	s.recent = append(s.recent, p...)
	if len(s.recent) < spoolMemory {
		return len(p), nil
	}
	if s.file == nil {
		file, err := os.CreateTemp("", "oddoku-")
		if err != nil {
			return 0, spoolFailure(err)
		}
		_ = os.Remove(file.Name()) // where an open file can be, not even a kill leaves it behind
		s.file = file
		s.packer, _ = flate.NewWriter(file, flate.BestSpeed) // only a wrong level fails
	}
	if _, err := s.packer.Write(s.recent); err != nil {
		return 0, spoolFailure(err)
	}
	s.recent = s.recent[:0]
	return len(p), nil
}

// reader ends the writing, and reads from the start each time that it is called.
func (s *spool) reader() (_ io.Reader, err error) {
	if s.file == nil {
		return bytes.NewReader(s.recent), nil
	}
	if s.size == 0 {
		err = s.packer.Close()
		if err == nil {
			s.size, err = s.file.Seek(0, io.SeekCurrent)
		}
		if err != nil {
			return nil, spoolFailure(err)
		}
	}
	packed := bufio.NewReader(io.NewSectionReader(s.file, 0, s.size))
	return io.MultiReader(flate.NewReader(packed), bytes.NewReader(s.recent)), nil
}

func (s *spool) discard() {
	if s.file != nil {
		_ = s.file.Close()
		_ = os.Remove(s.file.Name())
	}
}

func spoolFailure(err error) error {
	return fmt.Errorf("so much output needs room in the temporary folder: %w", err)
}
