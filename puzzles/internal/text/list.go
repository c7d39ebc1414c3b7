package text

import "strings"

// List joins one or more things as a sentence does: "a, b and c".
func List(things []string) string {
	last := len(things) - 1
	if last == 0 {
		return things[0]
	}
	return strings.Join(things[:last], ", ") + " and " + things[last]
}
