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

const (
	newByte = iota
	newUnit
	endOfText
	firstPhrase
)

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"

// The ways in which unpacking fails.
var (
	ErrDamaged  = errors.New("damaged or cut short")
	ErrTooLarge = errors.New("too large")
)

// Compress returns the packed form of s.
func Compress(s string) string {
	type phrase struct {
		prefix int // the code of all but its last unit; 0 if there is none
		last   uint16
	}
	var out bitWriter
	codes := map[phrase]int{}
	var newest phrase
	learn := func(p phrase) {
		codes[p] = firstPhrase + len(codes)
		newest = p
	}
	writeCode := func(code int) { out.write(code, bits.Len(uint(firstPhrase+len(codes)-1))) }

	for units := utf16.Encode([]rune(s)); len(units) > 0; {
		first := units[0]
		units = units[1:]
		code, known := codes[phrase{0, first}]
		if known {
			for len(units) > 0 && codes[phrase{code, units[0]}] != 0 {
				code, units = codes[phrase{code, units[0]}], units[1:]
			}
			writeCode(code)
		} else {
			announcement := newByte
			if first > 0xff {
				announcement = newUnit
			}
			writeCode(announcement)
			out.write(int(first), 8<<announcement)
			before := newest
			learn(phrase{0, first})
			if len(codes) > 1 {
				codes[before], codes[newest] = codes[newest], codes[before]
			}
			code = codes[newest]
		}
		if len(units) > 0 {
			learn(phrase{code, units[0]})
		} else {
			learn(phrase{prefix: -1}) // The reader sets a code aside here too.
		}
	}
	writeCode(endOfText)
	return out.finish()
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
			units = append(units, uint16(in.read(8<<code)))
			phrases = slices.Insert(phrases, max(len(phrases)-1, firstPhrase), span{from, from + 1})
		default:
			// One unit at a time: the newest phrase ends with its own first unit.
			for i := phrases[code].from; i < phrases[code].to; i++ {
				units = append(units, units[i])
			}
		}
		if len(units) > limit {
			return "", ErrTooLarge
		}
		phrases = append(phrases, span{from, len(units) + 1})
	}
}

type bitWriter struct {
	digits        []byte
	value, filled int // of the digit being made
}

func (w *bitWriter) write(number, width int) {
	for i := range width {
		w.value, w.filled = w.value<<1|number>>i&1, w.filled+1
		if w.filled == 6 {
			w.digits = append(w.digits, alphabet[w.value])
			w.value = 0
			w.filled = 0
		}
	}
}

// finish pads with at least one bit, as lz-string does.
func (w *bitWriter) finish() string {
	w.write(0, 6-w.filled)
	return string(w.digits) + strings.Repeat("=", -len(w.digits)&3)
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
			r.left = 6
			r.digits = r.digits[1:]
		}
		r.left--
		number |= r.value >> r.left & 1 << i
	}
	return number
}
