package margin

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/money"
)

// compare notes on each charge what it was before, and which of its steps and positions moved.
func compare(charges, before []Charge) {
	for i := range charges {
		c, was := &charges[i], before[i]
		if c.Before = &was.Amount; c.change() != 0 {
			c.Changes = append(stepChanges(c.Steps, was.Steps), driverChanges(c, was.Drivers)...)
		}
	}
}

// stepChanges leaves out each scope's result, which says no more than the charge's own change.
func stepChanges(now, before []Step) (changes []string) {
	type place struct{ scope, label string }
	var places []place
	amounts := map[place][2]money.Amount{}
	for day, steps := range [][]Step{now, before} {
		for _, s := range steps {
			at := place{s.Scope, s.Label}
			pair, seen := amounts[at]
			if !seen && s.Label != "Charge" && s.Label != "VaR charge" {
				places = append(places, at)
			}
			pair[day] = s.Amount
			amounts[at] = pair
		}
	}
	for _, at := range places {
		is, was := amounts[at][0], amounts[at][1]
		if name := at.label; is != was {
			if at.scope != "" {
				name += " (" + at.scope + ")"
			}
			changes = append(changes, fmt.Sprintf("%s: %s, from %s", name, signed(is.Minus(was)), figure(was)))
		}
	}
	return changes
}

// driverChanges knows only the leading positions of each day, so it cannot tell a new position from one that has grown.
func driverChanges(c *Charge, before []Driver) (changes []string) {
	for _, d := range c.Drivers {
		switch i := slices.IndexFunc(before, d.samePosition); {
		case i < 0:
			changes = append(changes, fmt.Sprintf("%s is new among the leading positions", d.name()))
		case before[i].Quantity != d.Quantity:
			changes = append(changes, fmt.Sprintf("%s went from a quantity of %s to %s, and its %s by %s", d.name(),
				money.Grouped(before[i].Quantity.String()), money.Grouped(d.Quantity.String()), c.Measure, signed(d.Amount.Minus(before[i].Amount))))
		}
	}
	for _, was := range before {
		if !slices.ContainsFunc(c.Drivers, was.samePosition) {
			changes = append(changes, fmt.Sprintf("%s is no longer among them; its %s was %s", was.name(), c.Measure, figure(was.Amount)))
		}
	}
	return changes
}

func (d Driver) samePosition(other Driver) bool {
	return d.Security == other.Security && d.Book == other.Book
}

func (d Driver) name() string { return cmp.Or(d.Symbol, string(d.Security)) }

func (e *Explanation) summarise(r *Requirement) (sentences []string) {
	say := func(format string, args ...any) { sentences = append(sentences, fmt.Sprintf(format, args...)) }
	largest := slices.MaxFunc(e.Charges, func(a, b Charge) int { return cmp.Compare(a.Amount, b.Amount) })
	switch sum := r.Charges.sum(); {
	case sum < r.Total:
		say("The charges come to %s, so the minimum applies.", figure(sum))
	case len(largest.Drivers) > 0:
		say("%s makes up %s of it, led by %s.", largest.Title, share(largest.Amount, r.Total), largest.Drivers[0].name())
	case sum > 0:
		say("%s makes up %s of it.", largest.Title, share(largest.Amount, r.Total))
	}
	if e.Before != nil {
		say("%s", e.movement())
	}
	if n := len(e.Warnings) + e.MoreWarnings; n > 0 {
		say("It rests on suspect data: see %s.", count(n, "warning"))
	}
	if r.WhatIf {
		say("This is a what-if: it leaves out the differential, coverage, backtesting and special charges, which need the member's record.")
	}
	return sentences
}

func (e *Explanation) movement() string {
	change := e.Total.Minus(*e.Before)
	if change == 0 {
		return fmt.Sprintf("It is unchanged from %s.", e.earlier())
	}
	direction, lead := "up", slices.MaxFunc[[]Charge]
	if change < 0 {
		direction, lead = "down", slices.MinFunc[[]Charge]
	}
	mover := lead(e.Charges, func(a, b Charge) int { return cmp.Compare(a.change(), b.change()) })
	return fmt.Sprintf("It is %s %s (%s) from %s. %s moved most: %s.",
		direction, figure(change.Abs()), share(change.Abs(), *e.Before), e.earlier(), mover.Title, signed(mover.change()))
}

// earlier names what the requirement is compared with, which may be one of the same day.
func (e *Explanation) earlier() string {
	if e.Since == e.Date {
		return "before"
	}
	return e.Since.String()
}
