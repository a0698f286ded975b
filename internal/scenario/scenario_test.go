package scenario

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/novate-clearing/novate/internal/input"
)

func TestRows(t *testing.T) {
	s := mustOpen(t, folderWith(t, files{
		"prices.csv": "date,symbol,close\n2026-03-02,KILN,20\n",
		"trades.csv": tradesHeader + tradeAt("2026-03-03 09:00:00") + tradeAt("2026-03-02 15:00:00Z") +
			"2026-03-02 10:00:00,X,T2,never,NONE,A,B,ten,20,extra\n",
		"holdings.csv": holdingsHeader + "2026-03-02 10:00:01,A,KILN,5\n2026-03-02 10:00:00,A,KILN,6\n",
	}))
	want := []string{
		"2026-03-02 00:00:00 members.csv:2 A,,,,,,,,,",
		"2026-03-02 00:00:00 members.csv:3 B",
		"2026-03-02 00:00:00 securities.csv:2 001234566,KILN",
		"2026-03-02 00:00:00 prices.csv:2 2026-03-02,KILN,20,",
		"2026-03-02 10:00:00 holdings.csv:3 A,KILN,6",
		"2026-03-02 10:00:00 trades.csv:3 X,T1",
		"2026-03-02 10:00:00 trades.csv:4 X,T2,never,NONE,A,B,ten,20,,,,,, the row has 10 cells",
		"2026-03-02 10:00:01 holdings.csv:2 A,KILN,5",
		"2026-03-03 09:00:00 trades.csv:2 X,T1",
	}
	for _, err := range s.Rows() {
		if err != nil {
			t.Fatal(err)
		}
		break // a pass that is given up must not disturb the next
	}
	for range 2 {
		rows, err := collect(s)
		if err != nil {
			t.Fatal(err)
		}
		var got []string
		for _, r := range rows {
			got = append(got, fmt.Sprintf("%s %s:%d %s %s", r.ReceivedAt, r.File, r.Line, strings.Join(r.Cells, ","), r.Fault))
		}
		wantLines(t, got, want...)
	}
	if s.Count() != int64(len(want)) || s.Files[4] != (File{"trades.csv", input.Trades, 3}) {
		t.Errorf("%d rows in %v", s.Count(), s.Files)
	}
	if len(s.Members) != 2 || s.Securities.Get("001234566") == nil {
		t.Errorf("members %v, securities %v", s.Members, s.Securities.All())
	}
}

func TestDays(t *testing.T) {
	tests := []struct{ name, first, last, rules, want string }{
		{"business days", "2026-03-02 10:00:00", "2026-03-04 23:59:59", "", "2026-03-02 00:00:00, 2026-03-02 to 2026-03-04"},
		{"weekends", "2026-02-28 10:00:00", "2026-03-07 00:00:00", "", "2026-02-28 10:00:00, 2026-03-02 to 2026-03-09"},
		{"New York's date", "2026-03-03 01:00:00Z", "2026-03-03 02:00:00Z", "", "2026-03-02 00:00:00, 2026-03-02 to 2026-03-02"},
		{"closures in the rules", "2026-03-02 10:00:00", "2026-03-03 10:00:00",
			"[calendar]\nno_trading = [2026-03-03]\nno_settlement = [2026-03-03]\n", "2026-03-02 00:00:00, 2026-03-02 to 2026-03-04"},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			s := mustOpen(t, folderWith(t, files{"rules.toml": tt.rules, "trades.csv": tradesHeader + tradeAt(tt.last) + tradeAt(tt.first)}))
			rows, err := collect(s)
			if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprintf("%s, %s to %s", rows[0].ReceivedAt, s.FirstDay, s.LastDay); got != tt.want {
				t.Errorf("got %s, want %s", got, tt.want)
			}
		})
	}
}

func TestAssumedDelivery(t *testing.T) {
	tests := map[string]struct {
		files files
		notes []string
	}{
		"holdings":    {nil, nil},
		"no holdings": {files{"holdings.csv": absent}, []string{"there is no holdings.csv"}},
		"the setting": {files{"rules.toml": "cns.assume_delivery = true"}, []string{"whatever holdings.csv says"}},
	}
	for name, tt := range tests {
		t.Run(name, func(t *testing.T) {
			s := mustOpen(t, folderWith(t, tt.files))
			wantLines(t, s.Notes, tt.notes...)
			if want := tt.notes != nil; s.Rules.CNS.AssumeDelivery != want {
				t.Errorf("AssumeDelivery is not %t", want)
			}
		})
	}
}

func TestFormats(t *testing.T) {
	var packed bytes.Buffer
	zipper := gzip.NewWriter(&packed)
	_, err := zipper.Write([]byte(tradesHeader + tradeAt("2026-03-02 10:00:00")))
	book := excelize.NewFile()
	err = errors.Join(err, zipper.Close(), book.SetSheetCol("Sheet1", "A1", &[]string{"member", "A", "B"}))
	workbook, bookErr := book.WriteToBuffer()
	if err := errors.Join(err, bookErr, book.Close()); err != nil {
		t.Fatal(err)
	}
	s := mustOpen(t, folderWith(t, files{
		"members.csv": absent, "Members.XLSX": workbook.String(),
		"securities.csv": absent, "securities.tsv": "symbol\tname\nKILN\tKiln\n",
		"holdings.csv": absent, "HOLDINGS.txt": holdingsHeader,
		"trades.csv": absent, "trades.csv.gz": packed.String(),
	}))
	want := []File{
		{"Members.XLSX", input.Members, 2}, {"securities.tsv", input.Securities, 1},
		{"HOLDINGS.txt", input.Holdings, 0}, {"trades.csv.gz", input.Trades, 1},
	}
	if !slices.Equal(s.Files, want) {
		t.Errorf("got %v, want %v", s.Files, want)
	}
}

func TestFingerprint(t *testing.T) {
	base := mustOpen(t, folderWith(t, nil)).Fingerprint
	tests := map[string]struct {
		files files
		same  bool
	}{
		"another folder":  {nil, true},
		"an ignored file": {files{"scratch.csv": "a\n"}, true},
		"a byte":          {files{"members.csv": "member\nA\nC\n"}, false},
		"a name":          {files{"holdings.csv": absent, "holdings.txt": holdingsHeader}, false},
		"rules":           {files{"rules.toml": ""}, false},
	}
	for name, tt := range tests {
		if got := mustOpen(t, folderWith(t, tt.files)).Fingerprint; len(got) != 64 || (got == base) != tt.same {
			t.Errorf("%s: %s became %s", name, base, got)
		}
	}
}

func TestProgressAndCancellation(t *testing.T) {
	dir := folderWith(t, files{"trades.csv": tradesHeader + strings.Repeat(tradeAt("2026-03-02 10:00:00"), 2*rowsPerReport)})
	var told []int64
	s, err := Open(t.Context(), dir, func(rows int64) { told = append(told, rows) })
	if err != nil {
		t.Fatal(err)
	}
	if want := []int64{rowsPerReport, 2 * rowsPerReport, s.Count()}; !slices.Equal(told, want) {
		t.Errorf("told of %v, want %v", told, want)
	}
	if err := s.Close(); err != nil {
		t.Error(err)
	}

	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	calls := 0
	if _, err := Open(ctx, dir, func(int64) { calls++; cancel() }); !errors.Is(err, context.Canceled) || calls != 1 {
		t.Errorf("got %v after %d reports, want it to stop at the first", err, calls)
	}
}

func TestTemporaryFile(t *testing.T) {
	dir, temp := folderWith(t, nil), t.TempDir()
	t.Setenv("TMPDIR", temp)
	s, err := Open(t.Context(), dir, nil)
	if err != nil {
		t.Fatal(err)
	}
	if left, err := os.ReadDir(temp); err != nil || len(left) > 0 {
		t.Errorf("a crash would leave %v, %v", left, err)
	}
	if err := s.Close(); err != nil {
		t.Error(err)
	}
	if _, err := collect(s); !errors.Is(err, os.ErrClosed) {
		t.Errorf("after Close, Rows gives %v", err)
	}

	t.Setenv("TMPDIR", filepath.Join(temp, "missing"))
	_, err = Open(t.Context(), dir, nil)
	if refusal, blamed := errors.AsType[*Error](err); blamed || !errors.Is(err, os.ErrNotExist) {
		t.Errorf("with no temporary folder: got %v, and the input is blamed for %v", err, refusal)
	}
}

func TestExamplesAreSound(t *testing.T) {
	trades, err := filepath.Glob("../../examples/*/trades.csv")
	if err != nil || len(trades) == 0 {
		t.Fatalf("found %v, %v", trades, err)
	}
	for _, path := range trades {
		wantLines(t, mustOpen(t, filepath.Dir(path)).Notes)
	}
}
