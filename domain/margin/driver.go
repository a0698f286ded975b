package margin

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
)

// Driver is a position and its part in a figure.
type Driver struct {
	Security security.ID    `json:"cusip"`
	Symbol   string         `json:"symbol,omitempty"`
	Book     Book           `json:"book,omitempty"`
	Quantity money.Quantity `json:"quantity"`
	Value    money.Amount   `json:"value"`
	// Amount is negative for a position that lowers the figure.
	Amount money.Amount `json:"amount"`
	// Age is set for a fail, and ADV for an equity's market impact.
	Age int32        `json:"age,omitempty"`
	ADV money.Amount `json:"adv,omitempty"`
}

func (h holding) driver(book Book, amount money.Amount) Driver {
	return Driver{Security: h.ID, Symbol: h.Symbol, Book: book, Quantity: h.quantity, Value: h.value, Amount: amount}
}

const mostDrivers = 5

// leaders keeps the few drivers that matter most, either way, largest first.
type leaders []Driver

func (l leaders) admits(amount money.Amount) bool {
	return amount != 0 && (len(l) < mostDrivers || amount.Abs() > l[mostDrivers-1].Amount.Abs())
}

func (l *leaders) offer(d Driver) {
	if l.admits(d.Amount) {
		*l = append(*l, d)
		slices.SortStableFunc(*l, func(a, b Driver) int { return cmp.Compare(b.Amount.Abs(), a.Amount.Abs()) })
		*l = (*l)[:min(len(*l), mostDrivers)]
	}
}
