package settings

import "github.com/novate-clearing/novate/domain/money"

// Liquidity holds what the liquidity need is set against.
type Liquidity struct {
	OtherResources money.Amount
}

func (l *Liquidity) keys() []key {
	return []key{
		{"liquidity.other_resources", bind(&l.OtherResources, 0, dollars), assumed, "Credit lines and other cash that the house has beside members' deposits."},
	}
}
