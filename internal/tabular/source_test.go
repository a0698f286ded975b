package tabular

import (
	"bytes"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

const clean = "date,id,price\n2026-03-02,Zoë,1.50\n2026-03-03,B,2\n"

var cleanRows = list("2:2026-03-02|Zoë|1.50", "3:2026-03-03|B|2")

func gzipped(tb testing.TB, content string) string {
	tb.Helper()
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, err := io.WriteString(w, content)
	if err := errors.Join(err, w.Close()); err != nil {
		tb.Fatal(err)
	}
	return b.String()
}

func utf16(tb testing.TB, order unicode.Endianness, content string) string {
	tb.Helper()
	text, err := unicode.UTF16(order, unicode.IgnoreBOM).NewEncoder().String(content)
	if err != nil {
		tb.Fatal(err)
	}
	return text
}

func TestSameTable(t *testing.T) {
	with := func(old, other string) string { return strings.ReplaceAll(clean, old, other) }
	for name, content := range map[string]string{
		"clean":                 clean,
		"byte-order mark":       "\ufeff" + with("date", `"date"`),
		"UTF-16LE":              utf16(t, unicode.LittleEndian, "\ufeff"+with(",", "\t")),
		"UTF-16BE":              utf16(t, unicode.BigEndian, "\ufeff"+clean),
		"UTF-16LE unmarked":     utf16(t, unicode.LittleEndian, clean),
		"UTF-16BE unmarked":     utf16(t, unicode.BigEndian, clean),
		"CRLF":                  with("\n", "\r\n"),
		"CR":                    with("\n", "\r"),
		"mixed line ends":       strings.Replace(clean, "\n", "\r", 1),
		"no last line end":      strings.TrimSuffix(clean, "\n"),
		"DOS end of file":       clean + "\x1a",
		"semicolons":            with(",", ";"),
		"tabs":                  with(",", "\t"),
		"pipes":                 with(",", "|"),
		"spaces":                with(",", " , "),
		"quotes and spaces":     with("Zoë", ` "Zoë" `),
		"trailing delimiters":   with("\n", ",,\n"),
		"delimiters after rows": strings.Replace(with("\n", ",\n"), ",\n", "\n", 1),
		"blank rows":            clean + "\n \n,,\n\"\",\"\"\n",
		"gzip":                  gzipped(t, clean),
		"gzip of UTF-16":        gzipped(t, utf16(t, unicode.LittleEndian, "\ufeff"+clean)),
		"gzip in two parts":     gzipped(t, clean[:20]) + gzipped(t, clean[20:]),
	} {
		check(t, []example{{name: name, content: content, rows: cleanRows}})
	}
}

func TestEncodings(t *testing.T) {
	check(t, []example{
		{name: "Windows-1252", content: strings.ReplaceAll(clean, "ë", "\xeb"), rows: cleanRows, notes: list("line 2: the text is not UTF-8")},
		{name: "stray byte", content: "date,id,price\n2026-03-02,é\xe9,1\n", rows: list("2:2026-03-02|éé|1"), notes: list("Windows-1252")},
		{name: "NUL", content: "date,id,price\n2026-03-02,A,1\x005\n2026-03-02,B,1\n", rows: list("2:2026-03-02|A|15 ! NUL", "3:2026-03-02|B|1")},
		{name: "sep line", content: "sep=^\ndate^id^price\n2026-03-02^A,B^1\n", rows: list("3:2026-03-02|A,B|1")},
	})
}

func TestCRLFAcrossBuffers(t *testing.T) {
	const head = "member\r\n"
	first := strings.Repeat("A", bufferSize-len(head)-1)
	check(t, []example{{name: "split", schema: members, content: head + first + "\r\nB\r\n", rows: list("2:"+first, "3:B")}})
}

func TestUnreadableFiles(t *testing.T) {
	packed := gzipped(t, clean)
	check(t, []example{
		{name: "empty", err: "t.csv: the file is empty"},
		{name: "xls", content: "\xd0\xcf\x11\xe0\xa1\xb1", err: "old .xls"},
		{name: "gzip cut short", content: packed[:len(packed)-12], err: "t.csv: the gzip file is damaged"},
		{name: "gzip twice", content: gzipped(t, packed), err: "packed twice"},
		{name: "long line", content: clean + strings.Repeat("x", MaxLineLength+1), rows: cleanRows, err: "t.csv line 4: the line is longer"},
		{name: "no line end at all", content: strings.Repeat("x", 2*MaxLineLength), err: "t.csv line 1: the line is longer"},
		{name: "wide", content: "date,id,price" + strings.Repeat(",x", MaxColumns), err: "over 1000 columns"},
		{name: "late header", content: strings.Repeat("\n", MaxHeaderLine) + clean, err: "blank for 1000 lines"},
	})
}

func TestGzipBomb(t *testing.T) {
	megabyte := gzipped(t, strings.Repeat("x", 1<<20))
	text, err := OpenText(strings.NewReader(strings.Repeat(megabyte, 10_000)))
	if err != nil {
		t.Fatal(err)
	}
	var fault *Fault
	if n, err := io.Copy(io.Discard, text); !errors.As(err, &fault) || n > 2*freeExpansion {
		t.Errorf("unpacked %d bytes, then %v; want an early fault", n, err)
	}
}

// failing is a source whose reads fail from an offset on, and that counts what it gives.
type failing struct {
	*strings.Reader
	from, given int64
}

var errDisk = errors.New("disk failed")

func (f *failing) ReadAt(p []byte, offset int64) (int, error) {
	room := max(0, min(int64(len(p)), f.from-offset))
	n, err := f.Reader.ReadAt(p[:room], offset)
	f.given += int64(n)
	if err == nil && n < len(p) {
		err = errDisk
	}
	return n, err
}

func drain(tb testing.TB, src Source, schema Schema, visit func(Row)) error {
	tb.Helper()
	r, err := NewReader("t.csv", src, schema)
	if err != nil {
		tb.Fatal(err)
	}
	for {
		row, err := r.Next()
		if err != nil {
			return err
		}
		visit(row)
	}
}

func TestFailedReadGivesNoHalfRow(t *testing.T) {
	content := "date,id,price\n" + strings.Repeat("2026-03-02,A,1234\n", 100)
	err := drain(t, &failing{Reader: strings.NewReader(content), from: int64(len(content) - 3)}, trades, func(row Row) {
		if row.Cells[2] != "1234" {
			t.Errorf("line %d has the price %q", row.Line, row.Cells[2])
		}
	})
	if !errors.Is(err, errDisk) {
		t.Errorf("error = %v, want %v", err, errDisk)
	}
}

func TestCleanFileIsReadOnce(t *testing.T) {
	content := "date,id,price\n" + strings.Repeat("2026-03-02,A,63.875\n2026-03-02,A,63.5\n", 100_000)
	src := &failing{Reader: strings.NewReader(content), from: 1 << 40}
	if err := drain(t, src, trades, func(Row) {}); !errors.Is(err, io.EOF) {
		t.Fatal(err)
	}
	if src.given > src.Size()*5/4 {
		t.Errorf("read %d bytes of a file of %d", src.given, src.Size())
	}
}

func TestOpen(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "trades.csv")
	if _, err := Open(path, trades); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("missing file: %v", err)
	}
	if _, err := Open(dir, trades); err == nil || !strings.Contains(err.Error(), "folder") {
		t.Errorf("folder: %v", err)
	}
	if err := os.WriteFile(path, []byte(clean), 0o600); err != nil {
		t.Fatal(err)
	}
	if _, err := Open(path, members); err == nil || !strings.HasPrefix(err.Error(), "trades.csv line 1") {
		t.Errorf("wrong header: %v", err)
	}
	r, err := Open(path, trades)
	if err != nil {
		t.Fatal(err)
	}
	if !r.Has("price") || r.Has("settlement_date") || r.Has("other") {
		t.Error("Has disagrees with the header")
	}
	if err := errors.Join(r.Close(), r.Close()); err != nil {
		t.Fatal(err)
	}
	if _, err := r.Next(); !errors.Is(err, fs.ErrClosed) {
		t.Errorf("Next after Close: %v", err)
	}
}
