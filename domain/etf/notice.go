package etf

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/settings"
)

// PendedNotices tell the agent and the operators what happened to an order,
// what to do, and what silence leads to.
func PendedNotices(o *Order, rules settings.ETF) []notice.Notice {
	why := "The ETF has no closing price to check that against."
	if variance, ok := o.Variance(); ok {
		why = fmt.Sprintf("That is %s%% from the ETF's close of $%s, and the threshold is %s%%.",
			variance.Shift(2).StringFixed(2), money.Grouped(o.Close.String()), threshold(rules, o.Close).Shift(2))
	}
	deadline := o.Deadline.HourMinute() + " New York time on " + o.Day.String()
	order := shellWord(string(o.Agent)) + " " + shellWord(string(o.ID))
	if strings.HasPrefix(string(o.Agent), "-") || strings.HasPrefix(string(o.ID), "-") {
		order = "-- " + order // or it would be read as a flag
	}
	body := fmt.Sprintf(`ETF order %[1]s is pended. Nothing has been booked or guaranteed.

  %[2]s
  Settles on %[3]s

Its value is $%[4]s, or $%[5]s a share.
%[6]s

If the order is right, confirm it by %[7]s:

  novate confirm %[8]s

If it is wrong, reject it, and send the right one under a new id:

  novate reject %[8]s

The API takes the same decisions at
POST /v1/etf/orders/{agent}/{order_id}/confirm and .../reject.

If you do nothing by then, the order is rejected for good and will not settle.
`, o.Key, o.describe(), o.SettlementDate, money.Grouped(o.Shares.Amount.String()),
		money.Grouped(o.Shares.Price.String()), why, deadline, order)

	subject := fmt.Sprintf("ETF order %s is pended: confirm or reject it by %s", o.Key, o.Deadline.HourMinute())
	return []notice.Notice{{To: o.Agent, Subject: subject, Body: body}, {Subject: subject, Body: body}}
}

func (o *Order) describe() string {
	what := map[Side]string{Create: "creation", Redeem: "redemption"}[o.Side]
	switch o.Action {
	case Reversal:
		what = "reversal of " + string(o.Original) + ", a " + what
	case Correction:
		what = "correction of " + string(o.Original) + " to a " + what
	}
	return fmt.Sprintf("A %s of %s shares of %s for %s", what, money.Grouped(o.Shares.Quantity.String()), o.Shares.Security, o.Participant)
}

// shellWord makes an id safe to paste into a shell.
func shellWord(id string) string {
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_./"
	if !strings.ContainsFunc(id, func(r rune) bool { return !strings.ContainsRune(plain, r) }) {
		return id
	}
	return "'" + strings.ReplaceAll(id, "'", `'\''`) + "'"
}

// CycleNotices publish a cycle's outputs. Each agent and participant is sent
// its orders among the day's that the cycle took in or accepted. The last cycle
// also gives the outcome of every order that was pended.
func CycleNotices(day calendar.Date, cycle Cycle, orders []Order) []notice.Notice {
	lines := map[member.ID][]string{}
	for _, o := range orders {
		if o.Cycle != cycle && o.AcceptedIn != cycle && (cycle != Supplemental || o.Deadline == 0) {
			continue
		}
		line := fmt.Sprintf("%s, %s, transaction time %s: %s", o.Key, o.Action, o.TransactionTime, o.outcome())
		if o.Participant != "" {
			line += "\n  " + o.describe()
		}
		lines[o.Agent] = append(lines[o.Agent], line)
		if o.Participant != "" && o.Participant != o.Agent {
			lines[o.Participant] = append(lines[o.Participant], line)
		}
	}
	var notices []notice.Notice
	for _, id := range slices.Sorted(maps.Keys(lines)) {
		notices = append(notices, notice.Notice{
			To:      id,
			Subject: fmt.Sprintf("Index Receipt Detail Report for the %s cycle of %s", cycle, day),
			Body: fmt.Sprintf("The %[1]s ETF cycle of %[2]s has closed. Your orders:\n\n%[3]s\n\nFor their values and components:\n\n"+
				"  novate report index_receipts --date %[2]s\n  novate report etf_orders --date %[2]s\n",
				cycle, day, strings.Join(lines[id], "\n")),
		})
	}
	return notices
}
