package postgres

import (
	"context"
	"errors"
	"fmt"
	"net"
	"net/url"
	"path/filepath"
	"strconv"

	"github.com/jackc/pgx/v5"
)

// Endpoint is the way to a running cluster, whichever process runs it.
type Endpoint struct {
	dir      string
	password string
	port     int
}

// Exists reports whether a folder has a cluster.
func Exists(dir string) (bool, error) {
	major, err := recordedMajor(filepath.Join(dir, dataName))
	return major != anyMajor, err
}

// Attach finds the server that another process runs in a folder.
func Attach(dir string) (e *Endpoint, err error) {
	e = &Endpoint{dir: dir}
	running := readPidFile(e.path(dataName))
	if !running.ready {
		return nil, fmt.Errorf("the PostgreSQL in %s is starting or stopping: try again in a moment", dir)
	}
	e.port = running.port
	e.password, err = readPassword(e.path(passwordName))
	return e, err
}

// Address returns the server's host and port.
func (e *Endpoint) Address() string {
	return net.JoinHostPort(loopback, strconv.Itoa(e.port))
}

// Password returns the password of [User].
func (e *Endpoint) Password() string { return e.password }

// URL returns the connection string of a database, password included.
func (e *Endpoint) URL(database string) string {
	u := url.URL{
		Scheme:   "postgres",
		User:     url.UserPassword(User, e.password),
		Host:     e.Address(),
		Path:     database,
		RawQuery: "sslmode=disable",
	}
	return u.String()
}

// HasDatabase reports whether the cluster has a database of that name.
func (e *Endpoint) HasDatabase(ctx context.Context, name string) (has bool, err error) {
	err = e.session(ctx, func(conn *pgx.Conn) error {
		return conn.QueryRow(ctx, "SELECT EXISTS (SELECT FROM pg_database WHERE datname = $1)", name).Scan(&has)
	})
	return has, err
}

// EnsureDatabase creates an empty database unless one of that name exists.
func (e *Endpoint) EnsureDatabase(ctx context.Context, name string) error {
	has, err := e.HasDatabase(ctx, name)
	if err == nil && !has {
		err = e.session(ctx, func(conn *pgx.Conn) error {
			// Nobody can be connected to template0, so the copy never has to wait.
			_, err := conn.Exec(ctx, "CREATE DATABASE "+pgx.Identifier{name}.Sanitize()+" TEMPLATE template0")
			return err
		})
	}
	if err != nil {
		return fmt.Errorf("create database %s: %w", name, err)
	}
	return nil
}

// session lends a connection to the cluster itself.
func (e *Endpoint) session(ctx context.Context, use func(*pgx.Conn) error) error {
	conn, err := pgx.Connect(ctx, e.URL("postgres"))
	if err != nil {
		return err
	}
	return errors.Join(use(conn), conn.Close(context.WithoutCancel(ctx)))
}

func (e *Endpoint) path(name string) string { return filepath.Join(e.dir, name) }
