package starter

import (
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/internal/input"
)

// mendable lists the kinds that may go ahead of a failed step. A backdated order or decision would get round a deadline.
var mendable = slices.Concat(input.Reference, []input.Kind{input.Quotes, input.Trades})

func mayMend(d Delivery) error {
	switch {
	case !d.Sender.IsOperator():
		return fmt.Errorf("%w: only an operator mends a failed step", ErrNotAllowed)
	case !slices.Contains(mendable, d.Kind):
		return fmt.Errorf("%w: %s cannot go ahead of a failed step; only %s can", ErrNotAllowed, d.Kind, mendable)
	case d.Reason == "":
		return fmt.Errorf("%w: give a reason for the audit trail", ErrNotAllowed)
	}
	return nil
}
