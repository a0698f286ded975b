package store_test

import (
	"errors"
	"reflect"
	"slices"
	"testing"

	"github.com/shopspring/decimal"

	"github.com/novate-clearing/novate/domain/breach"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/store"
)

func same[T any](t *testing.T, got, want T) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v\nwant %+v", got, want)
	}
}

func TestTheFirstInstallationStands(t *testing.T) {
	ctx, rules := t.Context(), settings.Default()
	rules.CNS.Seed = `a "secret"`
	update(t, open(t), func(tx *store.Tx) {
		first, err := tx.Install(ctx, store.Installation{Scenario: "week", FirstDay: monday}, rules)
		check(t, err)
		second, err := tx.Install(ctx, store.Installation{FirstDay: tuesday}, settings.Default())
		check(t, err)
		stored, err := tx.Rules(ctx)
		check(t, err)
		same(t, second, store.Installation{ID: first.ID, Scenario: "week", FirstDay: monday})
		same(t, stored.Settings(), rules.Settings())
	})
}

func TestReferenceDataIsReplacedWhole(t *testing.T) {
	ctx := t.Context()
	m := member.Member{
		ID: "0005", Name: "Café", Family: "F", Emails: []string{"a@firm.example"}, ComparisonOnly: true, ExcessNetCapital: new(money.MaxAmount),
		NightPriority: member.High, DayPriority: member.Low, Exempt: true, MunicipalsTradeForTrade: true,
	}
	s := security.Security{
		ID: "99100K106", Symbol: "KILN", Name: "Kiln", Type: security.ETF, Eligibility: security.BalanceOrder, MarketCap: 1, Illiquid: true,
		Diversified: true, IssuerFamily: "F", Haircut: decimal.NewNullDecimal(decimal.New(25, -2)), Agent: m.ID, UnitSize: 2, InKind: true, Subgroup: security.Mid,
	}
	update(t, open(t), func(tx *store.Tx) {
		check(t, tx.SaveMembers(ctx, []member.Member{{ID: m.ID}, m}))
		check(t, tx.SaveSecurities(ctx, []security.Security{{ID: s.ID}, s}))
		members, err := tx.Members(ctx)
		check(t, err)
		securities, err := tx.Securities(ctx)
		check(t, err)
		same(t, members[m.ID], &m)
		same(t, securities.Get(s.ID), &s)
	})
}

func TestCNSBooksComeBackWithTheirDaysInstructions(t *testing.T) {
	ctx := t.Context()
	want := &cns.Book{Security: "KILN", Accounts: []cns.Account{
		{Member: "A", Position: 1, Holding: 2, ClosedAge: 3, ReorgReceived: 4, IDNetReceived: 5, Components: 7},
		{Member: "NULL", Position: -1, ClosedAge: -6},
	}}
	update(t, open(t), func(tx *store.Tx) {
		check(t, tx.SaveCNSBooks(ctx, []*cns.Book{want, {Security: "LOOM", Accounts: want.Accounts}}))
		for _, i := range []cns.Instruction{
			{Member: "A", Kind: cns.Reorg, Date: monday, Setting: cns.Setting{Quantity: cns.All}},
			{Member: "A", Kind: cns.Reorg, Date: monday, Cycle: cns.Day},
			{Member: "A", Kind: cns.Priority, Date: monday, Cycle: cns.Night, Setting: cns.Setting{Level: member.High}},
			{Member: "A", Kind: cns.Exempt, Date: tuesday},
		} {
			check(t, tx.SaveInstruction(ctx, "KILN", i))
			if i.Date == monday {
				want.Instruct(i)
			}
		}
		got, err := tx.CNSBooks(ctx, monday, store.Range{From: "KILN", To: "KILN"})
		check(t, err)
		same(t, got, map[security.ID]*cns.Book{"KILN": want})
	})
}

func TestNetsComeBackAndFoldWhenTheyFallDue(t *testing.T) {
	ctx := t.Context()
	line := func(due calendar.Date, quantity money.Quantity) netting.Line {
		return netting.Line{
			Key:  netting.Key{Security: "KILN", Route: contract.CNS, TradeDate: monday, SettlementDate: due, Component: true},
			Nets: []netting.Net{{Member: "A", Quantity: quantity, Amount: money.MaxAmount}, {Member: "B", Quantity: -quantity, Amount: -money.MaxAmount}},
		}
	}
	update(t, open(t), func(tx *store.Tx) {
		unsettled := func(after int64) (lines []netting.Line, mark int64) {
			mark, err := tx.EachUnsettled(ctx, after, func(l netting.Line) {
				l.Nets = slices.Clone(l.Nets)
				lines = append(lines, l)
			})
			check(t, err)
			return lines, mark
		}
		var mark int64
		for _, l := range []netting.Line{line(tuesday, 1), line(tuesday, 2), line(tuesday+1, 4)} {
			packed, err := store.PackNets([]netting.Line{l})
			check(t, err)
			check(t, tx.SaveNetChanges(ctx, packed))
			var since []netting.Line
			since, mark = unsettled(mark)
			same(t, since, []netting.Line{l})
		}
		check(t, tx.FoldNets(ctx, tuesday))
		folded := line(tuesday, 3)
		folded.Nets[0].Amount, folded.Nets[1].Amount = 2*money.MaxAmount, -2*money.MaxAmount
		all, _ := unsettled(0)
		same(t, all, []netting.Line{folded, line(tuesday+1, 4)})
	})
}

func TestWhatDoesNotBalanceIsNotSaved(t *testing.T) {
	ctx := t.Context()
	book := &cns.Book{Security: "KILN", Accounts: []cns.Account{{Member: "A", Position: 1}}}
	line := netting.Line{Key: netting.Key{Route: contract.CNS}, Nets: []netting.Net{{Member: "A", Amount: 1}}}
	update(t, open(t), func(tx *store.Tx) {
		_, packing := store.PackNets([]netting.Line{line})
		for _, err := range []error{packing, tx.SaveCNSBooks(ctx, []*cns.Book{book}), tx.SavePosted(ctx, []netting.Line{line})} {
			if !errors.Is(err, breach.Err) {
				t.Errorf("got %v", err)
			}
		}
	})
}

func TestTheMarketPriceIsTheLatestKnownCloseBeforeTheDay(t *testing.T) {
	ctx, noon := t.Context(), tuesday.At(calendar.Clock(12, 0))
	closing := func(date calendar.Date, price money.Price, known calendar.Instant) store.KnownClose {
		return store.KnownClose{Close: security.Close{Security: "KILN", Date: date, Price: price}, KnownAt: known}
	}
	type prices = map[security.ID]money.Price
	update(t, open(t), func(tx *store.Tx) {
		check(t, tx.SaveSecurities(ctx, []security.Security{{ID: "KILN"}, {ID: "LOOM"}, {ID: "IDLE"}}))
		check(t, tx.SaveContractPrices(ctx, prices{"KILN": 8, "LOOM": 9}))
		check(t, tx.SaveCloses(ctx, []store.KnownClose{
			closing(monday-3, 1, monday.Start()), closing(monday, 2, noon), closing(monday, 3, noon), closing(tuesday, 4, noon),
		}))
		for now, want := range map[calendar.Instant]prices{noon - 1: {"KILN": 1, "LOOM": 9}, noon: {"KILN": 3, "LOOM": 9}} {
			got, err := tx.MarketPrices(ctx, tuesday, now)
			check(t, err)
			same(t, got, want)
		}
	})
}
