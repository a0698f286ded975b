// Novate is an open clearing house that follows the published rules of NSCC.
package main

import (
	"os"

	"github.com/novate-clearing/novate/internal/cli"
	"github.com/novate-clearing/novate/internal/embedded"
)

func main() { os.Exit(cli.Main(embedded.Open)) }
