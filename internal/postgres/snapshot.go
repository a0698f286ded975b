package postgres

import (
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"slices"
	"strings"

	"github.com/jackc/pgx/v5"
)

const walFolder = dataName + "/pg_wal"

// A copy leaves out what only the running server has a use for, and keeps the folders that hold it.
var (
	transientFiles   = []string{pidFileName, "postmaster.opts", "pg_internal.init", "backup_label.old"}
	transientFolders = []string{"pg_wal", "pg_replslot", "pg_dynshmem", "pg_notify", "pg_serial", "pg_snapshots", "pg_stat_tmp", "pg_subtrans", "pgsql_tmp"}
)

// Copier is given a cluster's folders and files, by their paths in the cluster's own folder.
type Copier interface {
	Folder(name string) error
	// File takes exactly size bytes.
	File(name string, size int64, content io.Reader) error
}

// Snapshot copies the cluster while it works. The files are torn, and come with the stretch of the
// log that mends them: a server started on the copy has all its databases as they stood when the copying ended.
func (e *Endpoint) Snapshot(ctx context.Context, to Copier) error {
	// Ending the session ends a backup that has failed, and frees the log.
	return e.session(ctx, func(conn *pgx.Conn) error { return snapshot{os.DirFS(e.dir), to}.take(ctx, conn) })
}

type snapshot struct {
	folder fs.FS
	to     Copier
}

func (s snapshot) take(ctx context.Context, conn *pgx.Conn) error {
	var level string
	if err := conn.QueryRow(ctx, `show wal_level`).Scan(&level); err != nil || level == "minimal" {
		return cmp.Or(err, errors.New("these books are temporary, and keep too little log for a backup: start novate with --data to keep them"))
	}
	begin, end := `pg_backup_start('novate', true)`, `pg_backup_stop(false)`
	if strings.HasPrefix(conn.PgConn().ParameterStatus("server_version"), "14") {
		begin, end = `pg_start_backup('novate', true, false)`, `pg_stop_backup(false, false)`
	}
	if _, err := conn.Exec(ctx, `select pg_create_physical_replication_slot($1, true, true)`, "backup_"+strings.ToLower(rand.Text())); err != nil {
		return fmt.Errorf("hold the write-ahead log: %w", err)
	}
	var first, last, label string
	if err := conn.QueryRow(ctx, `select pg_walfile_name(`+begin+`)`).Scan(&first); err != nil {
		return fmt.Errorf("begin the backup: %w", err)
	}
	if err := errors.Join(s.file(passwordName), s.tree(ctx)); err != nil {
		return err
	}
	if err := conn.QueryRow(ctx, `select pg_walfile_name(lsn), labelfile from `+end).Scan(&last, &label); err != nil {
		return fmt.Errorf("end the backup: %w", err)
	}
	if err := s.log(first, last); err != nil {
		return err
	}
	// While the session lives its slot has kept every segment in place.
	if err := conn.Ping(ctx); err != nil {
		return fmt.Errorf("the server stopped during the backup: %w", err)
	}
	return s.to.File(dataName+"/backup_label", int64(len(label)), strings.NewReader(label))
}

func (s snapshot) tree(ctx context.Context) error {
	return fs.WalkDir(s.folder, dataName, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case ctx.Err() != nil:
			return ctx.Err()
		case errors.Is(err, fs.ErrNotExist):
			return nil
		case err != nil:
			return err
		case entry.Type()&fs.ModeSymlink != 0:
			return fmt.Errorf("%s is a link, which a backup does not follow: move what it leads to into its place", name)
		case !entry.IsDir() && slices.Contains(transientFiles, entry.Name()):
			return nil
		case !entry.IsDir():
			// A table may be dropped meanwhile, and the log then says so.
			if err := s.file(name); !errors.Is(err, fs.ErrNotExist) {
				return err
			}
			return nil
		}
		if err := s.to.Folder(name); err != nil || !slices.Contains(transientFolders, entry.Name()) {
			return err
		}
		return fs.SkipDir
	})
}

// log copies the segments from first to last.
func (s snapshot) log(first, last string) error {
	segments, err := fs.ReadDir(s.folder, walFolder)
	if err != nil {
		return err
	}
	for _, segment := range segments {
		if name := segment.Name(); len(name) == len(first) && first <= name && name <= last {
			if err := s.file(path.Join(walFolder, name)); err != nil {
				return err
			}
		}
	}
	return nil
}

func (s snapshot) file(name string) error {
	file, err := s.folder.Open(name)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	// The log has whatever is added or cut off while the file is read.
	return s.to.File(name, info.Size(), io.LimitReader(io.MultiReader(file, zeros{}), info.Size()))
}

type zeros struct{}

func (zeros) Read(p []byte) (int, error) {
	clear(p)
	return len(p), nil
}
