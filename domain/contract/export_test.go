package contract

// LimitAge stands for the setting trades.max_age_days.
func (c *Checker) LimitAge(days int) { c.maxAgeDays = days }
