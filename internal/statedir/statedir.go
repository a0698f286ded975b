// Package statedir locks a state folder, and reaches the databases in it whether or not a server is running there.
package statedir

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"syscall"

	"github.com/novate-clearing/novate/internal/postgres"
)

// Names in a state folder.
const (
	ClusterDir = "postgres"
	MailDir    = "mail"
	TokenFile  = "operator.token"
	RulesFile  = "rules.toml"
	lockFile   = "lock"
)

// The databases of its cluster that hold what cannot be made again.
const (
	BooksDatabase     = "novate"
	WorkflowsDatabase = "temporal"
)

// ErrNoCluster is in the chain of a refusal to visit a folder that is no state folder.
var ErrNoCluster = errors.New("holds no database")

var errInUse = errors.New("is in use by another novate")

// Lock takes a lock that the kernel releases however the process ends.
func Lock(dir string) (release func() error, err error) {
	lock, err := os.OpenFile(filepath.Join(dir, lockFile), os.O_CREATE|os.O_RDWR, 0o600)
	if err != nil {
		return nil, fmt.Errorf("lock the state folder: %w", err)
	}
	fd := int(lock.Fd())
	switch err = syscall.Flock(fd, syscall.LOCK_EX|syscall.LOCK_NB); {
	case errors.Is(err, syscall.EWOULDBLOCK):
		err = fmt.Errorf("the state folder %s %w: stop that one, or choose another folder", dir, errInUse)
	case err != nil:
		err = fmt.Errorf("lock the state folder %s (it must be on a file system with locks): %w", dir, err)
	default:
		// Closing is not enough while a child between fork and exec shares the file.
		return func() error { return errors.Join(syscall.Flock(fd, syscall.LOCK_UN), lock.Close()) }, nil
	}
	return nil, errors.Join(err, lock.Close())
}

// Visit calls use with a folder's cluster: that of the novate that is running there, or else one started for the call.
func Visit(ctx context.Context, dir string, use func(*postgres.Endpoint) error) (err error) {
	home := filepath.Join(dir, ClusterDir)
	exists, err := postgres.Exists(home)
	if err != nil {
		return err
	}
	if !exists {
		return fmt.Errorf("the folder %s %w: give --data the state folder of novate serve or novate run", dir, ErrNoCluster)
	}
	release, err := Lock(dir)
	if errors.Is(err, errInUse) {
		running, err := postgres.Attach(home)
		if err != nil {
			return err
		}
		return use(running)
	}
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, release()) }()
	cluster, err := postgres.Start(ctx, postgres.Options{Dir: home})
	if err != nil {
		return err
	}
	return errors.Join(use(&cluster.Endpoint), cluster.Stop())
}
