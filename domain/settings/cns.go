package settings

import "github.com/shopspring/decimal"

// CNS holds the settings of Continuous Net Settlement.
type CNS struct {
	// Seed decides the draw among longs of one age. Whoever knows it can foresee the draw.
	Seed string
	// AssumeDelivery lets every short deliver in full, and holdings go untracked.
	AssumeDelivery bool
	// MemberReorg lets members, and not only operators, send the instruction reorg.
	MemberReorg    bool
	BuyInPriceBand decimal.Decimal
}

func (c *CNS) keys() []key {
	return []key{
		{"cns.seed", bind(&c.Seed, "replay", phrase(256)), assumed, "Seeds the day cycle's draw among longs of one age. A live installation keeps its own secret."},
		{"cns.assume_delivery", bind(&c.AssumeDelivery, false, truth), assumed, "Every short can deliver, and holdings are not tracked. A replay with no holdings file turns this on."},
		{"cns.member_reorg", bind(&c.MemberReorg, true, truth), assumed, "A member may declare its own reorganization quantity, which is served before all other claims. Otherwise only operators may."},
		{"cns.buy_in_price_band", bind(&c.BuyInPriceBand, decimal.RequireFromString("0.5"), exact(0, 10)), assumed, "How far a buy-in's price may be from the latest price, as a fraction of that."},
	}
}
