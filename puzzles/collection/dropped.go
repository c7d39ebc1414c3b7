package collection

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

// backslashed matches a character that is escaped for a shell.
var backslashed = regexp.MustCompile(`\\(.)`)

// droppedPath returns the path that a terminal wrote for a file dropped on it: a
// file:// URL, or a name quoted or escaped for a shell. It leaves a text alone if that is
// a file as it stands, or would not be one without its quotes and escapes either.
func droppedPath(typed string) string {
	trimmed := strings.TrimSpace(typed)
	if pathExists(typed) || strings.Contains(trimmed, "\n") {
		return typed
	}
	unquoted := strings.Trim(trimmed, `'"`)
	if path, ok := localFileURL(unquoted); ok {
		return path
	}
	readings := [...]string{
		unquoted,
		strings.ReplaceAll(unquoted, `'\''`, "'"),    // 'it'\''s mine.txt'
		backslashed.ReplaceAllString(unquoted, "$1"), // it\'s\ mine.txt
	}
	for _, path := range readings {
		if pathExists(path) {
			return path
		}
	}
	return typed
}

// localFileURL returns the path in a file:// URL for this machine.
func localFileURL(text string) (path string, ok bool) {
	link, err := url.Parse(text)
	isLocalFile := err == nil && link.Scheme == "file" && (link.Host == "" || link.Host == "localhost")
	if !isLocalFile {
		return "", false
	}
	// On Windows, file:///C:/a.txt has a slash too many before its drive.
	if withDrive := strings.TrimPrefix(link.Path, "/"); filepath.VolumeName(withDrive) != "" {
		return withDrive, true
	}
	return link.Path, true
}

func pathExists(path string) bool {
	_, err := os.Stat(path)
	return err == nil
}
