// Package english holds the grammar that every layer needs for its messages.
package english

import "strings"

// WithArticle puts "a" or "an" before the noun of a clue: "a cage", "an arrow", "an X".
// It goes by the first letter, which is right for the nouns of oddoku's rules but not for
// all of English. The noun must not be empty.
func WithArticle(noun string) string {
	if strings.ContainsAny(noun[:1], "aeiouX") {
		return "an " + noun
	}
	return "a " + noun
}

// List joins things as a sentence does: "a", "a or b", "a, b or c".
func List(things []string, conjunction string) string {
	if len(things) <= 1 {
		return strings.Join(things, "")
	}
	last := len(things) - 1
	return strings.Join(things[:last], ", ") + " " + conjunction + " " + things[last]
}

// Capital makes the first letter a capital. The text must start with an ASCII character.
func Capital(text string) string { return strings.ToUpper(text[:1]) + text[1:] }
