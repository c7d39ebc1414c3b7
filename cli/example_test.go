package cli_test

import (
	"fmt"
	"os"

	"oddoku/cli"
)

// Main takes its command from os.Args. Here the second puzzle has two 1s in a row,
// which gives the exit status 1.
func ExampleMain() {
	saved := os.Args
	defer func() { os.Args = saved }()

	os.Args = []string{"oddoku", "solve", "--format", "line", "..34341221434321", "11.............."}
	status := cli.Main("1.0.0")
	fmt.Println("exit status", status)
	// Output:
	// 1234341221434321
	// no solution
	// exit status 1
}
