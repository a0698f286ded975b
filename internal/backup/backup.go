// Package backup writes a state folder to one file, while its server runs or not, and makes a state folder of such a file.
//
// The file is a gzipped tar. Its first entry is the manifest, and the others have the paths that they had in the folder.
package backup

import (
	"archive/tar"
	"bufio"
	"bytes"
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"runtime"
	"time"

	"github.com/klauspost/compress/gzip"

	"github.com/novate-clearing/novate/internal/disk"
	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

const (
	manifestName = "novate-backup.json"
	format       = 1
	platform     = runtime.GOOS + "/" + runtime.GOARCH
)

// Manifest says what a backup is.
type Manifest struct {
	Format int `json:"format"`
	// Version is that of the novate that took it, and Platform where.
	Version  string    `json:"version"`
	Platform string    `json:"platform"`
	Began    time.Time `json:"began"`
}

// Refusal is an error that the caller can mend by naming another file or folder.
type Refusal struct{ error }

func refuse(format string, args ...any) error { return Refusal{fmt.Errorf(format, args...)} }

// companions are what a state folder has beside its cluster, its lock and its logs.
var companions = []string{statedir.TokenFile, statedir.RulesFile, statedir.MailDir + "/*.eml"}

// Write backs a state folder up. The file gets its name only once it is whole and on disk.
func Write(ctx context.Context, stateDir, file, version string) (size int64, err error) {
	if _, err := os.Lstat(file); err == nil {
		return 0, refuse("%s exists already: choose another name, or remove it first", file)
	}
	draft, err := os.CreateTemp(filepath.Dir(file), filepath.Base(file)+".partial-")
	if err != nil {
		return 0, refuse("cannot write %s: %w", file, errors.Unwrap(err))
	}
	defer func() {
		if err != nil {
			err = errors.Join(err, os.Remove(draft.Name()))
		}
	}()
	err = statedir.Visit(ctx, stateDir, func(cluster *postgres.Endpoint) error {
		for _, name := range []string{statedir.BooksDatabase, statedir.WorkflowsDatabase} {
			if has, err := cluster.HasDatabase(ctx, name); !has {
				return cmp.Or(err, refuse("%s has no database %s, so that must be on an outside server: use that server's own tools", stateDir, name))
			}
		}
		return pack(ctx, draft, stateDir, cluster, Manifest{format, version, platform, time.Now().UTC().Truncate(time.Second)})
	})
	size, sizeErr := draft.Seek(0, io.SeekCurrent)
	if err := errors.Join(err, sizeErr, draft.Sync(), draft.Close()); err != nil {
		return 0, err
	}
	if err := os.Rename(draft.Name(), file); err != nil {
		return 0, err
	}
	return size, disk.Flush(filepath.Dir(file))
}

func pack(ctx context.Context, w io.Writer, stateDir string, cluster *postgres.Endpoint, m Manifest) error {
	buffered := bufio.NewWriterSize(w, 1<<20)
	zipped, err := gzip.NewWriterLevel(buffered, gzip.BestSpeed)
	if err != nil {
		return err
	}
	a := archive{Writer: tar.NewWriter(zipped), began: m.Began}
	text, err := json.Marshal(m)
	if err != nil {
		return err
	}
	if err := a.text(manifestName, text); err != nil {
		return err
	}
	if err := cluster.Snapshot(ctx, archive{a.Writer, m.Began, statedir.ClusterDir}); err != nil {
		return err
	}
	// The mail comes last, so that no notice that the books count as written is missing.
	if err := a.companions(os.DirFS(stateDir)); err != nil {
		return err
	}
	return errors.Join(a.Close(), zipped.Close(), buffered.Flush())
}

// archive writes entries under a folder.
type archive struct {
	*tar.Writer
	began time.Time
	under string
}

func (a archive) Folder(name string) error {
	return a.WriteHeader(&tar.Header{Typeflag: tar.TypeDir, Name: path.Join(a.under, name) + "/", Mode: 0o700, ModTime: a.began})
}

func (a archive) File(name string, size int64, content io.Reader) error {
	if err := a.WriteHeader(&tar.Header{Name: path.Join(a.under, name), Size: size, Mode: 0o600, ModTime: a.began}); err != nil {
		return err
	}
	_, err := io.Copy(a.Writer, content)
	return err
}

func (a archive) text(name string, text []byte) error {
	return a.File(name, int64(len(text)), bytes.NewReader(text))
}

func (a archive) companions(folder fs.FS) error {
	for _, pattern := range companions {
		names, err := fs.Glob(folder, pattern)
		if err != nil {
			return err
		}
		for _, name := range names {
			text, err := fs.ReadFile(folder, name)
			if err != nil {
				return err
			}
			if err := a.text(name, text); err != nil {
				return err
			}
		}
	}
	return nil
}
