package cns_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

// In kiln on tuesday, under the seed "replay", the draw is C, A, B, D.
const kiln = "99100K106"

var tuesday = calendar.NewDate(2026, 3, 3)

var weekdays = calendar.New(nil, nil)

// checker stands at an hour of a day whose deliveries end at 15:10.
func checker(day calendar.Date, hour int) *contract.Checker {
	return &contract.Checker{Calendar: weekdays, Today: day, DayCycleClose: day.At(deadline), Now: day.At(calendar.Clock(hour, 0))}
}

var deadline = calendar.Clock(15, 10)

func order(deliverer, receiver member.ID, q money.Quantity) *cns.DeliverOrder {
	return &cns.DeliverOrder{DeliverOrderKey: cns.DeliverOrderKey{Deliverer: deliverer}, DeliverOrderTerms: cns.DeliverOrderTerms{Receiver: receiver, Quantity: q}}
}

func pass(cycle cns.Cycle) cns.Pass { return cns.Pass{Date: tuesday, Cycle: cycle, Seed: "replay"} }

func book(accounts ...cns.Account) *cns.Book { return &cns.Book{Security: kiln, Accounts: accounts} }

func long(id member.ID, q money.Quantity, closedAge int32) cns.Account {
	return cns.Account{Member: id, Position: q, ClosedAge: closedAge}
}

func short(id member.ID, q, holding money.Quantity) cns.Account {
	return cns.Account{Member: id, Position: -q, Holding: holding}
}

func sale(seller, buyer member.ID, q money.Quantity) netting.Line {
	return netting.Line{Nets: []netting.Net{{Member: seller, Quantity: -q}, {Member: buyer, Quantity: q}}}
}

func instruction(id member.ID, kind cns.InstructionKind, cycle cns.Cycle, q money.Quantity) cns.Instruction {
	return cns.Instruction{Member: id, Kind: kind, Cycle: cycle, Setting: cns.Setting{Quantity: q}}
}

func priority(id member.ID, cycle cns.Cycle, level member.Priority) cns.Instruction {
	return cns.Instruction{Member: id, Kind: cns.Priority, Cycle: cycle, Setting: cns.Setting{Level: level}}
}

// run makes a pass, whose movements must read like "S-100 A+60 B+40".
func run(t *testing.T, p cns.Pass, b *cns.Book, want string) cns.Outcome {
	t.Helper()
	out, err := p.Run(b)
	var moved []string
	for _, m := range out.Movements {
		moved = append(moved, fmt.Sprintf("%s%+d", m.Member, m.Quantity))
	}
	if got := strings.Join(moved, " "); got != want || err != nil {
		t.Errorf("the %s cycle moved %q, %v; want %q", p.Cycle, got, err, want)
	}
	return out
}
