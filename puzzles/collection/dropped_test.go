package collection

import (
	"net/url"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestDroppedFilesAreFound(t *testing.T) {
	path := filepath.Join(t.TempDir(), "it's my puzzle (1).txt")
	if err := os.WriteFile(path, nil, 0o600); err != nil {
		t.Fatal(err)
	}
	link := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	for _, typed := range []string{
		strings.NewReplacer(`\`, `\\`, " ", `\ `, "(", `\(`, ")", `\)`, "'", `\'`).Replace(path) + " ",
		"'" + strings.ReplaceAll(path, "'", `'\''`) + "'",
		link.String() + "\r\n",
	} {
		if source, err := Resolve(typed); err != nil || filepath.Clean(source.Path) != path {
			t.Errorf("%q: got %+v and %v, want the path %s", typed, source, err, path)
		}
	}
	if source, err := Resolve(link.String() + ".gone"); !os.IsNotExist(err) {
		t.Errorf("a missing file: got %+v and %v, want an error that it does not exist", source, err)
	}
}
