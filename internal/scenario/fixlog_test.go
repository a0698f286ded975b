package scenario

import (
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/fix/fixtest"
	"github.com/novate-clearing/novate/internal/input"
)

func tradesOf(t *testing.T, changes files) (trades []string) {
	t.Helper()
	rows, err := collect(mustOpen(t, folderWith(t, changes)))
	if err != nil {
		t.Fatal(err)
	}
	for _, row := range rows {
		if row.Kind == input.Trades {
			trades = append(trades, fmt.Sprintln(row.ReceivedAt, row.File, row.Line, row.Cell("trade_id"), row.Fault))
		}
	}
	return trades
}

func TestFIXLogBesideTheTable(t *testing.T) {
	damaged := strings.Replace(fixtest.Report("F3", "16:00:00"), "32=100", "32=900", 1)
	log := fixtest.Report("F1", "15:00:00") + "\n" + fixtest.Report("F2", "14:59:59.5") + "\n" + damaged
	wantLines(t, tradesOf(t, files{"trades.fix": log}),
		"2026-03-02 09:59:59.5 trades.fix 2 F2 \n",
		"2026-03-02 10:00:00 trades.csv 2 T1 \n",
		"2026-03-02 10:00:00 trades.fix 1 F1 \n",
		"2026-03-02 11:00:00 trades.fix 3 F3 tag 10")
}

func TestPackedFIXLogInPlaceOfTheTable(t *testing.T) {
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := w.Write([]byte(fixtest.Report("F1", "15:00:00")))
	if err := errors.Join(err, w.Close()); err != nil {
		t.Fatal(err)
	}
	wantLines(t, tradesOf(t, files{"trades.csv": absent, "trades.fix.gz": packed.String()}), "trades.fix.gz 1 F1")
}

func TestFIXLogsThatAreRefused(t *testing.T) {
	for want, changes := range map[string]files{
		"monday.fix: a FIX log is read only from trades.fix":    {"monday.fix": fixtest.Report("F1", "15:00:00")},
		"trades.fix: there is no FIX message here":              {"trades.fix": tradesHeader},
		`trades.fix line 1: tag 52 "20260302-3pm"`:              {"trades.fix": fixtest.Report("F1", "3pm")},
		"trades.fix line 1: tag 52: this is more than 30 years": {"trades.fix": fixtest.Message("35=AE|52=21260302-15:00:00")},
	} {
		wantLines(t, strings.Split(mustRefuse(t, folderWith(t, changes)).Error(), "\n"), want)
	}
}
