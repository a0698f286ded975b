package input

import (
	"encoding/binary"
	"errors"
	"fmt"
	"slices"

	"github.com/klauspost/compress/s2"

	"github.com/novate-clearing/novate/domain/calendar"
)

// batchFormat is the first byte of a packed batch. The rest is one S2 block of
// rows as AppendRow writes them. Journals keep these for good.
const batchFormat = 1

// MaxBatchRows and maxBatchBytes bound what one transaction handles, and so its memory.
const (
	MaxBatchRows  = 100_000
	maxBatchBytes = 32 << 20
)

var errDamaged = errors.New("a stored row is damaged")

// Batch is rows in their order of receipt, on their way into the journal.
type Batch struct {
	// First is the first row's time of receipt: zero when the journal is to stamp the rows.
	First calendar.Instant
	Rows  int
	data  []byte
}

// Add copies a row into the batch.
func (b *Batch) Add(row Row) {
	if b.Rows == 0 {
		b.First = row.ReceivedAt
	}
	b.Rows++
	b.data = AppendRow(b.data, row)
}

// Full reports whether the next row belongs in another batch.
func (b *Batch) Full() bool { return b.Rows >= MaxBatchRows || len(b.data) >= maxBatchBytes }

// Reset empties the batch, and keeps its memory.
func (b *Batch) Reset() { *b = Batch{data: b.data[:0]} }

// Pack returns the batch in its stored form.
func (b *Batch) Pack() []byte {
	packed := make([]byte, 1+s2.MaxEncodedLen(len(b.data)))
	packed[0] = batchFormat
	return packed[:1+len(s2.Encode(packed[1:], b.data))]
}

// Unpack returns the count rows of a packed batch. Those without a time of receipt take stamp.
func Unpack(packed []byte, count int, stamp calendar.Instant) ([]Row, error) {
	if len(packed) == 0 || packed[0] != batchFormat {
		return nil, errors.New("a stored batch has a format that this version does not know")
	}
	raw, err := s2.Decode(nil, packed[1:])
	if err != nil {
		return nil, fmt.Errorf("%w: %w", errDamaged, err)
	}
	if count < 0 || count > len(raw) {
		return nil, errDamaged
	}
	rows := make([]Row, count)
	data, spare := string(raw), []string(nil)
	for i := range rows {
		// Rows share a few large slices of cells, to spare the collector.
		if len(spare) < 32 {
			spare = make([]string, 32*min(count-i, 256))
		}
		if rows[i], data, err = CutRow(data, spare[:0]); err != nil {
			return nil, err
		}
		rows[i].Cells = slices.Clip(rows[i].Cells)
		spare = spare[min(len(rows[i].Cells), len(spare)):]
		if rows[i].ReceivedAt == 0 {
			rows[i].ReceivedAt = stamp
		}
	}
	if data != "" {
		return nil, errDamaged
	}
	return rows, nil
}

// AppendRow appends a row's binary form: the time of receipt, the line and the
// number of cells as varints, then kind, file, fault and cells, each after its length.
func AppendRow(data []byte, row Row) []byte {
	cells := row.Cells
	for len(cells) > 0 && cells[len(cells)-1] == "" {
		cells = cells[:len(cells)-1]
	}
	data = binary.AppendUvarint(data, uint64(row.ReceivedAt))
	data = binary.AppendUvarint(data, uint64(row.Line))
	data = binary.AppendUvarint(data, uint64(len(cells)))
	data = appendText(appendText(appendText(data, string(row.Kind)), row.File), row.Fault)
	for _, cell := range cells {
		data = appendText(data, cell)
	}
	return data
}

func appendText(data []byte, text string) []byte {
	return append(binary.AppendUvarint(data, uint64(len(text))), text...)
}

// CutRow reads the row at the start of data, and returns what follows it. The
// row's texts are parts of data, and its cells are appended to cells.
func CutRow(data string, cells []string) (row Row, rest string, err error) {
	c := cursor{rest: data}
	row.ReceivedAt = calendar.Instant(c.number())
	row.Line = int(c.number())
	count := c.number()
	row.Kind, row.File, row.Fault = Kind(c.text()), c.text(), c.text()
	for ; count > 0 && !c.damaged; count-- {
		cells = append(cells, c.text())
	}
	if c.damaged {
		return Row{}, "", errDamaged
	}
	row.Cells = cells
	return row, c.rest, nil
}

type cursor struct {
	rest    string
	damaged bool
}

func (c *cursor) number() (n uint64) {
	for i := range min(len(c.rest), binary.MaxVarintLen64) {
		n |= uint64(c.rest[i]&0x7f) << (7 * i)
		if c.rest[i] < 0x80 {
			c.rest = c.rest[i+1:]
			return n
		}
	}
	c.damaged = true
	return 0
}

func (c *cursor) text() (text string) {
	size := c.number()
	if size > uint64(len(c.rest)) {
		c.damaged = true
		return ""
	}
	text, c.rest = c.rest[:size], c.rest[size:]
	return text
}
