// Package starter brings inputs to the books, and starts and signals the
// workflows that clear them.
package starter

import (
	"go.temporal.io/sdk/client"

	"github.com/novate-clearing/novate/internal/store"
)

// House is one installation: its books, and the Temporal namespace that keeps its time.
type House struct {
	Store        *store.Store
	Temporal     client.Client
	Installation store.Installation
}

// Queue returns the house's task queue. It is the installation's own, so that
// no worker runs a workflow against another's books.
func (h House) Queue() string { return "novate-" + h.Installation.ID }
