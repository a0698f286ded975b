package etf_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
)

func TestWhatAnOrderBooks(t *testing.T) {
	d := newDesk(t)
	create, redeem, cash, bonds := creation("create"), creation("redeem"), forCash("cash", "1001"), creation("bonds")
	create.Units, redeem.Side, cash.Fee, bonds.Basket, bonds.Fee = 2, etf.Redeem, 0, "bonds", 0
	for _, r := range []etf.Request{create, redeem, cash, bonds} {
		d.want(d.send(r), "accepted")
	}
	d.wantBooked("create", "PART buys 200 FUND from AGNT for 1990.00, cns",
		"AGNT buys 20 KILN from PART for 1200.00, cns", "AGNT buys 40 LOOM from PART for 780.00, balance_order",
		"PART pays 5.00", "AGNT pays -5.00")
	d.wantBooked("redeem", "AGNT buys 100 FUND from PART for 1000.00, cns",
		"PART buys 10 KILN from AGNT for 600.00, cns", "PART buys 20 LOOM from AGNT for 390.00, balance_order",
		"PART pays 5.00", "AGNT pays -5.00")
	d.wantBooked("cash", "PART buys 100 FUND from AGNT for 1001.00, cns")
	// Priced per 100 of par, with half a cent rounded up. The line without a quantity makes no leg.
	d.wantBooked("bonds", "PART buys 100 FUND from AGNT for 1000.01, cns", "AGNT buys 1000 BOND from PART for 990.01, trade_for_trade")
}

func TestWhatMayBeAmended(t *testing.T) {
	type sent = []etf.Request
	fix := func(id, original etf.OrderID) etf.Request { return correcting(original, creation(id)) }
	backdated := reversal("X", "O")
	backdated.TradeDate = friday
	for name, tt := range map[string]struct {
		// Each follows the accepted order O.
		requests sent
		want     string
	}{
		"an unknown order":          {sent{reversal("X", "WHAT"), fix("Y", "WHAT")}, "UNKNOWN_ORIGINAL UNKNOWN_ORIGINAL"},
		"itself":                    {sent{reversal("X", "X")}, "UNKNOWN_ORIGINAL"},
		"a rejected order":          {sent{forCash("N", "-1"), reversal("X", "N")}, "NEGATIVE_VALUE UNKNOWN_ORIGINAL"},
		"a pended order":            {sent{forCash("P", "1"), reversal("X", "P")}, "pended UNKNOWN_ORIGINAL"},
		"a reversal":                {sent{reversal("R", "O"), reversal("X", "R"), fix("Y", "R")}, "accepted UNKNOWN_ORIGINAL UNKNOWN_ORIGINAL"},
		"reversed twice":            {sent{reversal("R", "O"), reversal("X", "O")}, "accepted ALREADY_REVERSED"},
		"corrected twice":           {sent{fix("C", "O"), fix("X", "O")}, "accepted ALREADY_CORRECTED"},
		"corrected, then reversed":  {sent{fix("C", "O"), reversal("X", "O")}, "accepted ALREADY_REVERSED"},
		"reversed, then corrected":  {sent{reversal("R", "O"), fix("C", "O"), fix("X", "O")}, "accepted accepted ALREADY_CORRECTED"},
		"a correction":              {sent{fix("C", "O"), fix("D", "C"), reversal("R", "D")}, "accepted accepted accepted"},
		"after a failed correction": {sent{correcting("O", forCash("C", "-1")), reversal("R", "O")}, "NEGATIVE_VALUE accepted"},
		"with another trade date":   {sent{backdated}, "BAD_TRADE_DATE"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			d.want(d.send(creation("O")), "accepted")
			var got []string
			for _, r := range tt.requests {
				got = append(got, d.send(r))
			}
			d.want(strings.Join(got, " "), tt.want)
		})
	}
}

func TestACorrectionReversesWhatStillStands(t *testing.T) {
	d := newDesk(t)
	d.send(forCash("O", "1000"))
	c := correcting("O", forCash("C", "1100"))
	c.Participant, c.Fee, c.TradeDate, c.SettlementDate = "ELSE", dollars("7"), 0, monday+2
	d.send(c)
	d.wantBooked("C", "AGNT buys 100 FUND from PART for 1000.00, cns", "ELSE buys 100 FUND from AGNT for 1100.00, cns",
		"PART pays -5.00", "AGNT pays 5.00", "ELSE pays 7.00", "AGNT pays -7.00")
	for _, c := range d.booked["C"].Contracts {
		d.want(fmt.Sprint(c.Ref, c.TradeDate, c.SettlementDate), "AGNT/C 2026-03-02 2026-03-04")
	}
	for _, fee := range d.booked["C"].Fees {
		d.want(fee.Date.String(), "2026-03-04")
	}

	// Reversing the correction does not bring O back.
	d.send(reversal("R", "C"))
	d.wantBooked("R", "AGNT buys 100 FUND from ELSE for 1100.00, cns", "ELSE pays -7.00", "AGNT pays 7.00")

	d.send(correcting("C", forCash("D", "1200")))
	d.wantBooked("D", "PART buys 100 FUND from AGNT for 1200.00, cns", "PART pays 5.00", "AGNT pays -5.00")
}

func TestAReversalKeepsItsOriginalsDateUnlessItNamesOne(t *testing.T) {
	d := newDesk(t)
	d.send(creation("O"))
	d.now = at(tuesday, "12:00:00")
	d.want(d.send(reversal("R1", "O")), "SAME_DAY_CUTOFF")
	d.now = at(tuesday+1, "12:00:00")
	d.want(d.send(reversal("R2", "O")), "SETTLEMENT_DATE_PASSED")
	r := reversal("R3", "O")
	r.SettlementDate = tuesday + 2
	d.want(d.send(r), "accepted")
	c := d.booked["R3"].Contracts[0]
	d.want(fmt.Sprint(c.TradeDate, c.SettlementDate), "2026-03-02 2026-03-05")
}

func TestNothingIsReversedForACeasedParticipant(t *testing.T) {
	d := newDesk(t)
	d.send(creation("O"))
	d.members["PART"].CeasedAt = d.now
	c := correcting("O", creation("C"))
	c.Participant = "ELSE"
	d.want(d.send(reversal("R", "O")), "MEMBER_CEASED")
	d.want(d.send(c), "MEMBER_CEASED")
}

func TestDecisions(t *testing.T) {
	d := newDesk(t)
	d.send(creation("sound"))
	d.send(forCash("no", "5000"))
	yes := creation("yes")
	yes.Cash = dollars("4010")
	d.send(yes)
	d.wantBooked("yes")

	d.now, d.closes["KILN"] = at(monday, "22:00:00"), price("1")
	for _, step := range []struct {
		id       etf.OrderID
		decision etf.Decision
		want     string
	}{
		{"unknown", etf.Confirm, "NOT_PENDED"},
		{"sound", etf.Confirm, "NOT_PENDED"},
		{"sound", etf.Reject, "NOT_PENDED"},
		{"yes", etf.Confirm, "accepted"},
		{"yes", etf.Reject, "NOT_PENDED"},
		{"yes", etf.Confirm, "accepted"},
		{"no", etf.Reject, "AGENT_REJECTED"},
		{"no", etf.Confirm, "NOT_PENDED"},
		{"no", etf.Reject, "AGENT_REJECTED"},
	} {
		if got := d.decide(step.id, step.decision); got != step.want {
			t.Errorf("%s %s: got %s, want %s", step.decision, step.id, got, step.want)
		}
	}
	d.wantBooked("no")
	d.wantBooked("yes", "PART buys 100 FUND from AGNT for 5000.00, cns", // at the values of the check
		"AGNT buys 10 KILN from PART for 600.00, cns", "AGNT buys 20 LOOM from PART for 390.00, balance_order",
		"PART pays 5.00", "AGNT pays -5.00")
	d.want(fmt.Sprint(d.orders["yes"].Cycle, " ", d.orders["yes"].AcceptedIn), "intraday supplemental")
}

func TestAnOriginalThatChangesWhileItsAmendmentIsPended(t *testing.T) {
	reverse := func(id etf.OrderID) etf.Request { return reversal(id, "O") }
	correct := func(id etf.OrderID) etf.Request { return correcting("O", forCash(id, "6000")) }
	for name, tt := range map[string]struct {
		pended, meanwhile etf.Request
		want              string
	}{
		"two reversals":                {reverse("P"), reverse("M"), "ALREADY_REVERSED"},
		"a reversal, and a correction": {reverse("P"), correct("M"), "ALREADY_REVERSED"},
		"a correction, and a reversal": {correct("P"), reverse("M"), "ALREADY_REVERSED"},
		"two corrections":              {correct("P"), correct("M"), "ALREADY_CORRECTED"},
	} {
		t.Run(name, func(t *testing.T) {
			d := newDesk(t)
			d.send(forCash("O", "5000"))
			d.decide("O", etf.Confirm)
			// A reversal is checked on its original's value, so it is pended too.
			d.want(d.send(tt.pended), "pended")
			d.want(d.send(tt.meanwhile), "pended")
			d.want(d.decide("M", etf.Confirm), "accepted")
			d.want(d.decide("P", etf.Confirm), tt.want)
			d.wantBooked("P")
		})
	}
}
