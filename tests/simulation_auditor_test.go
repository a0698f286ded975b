package tests

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
)

// auditor keeps its own books from the inputs that the house accepted, and shares no code with it but the calendar.
//
// It takes two things on trust, within bounds that it checks: who was given the shares
// that were delivered, and against whom a buy-in was executed.
type auditor struct {
	*testing.T
	calendar *calendar.Calendar
	assumed  bool

	day     calendar.Date
	reports reports
	// seen has what each accepted id booked.
	seen     map[string][]deal
	closes   map[string]map[calendar.Date]decimal.Decimal
	due      map[calendar.Date][]deal
	today    []deal
	exempt   map[string]bool
	ceased   map[string]calendar.Instant
	executed map[string]decimal.Decimal
	// Positions and holdings go by "member,security", and the others by member.
	positions, holdings, openings, deposits sums

	accepted         map[input.Kind]int
	rejected, booked int
}

type sums map[string]decimal.Decimal

func (s sums) add(key string, n decimal.Decimal) {
	if s[key] = s[key].Add(n); s[key].IsZero() {
		delete(s, key)
	}
}

func number(text string) decimal.Decimal { return decimal.RequireFromString(cmp.Or(text, "0")) }

func newAuditor(t *testing.T, cal *calendar.Calendar, assumeDelivery bool) *auditor {
	return &auditor{
		T: t, calendar: cal, assumed: assumeDelivery, seen: map[string][]deal{}, closes: map[string]map[calendar.Date]decimal.Decimal{},
		due: map[calendar.Date][]deal{}, exempt: map[string]bool{}, ceased: map[string]calendar.Instant{}, accepted: map[input.Kind]int{},
		positions: sums{}, holdings: sums{}, openings: sums{}, deposits: sums{},
	}
}

// follow takes a day's inputs, and checks that day's reports.
func (a *auditor) follow(day calendar.Date, inputs []*sent, r reports) {
	a.day, a.reports, a.today, a.executed = day, r, nil, sums{}
	verdicts := a.verdicts(inputs)
	takeUntil := func(end calendar.Instant) {
		for ; len(inputs) > 0 && inputs[0].at <= end; inputs = inputs[1:] {
			if s := inputs[0]; verdicts[s] == "" {
				a.accepted[s.kind]++
				a.take(s)
			}
		}
	}
	takeUntil(day.At(calendar.Clock(10, 0)))
	deposits := sums{}
	for _, row := range r.table(a.T, "margin") {
		deposits.add(row["member"], number(row["deposit"]))
	}
	maps.DeleteFunc(a.deposits, func(member string, _ decimal.Decimal) bool { return a.owner(member) != member })
	a.wantSums("deposit", deposits, a.deposits)
	takeUntil(day.At(calendar.Clock(15, 10)))
	if a.calendar.IsSettlementDay(day) {
		a.deliver()
		a.settle()
	}
	takeUntil(day.End())
	a.checkContracts()
}

func (a *auditor) want(what, got string, want decimal.Decimal) {
	if !number(got).Equal(want) {
		a.Errorf("%s: %s is %s, want %s", a.day, what, cmp.Or(got, "missing"), want)
	}
}

// verdicts returns each input's rejection code, and checks it.
func (a *auditor) verdicts(inputs []*sent) map[*sent]reject.Code {
	rejects, orders := a.reports.table(a.T, "rejects"), a.reports.table(a.T, "etf_orders")
	for _, s := range inputs {
		if s.kind == input.Defaults && slices.Contains(firms, s.cells["member"]) {
			a.ceased[s.cells["member"]] = s.at
		}
	}
	verdicts := map[*sent]reject.Code{}
	for _, s := range inputs {
		found := rejects.where("line", fmt.Sprint(s.line))
		if s.kind == input.ETFOrders {
			found = orders.where("order_id", s.cells["order_id"])
		}
		var code reject.Code
		if len(found) > 0 {
			code = reject.Code(found[0]["code"])
		}
		if verdicts[s] = code; code != "" {
			a.rejected++
		}
		// An ETF order may still be waiting when the default comes.
		ceased := slices.ContainsFunc(s.parties, func(m string) bool { return a.ceased[m] != 0 && (a.ceased[m] <= s.at || s.kind == input.ETFOrders) })
		foreseen := slices.Contains(s.verdicts, code) || s.verdicts[0] == anyVerdict && code != reject.CannotBook
		if !foreseen && (!ceased || code == "" && s.kind == input.Trades) {
			a.Errorf("%s: %s at %s got %q, want one of %q: %v", a.day, s.kind, s.at, code, s.verdicts, s.cells)
		}
	}
	return verdicts
}

// owner returns whose a member's guaranteed business is at this day's settlement. Defaults come later in a day.
func (a *auditor) owner(member string) string {
	if at := a.ceased[member]; at != 0 && at.Date() < a.day {
		return "CLOSEOUT"
	}
	return member
}

// closeBy returns a security's latest close on or before a date.
func (a *auditor) closeBy(id string, date calendar.Date) decimal.Decimal {
	var latest calendar.Date
	for closed := range a.closes[id] {
		if closed <= date {
			latest = max(latest, closed)
		}
	}
	return a.closes[id][latest]
}

func worth(id string, quantity, price decimal.Decimal) decimal.Decimal {
	if id == "BOND" {
		price = price.Shift(-2)
	}
	return quantity.Mul(price).Round(2)
}

// deliver posts the day's contracts and movements, as of the day cycle's close.
func (a *auditor) deliver() {
	for _, d := range a.due[a.day] {
		if d.route == "cns" {
			a.positions.add(a.owner(d.buyer)+","+d.security, d.quantity)
			a.positions.add(a.owner(d.seller)+","+d.security, d.quantity.Neg())
		}
	}
	moved := sums{}
	for _, row := range a.reports.table(a.T, "movements") {
		account, quantity := row["member"]+","+row["cusip"], number(row["quantity"])
		a.positions.add(account, quantity.Neg())
		a.holdings.add(account, quantity)
		moved.add(row["cycle"]+","+row["cusip"], quantity)
	}
	if len(moved) > 0 {
		a.Errorf("%s: shares were made or lost: %v", a.day, moved)
	}
	for _, row := range a.reports.table(a.T, "deliver_orders").where("status", "night", "day") {
		a.holdings.add(row["deliverer"]+","+row["cusip"], number(row["quantity"]).Neg())
		a.holdings.add(row["receiver"]+","+row["cusip"], number(row["quantity"]))
	}
	for account, held := range a.holdings {
		if held.IsNegative() && !a.assumed {
			a.Errorf("%s: %s delivered %s shares that it did not have", a.day, account, held.Neg())
		}
	}
	for account, position := range a.positions {
		if position.IsNegative() && !a.exempt[a.day.String()+account] && (a.assumed || a.holdings[account].IsPositive()) {
			a.Errorf("%s: %s is short %s, though it could deliver", a.day, account, position)
		}
	}
}

// settle works out the positions and the money of the day's settlement.
func (a *auditor) settle() {
	owed, values := a.openings, sums{}
	for _, d := range a.due[a.day] {
		amount := d.amount
		switch {
		case d.route == "balance_order" && d.netted:
			amount = amount.Sub(worth(d.security, d.quantity, a.closeBy(d.security, a.day-1)))
		case d.route != "cns" && d.route != fee:
			continue
		}
		owed.add(a.owner(d.buyer), amount)
		owed.add(a.owner(d.seller), amount.Neg())
	}
	stored := sums{}
	for _, row := range a.reports.table(a.T, "positions") {
		stored.add(row["member"]+","+row["cusip"], number(row["quantity"]))
	}
	a.wantSums("position", stored, a.positions)
	for account, quantity := range a.positions {
		member, id, _ := strings.Cut(account, ",")
		value := worth(id, quantity, a.closeBy(id, a.day-1))
		values.add(member, value)
		owed.add(member, value.Neg())
	}
	for _, amount := range maps.Clone(owed) {
		owed.add("HOUSE", amount.Neg())
	}
	stored = sums{}
	for _, row := range a.reports.table(a.T, "settlement") {
		stored.add(row["member"], number(row["amount"]))
	}
	a.wantSums("settlement", stored, owed)
	a.openings = values
}

func (a *auditor) wantSums(what string, got, want sums) {
	keys := slices.Concat(slices.Collect(maps.Keys(got)), slices.Collect(maps.Keys(want)))
	slices.Sort(keys)
	for _, key := range slices.Compact(keys) {
		a.want("the "+what+" of "+key, got[key].String(), want[key])
	}
}

// checkContracts compares the day's contracts with the auditor's own, and takes on those of buy-ins.
func (a *auditor) checkContracts() {
	own := map[string]int{}
	for _, d := range a.today {
		own[d.String()]++
	}
	for _, row := range a.reports.table(a.T, "contracts") {
		a.booked++
		d := deal{
			buyer: row["buyer"], seller: row["seller"], security: row["cusip"], route: row["route"],
			quantity: number(row["quantity"]), amount: number(row["amount"]), settles: a.date(row["settlement_date"]),
		}
		price, executed := a.executed[d.seller+","+d.security]
		switch {
		case own[d.String()] > 0:
			own[d.String()]--
		case executed && d.amount.Equal(worth(d.security, d.quantity, price)) && d.settles == a.calendar.NextSettlementDay(a.day):
			a.due[d.settles] = append(a.due[d.settles], d)
		default:
			a.Errorf("%s: no input accounts for the contract %s: %s", a.day, row["ref"], d)
		}
	}
	for contract, missing := range own {
		if missing > 0 {
			a.Errorf("%s: the contract %s is missing", a.day, contract)
		}
	}
}

func (a *auditor) longs() (accounts []string) {
	for account, position := range a.positions {
		if position.IsPositive() && !strings.HasPrefix(account, "CLOSEOUT") && !strings.HasPrefix(account, "W") {
			accounts = append(accounts, account)
		}
	}
	slices.Sort(accounts)
	return accounts
}

func (a *auditor) wantEveryKind() {
	for _, kind := range slices.Concat(input.Sendable(), []input.Kind{input.Settings}) {
		if a.accepted[kind] == 0 {
			a.Errorf("no row of %s was accepted", kind)
		}
	}
}
