package store

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/calendar"
)

// partition is a table of contracts, for the trade dates from first to last.
//
// A date gets one of its own only on the day itself. An earlier date that has none gets
// one for the whole gap that it lies in. So whatever dates are sent, there are at most two for each business day.
type partition struct {
	name string
	// first is zero if there is no earliest date.
	first, last calendar.Date
}

// partitions are in order of their dates.
type partitions []partition

func (all partitions) find(date calendar.Date) (place int, ok bool) {
	place, _ = slices.BinarySearchFunc(all, date, func(p partition, date calendar.Date) int { return int(p.last - date) })
	return place, place < len(all) && all[place].first <= date
}

func dayPartition(date calendar.Date) partition {
	return partition{"contracts_" + strings.ReplaceAll(date.String(), "-", "_"), date, date}
}

// partitionsFor returns partitions among which are all that hold some dates.
func (t *Tx) partitionsFor(ctx context.Context, dates []calendar.Date) (partitions, error) {
	if len(dates) == 0 {
		return nil, nil
	}
	if len(dates) == 1 {
		own := dayPartition(dates[0])
		if exists, err := one[bool](ctx, t, `select to_regclass($1) is not null`, own.name); err != nil || exists {
			return partitions{own}, err
		}
	}
	return list(ctx, t, func(p *partition) []any { return []any{&p.name, &p.first, &p.last} }, `
		select relname::text, substring(bound from 'FROM \(''(.+?)''')::date, substring(bound from 'TO \(''(.+?)''')::date - 1
		from pg_inherits join pg_class on oid = inhrelid, pg_get_expr(relpartbound, 0) bound
		where inhparent = 'contracts'::regclass order by 3`)
}

// ensurePartitions is partitionsFor for contracts that are booked on a day, and makes those that are missing.
func (t *Tx) ensurePartitions(ctx context.Context, day calendar.Date, dates []calendar.Date) (partitions, error) {
	all, err := t.partitionsFor(ctx, dates)
	if err != nil {
		return nil, err
	}
	for _, date := range dates {
		place, ok := all.find(date)
		if ok {
			continue
		}
		p := dayPartition(date)
		if date < day {
			p = all.gap(place, day)
		}
		if err := t.attach(ctx, p); err != nil {
			return nil, err
		}
		all = slices.Insert(all, place, p)
	}
	return all, nil
}

// gap returns the partition for all the dates that are missing at a place, and are before a day.
func (all partitions) gap(place int, day calendar.Date) (p partition) {
	if p.last = day - 1; place < len(all) {
		p.last = min(p.last, all[place].first-1)
	}
	if place > 0 {
		p.first = all[place-1].last + 1
	}
	if p.name = dayPartition(p.last).name; p.first != p.last {
		p.name += "_and_before"
	}
	return p
}

// attach makes a partition. Attaching a table, unlike creating a partition, does not wait for readers.
func (t *Tx) attach(ctx context.Context, p partition) error {
	from := "minvalue"
	if p.first != 0 {
		from = "'" + p.first.String() + "'"
	}
	sql := fmt.Sprintf(`
		create table %[1]s (like contracts);
		alter table contracts attach partition %[1]s for values from (%[2]s) to ('%[3]s');`, p.name, from, p.last+1)
	if p.first != p.last {
		// This finds one date's reversals among those of many.
		sql += fmt.Sprintf(`create index on %s (trade_date, number) where reverses is not null`, p.name)
	}
	return t.exec(ctx, sql)
}

// byPartition gathers what has been grouped by date under the names of the partitions. Dates that have none are left out.
func byPartition[T any](all partitions, byDate map[calendar.Date][]T) map[string][]T {
	gathered := map[string][]T{}
	for date, items := range byDate {
		if place, ok := all.find(date); ok {
			name := all[place].name
			gathered[name] = append(gathered[name], items...)
		}
	}
	return gathered
}
