package activities

import (
	"context"

	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/store"
)

func (d *desk) takeDeposit(ctx context.Context, row input.Row) error {
	deposit, err := input.Deposit(row)
	if err != nil {
		return err
	}
	if _, err := d.members.Active("member", deposit.Member); err != nil {
		return err
	}
	account, err := d.tx.Account(ctx, deposit.Member)
	if err != nil {
		return err
	}
	if err := account.Change(deposit.Amount); err != nil {
		return err
	}
	if err := d.tx.SaveDeposit(ctx, deposit.Member, account.Deposit); err != nil {
		return err
	}
	return d.tx.SettleDemands(ctx, d.Day)
}

func (d *desk) takeCharge(ctx context.Context, row input.Row) error {
	charge, err := input.Charge(row)
	if err != nil {
		return err
	}
	if _, err := d.members.Active("member", charge.Member); err != nil {
		return err
	}
	return d.tx.SaveCharge(ctx, charge, charge.Kind.Month(d.Day), d.check.Now)
}

func (d *desk) takeFinancing(ctx context.Context, row input.Row) error {
	position, err := input.HoldingChange(row)
	if err != nil {
		return err
	}
	sec, err := d.check.Account(position.Member, position.Security)
	if err != nil {
		return err
	}
	if position.Quantity != 0 && d.latestClose(sec.ID, d.check.Now).Price == 0 && d.contractPrices[sec.ID] == 0 {
		traded, err := d.tx.ContractPrices(ctx)
		if err != nil {
			return err
		}
		if _, ok := traded[sec.ID]; !ok {
			return reject.New(reject.NoPrice, "cusip", position.Security, "it has neither a close nor a trade to be valued at; send a close first")
		}
	}
	return d.tx.SaveFinancing(ctx, store.Financing{Member: position.Member, Security: sec.ID, Quantity: position.Quantity}, d.Day+1)
}
