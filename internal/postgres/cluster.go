// Package postgres runs a private PostgreSQL cluster in a folder: on a free
// loopback port, behind a generated password, for as long as this process lives.
package postgres

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"strconv"

	"github.com/jackc/pgx/v5"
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

// Cluster is a running server and its folder.
type Cluster struct {
	dir       string
	temporary bool
	binaries  binaries
	account   account
	password  string
	port      int
	server    *process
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
	c := &Cluster{dir: dir, temporary: o.Temporary}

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
	if err := c.serve(ctx, freePort); err != nil {
		return nil, err
	}
	return c, nil
}

// Address returns the server's host and port.
func (c *Cluster) Address() string {
	return net.JoinHostPort(loopback, strconv.Itoa(c.port))
}

// Password returns the password of [User].
func (c *Cluster) Password() string { return c.password }

// URL returns the connection string of a database, password included.
func (c *Cluster) URL(database string) string {
	u := url.URL{
		Scheme:   "postgres",
		User:     url.UserPassword(User, c.password),
		Host:     c.Address(),
		Path:     database,
		RawQuery: "sslmode=disable",
	}
	return u.String()
}

// EnsureDatabase creates an empty database unless one of that name exists.
func (c *Cluster) EnsureDatabase(ctx context.Context, name string) error {
	conn, err := pgx.Connect(ctx, c.URL("postgres"))
	if err == nil {
		err = errors.Join(ensureDatabase(ctx, conn, name), conn.Close(ctx))
	}
	if err != nil {
		return fmt.Errorf("create database %s: %w", name, err)
	}
	return nil
}

func ensureDatabase(ctx context.Context, conn *pgx.Conn, name string) error {
	var exists bool
	err := conn.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", name).Scan(&exists)
	if err != nil || exists {
		return err
	}
	// Nobody can be connected to template0, so the copy never has to wait.
	_, err = conn.Exec(ctx, "CREATE DATABASE "+pgx.Identifier{name}.Sanitize()+" TEMPLATE template0")
	return err
}

// Stop ends every session and waits for the server to exit.
func (c *Cluster) Stop() error {
	mode := fastShutdown
	if c.temporary {
		mode = immediateShutdown
	}
	if err := c.server.stop(mode); err != nil {
		return fmt.Errorf("stop PostgreSQL (see %s): %w", c.path(logName), err)
	}
	return nil
}

func (c *Cluster) path(name string) string { return filepath.Join(c.dir, name) }
