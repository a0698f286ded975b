// Package scenario reads a folder of input files, checks it as a whole, and
// gives its rows back in the order in which the house would have received them.
//
// The files may be of any size and in any order. Each is parsed once, and its
// rows wait in a temporary file, as sorted runs, until Rows merges them.
package scenario

import (
	"context"
	"errors"
	"iter"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/settings"
	"github.com/novate-clearing/novate/internal/input"
)

// chunkSize is how many bytes of rows are sorted in memory at a time.
const chunkSize = 64 << 20

// Scenario is a folder of inputs that is fit to replay.
type Scenario struct {
	Rules settings.Rules
	// Fingerprint is a SHA-256, in hex, over the names and bytes of Files and of rules.toml.
	Fingerprint string
	// FirstDay and LastDay are the business days on or after the first and the last event.
	FirstDay, LastDay calendar.Date
	// Files are in the order of input.Reference, then of input.Events.
	Files []File
	// Notes say what was ignored, repaired or assumed, for the user to see.
	Notes      []string
	Members    member.Roll
	Securities *security.Master

	spill             *spill
	reference, events []run
	// opening is the time of receipt that reference rows are given.
	opening calendar.Instant
}

// File is one table of a scenario.
type File struct {
	Name string
	Kind input.Kind
	Rows int64
}

// Open reads and checks the scenario in dir. The error is an *Error when the
// input is to blame. Progress, unless nil, is told now and then how many rows
// have been read so far. The caller must close the scenario.
func Open(ctx context.Context, dir string, progress func(rows int64)) (*Scenario, error) {
	return open(ctx, dir, progress, chunkSize)
}

func open(ctx context.Context, dir string, progress func(rows int64), chunkSize int) (*Scenario, error) {
	found := &findings{}
	folder := survey(dir, slices.Concat(input.Sendable(), []input.Kind{input.Positions}), found)
	if folder == nil {
		return nil, found.err()
	}
	delete(folder.files, string(input.Positions)) // it is there for the calculators
	spill, err := newSpill()
	if err != nil {
		return nil, err
	}
	l := loader{
		reader:   newReader(folder, found, progress),
		scenario: &Scenario{spill: spill},
		sorter:   sorter{spill: spill, limit: chunkSize},
	}
	if err := l.load(ctx); err != nil {
		return nil, errors.Join(err, spill.close())
	}
	return l.scenario, nil
}

// Rows yields the reference rows, and then the events by time of receipt, kind
// and line. It may be called any number of times, also at once. Each row's
// Cells is reused by the next, and an error is the last thing yielded.
func (s *Scenario) Rows() iter.Seq2[input.Row, error] {
	return func(yield func(input.Row, error) bool) {
		for _, runs := range [][]run{s.reference, s.events} {
			for row, err := range s.spill.merge(runs) {
				row.ReceivedAt = max(row.ReceivedAt, s.opening)
				if !yield(row, err) || err != nil {
					return
				}
			}
		}
	}
}

// Count returns the number of rows that Rows yields.
func (s *Scenario) Count() int64 {
	var rows int64
	for _, f := range s.Files {
		rows += f.Rows
	}
	return rows
}

// Close frees the disk space that the rows take.
func (s *Scenario) Close() error { return s.spill.close() }
