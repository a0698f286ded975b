package input

import (
	"encoding/hex"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/klauspost/compress/s2"
	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Journals hold batches in this form for good. If a change breaks either test
// of these, it needs a new batchFormat, and must still read this one.
const (
	goldenRows = "8094dedfb6819303020a067472616465730a7472616465732e6373760001580254310a323032362d30332d3032044b49" +
		"4c4e01410142033130300432302e3500037965738094dedfb6819303ac0205067472616465730a7472616465732e6373" +
		"76096375742073686f727401580254320a323032362d30332d3032044b494c4e02c385"
	goldenPacked = "018301448094dedfb6819303020a067472616465730a0907ac2e6373760001580254310a323032362d30332d3032044b" +
		"494c4e01410142033130300432302e350003796573114408ac020546450024096375742073686f7274014e0032150008" +
		"0802c385"
)

var golden = []Row{
	{Kind: Trades, ReceivedAt: monday.At(calendar.Clock(9, 30)), File: "trades.csv", Row: tabular.Row{
		Line: 2, Cells: []string{"X", "T1", "2026-03-02", "KILN", "A", "B", "100", "20.5", "", "yes", "", ""},
	}},
	{Kind: Trades, ReceivedAt: monday.At(calendar.Clock(9, 30)), File: "trades.csv", Row: tabular.Row{
		Line: 300, Cells: []string{"X", "T2", "2026-03-02", "KILN", "Å"}, Fault: "cut short",
	}},
}

func batchOf(rows []Row) *Batch {
	var b Batch
	for _, row := range rows {
		b.Add(row)
	}
	return &b
}

// sameRow takes missing cells as blank, as decoders do.
func sameRow(a, b Row) bool {
	width := max(len(a.Cells), len(b.Cells))
	padded := func(cells []string) []string { return slices.Concat(cells, make([]string, width-len(cells))) }
	return a.Kind == b.Kind && a.ReceivedAt == b.ReceivedAt && a.File == b.File && a.Line == b.Line && a.Fault == b.Fault &&
		slices.Equal(padded(a.Cells), padded(b.Cells))
}

func pack(raw []byte) []byte { return append([]byte{batchFormat}, s2.Encode(nil, raw)...) }

// The compressor's output may vary with the processor, so only its input is pinned.
func TestGoldenRowsAreWritten(t *testing.T) {
	if got := hex.EncodeToString(batchOf(golden).data); got != goldenRows {
		t.Errorf("got  %s\nwant %s", got, goldenRows)
	}
}

func TestGoldenBatchIsRead(t *testing.T) {
	packed, err := hex.DecodeString(goldenPacked)
	if err != nil {
		t.Fatal(err)
	}
	if rows, err := Unpack(packed, len(golden), 0); err != nil || !slices.EqualFunc(rows, golden, sameRow) {
		t.Errorf("got %+v, %v", rows, err)
	}
}

func TestBatchRoundTrip(t *testing.T) {
	anyRow := rapid.Custom(func(t *rapid.T) Row {
		return Row{
			Kind:       rapid.SampledFrom(Events).Draw(t, "kind"),
			ReceivedAt: calendar.Instant(rapid.Int64Min(1).Draw(t, "at")),
			File:       rapid.StringN(0, 5, -1).Draw(t, "file"),
			Row: tabular.Row{
				Line:  rapid.IntMin(0).Draw(t, "line"),
				Cells: rapid.SliceOfN(rapid.SampledFrom([]string{"", "a", "\x00\xff", strings.Repeat("b", 200)}), 0, 70).Draw(t, "cells"),
				Fault: rapid.StringN(0, 5, -1).Draw(t, "fault"),
			},
		}
	})
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.SliceOf(anyRow).Draw(t, "rows")
		b := batchOf(want)
		if got, err := Unpack(b.Pack(), b.Rows, 0); err != nil || !slices.EqualFunc(got, want, sameRow) {
			t.Fatalf("got %+v, %v", got, err)
		}
	})
}

func TestUnpackStampsRowsWithoutATime(t *testing.T) {
	rows, err := Unpack(batchOf([]Row{{}, {ReceivedAt: 5}}).Pack(), 2, 9)
	if err != nil || rows[0].ReceivedAt != 9 || rows[1].ReceivedAt != 5 {
		t.Errorf("got %+v, %v", rows, err)
	}
}

func TestUnpackedRowsDoNotShareCells(t *testing.T) {
	rows, err := Unpack(batchOf(golden).Pack(), len(golden), 0)
	if err != nil {
		t.Fatal(err)
	}
	rows[0].Cells = append(rows[0].Cells, "more")
	if !sameRow(rows[1], golden[1]) {
		t.Errorf("adding a cell to one row made the next %q", rows[1].Cells)
	}
}

func TestUnpackRefusesDamage(t *testing.T) {
	b := batchOf(golden)
	packed := b.Pack()
	for _, count := range []int{-1, 1, 3, 1 << 30} {
		if _, err := Unpack(packed, count, 0); !errors.Is(err, errDamaged) {
			t.Errorf("as %d rows: got %v", count, err)
		}
	}
	for size := range len(b.data) {
		if _, err := Unpack(pack(b.data[:size]), b.Rows, 0); !errors.Is(err, errDamaged) {
			t.Errorf("rows cut to %d bytes: got %v", size, err)
		}
	}
	for size := range packed {
		if _, err := Unpack(packed[:size], b.Rows, 0); err == nil {
			t.Errorf("a batch cut to %d bytes was read", size)
		}
	}
	packed[0]++
	if _, err := Unpack(packed, b.Rows, 0); err == nil {
		t.Error("an unknown format was read")
	}
}

func TestBatchFills(t *testing.T) {
	for cell, want := range map[string]int{"a": MaxBatchRows, strings.Repeat("a", maxBatchBytes/4): 4} {
		var b Batch
		for !b.Full() {
			b.Add(Row{ReceivedAt: calendar.Instant(7 + b.Rows), Row: tabular.Row{Cells: []string{cell}}})
		}
		if b.Rows != want || b.First != 7 {
			t.Errorf("full at %d rows from %d, want %d from 7", b.Rows, b.First, want)
		}
		if b.Reset(); b.Full() || b.Rows != 0 || b.First != 0 {
			t.Errorf("after Reset there are %d rows from %d", b.Rows, b.First)
		}
	}
}
