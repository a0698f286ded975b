package tabular

import (
	"fmt"
	"slices"
)

// topic is a kind of note. Each has its own allowance, so that a thousand
// subtotals cannot crowd out the one note on how dates were read.
type topic int

const (
	// These concern the whole file, and are said once.
	otherSheets topic = iota
	formulas
	legacyText
	decimalMark
	slashedDates
	dottedDates
	serialDates

	// These are said for each case, up to notesPerTopic.
	unknownColumn
	titleRow
	repeatedHeader
	totalRow
	remark
	doubtfulRow
	longRow

	topics
)

const notesPerTopic = 20

// notes collects what a reader ignored or assumed.
type notes struct {
	file    string
	list    []string
	tallies [topics]struct {
		count int
		// The latest case past the allowance.
		line int
		text string
	}
}

func (n *notes) add(t topic, line int, format string, args ...any) {
	tally := &n.tallies[t]
	if t < unknownColumn && tally.count > 0 {
		return
	}
	tally.count++
	tally.line, tally.text = line, fmt.Sprintf(format, args...)
	if tally.count <= notesPerTopic {
		n.list = append(n.list, fmt.Sprintf("%s: %s.", place(n.file, line), tally.text))
	}
}

func (n *notes) all() []string {
	list := slices.Clone(n.list)
	for _, tally := range n.tallies {
		if more := tally.count - notesPerTopic; more > 0 {
			list = append(list, fmt.Sprintf("%s: %s (the last of %d more like it).", place(n.file, tally.line), tally.text, more))
		}
	}
	return list
}
