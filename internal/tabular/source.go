package tabular

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding/unicode"
)

// The limits of a table.
const (
	// MaxFileSize is the size of the largest file, in bytes: about a billion trades.
	MaxFileSize = 100 << 30
	// MaxLineLength is the length of the longest row of a text file, in bytes.
	MaxLineLength = 1 << 20
	// MaxRowLines is how many lines a row may take, where quoted cells hold line breaks.
	MaxRowLines = 100
	// MaxColumns is the width of the widest header.
	MaxColumns = 1000
	// MaxHeaderLine is the last line on which the header is looked for.
	MaxHeaderLine = 1000
	// MaxTables is how many headers a Report may have.
	MaxTables = 10_000
	// MaxWorkbookSize is the unpacked size of the largest xlsx file, in bytes.
	MaxWorkbookSize = 1 << 30
	// MaxExpansion is how many times its packed size a gzip file may unpack to,
	// after its first 64 MiB. Real tables stay below 50.
	MaxExpansion = 200

	freeExpansion = 64 << 20
)

const (
	gzipMagic  = "\x1f\x8b"
	zipMagic   = "PK\x03\x04"
	bufferSize = 64 << 10
)

// foreign lists the first bytes of files that get mistaken for tables.
var foreign = []struct{ magic, what string }{
	{"\xd0\xcf\x11\xe0", "an old .xls workbook, or one with a password"},
	{"%PDF-", "a PDF document"},
	{"PAR1\x15", "a Parquet file"},
	{"\x28\xb5\x2f\xfd", "packed with zstd"},
	{"\xfd7zXZ", "packed with xz"},
	{"7z\xbc\xaf", "a 7-Zip archive"},
	{"\xff\xfe\x00\x00", "UTF-32 text"},
	{"\x00\x00\xfe\xff", "UTF-32 text"},
	{gzipMagic, "packed twice"},
	{zipMagic, "packed twice"},
}

// Source is a file's content, which the reader may go through more than once.
// A *bytes.Reader is one.
type Source interface {
	io.ReaderAt
	Size() int64
}

func startsWith(src Source, magic string) bool {
	head := make([]byte, len(magic))
	// A source that cannot be read fails again, and is reported, when it is opened.
	n, _ := src.ReadAt(head, 0)
	return string(head[:n]) == magic
}

// OpenText unpacks src and decodes UTF-16. Other encodings are left to the caller,
// as a Reader settles them line by line.
func OpenText(src Source) (io.Reader, error) {
	var content io.Reader = io.NewSectionReader(src, 0, src.Size())
	if startsWith(src, gzipMagic) {
		packed := &counter{Reader: content}
		unpacked, err := gzip.NewReader(packed)
		if err != nil {
			return nil, damagedGzip(err)
		}
		content = &unpacker{packed: packed, unpacked: counter{Reader: unpacked}}
	}
	text := bufio.NewReader(content)
	head, err := text.Peek(256)
	if err != nil && !errors.Is(err, io.EOF) {
		return nil, err
	}
	for _, f := range foreign {
		if bytes.HasPrefix(head, []byte(f.magic)) {
			return nil, &Fault{Remedy: "the file is " + f.what + "; save it as UTF-8 CSV, or as xlsx without a password"}
		}
	}
	if order, ok := utf16Order(head); ok {
		return unicode.UTF16(order, unicode.IgnoreBOM).NewDecoder().Reader(text), nil
	}
	return text, nil
}

// utf16Order knows UTF-16 by its byte-order mark, or by the zero in every other byte of Latin text.
func utf16Order(head []byte) (unicode.Endianness, bool) {
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	alternate := func(i int) bool { return zeros[i] > len(head)/4 && zeros[1-i] <= len(head)/16 }
	switch {
	case bytes.HasPrefix(head, []byte("\xff\xfe")):
		return unicode.LittleEndian, true
	case bytes.HasPrefix(head, []byte("\xfe\xff")), alternate(0):
		return unicode.BigEndian, true
	default:
		return unicode.LittleEndian, alternate(1)
	}
}

type counter struct {
	io.Reader
	n int64
}

func (c *counter) Read(p []byte) (int, error) {
	n, err := c.Reader.Read(p)
	c.n += int64(n)
	return n, err
}

// unpacker bounds a gzip stream by its ratio, which stops a bomb early and lets a huge honest file through.
type unpacker struct {
	packed   *counter
	unpacked counter
}

func (u *unpacker) Read(p []byte) (int, error) {
	if u.unpacked.n > freeExpansion+MaxExpansion*u.packed.n {
		return 0, &Fault{Remedy: fmt.Sprintf("the file unpacks to over %d times its size; send it unpacked", MaxExpansion)}
	}
	n, err := u.unpacked.Read(p)
	if err != nil && !errors.Is(err, io.EOF) {
		err = damagedGzip(err)
	}
	return n, err
}

func damagedGzip(err error) error {
	return &Fault{Remedy: fmt.Sprintf("the gzip file is damaged or cut short (%v); pack and send it again", err)}
}
