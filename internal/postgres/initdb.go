package postgres

import (
	"context"
	"crypto/rand"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"syscall"

	"github.com/novate-clearing/novate/internal/disk"
)

const draftPrefix = "initdb-"

// initialize creates the data folder under a draft name and then renames it,
// so that a run killed halfway leaves either a whole cluster or none.
func (c *Cluster) initialize(ctx context.Context) error {
	if err := c.removeDrafts(); err != nil {
		return err
	}
	if err := c.writePassword(); err != nil {
		return fmt.Errorf("write the PostgreSQL password: %w", err)
	}
	// A fresh name, since the initdb of a killed run may not have noticed yet.
	draft := draftPrefix + rand.Text()
	view := c.account.view(c.dir)
	args := []string{
		"--pgdata", filepath.Join(view, draft),
		"--username", User,
		"--pwfile", filepath.Join(view, passwordName),
		"--auth", "scram-sha-256",
		"--locale", "C",
		"--encoding", "UTF8",
		"--no-instructions",
	}
	if c.temporary {
		args = append(args, "--no-sync")
	}
	initdb, err := c.spawn("initdb", syscall.SIGTERM, args...)
	if err != nil {
		return err
	}
	select {
	case <-initdb.exited:
	case <-ctx.Done():
		initdb.abort(syscall.SIGTERM)
		return ctx.Err()
	}
	if initdb.err != nil {
		return fmt.Errorf("create a PostgreSQL cluster in %s: %w\n%s%s", c.dir, initdb.err, initdb.output(), c.hint())
	}
	if err := os.Rename(c.path(draft), c.path(dataName)); err != nil {
		return err
	}
	return c.flush(c.dir)
}

// hint names the likely cure when the programs fail under another account.
func (c *Cluster) hint() string {
	if c.account.kind == currentUser {
		return ""
	}
	return "\nPostgreSQL runs without root's privileges: if it was denied access, run as an ordinary user"
}

func (c *Cluster) removeDrafts() error {
	entries, err := os.ReadDir(c.dir)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), draftPrefix) {
			// A draft that is still being written to only wastes space.
			_ = os.RemoveAll(c.path(entry.Name()))
		}
	}
	return nil
}

func (c *Cluster) writePassword() error {
	path := c.path(passwordName)
	if err := os.RemoveAll(path); err != nil {
		return err
	}
	if err := os.WriteFile(path, []byte(rand.Text()+"\n"), 0o600); err != nil {
		return err
	}
	if err := c.account.takeOver(path); err != nil {
		return err
	}
	return c.flush(path)
}

// flush makes a file or a folder's entries survive a power cut.
func (c *Cluster) flush(path string) error {
	if c.temporary {
		return nil
	}
	return disk.Flush(path)
}

func readPassword(path string) (string, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return "", fmt.Errorf("read the PostgreSQL password (if it is lost, restore it from a backup): %w", err)
	}
	return strings.TrimSpace(string(text)), nil
}
