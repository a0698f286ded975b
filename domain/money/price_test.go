package money_test

import (
	"testing"

	"github.com/shopspring/decimal"
	"pgregory.net/rapid"

	"github.com/novate-clearing/novate/domain/money"
)

var (
	prices = rapid.Map(rapid.Int64Range(-int64(money.MaxPrice), int64(money.MaxPrice)), func(n int64) money.Price { return money.Price(n) })
	bases  = rapid.SampledFrom([]money.Basis{money.PerUnit, money.PerHundred})
)

func TestContractValue(t *testing.T) {
	for _, tc := range []struct {
		name, price string
		quantity    money.Quantity
		per         money.Basis
		want        string // blank when out of range
	}{
		{"shares", "187.25", 100, money.PerUnit, "18725.00"},
		{"half a cent rounds up", "0.005", 1, money.PerUnit, "0.01"},
		{"half a cent rounds away from zero", "0.005", -1, money.PerUnit, "-0.01"},
		{"just under half a cent", "0.004999999", 1, money.PerUnit, "0.00"},
		{"a bond in 512ths", "99.001953125", 1_000_000, money.PerHundred, "990019.53"},
		{"a fall in price", "-1.25", 100, money.PerUnit, "-125.00"},
		{"a fall in price, held short", "-1.25", -100, money.PerUnit, "125.00"},
		{"the largest contract", "1", money.MaxQuantity, money.PerUnit, "1000000000000.00"},
		{"past the largest contract", "1.000000001", money.MaxQuantity, money.PerUnit, ""},
		{"past 64 bits", "1000000000", money.MaxQuantity, money.PerUnit, ""},
	} {
		t.Run(tc.name, func(t *testing.T) {
			price, err := money.ParsePrice(tc.price)
			if err != nil {
				t.Fatal(err)
			}
			got, ok := price.ContractValue(tc.quantity, tc.per)
			if ok != (tc.want != "") || ok && got.String() != tc.want {
				t.Errorf("got %s, %t; want %q", got, ok, tc.want)
			}
		})
	}
}

func TestValueAgreesWithDecimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		p, q, per := prices.Draw(t, "price"), money.Quantity(figures.Draw(t, "quantity")), bases.Draw(t, "per")
		dollars := p.Decimal().Mul(decimal.NewFromInt(int64(q))).DivRound(decimal.NewFromInt(int64(per)), 2)
		agree(t, "Value", dollars.Shift(2), func() money.Amount { return p.Value(q, per) })

		got, ok := p.ContractValue(q, per)
		if ok != dollars.Abs().LessThanOrEqual(money.MaxAmount.Decimal()) || ok && !got.Decimal().Equal(dollars) {
			t.Fatalf("ContractValue = %s, %t; the exact result is %s", got, ok, dollars)
		}
	})
}

func TestImpliedPriceAgreesWithDecimal(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		a, per := money.Amount(figures.Draw(t, "amount")), bases.Draw(t, "per")
		q := rapid.Int64Range(-5, int64(money.MaxQuantity)).Draw(t, "quantity")
		got, ok := money.ImpliedPrice(a, money.Quantity(q), per)
		if a < 0 || q <= 0 {
			if ok {
				t.Fatalf("got the price %s, want none", got)
			}
			return
		}
		want := a.Decimal().Mul(decimal.NewFromInt(int64(per))).DivRound(decimal.NewFromInt(q), 6)
		if ok != want.LessThanOrEqual(money.MaxPrice.Decimal()) || ok && !got.Decimal().Equal(want) {
			t.Fatalf("got %s, %t; the exact result is %s", got, ok, want)
		}
	})
}
