package activities_test

import (
	"strings"
	"testing"

	"github.com/novate-clearing/novate/internal/input"
)

func TestAStepSeesInputsUpToItsInstantAndNoneAfter(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(
		holdings("Mon 08:00:00,D,KILN,7", "Tue 15:10:00,D,KILN,8", "Tue 15:10:00.000001,D,KILN,100"),
		trades(
			"Mon 11:45:00,NYSE,T1,Mon,KILN,A,D,1,10",
			"Mon 20:30:00,NYSE,T2,Mon,KILN,A,D,2,10",
			"Mon 20:30:00.000001,NYSE,T3,Mon,KILN,A,D,4,10",
			"Tue 11:30:00,NYSE,T4,Mon,KILN,A,D,16,10",
			"Tue 11:30:00.000001,NYSE,T5,Mon,KILN,A,D,32,10"))

	h.mustRun("Mon 11:45:00")
	h.wantReport("Mon", "trade_summary", "1,A,KILN,Tue,cns,NYSE,1", "1,D,KILN,Tue,cns,NYSE,0")

	// An eager worker gets no further than the next step.
	h.check(h.do.HandleInputs(t.Context(), h.instant("Thu 00:00:00")))
	h.wantReport("Mon", "contracts", "NYSE/T1")

	h.mustRun("Mon 20:30:00")
	h.wantReport("Tue", "movements", "night,A,KILN,3", "night,D,KILN,-3")

	h.mustRun("Tue 16:30:00")
	h.wantReport("Tue", "contracts", "NYSE/T4,A,D,KILN,16,160.00,Mon,Tue", "NYSE/T5,A,D,KILN,32,320.00,Mon,Wed")
	h.wantReport("Tue", "movements", "night,A,KILN,3", "night,D,KILN,-3", "day,A,KILN,12", "day,D,KILN,-12")
	h.wantReport("Tue", "positions", "A,KILN,8", "D,KILN,-8")
}

func TestAWeekendsInputCountsAsReceivedAtTheOpening(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.mustRun("2026-03-06 23:59:59.999999")
	h.receive(trades("2026-03-07 14:00:00,NYSE,T1,Thu,KILN,A,B,100,20"))
	h.check(h.do.HandleInputs(t.Context(), h.instant("2026-03-08 00:00:00")))
	h.mustRun("2026-03-09 06:30:00")
	h.wantReport("2026-03-06", "contracts")
	h.wantReport("2026-03-09", "contracts", "NYSE/T1,A,B,KILN,100,2000.00,Thu,2026-03-09")
}

func TestAnInstantGetsOnePassHoweverItIsBatched(t *testing.T) {
	t.Parallel()
	deposit := holdings("Tue 09:00:00,D,KILN,10")
	claim := func(at string) file { return instructions(at + ",B,KILN,reorg,Tue") }
	for name, tt := range map[string]struct {
		batches [][]file
		served  string
	}{
		"one batch":     {[][]file{{deposit, claim("Tue 09:00:00")}}, "B"},
		"two batches":   {[][]file{{deposit}, {claim("Tue 09:00:00")}}, "B"},
		"a moment late": {[][]file{{deposit}, {claim("Tue 09:00:00.000001")}}, "A"},
		"ended by a rejected row": {
			[][]file{{deposit}, {claim("Tue 09:00:00")}, {holdings("Tue 09:00:00,Z,KILN,1")}}, "B",
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			h := newHouse(t)
			h.receive(
				trades("Mon 10:00:00,NYSE,T1,Mon,KILN,A,D,10,20", "Mon 10:00:00,NYSE,T2,Mon,KILN,B,D,10,20"),
				instructions("Mon 10:00:00,A,KILN,priority,Tue,,high"))
			for _, batch := range tt.batches {
				h.receive(batch...)
			}
			h.mustRun("Tue 11:45:00")
			h.wantReport("Tue", "movements", "day,"+tt.served+",KILN,10", "day,D,KILN,-10")
		})
	}
}

// A row that the database refused would fail its batch on every attempt, and stop the house.
func TestAwkwardTextIsRejectedAlone(t *testing.T) {
	t.Parallel()
	h := newHouse(t)
	h.receive(table(input.Members, "member")("HOUSE", "E"))
	h.receive(trades(
		"Mon 10:00:00,NYSE,"+strings.Repeat("x", 5000)+",Mon,KILN,A,B,1,1",
		"Mon 10:00:00,NYSE,T\x011,Mon,KILN,A,B,1,1",
		"Mon 10:00:00,NYSE,T1,Mon,KI\x01LN,A,B,1,1",
		"Mon 10:00:00,NYSE,T1,Mon,KILN,A\x01A,B,1,1",
		"Mon 10:00:00,NYSE,T1,Mon,KILN,A,E,1,1"))
	h.mustRun("Mon 11:45:00")
	h.wantReport("Mon", "rejects", "members.csv,2,BAD_FIELD",
		"trades.csv,2,BAD_FIELD", "trades.csv,3,BAD_FIELD", "trades.csv,4,UNKNOWN_SECURITY", "trades.csv,5,UNKNOWN_MEMBER")
	h.wantReport("Mon", "contracts", "NYSE/T1,A,E")
}
