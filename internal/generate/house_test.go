package generate

import (
	"errors"
	"fmt"
	"testing"

	"github.com/novate-clearing/novate/domain/comparison"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/scenario"
)

// house validates rows as the real one does, and counts what they come to.
type house struct {
	check   contract.Checker
	blotter *trade.Blotter
	bonds   *comparison.Book

	routes             map[contract.Route]int
	resends, reversals int64
	bought, deposited  map[holder]money.Quantity
}

type holder struct {
	member   member.ID
	security security.ID
}

func submitAll(t *testing.T, s *scenario.Scenario) *house {
	t.Helper()
	h := &house{
		check:   contract.Checker{Calendar: s.Rules.NewCalendar(), Members: s.Members, Securities: s.Securities},
		blotter: trade.NewBlotter(0), routes: map[contract.Route]int{},
		bought: map[holder]money.Quantity{}, deposited: map[holder]money.Quantity{},
	}
	h.bonds = comparison.NewBook(s.Rules.Comparison, &h.check, 0)
	for row, err := range s.Rows() {
		if err != nil {
			t.Fatal(err)
		}
		h.check.Now, h.check.Today = row.ReceivedAt, row.ReceivedAt.Date()
		switch row.Kind {
		case input.Trades:
			err = h.takeTrade(row)
		case input.Holdings:
			err = h.takeDeposit(row)
		case input.BondTrades:
			err = h.takeBond(row)
		default:
			err = input.Precheck(row, &h.check)
		}
		if err != nil {
			t.Fatalf("%s line %d: %v", row.File, row.Line, err)
		}
	}
	return h
}

func (h *house) takeTrade(row input.Row) error {
	s, err := input.Trade(row)
	if err != nil {
		return err
	}
	c, err := h.blotter.Take(&s, &h.check)
	switch {
	case err != nil:
		return err
	case c == nil:
		h.resends++
		return nil
	case c.Reverses != "":
		h.reversals++
	}
	if h.routes[c.Route]++; c.Route == contract.CNS {
		h.bought[holder{c.Buyer, c.Security}] += c.Quantity
		h.bought[holder{c.Seller, c.Security}] -= c.Quantity
	}
	return nil
}

func (h *house) takeDeposit(row input.Row) error {
	change, err := input.HoldingChange(row)
	if change.Quantity <= 0 {
		return errors.Join(err, errors.New("no deposit"))
	}
	h.deposited[holder{change.Member, security.ID(change.Security)}] += change.Quantity
	return errors.Join(err, h.knows(change.Member, change.Security))
}

func (h *house) takeBond(row input.Row) error {
	r, err := input.BondTrade(row)
	if err == nil {
		_, err = h.bonds.Take(r)
	}
	return err
}

func (h *house) knows(id member.ID, name security.Identifier) error {
	_, memberErr := h.check.Members.Active("member", id)
	_, securityErr := h.check.Securities.Find("cusip", name)
	return errors.Join(memberErr, securityErr)
}

func TestNoRowIsRejected(t *testing.T) {
	for _, o := range []Options{
		{Trades: 1, Days: 1},
		{Trades: 20_000, Days: 2, Seed: 7},
		{Trades: 4000, Days: 200, Seed: 1 << 63}, // through Columbus Day, which trades and does not settle
		{Trades: mostDays, Days: mostDays, Seed: 3},
	} {
		t.Run(fmt.Sprintf("%+v", o), func(t *testing.T) {
			s, summary := generated(t, o)
			h := submitAll(t, s)
			if len(s.Notes) > 0 || h.resends != summary.Resends || h.reversals != summary.Reversals {
				t.Errorf("notes %q, %d resends and %d reversals, for %+v", s.Notes, h.resends, h.reversals, summary)
			}
		})
	}
}

func TestADayHasSomeOfEverything(t *testing.T) {
	s, summary := generated(t, Options{Trades: 10_000, Days: 1, Seed: 1})
	h := submitAll(t, s)
	if h.routes[contract.CNS] < 9000 || h.routes[contract.BalanceOrder] == 0 || h.routes[contract.TradeForTrade] == 0 ||
		h.resends == 0 || h.reversals == 0 || summary.Instructions == 0 {
		t.Errorf("routes %v, in %+v", h.routes, summary)
	}
	var shorts, fails int
	for who, bought := range h.bought {
		if bought < 0 {
			shorts++
		}
		if bought+h.deposited[who] < 0 {
			fails++
		}
	}
	if fails < shorts/25 || fails > shorts/6 {
		t.Errorf("%d of %d shorts cannot deliver, want about one in twelve", fails, shorts)
	}
}

func TestBondsMeetEveryFate(t *testing.T) {
	s, _ := generated(t, Options{Trades: 20_000, Days: 1, Seed: 1})
	book := submitAll(t, s).bonds
	late, statuses := len(book.EndOfDay()), map[comparison.Status]int{}
	for _, side := range book.Changed() {
		statuses[side.Status]++
	}
	if len(statuses) != 4 || late == 0 || statuses[comparison.Compared] < 8*statuses[comparison.Uncompared] {
		t.Errorf("got %v, with %d trades at the end of the day", statuses, late)
	}
}
