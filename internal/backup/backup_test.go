package backup

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"golang.org/x/sync/errgroup"

	"github.com/novate-clearing/novate/internal/postgres"
	"github.com/novate-clearing/novate/internal/statedir"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func connect(t *testing.T, cluster *postgres.Endpoint) *pgx.Conn {
	t.Helper()
	conn, err := pgx.Connect(t.Context(), cluster.URL("postgres"))
	must(t, err)
	t.Cleanup(func() { _ = conn.Close(context.Background()) }) // the server may have gone first
	return conn
}

func wantRefusal(t *testing.T, err error, phrase string) {
	t.Helper()
	if _, refused := errors.AsType[Refusal](err); !refused || !strings.Contains(err.Error(), phrase) {
		t.Errorf("got %v, want a refusal with %q", err, phrase)
	}
}

func TestABackupUnderLoadIsOfOneMoment(t *testing.T) {
	ctx, state, file := t.Context(), t.TempDir(), filepath.Join(t.TempDir(), "backup.tar.gz")
	release, err := statedir.Lock(state)
	must(t, err)
	cluster, err := postgres.Start(ctx, postgres.Options{Dir: filepath.Join(state, statedir.ClusterDir)})
	must(t, err)
	must(t, os.WriteFile(filepath.Join(state, "operator.token"), []byte("secret"), 0o600))
	must(t, cluster.EnsureDatabase(ctx, statedir.WorkflowsDatabase))
	_, err = Write(ctx, state, file, "test")
	wantRefusal(t, err, "has no database novate")
	must(t, cluster.EnsureDatabase(ctx, statedir.BooksDatabase))
	conn := connect(t, &cluster.Endpoint)
	_, err = conn.Exec(ctx, `create table debits (n serial primary key); create table credits (n serial primary key); insert into debits default values; insert into credits default values`)
	must(t, err)

	loading, stop := context.WithCancel(ctx)
	var load errgroup.Group
	load.Go(func() (err error) {
		for i := 0; loading.Err() == nil && err == nil; i++ {
			// Checkpoints would recycle the log that the backup needs.
			_, err = conn.Exec(ctx, `insert into debits select from generate_series(1, 100); insert into credits select from generate_series(1, 100)`)
			if err == nil && i%20 == 0 {
				_, err = conn.Exec(ctx, `checkpoint`)
			}
		}
		return err
	})
	_, err = Write(ctx, state, file, "test")
	stop()
	must(t, errors.Join(err, load.Wait(), cluster.Stop(), release()))

	restored := filepath.Join(t.TempDir(), "new")
	_, err = Restore(ctx, file, restored)
	must(t, err)
	must(t, statedir.Visit(ctx, restored, func(cluster *postgres.Endpoint) error {
		var debits, credits int
		err := connect(t, cluster).QueryRow(ctx, `select (select count(*) from debits), (select count(*) from credits)`).Scan(&debits, &credits)
		if debits != credits || debits < 2 {
			t.Errorf("the copy has %d debits and %d credits", debits, credits)
		}
		return err
	}))
	if token, err := os.ReadFile(filepath.Join(restored, "operator.token")); string(token) != "secret" {
		t.Errorf("the copy's token is %q, %v", token, err)
	}

	t.Run("nothing is overwritten", func(t *testing.T) {
		_, err := Write(ctx, state, file, "test")
		wantRefusal(t, err, "exists already")
		_, err = Restore(ctx, file, restored)
		wantRefusal(t, err, "a new or an empty folder")
	})
	t.Run("a stopped folder is backed up too", func(t *testing.T) {
		second := filepath.Join(t.TempDir(), "second.tar.gz")
		_, err := Write(ctx, restored, second, "test")
		must(t, err)
		_, err = Restore(ctx, second, t.TempDir())
		must(t, err)
	})
	t.Run("damage is found", func(t *testing.T) {
		whole, err := os.ReadFile(file)
		must(t, err)
		flipped := bytes.Clone(whole)
		flipped[len(flipped)-6] ^= 1
		wantUnusable(t, whole[:len(whole)/2], "cut short")
		wantUnusable(t, flipped, "checksum")
	})
}

func TestTemporaryBooksCannotBeBackedUp(t *testing.T) {
	state := t.TempDir()
	release, err := statedir.Lock(state)
	must(t, err)
	cluster, err := postgres.Start(t.Context(), postgres.Options{Dir: filepath.Join(state, statedir.ClusterDir), Temporary: true})
	must(t, err)
	must(t, errors.Join(cluster.EnsureDatabase(t.Context(), statedir.BooksDatabase), cluster.EnsureDatabase(t.Context(), statedir.WorkflowsDatabase)))
	_, err = Write(t.Context(), state, filepath.Join(t.TempDir(), "backup.tar.gz"), "test")
	must(t, errors.Join(cluster.Stop(), release()))
	if err == nil || !strings.Contains(err.Error(), "start novate with --data") {
		t.Errorf("got %v", err)
	}
}

// wantUnusable checks that a file is refused, and leaves nothing behind.
func wantUnusable(t *testing.T, content []byte, phrase string) {
	t.Helper()
	dir := t.TempDir()
	file := filepath.Join(dir, "backup.tar.gz")
	must(t, os.WriteFile(file, content, 0o600))
	_, err := Restore(t.Context(), file, filepath.Join(dir, "state"))
	wantRefusal(t, err, phrase)
	if entries, err := os.ReadDir(dir); len(entries) != 1 {
		t.Errorf("the folder has %v, %v", entries, err)
	}
}

func TestFilesThatAreNoBackup(t *testing.T) {
	packed := func(manifest string, entries ...tar.Header) []byte {
		var file bytes.Buffer
		zipped := gzip.NewWriter(&file)
		a := archive{Writer: tar.NewWriter(zipped)}
		must(t, a.text(manifestName, []byte(manifest)))
		for _, entry := range entries {
			must(t, a.WriteHeader(&entry))
		}
		must(t, errors.Join(a.Close(), zipped.Close()))
		return file.Bytes()
	}
	ours := fmt.Sprintf(`{"format": %d, "platform": %q}`, format, platform)
	for phrase, content := range map[string][]byte{
		"is not a backup":      []byte("member\nA\n"),
		"name a file that":     packed("?"),
		"novate v9 or later":   packed(`{"format": 9, "version": "v9"}`),
		"taken on plan9/386":   packed(`{"format": 1, "platform": "plan9/386"}`),
		`has "../outside"`:     packed(ours, tar.Header{Name: "../outside"}),
		`has "operator.token"`: packed(ours, tar.Header{Name: "operator.token", Typeflag: tar.TypeSymlink, Linkname: "elsewhere"}),
		"has no cluster in it": packed(ours),
	} {
		wantUnusable(t, content, phrase)
	}
}
