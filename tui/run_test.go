//go:build unix

package tui

import (
	"os/exec"
	"path/filepath"
	"syscall"
	"testing"
)

func TestTheScreenLeavesAnIgnoredSignalIgnored(t *testing.T) {
	path := filepath.Join(t.TempDir(), "oddoku")
	if out, err := exec.Command("go", "build", "-o", path, "oddoku").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	term := binary{"sh", t.TempDir()}.start(t, nil, "-c", `trap '' HUP INT; exec "$0"`, path)
	for _, s := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if err := term.cmd.Process.Signal(s); err != nil {
			t.Fatal(err)
		}
	}
	term.send("3").waitFor("your 3").send("H").waitFor("where to look").send("q").exitsCleanly()
}
