package scenario

import (
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// required lists the tables that no scenario can do without.
var required = []input.Kind{input.Members, input.Securities}

// loader reads a folder into a Scenario.
type loader struct {
	*reader
	scenario *Scenario
	sorter   sorter
	period   period
}

func (l *loader) load(ctx context.Context) error {
	ctx, cancel := context.WithCancel(ctx)
	var hashing sync.WaitGroup
	defer hashing.Wait()
	defer cancel()
	var hashErr error
	hashing.Go(func() { l.scenario.Fingerprint, hashErr = l.folder.fingerprint(ctx) })

	l.scenario.Rules = l.readRules()
	if err := l.readReference(ctx); err != nil {
		return err
	}
	if err := l.readEvents(ctx); err != nil {
		return err
	}
	if err := l.found.err(); err != nil {
		return err
	}
	l.progress(l.rows)
	l.conclude()
	hashing.Wait()
	return hashErr
}

func (l *loader) readReference(ctx context.Context) error {
	for _, kind := range input.Reference {
		tables := l.tables(kind)
		if len(tables) == 0 && slices.Contains(required, kind) {
			l.found.refuse(kind.File(), "not found in %s; every scenario needs it", l.folder.dir)
			l.catalog.Unread(kind)
		}
		for _, t := range tables {
			runs, err := l.readTable(ctx, t, func(row *input.Row) { l.found.add(l.catalog.Check(*row)...) })
			if err != nil {
				return err
			}
			l.scenario.reference = append(l.scenario.reference, runs...)
		}
	}
	l.found.notes = append(l.found.notes, l.notes()...)
	return nil
}

// readTable reads a table into sorted runs. Check sees each row first, and must
// leave it with the cells of its kind.
func (l *loader) readTable(ctx context.Context, t table, check func(*input.Row)) ([]run, error) {
	file, err := l.scan(ctx, t, func(row *input.Row) error {
		if check(row); len(l.found.faults) > 0 {
			return nil // no one will ask for the rows
		}
		return l.sorter.add(row)
	})
	if err != nil {
		return nil, err
	}
	l.scenario.Files = append(l.scenario.Files, file)
	return l.sorter.finish(file)
}

func (l *loader) readEvents(ctx context.Context) error {
	var names []string
	for _, kind := range input.Events {
		names = append(names, kind.File())
		err := l.readEventTable(ctx, kind)
		if err == nil && kind == input.Trades {
			err = l.readFIXLog(ctx)
		}
		if err != nil {
			return err
		}
	}
	// Any other fault may be the reason why no event was found.
	if len(l.scenario.events) == 0 && l.found.err() == nil {
		l.found.onlyReference = !slices.ContainsFunc(l.scenario.Files, func(f File) bool { return f.Kind.IsEvent() })
		l.found.refuse(l.folder.dir, "there is nothing to replay; put at least one row in one of %s", strings.Join(names, ", "))
	}
	return nil
}

func (l *loader) readEventTable(ctx context.Context, kind input.Kind) error {
	if l.folder.table(kind) == "" {
		return nil
	}
	schema := slices.Concat(tabular.Schema{input.ReceivedAt}, kind.Schema())
	runs, err := l.readTable(ctx, table{name: l.folder.table(kind), kind: kind, schema: schema}, func(row *input.Row) {
		if fault := l.period.stamp(row); fault != nil {
			l.found.add(fault)
		}
	})
	l.scenario.events = append(l.scenario.events, runs...)
	return err
}

// conclude fills in what follows from the files as a whole.
func (l *loader) conclude() {
	s := l.scenario
	days := s.Rules.NewCalendar()
	s.FirstDay = days.BusinessDayFrom(l.period.earliest.Date())
	s.LastDay = days.BusinessDayFrom(l.period.latest.Date())
	s.opening = min(s.FirstDay.Start(), l.period.earliest)
	s.Members, s.Securities = l.catalog.Members(), l.catalog.Securities()
	switch holdings := l.folder.table(input.Holdings); {
	case holdings == "":
		s.Rules.CNS.AssumeDelivery = true
		l.found.note("there is no holdings.csv, so every member is assumed able to deliver what it owes")
	case s.Rules.CNS.AssumeDelivery:
		l.found.note("cns.assume_delivery is on, so every member is assumed able to deliver what it owes, whatever %s says", holdings)
	}
	s.Notes = l.found.notes
}
