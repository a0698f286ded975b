// Package closeout handles a member's default: what its portfolio lost by the
// time that it could have been sold, and who bears that.
package closeout

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/notice"
	"github.com/novate-clearing/novate/domain/settings"
)

// Closeout is one member's default.
type Closeout struct {
	Member   member.ID        `json:"member"`
	CeasedAt calendar.Instant `json:"ceased_at"`
	// LossDay is the day whose closes value the portfolio, and at whose end the loss is allocated.
	LossDay calendar.Date `json:"loss_day"`
	// Positions counts those that passed to CLOSEOUT.
	Positions int          `json:"positions"`
	Allocated bool         `json:"allocated"`
	Loss      money.Amount `json:"loss"`
}

// New begins the close-out of a member. A close at the very instant is still to come.
func New(id member.ID, at calendar.Instant, cal *calendar.Calendar, rules settings.Rules) Closeout {
	last := at.Date()
	if at <= last.At(rules.Times.MarketClose) {
		last--
	}
	return Closeout{Member: id, CeasedAt: at, LossDay: cal.AddTradingDays(last, rules.Closeout.LiquidationDays)}
}

// WorkflowID returns the id of the close-out's workflow.
func WorkflowID(id member.ID) string { return "closeout/" + string(id) }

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

// Announcement tells of the default.
func (c Closeout) Announcement() (subject, body string) {
	return "The house has ceased to act for " + string(c.Member), fmt.Sprintf(
		"The house ceased to act for %s at %s New York time. Inputs from it or naming it\n"+
			"are now rejected. Its guaranteed positions have passed to the account CLOSEOUT, and\n"+
			"will settle. Any loss is allocated at the end of %s.\n", c.Member, c.CeasedAt, c.LossDay)
}

// Notices tell each member its own portions of the loss, and the operators all of them.
func (c Closeout) Notices(portions []Portion) []notice.Notice {
	subject := "The loss on the default of " + string(c.Member) + " has been allocated"
	heading := fmt.Sprintf("The loss on the default of %s is $%s.\n\n", c.Member, money.Grouped(c.Loss.String()))
	var all strings.Builder
	own := map[member.ID]string{}
	for _, p := range portions {
		line := fmt.Sprintf("%s bears $%s, in the layer %s.\n", p.Member, money.Grouped(p.Amount.String()), p.Layer)
		if all.WriteString(line); p.Member != member.House {
			own[p.Member] += line
		}
	}
	notices := []notice.Notice{{Subject: subject, Body: heading + all.String()}}
	for _, id := range slices.Sorted(maps.Keys(own)) {
		notices = append(notices, notice.Notice{To: id, Subject: subject, Body: heading + own[id]})
	}
	return notices
}
