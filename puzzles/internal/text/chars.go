package text

import "strings"

// Figures is the decimal digits, as a set for [ConsistsOf] and [CountOf].
const Figures = "0123456789"

// ConsistsOf reports whether every character of s is in a set. That is true of an empty s.
func ConsistsOf(s, set string) bool { return strings.Trim(s, set) == "" }

// CountOf counts the bytes of s that are in a set.
func CountOf(s, set string) (count int) {
	for i := range len(s) {
		if strings.IndexByte(set, s[i]) >= 0 {
			count++
		}
	}
	return count
}

// HasAnyPrefix reports whether s starts with one of some prefixes.
func HasAnyPrefix(s string, prefixes ...string) bool {
	for _, prefix := range prefixes {
		if strings.HasPrefix(s, prefix) {
			return true
		}
	}
	return false
}
