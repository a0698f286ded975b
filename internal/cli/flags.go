package cli

import (
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// dateFlag is a flag that takes an ISO date.
type dateFlag struct{ date *calendar.Date }

func (f dateFlag) String() string { return f.date.String() }

func (f dateFlag) Type() string { return "DATE" }

func (f dateFlag) Set(text string) (err error) {
	*f.date, err = calendar.ParseDate(text)
	return err
}

// instantFlag is a flag that takes a New York time.
type instantFlag struct{ at *calendar.Instant }

func (f instantFlag) String() string { return f.at.String() }

func (f instantFlag) Type() string { return "TIME" }

func (f instantFlag) Set(text string) (err error) {
	*f.at, err = calendar.ParseTyped(text)
	return err
}

// readRules returns the defaults, overlaid with the file at path if there is one.
func readRules(path string) (settings.Rules, error) {
	if path == "" {
		return settings.Default(), nil
	}
	text, err := tabular.ReadFile(path, input.MaxRulesSize)
	if err != nil {
		return settings.Rules{}, badInput{err}
	}
	rules, err := settings.Default().With(path, text)
	if err != nil {
		return rules, badInput{err}
	}
	return rules, nil
}
