//go:build unix

package tui

import (
	"syscall"
	"testing"
)

func TestTheScreenLeavesAnIgnoredSignalIgnored(t *testing.T) {
	path := build(t)
	shell := binary{path: "sh", state: t.TempDir()}
	term := shell.start(t, nil, "-c", `trap '' HUP INT; exec "$0"`, path)
	for _, s := range []syscall.Signal{syscall.SIGHUP, syscall.SIGINT} {
		if err := term.cmd.Process.Signal(s); err != nil {
			t.Fatal(err)
		}
	}
	term.send("3").waitFor("your 3").send("H").waitFor("where to look").send("q").exitsCleanly()
}
