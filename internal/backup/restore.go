package backup

import (
	"archive/tar"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"strings"

	"github.com/klauspost/compress/gzip"

	"github.com/novate-clearing/novate/internal/disk"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

// draftName is where, in the new state folder, the backup is unpacked and tried.
const draftName = "restoring"

// Restore makes a new or empty folder the state folder of a backup. It has
// PostgreSQL recover the copy, so that a bad one is found now. A failure leaves the folder as it was.
func Restore(ctx context.Context, file, stateDir string) (m Manifest, err error) {
	in, err := os.Open(file)
	if err != nil {
		return m, Refusal{err}
	}
	defer in.Close()
	b, err := open(file, in)
	if err != nil {
		return m, err
	}
	entries, err := os.ReadDir(stateDir)
	fresh := errors.Is(err, fs.ErrNotExist)
	switch {
	case err != nil && !fresh:
		return m, refuse("cannot restore into %s: %w", stateDir, errors.Unwrap(err))
	case len(entries) > 0:
		return m, refuse("%s already holds %s: give --data a new or an empty folder", stateDir, entries[0].Name())
	}
	draft := filepath.Join(stateDir, draftName)
	if err := os.MkdirAll(draft, 0o700); err != nil {
		return m, refuse("cannot restore into %s: %w", stateDir, errors.Unwrap(err))
	}
	defer func() {
		if err = errors.Join(err, os.RemoveAll(draft)); err != nil && fresh {
			err = errors.Join(err, os.Remove(stateDir))
		}
	}()
	if err := b.unpack(ctx, draft); err != nil {
		return m, err
	}
	switch err := statedir.Visit(ctx, draft, func(*postgres.Endpoint) error { return nil }); {
	case errors.Is(err, statedir.ErrNoCluster):
		return m, b.damaged(errors.New("it has no cluster in it"))
	case err != nil:
		return m, fmt.Errorf("the backup does not start: %w", err)
	}
	return b.Manifest, moveUp(draft)
}

// reader stands after a backup's manifest.
type reader struct {
	Manifest
	file    string
	zipped  io.Reader
	entries *tar.Reader
}

func open(file string, in io.Reader) (*reader, error) {
	foreign := refuse("%s is not a backup: name a file that novate backup wrote", file)
	zipped, err := gzip.NewReader(in)
	if err != nil {
		return nil, foreign
	}
	b := &reader{file: file, zipped: zipped, entries: tar.NewReader(zipped)}
	const longest = 1 << 16
	first, err := b.entries.Next()
	if err != nil || first.Name != manifestName || json.NewDecoder(io.LimitReader(b.entries, longest)).Decode(&b.Manifest) != nil {
		return nil, foreign
	}
	switch {
	case b.Format != format:
		return nil, refuse("%s has format %d, and this novate knows %d: restore it with novate %s or later", file, b.Format, format, b.Version)
	case b.Platform != platform:
		return nil, refuse("%s was taken on %s, and PostgreSQL's files do not move to %s: restore it there", file, b.Platform, platform)
	}
	return b, nil
}

func (b *reader) damaged(err error) error {
	return refuse("%s is damaged or cut short (%w): copy it again, or use another backup", b.file, err)
}

func (b *reader) unpack(ctx context.Context, dir string) error {
	for ctx.Err() == nil {
		entry, err := b.entries.Next()
		if errors.Is(err, io.EOF) {
			// The checksum is at the very end.
			if _, err = io.Copy(io.Discard, b.zipped); err == nil {
				return nil
			}
		}
		if err != nil {
			return b.damaged(err)
		}
		if err := b.place(dir, entry); err != nil {
			return err
		}
	}
	return ctx.Err()
}

// place makes only folders and plain files, so no path can lead out of dir.
func (b *reader) place(dir string, entry *tar.Header) error {
	name := filepath.Join(dir, path.Clean(entry.Name))
	switch {
	case !filepath.IsLocal(entry.Name) || entry.Typeflag != tar.TypeDir && entry.Typeflag != tar.TypeReg:
		return b.damaged(fmt.Errorf("no state folder has %q", entry.Name))
	case entry.Typeflag == tar.TypeDir:
		return os.MkdirAll(name, 0o700)
	}
	if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
		return err
	}
	out, err := os.OpenFile(name, os.O_CREATE|os.O_EXCL|os.O_WRONLY, 0o600)
	if err != nil {
		return err
	}
	_, err = io.Copy(out, b.entries)
	if _, onDisk := errors.AsType[*fs.PathError](err); err != nil && !onDisk {
		err = b.damaged(err)
	}
	// PostgreSQL flushes its own files as it recovers them.
	if err == nil && !strings.HasPrefix(entry.Name, statedir.ClusterDir+"/data/") {
		err = out.Sync()
	}
	return errors.Join(err, out.Close())
}

// moveUp moves the cluster last, since that is what makes a folder a state folder.
func moveUp(draft string) error {
	stateDir := filepath.Dir(draft)
	entries, err := os.ReadDir(draft)
	if err != nil {
		return err
	}
	move := func(name string) error { return os.Rename(filepath.Join(draft, name), filepath.Join(stateDir, name)) }
	for _, entry := range entries {
		if name := entry.Name(); name != statedir.ClusterDir {
			if err := errors.Join(disk.Flush(filepath.Join(draft, name)), move(name)); err != nil {
				return err
			}
		}
	}
	return errors.Join(move(statedir.ClusterDir), disk.Flush(stateDir))
}
