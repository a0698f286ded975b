package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

func (d *desk) takeHolding(ctx context.Context, row input.Row) error {
	change, err := input.HoldingChange(row)
	if err != nil {
		return err
	}
	sec, err := d.check.Account(change.Member, change.Security)
	if err != nil {
		return err
	}
	book, err := d.touch(ctx, sec.ID)
	if err != nil {
		return err
	}
	return book.ChangeHolding(change.Member, change.Quantity)
}

func (d *desk) takeInstruction(ctx context.Context, row input.Row) error {
	i, err := input.Instruction(row)
	if err != nil {
		return err
	}
	sec, err := d.check.Account(i.Member, i.Security)
	if err != nil {
		return err
	}
	if err := i.Check(d.calendar, d.Day); err != nil {
		return err
	}
	switch i.Kind {
	case cns.FileBuyIn:
		return d.fileBuyIn(ctx, i, sec)
	case cns.ExecuteBuyIn:
		return d.executeBuyIn(ctx, i, sec)
	}
	if i.Date == d.Day && d.DayCycleOpen {
		book, err := d.touch(ctx, sec.ID)
		if err != nil {
			return err
		}
		book.Instruct(i)
	}
	return d.tx.SaveInstruction(ctx, sec.ID, i)
}

// touch returns a security's book for an input to change. While the day cycle
// is open, a pass in that security follows the instant's last input.
func (d *desk) touch(ctx context.Context, id security.ID) (*cns.Book, error) {
	if d.DayCycleOpen {
		d.Touched = append(d.Touched, id)
	}
	if err := d.load(ctx, id); err != nil {
		return nil, err
	}
	return d.change(id), nil
}

func (d *desk) load(ctx context.Context, id security.ID) error {
	if d.books[id] != nil {
		return nil
	}
	books, err := d.tx.CNSBooks(ctx, d.Day, store.Range{From: id, To: id})
	if d.books[id] = books[id]; books[id] == nil {
		d.books[id] = &cns.Book{Security: id}
	}
	return err
}

// mostUnsavedPasses bounds the memory of a batch in which every row brings a pass.
const mostUnsavedPasses = 5000

func (d *desk) passTouched(ctx context.Context) error {
	touched := d.Touched
	d.Touched = nil
	for _, id := range touched {
		if err := d.load(ctx, id); err != nil {
			return err
		}
	}
	if _, err := d.pass(d.Day, cns.Day, touched); err != nil || len(d.passes) < mostUnsavedPasses {
		return err
	}
	passes := d.passes
	d.passes = nil
	return d.tx.SaveMovements(ctx, passes)
}
