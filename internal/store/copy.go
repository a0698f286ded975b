package store

import (
	"bytes"
	"context"
	"encoding/binary"
	"fmt"
	"io"
	"strings"
	"sync"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgtype"

	"github.com/novate-clearing/novate/domain/calendar"
)

// copier builds rows in COPY's binary format. pgx's own CopyFrom passes every
// value through an interface, which costs more than PostgreSQL's part of the work.
type copier struct {
	data []byte
}

// buffers spares each batch the growing of megabytes.
var buffers = sync.Pool{New: func() any { return new([]byte) }}

const (
	copyHeader  = "PGCOPY\n\xff\r\n\x00" + "\x00\x00\x00\x00" + "\x00\x00\x00\x00"
	copyTrailer = "\xff\xff"
)

// PostgreSQL counts dates and times from 2000-01-01.
const (
	epochDate    calendar.Date    = 10957
	epochInstant calendar.Instant = 946_684_800_000_000
)

func (c *copier) row(fields uint16) {
	if len(c.data) == 0 {
		c.data = (*buffers.Get().(*[]byte))[:0]
		c.data = append(c.data, copyHeader...)
	}
	c.data = binary.BigEndian.AppendUint16(c.data, fields)
}

func (c *copier) word(n int) { c.data = binary.BigEndian.AppendUint32(c.data, uint32(n)) }

func (c *copier) null() { c.word(-1) }

func (c *copier) bigint(n int64) {
	c.word(8)
	c.data = binary.BigEndian.AppendUint64(c.data, uint64(n))
}

func (c *copier) smallint(n int16) {
	c.word(2)
	c.data = binary.BigEndian.AppendUint16(c.data, uint16(n))
}

func (c *copier) boolean(b bool) {
	c.word(1)
	if b {
		c.data = append(c.data, 1)
	} else {
		c.data = append(c.data, 0)
	}
}

func (c *copier) text(s string) {
	c.word(len(s))
	c.data = append(c.data, s...)
}

func (c *copier) date(d calendar.Date) {
	if d == 0 {
		c.null()
		return
	}
	c.word(4)
	c.word(int(d - epochDate))
}

func (c *copier) instant(i calendar.Instant) { c.bigint(int64(i - epochInstant)) }

// array writes a one-dimensional array of size elements, each by a call of element.
func (c *copier) array(oid, size int, element func(i int)) {
	c.word(0)
	start := len(c.data)
	const dimensions, hasNulls, lowerBound = 1, 0, 1
	for _, n := range [...]int{dimensions, hasNulls, oid, size, lowerBound} {
		c.word(n)
	}
	for i := range size {
		element(i)
	}
	binary.BigEndian.PutUint32(c.data[start-4:], uint32(len(c.data)-start))
}

// texts writes one field of each item, as text[].
func texts[T any, F ~string](c *copier, items []T, field func(*T) F) {
	c.array(pgtype.TextOID, len(items), func(i int) { c.text(string(field(&items[i]))) })
}

// bigints writes one field of each item, as bigint[].
func bigints[T any, F ~int64 | ~int32 | ~int16](c *copier, items []T, field func(*T) F) {
	c.array(pgtype.Int8OID, len(items), func(i int) { c.bigint(int64(field(&items[i]))) })
}

// integers writes one field of each item, as integer[].
func integers[T any, F ~int32](c *copier, items []T, field func(*T) F) {
	c.array(pgtype.Int4OID, len(items), func(i int) {
		c.word(4)
		c.word(int(field(&items[i])))
	})
}

// smallints writes one field of each item, as smallint[].
func smallints[T any, F ~int16](c *copier, items []T, field func(*T) F) {
	c.array(pgtype.Int2OID, len(items), func(i int) { c.smallint(int16(field(&items[i]))) })
}

// copy sends the rows to target, which is a table and its columns.
func (t *Tx) copy(ctx context.Context, target string, c *copier) error {
	if len(c.data) == 0 {
		return nil
	}
	c.data = append(c.data, copyTrailer...)
	err := t.copyFrom(ctx, target, bytes.NewReader(c.data))
	// After a failure the driver may still be reading.
	if err == nil {
		c.release()
	}
	return err
}

func (t *Tx) copyFrom(ctx context.Context, target string, rows io.Reader) error {
	sql := "copy " + target + " from stdin (format binary)"
	// This goes beneath pgx, and so past its tracer.
	conn := t.tx.Conn()
	tracer := conn.Config().Tracer
	ctx = tracer.TraceQueryStart(ctx, conn, pgx.TraceQueryStartData{SQL: sql})
	_, err := conn.PgConn().CopyFrom(ctx, rows, sql)
	tracer.TraceQueryEnd(ctx, conn, pgx.TraceQueryEndData{Err: err})
	return err
}

// stream is copy for many rows. It builds each as the driver asks for it, so that PostgreSQL starts at once.
func (t *Tx) stream(ctx context.Context, target string, rows int, row func(c *copier, i int)) error {
	return t.copyFrom(ctx, target, &rowStream{copier: copier{[]byte(copyHeader)}, rows: rows, row: row})
}

type rowStream struct {
	copier
	rows, next int
	row        func(*copier, int)
}

func (s *rowStream) Read(p []byte) (int, error) {
	// The buffer must never run empty before the end, or the copier would start again with a header.
	for ; len(s.data) <= len(p) && s.next <= s.rows; s.next++ {
		if s.next == s.rows {
			s.data = append(s.data, copyTrailer...)
		} else {
			s.row(&s.copier, s.next)
		}
	}
	if len(s.data) == 0 {
		return 0, io.EOF
	}
	n := copy(p, s.data)
	s.data = append(s.data[:0], s.data[n:]...)
	return n, nil
}

func (c *copier) release() {
	spent := c.data
	c.data = nil
	buffers.Put(&spent)
}

// replace is copy for rows that replace those with the same key. COPY cannot,
// so they go through a table that can hold duplicates. Each row has the key,
// the values, and then its position, by which the last one wins.
func (t *Tx) replace(ctx context.Context, table, key, values string, c *copier) error {
	if err := t.exec(ctx, `create temporary table incoming (like `+table+`, position bigint)`); err != nil {
		return err
	}
	if err := t.copy(ctx, "incoming", c); err != nil {
		return err
	}
	return t.exec(ctx, fmt.Sprintf(`
		insert into %[1]s select distinct on (%[2]s) %[2]s, %[3]s from incoming order by %[2]s, position desc
		on conflict (%[2]s) do update set (%[3]s) = row(excluded.%[4]s);
		drop table incoming`, table, key, values, strings.ReplaceAll(values, ", ", ", excluded.")))
}
