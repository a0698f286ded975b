package starter

import (
	"context"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/timetable"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

// mendable lists the kinds that may go ahead of a failed step. A backdated order or decision would get round a deadline.
var mendable = slices.Concat(input.Reference, []input.Kind{input.Quotes, input.Trades})

func (h *House) mayMend(ctx context.Context, d Delivery) error {
	step, err := store.Get(ctx, h.Store, (*store.Tx).NextStep)
	switch {
	case err != nil:
		return err
	case !d.Sender.IsOperator():
		return fmt.Errorf("%w: only an operator mends a failed step", ErrNotAllowed)
	case !slices.Contains(mendable, d.Kind):
		return fmt.Errorf("%w: %s cannot go ahead of a failed step; only %s can", ErrNotAllowed, d.Kind, mendable)
	case d.Kind == input.Trades && step.Name == timetable.DayCycleOpen:
		return fmt.Errorf("%w: a trade could miss the day cycle's first pass, which may be partly done; mend a price instead", ErrNotAllowed)
	case d.Reason == "":
		return fmt.Errorf("%w: give a reason for the audit trail", ErrNotAllowed)
	}
	return nil
}
