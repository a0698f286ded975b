package etf_test

import (
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/notice"
)

func (d *desk) wantPhrases(text string, phrases ...string) {
	d.t.Helper()
	for _, phrase := range phrases {
		if !strings.Contains(text, phrase) {
			d.t.Errorf("want %q in\n%s", phrase, text)
		}
	}
}

func (d *desk) pend(r etf.Request) []notice.Notice {
	d.t.Helper()
	d.want(d.send(r), "pended")
	return etf.PendedNotices(d.orders[r.ID], d.rules.ETF)
}

func TestAPendedNoticeSaysWhatHappenedWhatToDoAndWhatSilenceLeadsTo(t *testing.T) {
	d := newDesk(t)
	notices := d.pend(forCash("O", "2500"))
	toAgent := notices[0]
	if want := []notice.Notice{toAgent, {Subject: toAgent.Subject, Body: toAgent.Body}}; toAgent.To != "AGNT" || !slices.Equal(notices, want) {
		t.Errorf("want one for the agent and the same for the operators, got %+v", notices)
	}
	d.want(toAgent.Subject, "ETF order AGNT/O is pended: confirm or reject it by 23:30")
	d.wantPhrases(toAgent.Body,
		"A creation of 100 shares of FUND for PART", "Settles on 2026-03-03", "$2,500.00, or $25.00 a share",
		"150.00% from the ETF's close of $10.00, and the threshold is 98%", "by 23:30 New York time on 2026-03-02",
		"novate confirm AGNT O\n", "novate reject AGNT O\n", "rejected for good")

	d.decide("O", etf.Confirm)
	delete(d.closes, "FUND")
	r := reversal("R", "O")
	r.SettlementDate = monday
	d.wantPhrases(d.pend(r)[0].Body, "A reversal of O, a creation of 100", "has no closing price", "by 11:30 New York time")
}

func TestANoticesCommandCanBePasted(t *testing.T) {
	for id, want := range map[etf.OrderID]string{
		"a-1_b.2/C": "AGNT a-1_b.2/C",
		"two words": "AGNT 'two words'",
		"$HOME;*":   "AGNT '$HOME;*'",
		"O'Neil":    `AGNT 'O'\''Neil'`,
		"café":      "AGNT 'café'",
		"-7":        "-- AGNT -7",
	} {
		d := newDesk(t)
		d.wantPhrases(d.pend(forCash(id, "1"))[0].Body, "novate confirm "+want+"\n", "novate reject "+want+"\n")
	}
}

func TestEachCycleTellsMembersOfTheirOwnOrders(t *testing.T) {
	d := newDesk(t)
	other := creation("other")
	other.Participant, other.TransactionTime = "ELSE", at(monday, "09:15:00")
	for _, r := range []etf.Request{creation("sound"), other, forCash("bad", "-1"), forCash("late", "1"), forCash("ignored", "1")} {
		d.send(r)
	}
	// publish returns each member's mail, having checked which orders it lists.
	publish := func(cycle etf.Cycle, want string) map[member.ID]string {
		t.Helper()
		var orders []etf.Order
		for _, id := range slices.Sorted(maps.Keys(d.orders)) {
			orders = append(orders, *d.orders[id])
		}
		var got []string
		bodies := map[member.ID]string{}
		for _, n := range etf.CycleNotices(monday, cycle, orders) {
			d.want(n.Subject, "Index Receipt Detail Report for the "+string(cycle)+" cycle of 2026-03-02")
			got, bodies[n.To] = append(got, string(n.To)+":"), n.Body
			for _, o := range orders {
				if strings.Contains(n.Body, o.String()+",") {
					got = append(got, string(o.ID))
				}
			}
		}
		d.want(strings.Join(got, " "), want)
		return bodies
	}

	mail := publish(etf.Intraday, "AGNT: bad ignored late other sound ELSE: other PART: ignored late sound")
	d.wantPhrases(mail["ELSE"], "AGNT/other, new, transaction time 2026-03-02 09:15:00: accepted", "novate report index_receipts --date 2026-03-02")
	d.wantPhrases(mail["AGNT"], "10:00:00: rejected (NEGATIVE_VALUE)", "10:00:00: pended")
	publish(etf.Primary, "")

	d.now = at(monday, "15:00:00")
	d.decide("late", etf.Confirm)
	d.send(correcting("sound", creation("fix")))
	mail = publish(etf.Primary, "AGNT: fix late PART: fix late")
	d.wantPhrases(mail["PART"], "AGNT/fix, correction,", "A correction of sound to a creation")

	d.orders["ignored"].Expire(monday)
	mail = publish(etf.Supplemental, "AGNT: ignored late PART: ignored late")
	d.wantPhrases(mail["PART"], "rejected (NOT_CONFIRMED)")
}
