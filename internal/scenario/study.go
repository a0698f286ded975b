package scenario

import (
	"context"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/portfolio"
	"github.com/novate-clearing/novate/internal/tabular"
)

// studyKinds has positions before prices, so that a price file can be matched with a security that only they name.
var studyKinds = []input.Kind{input.Members, input.Securities, input.Positions, input.Baskets, input.Prices}

// OpenStudy reads what the margin calculators need of a folder: positions and
// prices, and any members, securities, baskets and rules. Proposal, unless blank,
// is the path of a file of trades to try. The rest is as for Open.
func OpenStudy(ctx context.Context, dir, proposal string, progress func(rows int64)) (*portfolio.Study, error) {
	found := &findings{}
	folder := survey(dir, studyKinds, found, proposal)
	if folder == nil {
		return nil, found.err()
	}
	// The folder may well be a scenario, with many files that are no concern here. But positions-2.csv is.
	found.notes = slices.DeleteFunc(found.notes, func(note string) bool {
		return strings.HasSuffix(note, noSuchInput) &&
			!slices.ContainsFunc(folder.stems, func(stem string) bool { return strings.HasPrefix(strings.ToLower(note), stem) })
	})
	r := newReader(folder, found, progress)
	study := portfolio.NewStudy(r.readRules(), folder.table(input.Positions))
	for _, kind := range studyKinds {
		if kind == input.Positions {
			r.catalog.AdmitStrangers()
		}
		if err := r.study(ctx, study, kind); err != nil {
			return nil, err
		}
		if kind == input.Positions && proposal != "" {
			r.readProposal(study, proposal)
		}
	}
	if err := found.err(); err != nil {
		return nil, err
	}
	study.Notes = slices.Concat(found.notes, r.notes())
	var declared []security.Security
	for _, s := range r.catalog.Securities().All() {
		declared = append(declared, *s)
	}
	study.Complete(r.catalog.Members(), declared, r.catalog.Strangers())
	return study, nil
}

func (r *reader) study(ctx context.Context, study *portfolio.Study, kind input.Kind) error {
	if name := r.folder.table(kind); kind == input.Positions && name != "" {
		return r.readPositions(ctx, study, name)
	}
	var rows int64
	for _, t := range r.tables(kind) {
		file, err := r.scan(ctx, t, func(row *input.Row) error {
			r.addTo(study, *row)
			return nil
		})
		if err != nil {
			return err
		}
		rows += file.Rows
	}
	switch {
	case rows > 0 || r.found.err() != nil:
	case kind == input.Positions:
		r.found.refuse(kind.File(), noPositions, r.folder.dir)
	case kind == input.Prices:
		r.found.refuse(kind.File(), "there are no prices in %s; list them in this file, under the header date,cusip,close, "+
			"or put a vendor's file for each symbol in a folder named prices", r.folder.dir)
	}
	return nil
}

const manyLines = 100_000

const noPositions = "there are no positions in %s; list them in this file, under the header member,cusip,quantity"

func (r *reader) readPositions(ctx context.Context, study *portfolio.Study, name string) error {
	file, err := input.OpenPositions(r.folder.path(name), r.catalog, func() error { return r.count(ctx) })
	if err == nil {
		for entry := range file.Entries() {
			study.AddEntry(entry)
		}
		r.found.notes, err = append(r.found.notes, file.AllNotes()...), file.Err()
	}
	if err == nil && len(file.Lines) == 0 {
		err = input.NothingHeld(name, file.LeftOut, fmt.Sprintf(noPositions, r.folder.dir))
	}
	if err != nil {
		r.found.unreadable(name, err)
	}
	// The lines are garbage now. Counted as live, they would let the heap grow by twice their size again.
	if err == nil && len(file.Lines) > manyLines {
		runtime.GC()
	}
	return ctx.Err()
}

// addTo adds faulty rows too, since a study with any is thrown away.
func (r *reader) addTo(study *portfolio.Study, row input.Row) {
	switch row.Kind {
	case input.Prices:
		closing, faults := r.catalog.CheckClose(row)
		r.found.add(faults...)
		study.AddClose(closing)
	case input.Baskets:
		component, faults := r.catalog.CheckComponent(row)
		r.found.add(faults...)
		study.AddComponent(component)
	default:
		r.found.add(r.catalog.Check(row)...)
	}
}

func (r *reader) readProposal(study *portfolio.Study, path string) {
	data, err := tabular.ReadFile(path, input.MaxUploadSize)
	if err == nil {
		study.Proposal, err = portfolio.ReadProposal(filepath.Base(path), data, r.catalog.Members(), study.Members(), r.catalog)
	}
	if err != nil {
		r.found.unreadable(path, err)
		return
	}
	r.found.notes = append(r.found.notes, study.Proposal.Notes...)
}
