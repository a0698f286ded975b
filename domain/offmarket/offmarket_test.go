package offmarket_test

import (
	"slices"
	"testing"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/offmarket"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
)

const dollar = money.DollarPrice

func TestFar(t *testing.T) {
	screen := offmarket.NewScreen(settings.Default().OffMarket)
	for _, tt := range []struct {
		price, latest money.Price
		want          bool
	}{
		{50 * dollar, 50 * dollar, false},
		{55 * dollar, 50 * dollar, true},
		{55*dollar - 1, 50 * dollar, false},
		{45 * dollar, 50 * dollar, true},
		{45*dollar + 1, 50 * dollar, false},
		// These overflow 64 bits on the way.
		{770_000 * dollar, 700_000 * dollar, true},
		{770_000*dollar - 1, 700_000 * dollar, false},
	} {
		if got := screen.Far(tt.price, tt.latest); got != tt.want {
			t.Errorf("%s against %s: got %t", tt.price, tt.latest, got)
		}
	}
	if offmarket.NewScreen(settings.OffMarket{}).Far(dollar, dollar) {
		t.Error("the market's own price is far from itself")
	}
}

func TestTheGainIsTheDistanceFromTheMarketValue(t *testing.T) {
	for name, tt := range map[string]struct {
		kind  security.Type
		price money.Price
		above bool
		gain  money.Amount
	}{
		"the seller's":      {security.Equity, 120 * dollar, true, 20_000 * money.Dollar},
		"the buyer's":       {security.Equity, 70 * dollar, false, 30_000 * money.Dollar},
		"on a bond, by par": {security.CorporateBond, 70 * dollar, false, 300 * money.Dollar},
	} {
		c := contract.Contract{Terms: contract.Terms{Quantity: 1000, Price: tt.price}, Amount: tt.price.Value(1000, tt.kind.Basis())}
		if o := offmarket.NewOutlier(1, &c, &security.Security{Type: tt.kind}, 100*dollar); o.Above != tt.above || o.Gain != tt.gain {
			t.Errorf("%s: got %+v", name, o)
		}
	}
}

func TestFlag(t *testing.T) {
	type series = []offmarket.Outlier
	for name, tt := range map[string]struct {
		outliers series
		want     []int64
	}{
		"the amount itself":          {series{{Amount: 60}, {Amount: 40}}, nil},
		"a cent more":                {series{{Amount: 60}, {Amount: 41}}, []int64{1, 2}},
		"one that follows":           {series{{Amount: 101, Flagged: true}, {Amount: 1}}, []int64{2}},
		"the other side":             {series{{Amount: 60}, {Amount: 60, Series: offmarket.Series{Above: true}}}, nil},
		"another buyer":              {series{{Amount: 60}, {Amount: 101, Series: offmarket.Series{Buyer: "B"}}}, []int64{2}},
		"one that was paid for":      {series{{Amount: 60, Paid: true}, {Amount: 60}}, []int64{2}},
		"one that had been reversed": {series{{Amount: 60, ReversedBy: 2}, {Number: 3, Amount: 60}}, []int64{3}},
		"one that was reversed late": {series{{Amount: 60, ReversedBy: 3}, {Amount: 60}}, []int64{1, 2}},
	} {
		for i := range tt.outliers {
			tt.outliers[i].Number = max(tt.outliers[i].Number, int64(i+1))
		}
		if got := offmarket.Flag(settings.OffMarket{Amount: 100}, tt.outliers); !slices.Equal(got, tt.want) {
			t.Errorf("%s: flagged %v, want %v", name, got, tt.want)
		}
	}
}
