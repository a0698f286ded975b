package settings

// CNS holds the settings of Continuous Net Settlement.
type CNS struct {
	// Seed decides the draw among longs of one age. Whoever knows it can foresee the draw.
	Seed string
	// AssumeDelivery lets every short deliver in full, and holdings go untracked.
	AssumeDelivery bool
}

func (c *CNS) keys() []key {
	return []key{
		{"cns.seed", bind(&c.Seed, "replay", phrase(256)), assumed, "Seeds the day cycle's draw among longs of one age. A live installation keeps its own secret."},
		{"cns.assume_delivery", bind(&c.AssumeDelivery, false, truth), assumed, "Every short can deliver, and holdings are not tracked. A replay with no holdings file turns this on."},
	}
}
