package tabular

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// Fault is something wrong with a file, and what to do about it.
type Fault struct {
	File   string
	Line   int
	Column string
	Value  string
	Remedy string
}

// Error reads like `trades.csv line 7, column quantity, value "ten": write it in digits`.
func (f *Fault) Error() string {
	var parts []string
	if place := place(f.File, f.Line); place != "" {
		parts = append(parts, place)
	}
	if f.Column != "" {
		parts = append(parts, "column "+f.Column)
	}
	if f.Value != "" {
		parts = append(parts, "value "+quote(f.Value))
	}
	where := strings.Join(parts, ", ")
	if where == "" || f.Remedy == "" {
		return where + f.Remedy
	}
	return where + ": " + f.Remedy
}

// MostFaults is about as many as a person will mend in one go.
const MostFaults = 50

// Faults is several faults, a line each.
type Faults []*Fault

func (faults Faults) Error() string {
	lines := make([]string, len(faults))
	for i, f := range faults {
		lines[i] = f.Error()
	}
	return strings.Join(lines, "\n")
}

// Unwrap lets errors.As find the first *Fault.
func (faults Faults) Unwrap() []error {
	errs := make([]error, len(faults))
	for i, f := range faults {
		errs[i] = f
	}
	return errs
}

func place(file string, line int) string {
	if line == 0 {
		return file
	}
	return strings.TrimSpace(file + " line " + strconv.Itoa(line))
}

// quote makes any text short and safe to print on one line.
func quote(text string) string {
	const most = 60
	if utf8.RuneCountInString(text) <= most {
		return strconv.Quote(text)
	}
	return strconv.Quote(string([]rune(text)[:most]) + "...")
}
