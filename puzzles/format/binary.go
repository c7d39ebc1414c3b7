package format

import (
	"errors"
	"strings"

	"oddoku/puzzles/internal/text"
)

// refuseBinary says what a file is that has no text to read, and what to do instead. It goes
// by the signature on the first line, in which bytes that are not UTF-8 have been read as
// Windows-1252. It returns nil for any other file.
func refuseBinary(first string) error {
	const typeItIn = "type the puzzle in with 'oddoku new'"
	switch {
	case isPicture(first):
		return errors.New("this is a picture, and oddoku reads only text: " + typeItIn)
	case strings.HasPrefix(first, "%PDF-"):
		return errors.New("this is a PDF, which oddoku does not read: copy the grid as text, or " + typeItIn)
	case text.HasAnyPrefix(first, "PK\x03\x04", "ÐÏ\x11à"): // zip, and the older files of Microsoft Office
		return errors.New("this is a workbook, a document or a zip archive: " +
			"save the sheet as CSV, paste its cells, or unpack it")
	case strings.HasPrefix(first, `{\rtf`):
		return errors.New("this is rich text (RTF): save it as plain text")
	case text.HasAnyPrefix(first, "\x1f‹", "BZh91AY", "ý7zXZ", "(µ/ý", "7z¼¯"): // gzip, bzip2, xz, zstd, 7-Zip
		return errors.New("this is a compressed file: unpack it first")
	default:
		return nil
	}
}

func isPicture(first string) bool {
	// These are PNG, JPEG, GIF, TIFF and SVG.
	if text.HasAnyPrefix(first, "‰PNG", "ÿØÿ", "GIF87a", "GIF89a", "II*\x00", "MM\x00*", "<svg") {
		return true
	}
	// The signatures of BMP, WebP and HEIC could start a title, so they count only beside a zero byte.
	hasSignature := text.HasAnyPrefix(first, "BM", "RIFF") || strings.Index(first, "ftyp") == 4
	return hasSignature && strings.Contains(first, "\x00")
}
