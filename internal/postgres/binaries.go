package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"iter"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"strings"
)

const (
	// anyMajor is the version asked for by a folder that has no cluster yet.
	anyMajor = 0
	// oldestMajor is the oldest version that a new cluster may have.
	oldestMajor = 14
)

// installFolders are where packages put the server without adding it to PATH.
var installFolders = []string{
	"/usr/lib/postgresql/*/bin",
	"/usr/pgsql-*/bin",
	"/usr/libexec/postgresql*",
	"/usr/local/pgsql/bin",
	"/opt/homebrew/opt/postgresql*/bin",
	"/usr/local/opt/postgresql*/bin",
	"/home/linuxbrew/.linuxbrew/opt/postgresql*/bin",
	"/Applications/Postgres.app/Contents/Versions/*/bin",
}

var versionPattern = regexp.MustCompile(`\(PostgreSQL\) (\d+)`)

// binaries is a folder that holds both initdb and postgres.
type binaries struct {
	dir   string
	major int
}

func (b binaries) path(program string) string { return filepath.Join(b.dir, program) }

// recordedMajor returns the major version that initdb recorded in a data
// folder, or anyMajor if there is no such folder.
func recordedMajor(data string) (int, error) {
	if _, err := os.Stat(data); errors.Is(err, fs.ErrNotExist) {
		return anyMajor, nil
	}
	text, err := os.ReadFile(filepath.Join(data, "PG_VERSION"))
	if err != nil {
		return 0, fmt.Errorf("read the cluster's version: %w", err)
	}
	major, err := strconv.Atoi(strings.TrimSpace(string(text)))
	if err != nil || major <= 0 {
		return 0, fmt.Errorf("%s has a damaged PG_VERSION file: restore the folder from a backup", data)
	}
	return major, nil
}

// obtainBinaries finds a server of the given major version, or downloads one.
func obtainBinaries(ctx context.Context, major int) (binaries, error) {
	found, others := findBinaries(ctx, candidateFolders(ctx), major)
	switch {
	case ctx.Err() != nil:
		return binaries{}, ctx.Err()
	case found.dir != "":
		return found, nil
	case major != anyMajor && major != downloadMajor:
		return binaries{}, fmt.Errorf(
			"the state folder was made by PostgreSQL %d and no other version can open it (installed: %v): run `%s`, or use a new state folder",
			major, others, installCommand(major))
	}
	return download(ctx, mavenCentral, major)
}

// findBinaries returns the first suitable server in folders. If there is none,
// it returns the versions that it passed over.
func findBinaries(ctx context.Context, folders iter.Seq[string], major int) (found binaries, others []int) {
	for dir := range folders {
		b, ok := inspect(ctx, dir)
		if !ok {
			continue
		}
		if b.major == major || major == anyMajor && b.major >= oldestMajor {
			return b, nil
		}
		others = append(others, b.major)
	}
	slices.Sort(others)
	return binaries{}, slices.Compact(others)
}

// inspect reports whether dir holds a server that runs. A client-only install
// has pg_config, and in Homebrew's case even initdb, but no postgres.
func inspect(ctx context.Context, dir string) (binaries, bool) {
	b := binaries{dir: dir}
	if _, err := exec.LookPath(b.path("initdb")); err != nil {
		return b, false
	}
	out, err := exec.CommandContext(ctx, b.path("postgres"), "--version").Output()
	match := versionPattern.FindSubmatch(out)
	if err != nil || match == nil {
		return b, false
	}
	b.major, err = strconv.Atoi(string(match[1]))
	return b, err == nil
}

// candidateFolders yields the places to look, the user's own choice first.
func candidateFolders(ctx context.Context) iter.Seq[string] {
	return func(yield func(string) bool) {
		for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
			if filepath.IsAbs(dir) && !yield(dir) {
				return
			}
		}
		out, err := exec.CommandContext(ctx, "pg_config", "--bindir").Output()
		if err == nil && !yield(strings.TrimSpace(string(out))) {
			return
		}
		for _, pattern := range installFolders {
			dirs, _ := filepath.Glob(pattern) // fails only on a malformed pattern
			for _, dir := range slices.Backward(dirs) {
				if !yield(dir) {
					return
				}
			}
		}
		if dir, err := downloadFolder(); err == nil {
			yield(filepath.Join(dir, "bin"))
		}
	}
}

// installCommand returns what a user of this system types to install a server.
func installCommand(major int) string {
	versioned := func(format, plain string) string {
		if major == anyMajor {
			return plain
		}
		return fmt.Sprintf(format, major)
	}
	if runtime.GOOS == "darwin" {
		return "brew install " + versioned("postgresql@%d", "postgresql@17")
	}
	if _, err := exec.LookPath("dnf"); err == nil {
		return "sudo dnf install " + versioned("postgresql%[1]d-server postgresql%[1]d-contrib", "postgresql-server postgresql-contrib")
	}
	return "sudo apt-get install " + versioned("postgresql-%d", "postgresql")
}
