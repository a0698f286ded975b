package cli

import (
	"strings"
	"testing"
)

// withTrades makes a scenario of two members and one stock.
func withTrades(t *testing.T, rows string) string {
	t.Helper()
	return folder(t, map[string]string{
		"members.csv":    "member\nA\nB\n",
		"securities.csv": "symbol\nKILN\n",
		"trades.csv":     "received_at,source,trade_id,trade_date,symbol,buyer,seller,quantity,price\n" + rows,
	})
}

const (
	soundTrade   = "2026-03-02 10:00:00,X,1,2026-03-02,KILN,A,B,100,50\n"
	unknownBuyer = "2026-03-03 10:00:00,X,2,2026-03-03,KILN,Z,B,100,50\n"
)

func TestCheckASoundScenario(t *testing.T) {
	stdout, stderr := novate(t, exitOK, "check", withTrades(t, soundTrade), "--strict")
	wantText(t, stdout, `
FILE            ROWS
members.csv        2
securities.csv     1
trades.csv         1

Inputs arrive from 2026-03-02 to 2026-03-02.
The scenario can run, and no row has a fault of its own.
`)
	wantPhrases(t, stderr, "Note: ", "holdings")
}

func TestCheckFailsOnARejectOnlyIfStrict(t *testing.T) {
	dir := withTrades(t, soundTrade+unknownBuyer)
	lenient, _ := novate(t, exitOK, "check", dir)
	wantPhrases(t, lenient, `trades.csv line 3: UNKNOWN_MEMBER: buyer "Z"`, "will reject the 1 row above")

	strict, stderr := novate(t, exitFailed, "check", dir, "--strict")
	wantText(t, strict, lenient)
	wantPhrases(t, stderr, "--strict: 1 row would be rejected")
}

func TestCheckShowsTheFirstRejects(t *testing.T) {
	stdout, _ := novate(t, exitOK, "check", withTrades(t, strings.Repeat(unknownBuyer, 1200)))
	wantPhrases(t, stdout, "will reject 1,200 rows; those above are the first 50")
	if shown := strings.Count(stdout, "UNKNOWN_MEMBER"); shown != 50 {
		t.Errorf("showed %d rejects", shown)
	}
}

func TestCheckNamesEveryFaultThatStopsARun(t *testing.T) {
	dir := folder(t, map[string]string{
		"members.csv":    "member,type\nA,full\nB,partial\n",
		"securities.csv": "symbol\nKILN\n",
		"holdings.csv":   "received_at,member,symbol,quantity\nsoon,A,KILN,100\n",
	})
	stdout, stderr := novate(t, exitBadInput, "check", dir)
	wantText(t, stdout, "")
	wantPhrases(t, stderr,
		`members.csv line 3, column type, value "partial"`, "comparison_only",
		`holdings.csv line 2, column received_at, value "soon"`)
}
