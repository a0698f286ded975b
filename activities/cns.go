package activities

import (
	"context"
	"maps"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/netting"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/store"
)

// Group is a range of securities that one activity takes through a pass.
type Group struct {
	From       security.ID `json:"from"`
	To         security.ID `json:"to"`
	Securities int         `json:"securities"`
}

// groupSize bounds the memory of one activity, and gives several workers a share.
const groupSize = 500

func groups(ids []security.ID) []Group {
	slices.Sort(ids)
	groups := []Group{}
	for chunk := range slices.Chunk(slices.Compact(ids), groupSize) {
		groups = append(groups, Group{chunk[0], chunk[len(chunk)-1], len(chunk)})
	}
	return groups
}

func (g Group) bounds() store.Range { return store.Range{From: g.From, To: g.To} }

// GroupSecurities begins a cycle: it divides the securities that have something to settle into groups.
func (a *Activities) GroupSecurities(ctx context.Context, step timetable.Step) ([]Group, error) {
	return beginStep(ctx, a, step, "groups", func(d *desk) ([]Group, error) {
		open, err := d.tx.SecuritiesToSettle(ctx, step.Settles)
		if err != nil {
			return nil, err
		}
		due, err := d.fallenDue(ctx, step.Settles)
		return groups(append(open, due...)), err
	})
}

// fallenDue gathers the nets that are due by a day, and returns the securities that have some to post in CNS.
func (d *desk) fallenDue(ctx context.Context, day calendar.Date) ([]security.ID, error) {
	if err := d.tx.FoldNets(ctx, day); err != nil {
		return nil, err
	}
	return d.tx.Unposted(ctx, day)
}

// NetAndAllocate posts a group's contracts onto its open positions, and runs a pass.
func (a *Activities) NetAndAllocate(ctx context.Context, step timetable.Step, group Group) (tally cns.Tally, err error) {
	defer func() { a.noteFailure(ctx, step, err) }()
	cycle := cns.Day
	if step.Name == timetable.NightCycle {
		cycle = cns.Night
	}
	err = a.share(ctx, func(d *desk) error {
		tally, err = doTask(ctx, d, step, "from "+string(group.From), func(d *desk) (cns.Tally, error) {
			if err := d.post(ctx, step.Settles, group); err != nil {
				return cns.Tally{}, err
			}
			ids := slices.Sorted(maps.Keys(d.books))
			if cycle == cns.Day {
				d.notifyShorts(ids)
			}
			return d.pass(step.Settles, cycle, ids)
		})
		return err
	})
	return tally, err
}

// post loads a group's books, and adds the contracts that have fallen due.
func (d *desk) post(ctx context.Context, day calendar.Date, group Group) (err error) {
	if d.books, err = d.tx.CNSBooks(ctx, day, group.bounds()); err != nil {
		return err
	}
	var due netting.Sheet
	if err := d.tx.TakeUnposted(ctx, contract.CNS, day, group.bounds(), due.Merge); err != nil {
		return err
	}
	for _, line := range due.Take() {
		d.change(line.Security).Post(line)
		d.posted.Merge(line)
	}
	return nil
}

// change returns a loaded security's book, new if it has none, and has it saved.
func (d *desk) change(id security.ID) *cns.Book {
	if d.books[id] == nil {
		d.books[id] = &cns.Book{Security: id}
	}
	d.changed[id] = d.books[id]
	return d.books[id]
}

// pass runs one pass in each of some loaded securities.
func (d *desk) pass(day calendar.Date, cycle cns.Cycle, ids []security.ID) (tally cns.Tally, err error) {
	pass := cns.Pass{Date: day, Cycle: cycle, Members: d.members, Seed: d.rules.CNS.Seed, AssumeDelivery: d.rules.CNS.AssumeDelivery}
	slices.Sort(ids)
	for _, id := range slices.Compact(ids) {
		outcome, err := pass.Run(d.books[id])
		if err != nil {
			return tally, err
		}
		tally.Add(outcome.Tally)
		if outcome.Changed {
			d.change(id)
		}
		d.delivered = append(d.delivered, outcome.Delivered...)
		if len(outcome.Movements)+len(outcome.Allocations) > 0 {
			d.passes = append(d.passes, store.Passed{
				Date: day, Cycle: cycle, Security: id, At: d.check.Now, Movements: outcome.Movements, Allocations: outcome.Allocations,
			})
		}
	}
	return tally, nil
}

// FinishNightCycle records how much the night's groups completed.
func (a *Activities) FinishNightCycle(ctx context.Context, step timetable.Step, tally cns.Tally) (cns.Tally, error) {
	return runStep(ctx, a, step, func(d *desk) (cns.Tally, error) {
		return tally, d.tx.SaveNightCycle(ctx, step.Settles, tally)
	})
}

// OpenDayCycle follows the day cycle's first pass. From now on each input that
// touches a security is followed by a pass in it.
func (a *Activities) OpenDayCycle(ctx context.Context, step timetable.Step) error {
	_, err := runStep(ctx, a, step, func(d *desk) (struct{}, error) {
		d.DayCycleOpen = true
		return struct{}{}, nil
	})
	return err
}

// DayCycle sums up a day cycle.
type DayCycle struct {
	// Passes counts those that moved shares.
	Passes    int            `json:"passes"`
	Allocated money.Quantity `json:"shares_allocated"`
}

// CloseDayCycle ends the day's deliveries, and drops the deliver orders that are still open.
func (a *Activities) CloseDayCycle(ctx context.Context, step timetable.Step) (DayCycle, error) {
	return runStep(ctx, a, step, func(d *desk) (c DayCycle, err error) {
		d.DayCycleOpen = false
		if err := d.tx.DropDeliverOrders(ctx, step.Settles); err != nil {
			return c, err
		}
		c.Passes, c.Allocated, err = d.tx.Moved(ctx, step.Settles, cns.Day)
		return c, err
	})
}
