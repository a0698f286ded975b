package generate

import "fmt"

// The limits keep all arithmetic within 64 bits, and a scenario within twenty years.
const (
	mostTrades = 1_000_000_000
	mostDays   = 5000
)

// Options says how large a scenario to write.
type Options struct {
	// Trades is the number of rows in trades.csv, over all the days.
	Trades int64
	// Days is the number of trading days, from 2026-03-02.
	Days int
	Seed uint64
}

// OptionError is the refusal of an option, or of the folder.
type OptionError struct {
	// Option is "trades", "days" or "folder".
	Option string
	Value  string
	Remedy string
}

func (e *OptionError) Error() string { return fmt.Sprintf("%s %s: %s", e.Option, e.Value, e.Remedy) }

func refuse(option string, value any, format string, args ...any) error {
	return &OptionError{Option: option, Value: fmt.Sprint(value), Remedy: fmt.Sprintf(format, args...)}
}

func (o Options) check() error {
	switch {
	case o.Days < 1 || o.Days > mostDays:
		return refuse("days", o.Days, "ask for 1 to %d", mostDays)
	case o.Trades < 1 || o.Trades > mostTrades:
		return refuse("trades", o.Trades, "ask for 1 to %d", mostTrades)
	case o.Trades < int64(o.Days):
		return refuse("trades", o.Trades, "that is the total over %d days; ask for at least one a day", o.Days)
	}
	return nil
}
