// Vizing audits Su and Vu's distributed edge coloring, colors graphs, and tests
// other edge colorers. Run "vizing --help" for the commands.
package main

import (
	"os"

	"github.com/vizing-audit/vizing/internal/cli"
)

func main() {
	os.Exit(cli.Main(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}
