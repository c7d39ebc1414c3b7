package collection

import (
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var escaped = regexp.MustCompile(`\\(.)`)

// undrop returns the path that a terminal wrote for a file dropped on it: a
// file:// URL, or a name quoted or escaped for a shell. It leaves alone what is
// a file as it stands, and what would not be one either way.
func undrop(typed string) string {
	if _, err := os.Stat(typed); err == nil || strings.Contains(strings.TrimSpace(typed), "\n") {
		return typed
	}
	bare := strings.Trim(strings.TrimSpace(typed), `'"`)
	if link, err := url.Parse(bare); err == nil && link.Scheme == "file" && (link.Host == "" || link.Host == "localhost") {
		if drive := strings.TrimPrefix(link.Path, "/"); filepath.VolumeName(drive) != "" {
			return drive
		}
		return link.Path
	}
	for _, path := range [...]string{bare, strings.ReplaceAll(bare, `'\''`, "'"), escaped.ReplaceAllString(bare, "$1")} {
		if _, err := os.Stat(path); err == nil {
			return path
		}
	}
	return typed
}
