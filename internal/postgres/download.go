package postgres

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	embeddedpostgres "github.com/fergusstrange/embedded-postgres"
)

const (
	downloadVersion = embeddedpostgres.V17
	downloadMajor   = 17
	mavenCentral    = "https://repo1.maven.org/maven2"
)

func downloadFolder() (string, error) {
	cache, err := os.UserCacheDir()
	return filepath.Join(cache, "novate", "postgresql-"+string(downloadVersion)), err
}

// download puts a server in the user's cache folder, where later runs find it.
// Its error says how to install the wanted major version instead.
func download(ctx context.Context, repository string, wanted int) (binaries, error) {
	dir, err := downloadFolder()
	if err == nil {
		done := make(chan error, 1)
		go func() { done <- fetch(repository, dir) }() // the library takes no context
		select {
		case err = <-done:
		case <-ctx.Done():
			return binaries{}, ctx.Err()
		}
	}
	// Even after an error: another process may have finished first.
	if b, ok := inspect(ctx, filepath.Join(dir, "bin")); ok {
		return b, nil
	}
	if err == nil {
		err = fmt.Errorf("the binaries in %s do not run on this system", dir)
	}
	return binaries{}, fmt.Errorf("no suitable PostgreSQL server (%d or later) is installed: run `%s` (downloading one failed: %w)",
		oldestMajor, installCommand(wanted), err)
}

// fetch unpacks the release beside dir and renames it, so dir is whole or absent.
func fetch(repository, dir string) (err error) {
	if err := os.MkdirAll(filepath.Dir(dir), 0o755); err != nil {
		return err
	}
	staging, err := os.MkdirTemp(filepath.Dir(dir), "download-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(staging)) }()

	// The library unpacks only on its way to starting a server of its own. An
	// encoding that initdb rejects stops it right after the part we want.
	unpacked := filepath.Join(staging, "unpacked")
	err = embeddedpostgres.NewDatabase(embeddedpostgres.DefaultConfig().
		Version(downloadVersion).BinaryRepositoryURL(repository).
		CachePath(staging).RuntimePath(filepath.Join(staging, "run")).BinariesPath(unpacked).
		Port(0).Encoding("none").Logger(io.Discard)).Start()
	if err != nil && !strings.Contains(err.Error(), "unable to init database") {
		return err
	}
	return os.Rename(unpacked, dir)
}
