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

type note struct {
	topic topic
	text  string
}

// notes collects what a reader ignored or assumed.
type notes struct {
	file    string
	list    []note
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
		n.list = append(n.list, note{t, fmt.Sprintf("%s: %s.", place(n.file, line), tally.text)})
	}
}

func (n *notes) forget(t topic) {
	n.list = slices.DeleteFunc(n.list, func(each note) bool { return each.topic == t })
	n.tallies[t].count = 0
}

func (n *notes) all() (list []string) {
	for _, each := range n.list {
		list = append(list, each.text)
	}
	for _, tally := range n.tallies {
		if more := tally.count - notesPerTopic; more > 0 {
			list = append(list, fmt.Sprintf("%s: %s (the last of %d more like it).", place(n.file, tally.line), tally.text, more))
		}
	}
	return list
}
