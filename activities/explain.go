package activities

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/exposure"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/store"
)

// ErrNoRequirement reports a member that has no requirement, or had none on the day asked for.
var ErrNoRequirement = errors.New("no requirement")

// ExplainMargin explains a member's requirement of a day, under the settings that it was worked out by.
func ExplainMargin(ctx context.Context, a *Activities, day calendar.Date, id member.ID) (e margin.Explanation, err error) {
	err = a.store.View(ctx, func(tx *store.Tx) error {
		today, err := tx.Requirements(ctx, day, id)
		if err != nil || len(today) != 1 {
			return cmp.Or(err, ErrNoRequirement)
		}
		rules, err := tx.RulesOfVersion(ctx, today[0].SettingsVersion)
		if err != nil {
			return err
		}
		before, err := tx.Requirements(ctx, rules.NewCalendar().AddBusinessDays(day, -1), id)
		var yesterday *margin.Requirement
		if len(before) == 1 {
			yesterday = &before[0].Requirement
		}
		e = margin.Explain(today[0].Requirement, yesterday, rules)
		return err
	})
	return e, err
}

// Forecast is the requirement that a member's live portfolio would have on the
// next business day, if prices stayed as they are and nothing more were delivered: as it stands, and with proposed trades.
type Forecast struct {
	Before margin.Requirement `json:"before"`
	After  margin.Requirement `json:"after"`
	// Explanation explains After, and what the trades changed.
	Explanation margin.Explanation `json:"explanation"`
}

// Proposal returns the positions that proposed trades would add, given the members and the latest prices.
type Proposal func(member.Roll, exposure.Prices) ([]margin.Position, error)

// ForecastMargin changes nothing in the books.
func ForecastMargin(ctx context.Context, a *Activities, id member.ID, propose Proposal) (f Forecast, err error) {
	err = a.read(ctx, func(d *desk) error {
		i := slices.IndexFunc(d.margined(), func(m *member.Member) bool { return m.ID == id })
		if i < 0 || d.Day == 0 {
			return ErrNoRequirement
		}
		prices, err := d.latestPrices(ctx)
		if err != nil {
			return err
		}
		added, err := propose(d.members, prices)
		if err != nil {
			return err
		}
		portfolios, err := d.nextMorning(ctx, prices)
		if err != nil {
			return err
		}
		// From here on it is tomorrow, with today's record the last of the past.
		d.Day = d.calendar.NextBusinessDay(d.Day)
		market, err := d.market(ctx, prices, d.Day)
		if err != nil {
			return err
		}
		records, err := d.records(ctx)
		if err != nil {
			return err
		}
		require := func(positions []margin.Position) margin.Requirement {
			return margin.NewRequirement(d.rules.Margin, d.members[id], d.Day, market.Assess(d.members[id], positions), *records[id])
		}
		held := portfolios.ByMember()[id]
		f = Forecast{Before: require(held), After: require(slices.Concat(held, added))}
		f.Explanation = margin.Explain(f.After, &f.Before, d.rules)
		return nil
	})
	return f, err
}

// read runs do at a desk on a snapshot of the books, as of now.
func (a *Activities) read(ctx context.Context, do func(*desk) error) error {
	return a.store.View(ctx, func(tx *store.Tx) error {
		books, err := tx.Books(ctx)
		if err != nil {
			return err
		}
		ref, err := a.reference(ctx, tx, books)
		if err != nil {
			return err
		}
		step, err := tx.NextStep(ctx)
		if err != nil {
			return err
		}
		clock, err := tx.Clock(ctx)
		if err != nil {
			return err
		}
		// The books hold nothing that came after their next step, but for closes that were sent ahead.
		d := newDesk(tx, books, ref)
		d.check.Now = cmp.Or(step.At, books.Day.End()) - 1
		if clock.Now != 0 {
			d.check.Now = min(d.check.Now, clock.Now-1)
		}
		return do(d)
	})
}
