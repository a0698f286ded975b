package portfolio

import (
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// ledger is the entries of one file, by member.
type ledger struct {
	file    string
	entries map[member.ID][]input.Entry
}

func newLedger(file string) ledger { return ledger{file, map[member.ID][]input.Entry{}} }

func (l ledger) add(e input.Entry) {
	entries := l.entries[e.Member]
	// Doubling leaves half the garbage that append's smaller steps do.
	if len(entries) == cap(entries) {
		entries = append(make([]input.Entry, 0, 2*len(entries)), entries...)
	}
	l.entries[e.Member] = append(entries, e)
}

// Members returns those that have entries, in order.
func (l ledger) Members() []member.ID { return slices.Sorted(maps.Keys(l.entries)) }

// Securities returns those that the entries name, in order.
func (l ledger) Securities() []security.ID {
	named := map[security.ID]bool{}
	for _, entries := range l.entries {
		for i := range entries {
			named[entries[i].Security] = true
		}
	}
	return slices.Sorted(maps.Keys(named))
}

// linesWhere returns the lines of the entries that pass a test, in order.
func (l ledger) linesWhere(test func(*input.Entry) bool) (lines []int) {
	for _, entries := range l.entries {
		for i := range entries {
			if test(&entries[i]) {
				lines = append(lines, entries[i].Line)
			}
		}
	}
	slices.Sort(lines)
	return lines
}

// FillPrices gives each security that has no price that of the last entry with a contract value or a quote.
func (l ledger) FillPrices(prices map[security.ID]money.Price, securities *security.Master) {
	lines := map[security.ID]int{}
	for _, entries := range l.entries {
		for _, e := range entries {
			if line, filled := lines[e.Security]; e.AtMarket && e.Quote == 0 || e.Line < line || !filled && prices[e.Security] > 0 {
				continue
			}
			price, ok := e.Quote, true
			if !e.AtMarket {
				price, ok = money.ImpliedPrice(e.Amount.Abs(), e.Quantity.Abs(), basis(securities, e.Security))
			}
			if ok && price > 0 {
				prices[e.Security], lines[e.Security] = price, e.Line
			}
		}
	}
}

func basis(securities *security.Master, id security.ID) money.Basis {
	if s := securities.Get(id); s != nil {
		return s.Type.Basis()
	}
	return money.PerUnit
}

// account is the sum of a member's entries for one position.
type account struct {
	margin.Position
	// atMarket is the quantity that came without a contract value. It is valued
	// once, so that splitting a row cannot move a cent.
	atMarket money.Quantity
	failing  bool
	line     int
}

func (l ledger) accounts(who member.ID) []account {
	type key struct {
		security security.ID
		book     margin.Book
	}
	entries := l.entries[who]
	accounts, places := make([]account, 0, len(entries)), make(map[key]int, len(entries))
	for _, e := range entries {
		i, seen := places[key{e.Security, e.Book}]
		if !seen {
			i, places[key{e.Security, e.Book}] = len(accounts), len(accounts)
			accounts = append(accounts, account{Position: margin.Position{Security: e.Security, Book: e.Book}, line: e.Line})
		}
		a := &accounts[i]
		a.Quantity, a.Amount = a.Quantity.Plus(e.Quantity), a.Amount.Plus(e.Amount)
		a.failing, a.FailAge = a.failing || e.Failing, max(a.FailAge, e.Age)
		if e.AtMarket {
			a.atMarket = a.atMarket.Plus(e.Quantity)
		}
	}
	return accounts
}

// positions adds up a member's entries. A CNS short with an age on any of its rows fails whole, at the greatest.
func (l ledger) positions(who member.ID, securities *security.Master, prices map[security.ID]money.Price) ([]margin.Position, error) {
	accounts := l.accounts(who)
	positions := make([]margin.Position, len(accounts))
	var faults tabular.Faults
	for i, a := range accounts {
		price := prices[a.Security]
		if price == 0 && (a.Quantity != 0 || a.atMarket != 0) {
			faults = append(faults, &tabular.Fault{
				File: l.file, Line: a.line, Column: "cusip", Value: string(a.Security),
				Remedy: "it has no close by that date, so it cannot be valued; correct the identifier, add its prices, or give the row's contract value",
			})
		}
		a.Amount = a.Amount.Plus(price.Value(a.atMarket, basis(securities, a.Security)))
		if a.failing && a.Book == margin.CNS {
			a.Fail = max(0, -a.Quantity)
		}
		positions[i] = a.Position
	}
	if faults != nil {
		return nil, faults
	}
	return positions, nil
}
