// Package postgres runs a private PostgreSQL cluster in a folder: on a free
// loopback port, behind a generated password, for as long as this process lives.
package postgres

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
)

// User is the cluster's only role, a superuser.
const User = "novate"

const loopback = "127.0.0.1"

// Names inside the cluster's folder.
const (
	dataName     = "data"
	passwordName = "password"
	logName      = "postgres.log"
)

// Options say where a cluster lives.
type Options struct {
	// Dir is the cluster's folder, created if need be. The caller must be its
	// only user: a server found running there is taken for a leftover and stopped.
	Dir string
	// Temporary promises that the caller deletes Dir after Stop, so the cluster
	// need not be flushed to disk when it is created or stopped.
	Temporary bool
}

// Cluster is a server that this process runs, and starts again if it dies.
type Cluster struct {
	Endpoint
	temporary bool
	binaries  binaries
	account   account
	// server belongs to the supervisor until that has been stopped.
	server          *process
	stopSupervising func()
}

// Start creates the cluster if the folder has none, and returns once it accepts
// connections. If it fails or ctx ends first, no process is left running.
func Start(ctx context.Context, o Options) (*Cluster, error) {
	dir, err := filepath.Abs(o.Dir)
	if err != nil {
		return nil, fmt.Errorf("locate the PostgreSQL folder: %w", err)
	}
	if err := os.MkdirAll(dir, 0o700); err != nil {
		return nil, fmt.Errorf("create the PostgreSQL folder: %w", err)
	}
	c := &Cluster{Endpoint: Endpoint{dir: dir}, temporary: o.Temporary}

	major, err := recordedMajor(c.path(dataName))
	if err != nil {
		return nil, err
	}
	if c.binaries, err = obtainBinaries(ctx, major); err != nil {
		return nil, err
	}
	if c.account, err = chooseAccount(ctx, dir, c.binaries); err != nil {
		return nil, err
	}
	if major == anyMajor {
		err = c.initialize(ctx)
	} else {
		err = stopLeftover(ctx, c.path(dataName))
	}
	if err != nil {
		return nil, err
	}
	if c.password, err = readPassword(c.path(passwordName)); err != nil {
		return nil, err
	}
	if c.port, err = c.serve(ctx, freePort); err != nil {
		return nil, err
	}
	c.supervise()
	return c, nil
}

// Stop ends every session and waits for the server to exit.
func (c *Cluster) Stop() error {
	c.stopSupervising()
	mode := fastShutdown
	if c.temporary {
		mode = immediateShutdown
	}
	if err := c.server.stop(mode); err != nil {
		return fmt.Errorf("stop PostgreSQL (see %s): %w", c.path(logName), err)
	}
	return nil
}
