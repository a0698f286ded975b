package activities

import (
	"cmp"
	"context"

	"github.com/novate-clearing/novate/domain/capacity"
	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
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
	if err := d.checkFund(ctx, deposit.Amount); err != nil {
		return err
	}
	if err := account.Change(deposit.Amount); err != nil {
		return err
	}
	if err := d.tx.SaveDeposit(ctx, deposit.Member, account.Deposit); err != nil {
		return err
	}
	return d.settleDemands(ctx)
}

// checkFund refuses a deposit that the sum of them all has no room for.
func (d *desk) checkFund(ctx context.Context, amount money.Amount) error {
	deposits, err := d.tx.Deposits(ctx)
	var held money.Amount
	for _, deposit := range deposits {
		held = capacity.Sum(held, deposit)
	}
	if err != nil || amount <= 0 || d.check.FirstEdition || capacity.Fits(amount, held) {
		return err
	}
	return reject.New(reject.TooLarge, "amount", amount.String(), "beside the other deposits, the books cannot hold that much; check it")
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
	if position.Quantity != 0 && d.latestClose(sec.ID, d.check.Now).Price == 0 {
		if traded, err := d.contractPrice(ctx, sec.ID); err != nil || traded == 0 {
			return cmp.Or[error](err, reject.New(reject.NoPrice, "cusip", position.Security, "it has neither a close nor a trade to be valued at; send a close first"))
		}
	}
	if err := d.checker(ctx).CheckSize(contract.Lot{Security: sec.ID, Quantity: position.Quantity.Abs()}); err != nil {
		return err
	}
	return d.tx.SaveFinancing(ctx, store.Financing{Member: position.Member, Security: sec.ID, Quantity: position.Quantity}, d.Day+1)
}
