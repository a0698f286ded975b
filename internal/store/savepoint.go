package store

import (
	"context"
	"errors"
	"strings"

	"github.com/jackc/pgx/v5/pgconn"
)

// Try runs do, and undoes what it wrote if it fails. The transaction can go on unless lost is set.
func (t *Tx) Try(ctx context.Context, do func() error) (failure, lost error) {
	if err := t.exec(ctx, `savepoint try`); err != nil {
		return nil, err
	}
	end := `release try`
	if failure = do(); failure != nil {
		end = `rollback to try; release try`
	}
	if err := t.exec(ctx, end); err != nil {
		return failure, errors.Join(failure, err)
	}
	return failure, nil
}

// Severer returns a function by which another goroutine can end the transaction, and free its locks, whatever this one is doing.
func (t *Tx) Severer() func() {
	socket := t.tx.Conn().PgConn().Conn()
	return func() { _ = socket.Close() } // it may be closed already
}

func inState(err error, prefixes ...string) bool {
	pg, ok := errors.AsType[*pgconn.PgError](err)
	for _, prefix := range prefixes {
		if ok && strings.HasPrefix(pg.Code, prefix) {
			return true
		}
	}
	return false
}

// TooLarge reports whether PostgreSQL refused a text, a number or a date for its size, or met one of its own limits.
func TooLarge(err error) bool { return inState(err, "22001", "22003", "22008", "54") }

// BadData reports whether PostgreSQL refused a value.
func BadData(err error) bool { return inState(err, "22") }

// DiskFull reports whether PostgreSQL has no room to write.
func DiskFull(err error) bool { return inState(err, "53100") }
