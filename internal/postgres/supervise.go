package postgres

import (
	"context"
	"time"
)

// restartPause keeps a server that cannot start, as on a full disk, from being tried without rest.
const restartPause = time.Second

// supervise starts the server again whenever it dies, at the same address, until it is told to stop.
func (c *Cluster) supervise() {
	ctx, cancel := context.WithCancel(context.Background())
	ended := make(chan struct{})
	c.stopSupervising = func() {
		cancel()
		<-ended
	}
	go func() {
		defer close(ended)
		for {
			select {
			case <-ctx.Done():
				return
			case <-c.server.exited:
			}
			if pause(ctx, restartPause) == nil && stopLeftover(ctx, c.path(dataName)) == nil {
				// The server's own log says why it does not start.
				_, _ = c.serve(ctx, func() (int, error) { return c.port, nil })
			}
		}
	}()
}
