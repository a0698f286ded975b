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
	Gains     map[member.ID]money.Amount
	Corporate money.Amount
	// Requirements are the surviving full members', summed over the look-back.
	Requirements map[member.ID]money.Amount
}

// Allocate meets a loss layer by layer. The portions add up to it: if no member
// is left to bear the rest, the house does.
func Allocate(defaulter member.ID, loss money.Amount, r Resources) (portions []Portion) {
	meet := func(layer Layer, most money.Amount, weights map[member.ID]money.Amount) {
		if amount := min(loss, most); amount > 0 {
			portions = append(portions, share(layer, amount, weights)...)
			loss -= amount
		}
	}
	if total(r.Requirements) == 0 {
		r.Corporate = max(loss, 0)
	}
	meet(Deposit, r.Deposit, map[member.ID]money.Amount{defaulter: 1})
	meet(OffMarket, total(r.Gains), r.Gains)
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
