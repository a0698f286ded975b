package starter

import (
	"context"
	"fmt"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
	"github.com/novate-clearing/novate/internal/tabular"
)

// screener looks at a delivery's rows before they are committed: that each is
// the sender's to send, and that reference data has no fault at all.
type screener struct {
	sender  access.Caller
	catalog *input.Catalog
	faults  tabular.Faults
	// noReorg says that the sender may not declare a reorganization quantity.
	noReorg bool
}

func (h *House) screener(ctx context.Context, d Delivery) (*screener, error) {
	if err := MaySend(d.Sender, d.Kind); err != nil {
		return nil, err
	}
	s := &screener{sender: d.Sender}
	if d.Kind == input.Instructions && !d.Sender.IsOperator() {
		rules, err := store.Get(ctx, h.Store, (*store.Tx).Rules)
		s.noReorg = !rules.CNS.MemberReorg
		return s, err
	}
	if d.Kind.IsEvent() || d.Kind == input.Settings {
		return s, nil
	}
	return s, h.Store.View(ctx, func(tx *store.Tx) error {
		members, err := tx.Members(ctx)
		if err != nil {
			return err
		}
		securities, err := tx.Securities(ctx)
		s.catalog = input.NewCatalog(members, securities)
		return err
	})
}

// MaySend returns ErrNotAllowed unless the sender may send some rows of the kind.
func MaySend(sender access.Caller, kind input.Kind) error {
	owner := access.Member
	switch kind.OwnerColumn() {
	case "":
		owner = access.Operator
	case "source":
		owner = access.Source
	}
	if sender.IsOperator() || sender.Role == owner {
		return nil
	}
	return fmt.Errorf("%w: %s needs the token of %s", ErrNotAllowed, kind, map[access.Role]string{
		access.Operator: "an operator", access.Member: "a member", access.Source: "a trade source",
	}[owner])
}

func (s *screener) row(row input.Row) error {
	if s.catalog != nil {
		if s.faults = append(s.faults, s.catalog.Check(row)...); len(s.faults) >= tabular.MostFaults {
			return s.faults[:tabular.MostFaults]
		}
	}
	if s.sender.IsOperator() {
		return nil
	}
	if s.noReorg && row.Cell("instruction") == string(cns.Reorg) {
		return fmt.Errorf("%w: %w", ErrNotAllowed, &tabular.Fault{
			File: row.File, Line: row.Line, Column: "instruction", Value: string(cns.Reorg),
			Remedy: "cns.member_reorg is false, so nothing was taken; ask an operator to declare it, and send the other rows again",
		})
	}
	// A row that names nobody is rejected alone, like any other with a field missing.
	column := row.Kind.OwnerColumn()
	if owner := row.Cell(column); owner != "" && owner != s.sender.Subject {
		return fmt.Errorf("%w: %w", ErrNotAllowed, &tabular.Fault{
			File: row.File, Line: row.Line, Column: column, Value: owner,
			Remedy: "this token is for " + s.sender.Subject + ", so nothing was taken; send only its own rows",
		})
	}
	return nil
}

func (s *screener) end() error {
	if len(s.faults) > 0 {
		return s.faults
	}
	return nil
}
