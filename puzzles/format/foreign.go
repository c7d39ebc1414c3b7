package format

import (
	"errors"
	"slices"
	"strings"
)

// foreignFile says what a file is that has no text to read, by its first line.
// Bytes that are not UTF-8 have been read as Windows-1252.
func foreignFile(first string) error {
	starts := func(signs ...string) bool {
		return slices.ContainsFunc(signs, func(sign string) bool { return strings.HasPrefix(first, sign) })
	}
	const typeItIn = "type the puzzle in with 'oddoku new'"
	switch isBinary := strings.Contains(first, "\x00"); {
	case starts("‰PNG", "ÿØÿ", "GIF87a", "GIF89a", "II*\x00", "MM\x00*", "<svg"),
		isBinary && (starts("BM", "RIFF") || strings.Index(first, "ftyp") == 4):
		return errors.New("this is a picture, and oddoku reads only text: " + typeItIn)
	case starts("%PDF-"):
		return errors.New("this is a PDF, which oddoku does not read: copy the grid as text, or " + typeItIn)
	case starts("PK\x03\x04", "ÐÏ\x11à"):
		return errors.New("this is a workbook, a document or a zip archive: save the sheet as CSV, paste its cells, or unpack it")
	case starts(`{\rtf`):
		return errors.New("this is rich text (RTF): save it as plain text")
	case starts("\x1f‹", "BZh91AY", "ý7zXZ", "(µ/ý", "7z¼¯"):
		return errors.New("this is a compressed file: unpack it first")
	}
	return nil
}
