//go:build unix

package external

import (
	"os/exec"
	"syscall"
)

// killWithChildren makes a cancel end the whole process group, since the
// executable may be a script that starts the real solver.
func killWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}
