//go:build !unix

package external

import "os/exec"

// killWithChildren leaves the default, which ends the process alone.
func killWithChildren(*exec.Cmd) {}
