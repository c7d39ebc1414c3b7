package dialog

import (
	"strings"

	"oddoku/internal/english"
)

// Sentence gives an error's text a capital and a full stop. It leaves names
// such as "r4c3" and "oddoku" as they are.
func Sentence(text string) string {
	first, _, _ := strings.Cut(text, " ")
	isPlainWord := first != "" && strings.Trim(first, "abcdefghijklmnopqrstuvwxyz-") == ""
	if isPlainWord && first != "oddoku" {
		text = english.Capital(text)
	}
	if strings.HasSuffix(text, ".") || strings.HasSuffix(text, "?") {
		return text
	}
	return text + "."
}
