// Package examples holds the example week, for the binary to carry.
package examples

import "embed"

// Files has the scenario under week, and under demo the order that the demo leaves pended.
//
//go:embed week demo
var Files embed.FS
