package tabular

import (
	"bytes"
	"errors"
	"flag"
	"io"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestWriter(t *testing.T) {
	var b strings.Builder
	w := NewWriter(&b, Schema{{Name: "text"}, {Name: "amount", Type: Number}})
	for _, row := range [][]string{{"a,\"b\"", "-5.00"}, {"=1+1", ""}, {"-5", "-1+1"}, {"@x", "0"}, {"+x", "1"}, {"\tx", "1"}, {"\xff", "1"}} {
		must(t, w.Write(row))
	}
	if err := w.Write(list("one")); err == nil {
		t.Error("a short row was accepted")
	}
	must(t, w.Flush())
	const want = "text,amount\n\"a,\"\"b\"\"\",-5.00\n'=1+1,\n'-5,'-1+1\n'@x,0\n'+x,1\n'\tx,1\n\ufffd,1\n"
	if b.String() != want {
		t.Errorf("got %q, want %q", b.String(), want)
	}
}

func TestWriterWithoutRows(t *testing.T) {
	var b strings.Builder
	w := NewWriter(&b, members)
	must(t, errors.Join(w.Flush(), w.Flush()))
	if b.String() != "member,name,capital\n" {
		t.Errorf("got %q", b.String())
	}
}

func TestWriterReportsFailure(t *testing.T) {
	r, pipe := io.Pipe()
	must(t, r.CloseWithError(errDisk))
	if err := NewWriter(pipe, members).Flush(); !errors.Is(err, errDisk) {
		t.Errorf("error = %v, want %v", err, errDisk)
	}
}

func TestWrittenTablesReadBack(t *testing.T) {
	if seed := flag.Lookup("rapid.seed"); seed.Value.String() == seed.DefValue {
		must(t, seed.Value.Set("20260302"))
	}
	schema := Schema{{Name: "a"}, {Name: "date", Type: Date}, {Name: "b"}, {Name: "amount", Type: Number}, {Name: "at", Type: Time}, {Name: "mark", Type: Mark}}
	// Two lines of one row that are each as wide as the header would be taken for stray quotes.
	text := rapid.Map(rapid.StringMatching(`[a-cé0-9"'=+@;|,\t 敛-]{0,12}|[a-c"'=\n]{0,8}`), strings.TrimSpace)
	cells := []*rapid.Generator[string]{
		text,
		rapid.StringMatching(`20[0-9]{2}-(0[1-9]|1[0-2])-(0[1-9]|1[0-9])`),
		text,
		rapid.StringMatching(`(-?[0-9]{1,6}(\.[0-9]{1,4})?)?`),
		rapid.StringMatching(`(2026-03-02 1[0-9]:[0-5][0-9]:00(\.[0-9]{1,6})?(Z|-05:00)?)?`),
		rapid.SampledFrom(list("yes", "no", "")),
	}
	row := rapid.Custom(func(t *rapid.T) []string {
		drawn := make([]string, len(cells))
		for i, cell := range cells {
			drawn[i] = cell.Draw(t, schema[i].Name)
		}
		return drawn
	})
	rapid.Check(t, func(rt *rapid.T) {
		want := rapid.SliceOfN(row, 0, 20).Draw(rt, "rows")
		var b bytes.Buffer
		w := NewWriter(&b, schema)
		for _, cells := range want {
			must(t, w.Write(cells))
		}
		must(t, w.Flush())
		var got [][]string
		err := drain(t, bytes.NewReader(b.Bytes()), schema, func(row Row) {
			if row.Fault != "" {
				rt.Errorf("line %d: %s", row.Line, row.Fault)
			}
			got = append(got, slices.Clone(row.Cells))
		})
		if !errors.Is(err, io.EOF) || !slices.EqualFunc(got, want, slices.Equal) {
			rt.Errorf("read %q and %v from %q", got, err, b.String())
		}
	})
}
