package store

import (
	"encoding/binary"
	"errors"

	"github.com/jackc/pgx/v5/pgtype"

	"github.com/novate-clearing/novate/domain/member"
)

// array is a one-dimensional array without nulls, in PostgreSQL's binary form.
// Scanning millions of elements through pgx would allocate each text anew.
type array struct {
	raw  pgtype.UndecodedBytes
	rest []byte
}

var errArray = errors.New("the arrays of a stored row do not line up")

// openArrays starts on arrays that were just scanned, and returns the length that they share.
func openArrays(arrays ...*array) (size int, err error) {
	const header, sizeAt = 20, 12
	for i, a := range arrays {
		n := 0
		if len(a.raw) >= header {
			n, a.rest = int(binary.BigEndian.Uint32(a.raw[sizeAt:])), a.raw[header:]
		}
		if i > 0 && n != size || n > 0 && binary.BigEndian.Uint32(a.raw[4:]) != 0 {
			return 0, errArray
		}
		size = n
	}
	return size, nil
}

func (a *array) next() (element []byte) {
	end := 4 + binary.BigEndian.Uint32(a.rest)
	element, a.rest = a.rest[4:end], a.rest[end:]
	return element
}

func (a *array) bigint() int64 { return int64(binary.BigEndian.Uint64(a.next())) }

// memberIDs keeps one copy of each id.
type memberIDs map[string]member.ID

func (ids memberIDs) next(a *array) member.ID {
	text := a.next()
	id, ok := ids[string(text)]
	if !ok {
		id = member.ID(text)
		ids[string(id)] = id
	}
	return id
}
