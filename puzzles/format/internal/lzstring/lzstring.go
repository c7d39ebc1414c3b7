// Package lzstring packs and unpacks text as the JavaScript library lz-string
// does in compressToBase64.
//
// The scheme is LZW over UTF-16 code units, with a dictionary that starts
// empty. Codes 0 and 1 announce a unit not seen before, spelled out in 8 or 16
// bits, and code 2 ends the text. From 3 up, codes stand for the dictionary's
// phrases; a new unit is numbered before the phrase that it ends. A code takes
// as many bits as the highest one that could come next.
// Numbers are written lowest bit first, into base64 digits filled from the top.
package lzstring

import (
	"errors"
	"math/bits"
	"slices"
	"strings"
	"unicode/utf16"
)

// The codes that are no phrase, and the first that is one.
const (
	newByte = iota
	newUnit
	endOfText
	firstPhrase
)

// bitsPerDigit is how much one character of the alphabet holds.
const bitsPerDigit = 6

// unitWidth returns the number of bits in the unit that newByte or newUnit announces.
func unitWidth(announcement int) int { return 8 << announcement }

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The ways in which unpacking fails.
var (
	ErrDamaged  = errors.New("damaged or cut short")
	ErrTooLarge = errors.New("too large")
)

// Compress returns the packed form of s.
//
// Each round writes the longest known phrase that the rest starts with, and learns that
// phrase with one more unit. For "abab" it writes a new a, a new b, and the code of "ab".
func Compress(s string) string {
	c := compressor{codes: map[phrase]int{}}
	units := utf16.Encode([]rune(s))
	for len(units) > 0 {
		code, length := c.longestPhrase(units)
		if length > 0 {
			c.writeCode(code)
		} else {
			code = c.writeNewUnit(units[0])
			length = 1
		}
		units = units[length:]
		if len(units) > 0 {
			c.learn(phrase{prefix: code, last: units[0]})
		} else {
			c.learn(phrase{prefix: -1}) // The reader sets a code aside here too, which may widen the last one.
		}
	}
	c.writeCode(endOfText)
	return c.out.finish()
}

type phrase struct {
	prefix int // the code of all but its last unit, or 0 if it is one unit
	last   uint16
}

type compressor struct {
	out    bitWriter
	codes  map[phrase]int
	newest phrase
}

func (c *compressor) learn(p phrase) {
	c.codes[p] = firstPhrase + len(c.codes)
	c.newest = p
}

// longestPhrase returns the code and the length of the longest known phrase that units
// start with. The length is 0 if even the first unit is new.
func (c *compressor) longestPhrase(units []uint16) (code, length int) {
	for _, unit := range units {
		longer, known := c.codes[phrase{prefix: code, last: unit}]
		if !known {
			break
		}
		code = longer
		length++
	}
	return code, length
}

func (c *compressor) writeCode(code int) {
	highest := firstPhrase + len(c.codes) - 1
	c.out.write(code, bits.Len(uint(highest)))
}

// writeNewUnit spells out a unit, and returns the code that it has from now on.
func (c *compressor) writeNewUnit(unit uint16) int {
	announcement := newByte
	if unit > 0xff {
		announcement = newUnit
	}
	c.writeCode(announcement)
	c.out.write(int(unit), unitWidth(announcement))
	// The phrase that was learned last ends in this unit, and has to be numbered after it.
	ended := c.newest
	single := phrase{last: unit}
	c.learn(single)
	if len(c.codes) > 1 {
		c.codes[ended], c.codes[single] = c.codes[single], c.codes[ended]
	}
	return c.codes[single]
}

// Decompress unpacks a payload, unless its text is more than limit bytes long.
func Decompress(payload string, limit int) (string, error) {
	// A phrase is a stretch of the text so far, so the dictionary holds no text.
	type span struct{ from, to int }
	var units []uint16
	phrases := make([]span, firstPhrase)
	in := bitReader{digits: payload}
	for {
		code := in.read(bits.Len(uint(len(phrases) - 1)))
		from := len(units)
		switch {
		case in.failed || code >= len(phrases):
			return "", ErrDamaged
		case code == endOfText:
			text := string(utf16.Decode(units))
			if len(text) > limit {
				return "", ErrTooLarge
			}
			return text, nil
		case code < endOfText:
			unit := in.read(unitWidth(code))
			units = append(units, uint16(unit))
			beforeNewest := max(len(phrases)-1, firstPhrase)
			phrases = slices.Insert(phrases, beforeNewest, span{from: from, to: from + 1})
		default:
			// The copy goes one unit at a time, since the newest phrase ends with its own first unit.
			for i := phrases[code].from; i < phrases[code].to; i++ {
				units = append(units, units[i])
			}
		}
		if len(units) > limit {
			return "", ErrTooLarge
		}
		// The next phrase is what was just added, and the unit that will come next.
		phrases = append(phrases, span{from: from, to: len(units) + 1})
	}
}

type bitWriter struct {
	digits        []byte
	value, filled int // of the digit being made
}

func (w *bitWriter) write(number, width int) {
	for i := range width {
		bit := number >> i & 1
		w.value = w.value<<1 | bit
		w.filled++
		if w.filled == bitsPerDigit {
			w.digits = append(w.digits, alphabet[w.value])
			w.value = 0
			w.filled = 0
		}
	}
}

// finish pads with at least one bit, as lz-string does, and then to a multiple of four digits.
func (w *bitWriter) finish() string {
	w.write(0, bitsPerDigit-w.filled)
	for len(w.digits)%4 != 0 {
		w.digits = append(w.digits, '=')
	}
	return string(w.digits)
}

type bitReader struct {
	digits      string
	value, left int // of the digit being read
	failed      bool
}

func (r *bitReader) read(width int) int {
	number := 0
	for i := range width {
		if r.left == 0 {
			if r.digits == "" || strings.IndexByte(alphabet, r.digits[0]) < 0 {
				r.failed = true
				return 0
			}
			r.value = strings.IndexByte(alphabet, r.digits[0])
			r.left = bitsPerDigit
			r.digits = r.digits[1:]
		}
		r.left--
		bit := r.value >> r.left & 1
		number |= bit << i
	}
	return number
}
