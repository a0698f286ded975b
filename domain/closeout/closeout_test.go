package closeout_test

import (
	"fmt"
	"math/big"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/closeout"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/domaintest"
)

func TestMain(m *testing.M) { domaintest.Main(m) }

type amounts = map[member.ID]money.Amount

func TestTheLossDayIsThatOfTheThirdClose(t *testing.T) {
	for ceased, want := range map[string]string{
		"2026-03-02 09:00:00":        "2026-03-04",
		"2026-03-02 16:00:00":        "2026-03-04",
		"2026-03-02 16:00:00.000001": "2026-03-05",
		"2026-03-06 17:00:00":        "2026-03-11",
		"2026-04-02 12:00:00":        "2026-04-07", // over Good Friday
		"2025-01-09 12:00:00":        "2025-01-14", // on a day without a close
	} {
		at, err := calendar.ParseInstant(ceased)
		if got := closeout.New("X", at, calendar.New(nil, nil), settings.Default()).LossDay; err != nil || got.String() != want {
			t.Errorf("%s: got %s, %v; want %s", ceased, got, err, want)
		}
	}
}

func TestAllocate(t *testing.T) {
	all := closeout.Resources{Deposit: 100, Gains: amounts{"A": 30, "B": 10}, Corporate: 50, Requirements: amounts{"A": 1, "C": 3}}
	for name, tt := range map[string]struct {
		loss      money.Amount
		resources closeout.Resources
		want      string
	}{
		"no loss":            {0, all, ""},
		"within the deposit": {100, all, "deposit X 100"},
		"part of the gains":  {120, all, "deposit X 100, off_market A 15, off_market B 5"},
		"into the house":     {141, all, "deposit X 100, off_market A 30, off_market B 10, corporate HOUSE 1"},
		"every layer": {
			590, all, "deposit X 100, off_market A 30, off_market B 10, corporate HOUSE 50, members A 100, members C 300",
		},
		"the largest remainder": {10, closeout.Resources{Requirements: amounts{"A": 1, "B": 2}}, "members A 3, members B 7"},
		"ties by member":        {2, closeout.Resources{Requirements: amounts{"C": 5, "B": 5, "A": 5}}, "members A 1, members B 1"},
		"no member is left":     {70, closeout.Resources{Deposit: 10, Corporate: 5}, "deposit X 10, corporate HOUSE 60"},
	} {
		var got []string
		for _, p := range closeout.Allocate("X", tt.loss, tt.resources) {
			got = append(got, fmt.Sprintf("%s %s %d", p.Layer, p.Member, p.Amount))
		}
		if got := strings.Join(got, ", "); got != tt.want {
			t.Errorf("%s: got %q, want %q", name, got, tt.want)
		}
	}
}

func sum(of amounts) (total money.Amount) {
	for _, a := range of {
		total += a
	}
	return total
}

func TestPortionsAddUpToTheLossWithinEachLayersLimit(t *testing.T) {
	amount := rapid.Map(rapid.OneOf(rapid.Int64Range(0, 20), rapid.Int64Range(0, 1e14)), func(n int64) money.Amount { return money.Amount(n) })
	byMember := rapid.MapOf(rapid.SampledFrom([]member.ID{"A", "B", "C", "D", "E"}), amount)
	rapid.Check(t, func(t *rapid.T) {
		loss := amount.Draw(t, "loss")
		r := closeout.Resources{
			Deposit: amount.Draw(t, "deposit"), Gains: byMember.Draw(t, "gains"),
			Corporate: amount.Draw(t, "corporate"), Requirements: byMember.Draw(t, "requirements"),
		}
		borne := map[closeout.Layer]amounts{closeout.Deposit: {}, closeout.OffMarket: {}, closeout.Corporate: {}, closeout.Members: {}}
		for _, p := range closeout.Allocate("X", loss, r) {
			if borne[p.Layer][p.Member] += p.Amount; p.Amount <= 0 || p.Layer == closeout.OffMarket && p.Amount > r.Gains[p.Member] {
				t.Fatalf("the portion %+v", p)
			}
		}

		if sum(r.Requirements) == 0 {
			r.Corporate = loss
		}
		left := loss
		for _, layer := range []struct {
			name    closeout.Layer
			limit   money.Amount
			weights amounts
		}{
			{closeout.Deposit, r.Deposit, amounts{"X": 1}},
			{closeout.OffMarket, sum(r.Gains), r.Gains},
			{closeout.Corporate, r.Corporate, amounts{member.House: 1}},
			{closeout.Members, loss, r.Requirements},
		} {
			met := sum(borne[layer.name])
			if met != min(left, layer.limit) {
				t.Fatalf("%s met %d of the %d left, with a limit of %d", layer.name, met, left, layer.limit)
			}
			left -= met
			for id, portion := range borne[layer.name] {
				exact := new(big.Rat).Mul(big.NewRat(int64(met), 1), big.NewRat(int64(layer.weights[id]), int64(sum(layer.weights))))
				if off := new(big.Rat).Sub(exact, big.NewRat(int64(portion), 1)); off.Abs(off).Cmp(big.NewRat(1, 1)) >= 0 {
					t.Fatalf("%s bears %d of %s, a cent or more from %s", id, portion, layer.name, exact.FloatString(2))
				}
			}
		}
		if left != 0 {
			t.Fatalf("%d of the loss is not met", left)
		}
	})
}

func TestAMemberIsToldOnlyOfItsOwnPortions(t *testing.T) {
	portions := []closeout.Portion{
		{Layer: closeout.OffMarket, Member: "A", Amount: 100},
		{Layer: closeout.Corporate, Member: member.House, Amount: 200},
		{Layer: closeout.Members, Member: "A", Amount: 300},
		{Layer: closeout.Members, Member: "B", Amount: 400},
	}
	var got []string
	for _, n := range (closeout.Closeout{Member: "X", Loss: 1000}).Notices(portions) {
		got = append(got, fmt.Sprintf("%q:%d/%d", n.To, strings.Count(n.Body, "\n"+string(n.To)+" bears"), strings.Count(n.Body, " bears")))
	}
	if got, want := strings.Join(got, " "), `"":0/4 "A":2/2 "B":1/1`; got != want {
		t.Errorf("recipients, with their own portions out of those shown: %s, want %s", got, want)
	}
}
