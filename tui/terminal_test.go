//go:build unix

package tui

import (
	"errors"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"

	"oddoku/tui/internal/store"
)

// patience is how long a test waits before it calls the program stuck.
const patience = time.Minute

// terminal is the real program running in an emulated terminal.
type terminal struct {
	t   *testing.T
	cmd *exec.Cmd
	tty *os.File

	mu     sync.Mutex
	screen *vt.Emulator
	output strings.Builder
}

// binary is the built program and a state folder for it.
type binary struct{ path, state string }

// build compiles the program and returns its path.
func build(t *testing.T) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), "oddoku")
	if out, err := exec.Command("go", "build", "-o", path, "oddoku").CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, out)
	}
	return path
}

func (b binary) start(t *testing.T, stdin io.Reader, args ...string) *terminal {
	t.Helper()
	term := &terminal{t: t, cmd: exec.Command(b.path, args...), screen: vt.NewEmulator(80, 24)}
	term.cmd.Env = []string{"TERM=xterm-256color", "XDG_STATE_HOME=" + b.state, "HOME=" + b.state}
	term.cmd.Dir = b.state
	term.cmd.Stdin = stdin
	// The terminal is named by standard output, since standard input may be a pipe.
	ownTerminal := &syscall.SysProcAttr{Setsid: true, Setctty: true, Ctty: 1}
	tty, err := pty.StartWithAttrs(term.cmd, &pty.Winsize{Rows: 24, Cols: 80}, ownTerminal)
	if err != nil {
		t.Fatal(err)
	}
	term.tty = tty
	go func() { _, _ = io.Copy(term, term.tty) }()
	go func() { _, _ = io.Copy(io.Discard, term.screen) }() // this terminal answers no queries
	t.Cleanup(func() {
		_ = term.cmd.Process.Kill()
		_ = term.cmd.Wait()
		_ = term.tty.Close()
	})
	term.waitFor("? help")
	return term
}

func (term *terminal) Write(data []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	term.output.Write(data)
	return term.screen.Write(data)
}

func (term *terminal) read() (screen, output string) {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.screen.String(), term.output.String()
}

func (term *terminal) send(text string) *terminal {
	term.t.Helper()
	if _, err := term.tty.WriteString(text); err != nil {
		term.t.Fatal(err)
	}
	return term
}

func (term *terminal) waitUntil(what string, holds func(screen, output string) bool) {
	term.t.Helper()
	deadline := time.Now().Add(patience)
	for !holds(term.read()) {
		if time.Now().After(deadline) {
			screen, _ := term.read()
			term.t.Fatalf("waited in vain for %s:\n%s", what, screen)
		}
		time.Sleep(10 * time.Millisecond)
	}
}

func (term *terminal) waitFor(text string) *terminal {
	term.t.Helper()
	term.waitUntil(text, func(screen, _ string) bool { return strings.Contains(screen, text) })
	return term
}

// waitForOutput waits for text among all that the program has written, escape sequences too.
func (term *terminal) waitForOutput(what, text string) {
	term.t.Helper()
	term.waitUntil(what, func(_, output string) bool { return strings.Contains(output, text) })
}

// gridDigits reads the digits between a screen's outer grid lines.
func gridDigits(screen string) string {
	var digits []rune
	for row := range strings.Lines(screen) {
		first := strings.Index(row, "┃")
		last := strings.LastIndex(row, "┃")
		if first < last {
			for _, r := range row[first:last] {
				if r >= '1' && r <= '9' {
					digits = append(digits, r)
				}
			}
		}
	}
	return string(digits)
}

func (term *terminal) exitsCleanly() {
	term.t.Helper()
	if err := term.cmd.Wait(); err != nil {
		term.t.Fatal(err)
	}
	term.waitForOutput("the terminal to be restored", "\x1b[?1049l")
}

// fillSmallDisk mounts a small file system on a folder, and leaves it no room. It
// skips the test on a machine that does not allow that.
func fillSmallDisk(t *testing.T, dir string) {
	t.Helper()
	mount := exec.Command("mount", "-t", "tmpfs", "-o", "size=64k", "tmpfs", dir)
	if out, err := mount.CombinedOutput(); err != nil {
		t.Skipf("no file system can be mounted here: %v: %s", err, out)
	}
	t.Cleanup(func() {
		if out, err := exec.Command("umount", "-l", dir).CombinedOutput(); err != nil {
			t.Errorf("%v: %s", err, out)
		}
	})
	err := os.WriteFile(filepath.Join(dir, "ballast"), make([]byte, 1<<20), 0o600)
	if !errors.Is(err, syscall.ENOSPC) {
		t.Fatalf("filling the disk gave %v, want no space left", err)
	}
}

func TestTheProgramWorksInARealTerminal(t *testing.T) {
	path := build(t)
	fresh := func(t *testing.T) binary { return binary{path: path, state: t.TempDir()} }

	t.Run("copy, hint and solve in one burst", func(t *testing.T) {
		term := fresh(t).start(t, nil, "new").send(mipWise + "HS").waitFor("only solution")
		term.waitUntil("the solution", func(screen, _ string) bool { return gridDigits(screen) == mipSolved })
		term.send("q").exitsCleanly()
	})
	t.Run("a piped puzzle takes keys from the terminal", func(t *testing.T) {
		fresh(t).start(t, strings.NewReader(mipWise)).send("H").waitFor("where to look").
			send("q").exitsCleanly()
	})
	t.Run("a key hard on the heels of Esc", func(t *testing.T) {
		fresh(t).start(t, nil).send("?\x1bH").waitFor("where to look")
	})
	t.Run("paste, click and copy", func(t *testing.T) {
		term := fresh(t).start(t, nil, "new").send("\x1b[200~" + mipWise + "\x1b[201~").waitFor("18 givens")
		term.send("\x1b[<0;25;5M").waitFor("r1c6").send("y\r")
		term.waitForOutput("OSC 52", "\x1b]52;c;")
	})

	t.Run("a full disk loses nothing", func(t *testing.T) {
		b := fresh(t)
		fillSmallDisk(t, b.state)
		term := b.start(t, nil).send("3q").waitFor("This board is not saved").waitFor("no space left").
			send("jjj\r")
		if err := term.cmd.Wait(); err == nil {
			t.Error("the exit status is 0, though the edit was not saved")
		}
		term.waitForOutput("the board as text", "entries:\r\n3 ")

		elsewhere := filepath.Join(t.TempDir(), "rescued.odk")
		b.start(t, nil).send("3q").waitFor("This board is not saved").
			send("\r" + elsewhere + "\r").exitsCleanly()
		equal(t, "the entry in the file", items(t, readFile(t, elsewhere))[0].Game.Entries.Values()[0], 3)
	})

	signal := func(s os.Signal) func(*terminal) {
		return func(term *terminal) { _ = term.cmd.Process.Signal(s) }
	}
	for name, stop := range map[string]func(*terminal){
		"q":       func(term *terminal) { term.send("q") },
		"Ctrl+C":  func(term *terminal) { term.send("\x03") },
		"SIGTERM": signal(syscall.SIGTERM),
		"SIGHUP":  signal(syscall.SIGHUP),
	} {
		t.Run("resumes after "+name, func(t *testing.T) {
			b := fresh(t)
			term := b.start(t, nil).send("3lp57").waitFor("pencilled 5")
			stop(term.send("ll").waitFor("r1c4"))
			term.exitsCleanly()
			b.start(t, nil).waitFor("r1c4").send("uuh").waitFor("your 3")
		})
	}
	t.Run("resumes after kill -9", func(t *testing.T) {
		b := fresh(t)
		term := b.start(t, nil, "new").send(mipWise + "\t3lp57")
		term.waitUntil("the autosave", func(string, string) bool {
			saved, found, _ := store.New(filepath.Join(b.state, "oddoku", "boards")).Latest()
			return found && saved.History.Now().Pencil.Values()[1].Len() == 2
		})
		signal(syscall.SIGKILL)(term)
		b.start(t, nil).waitFor("18 givens").waitFor("₅₇").send("uuh").waitFor("your 3")
	})
}
