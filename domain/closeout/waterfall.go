package closeout

import (
	"cmp"
	"maps"
	"math/big"
	"slices"

	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
)

// Layer is one step of the waterfall.
type Layer string

// The layers, in the order in which they meet a loss.
const (
	Deposit   Layer = "deposit"
	OffMarket Layer = "off_market"
	Corporate Layer = "corporate"
	Members   Layer = "members"
)

// Portion is what one party bears.
type Portion struct {
	Layer  Layer
	Member member.ID
	Amount money.Amount
}

// Resources are what a loss can be met from.
type Resources struct {
	Deposit money.Amount
	// Gains are the counterparties' on the defaulter's open off-the-market contracts.
	Gains map[member.ID]money.Amount
	// OffMarketLoss is what those contracts themselves lose, and the most that their counterparties bear. If nil, that is their gains.
	OffMarketLoss *money.Amount
	// Gone are the counterparties that can bear nothing. Their portions pass to the next layer.
	Gone      map[member.ID]bool
	Corporate money.Amount
	// Requirements are the surviving full members', summed over the look-back.
	Requirements map[member.ID]money.Amount
}

// Allocate meets a loss layer by layer. The portions add up to it: if no member
// is left to bear the rest, the house does.
func Allocate(defaulter member.ID, loss money.Amount, r Resources) (portions []Portion) {
	meet := func(layer Layer, most money.Amount, weights map[member.ID]money.Amount) {
		amount := min(loss, most)
		if amount <= 0 || total(weights) == 0 {
			return
		}
		for _, p := range share(layer, amount, weights) {
			if layer != OffMarket || !r.Gone[p.Member] {
				portions, loss = append(portions, p), loss-p.Amount
			}
		}
	}
	if r.OffMarketLoss == nil {
		r.OffMarketLoss = new(total(r.Gains))
	}
	if total(r.Requirements) == 0 {
		r.Corporate = max(loss, 0)
	}
	meet(Deposit, r.Deposit, map[member.ID]money.Amount{defaulter: 1})
	meet(OffMarket, *r.OffMarketLoss, r.Gains)
	meet(Corporate, r.Corporate, map[member.ID]money.Amount{member.House: 1})
	meet(Members, loss, r.Requirements)
	return portions
}

func total(amounts map[member.ID]money.Amount) (sum money.Amount) {
	for _, a := range amounts {
		sum = sum.Plus(a)
	}
	return sum
}

// share cuts each portion to the cent, and gives the cents left over to the largest remainders, ties by member.
func share(layer Layer, amount money.Amount, weights map[member.ID]money.Amount) (portions []Portion) {
	remainders, left, whole := map[member.ID]int64{}, amount, big.NewInt(int64(total(weights)))
	for _, id := range slices.Sorted(maps.Keys(weights)) {
		product := new(big.Int).Mul(big.NewInt(int64(amount)), big.NewInt(int64(weights[id])))
		cents, remainder := product.QuoRem(product, whole, new(big.Int))
		portions = append(portions, Portion{layer, id, money.Amount(cents.Int64())})
		remainders[id], left = remainder.Int64(), left-money.Amount(cents.Int64())
	}
	slices.SortStableFunc(portions, func(a, b Portion) int { return cmp.Compare(remainders[b.Member], remainders[a.Member]) })
	for i := range left {
		portions[i].Amount++
	}
	slices.SortFunc(portions, func(a, b Portion) int { return cmp.Compare(a.Member, b.Member) })
	return slices.DeleteFunc(portions, func(p Portion) bool { return p.Amount == 0 })
}
