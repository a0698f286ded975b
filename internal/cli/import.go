package cli

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"

	"github.com/shopspring/decimal"
	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/basket"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/statement"
	"github.com/novate-clearing/novate/internal/tabular"
)

func importCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "import",
		Short:   "Turn other people's files into a scenario's",
		Example: `  novate import basket holdings.csv --etf ZZX --units 1500 --out market`,
		Args:    takes(),
		RunE:    func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	cmd.AddCommand(importBasketCommand())
	return cmd
}

type importOptions struct {
	etf, units, agent, out string
	unitSize               int64
	date                   calendar.Date
}

func importBasketCommand() *cobra.Command {
	var o importOptions
	cmd := &cobra.Command{
		Use:   "basket FILE --etf X --units N",
		Short: "Make an ETF's basket from its issuer's holdings file",
		Long: `Make an ETF's standard basket from the holdings file that its issuer publishes.

The file is the whole fund, and N is the number of creation units that its
holdings make up: the shares outstanding divided by the unit size. Each quantity
is divided by N and rounded to a whole share. Cash, derivatives, foreign
listings, shorts and holdings that round to zero are left out, and listed on
standard error. From a file of several funds, only the rows of X are read.

With --out, the rows are added to DIR/baskets.csv and DIR/securities.csv. A
security that is there already keeps its row, and the ETF's standard basket of
the same date is replaced. Without it, the basket is printed.`,
		Example: `  novate import basket holdings.csv --etf ZZX --units 1500
  novate import basket holdings.xlsx --etf ZZX --units 1500 --agent ALDER --unit-size 50000 --out market`,
		Args: takes("FILE"),
		RunE: func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	flags := cmd.Flags()
	flags.StringVar(&o.etf, "etf", "", "the fund's symbol or CUSIP, `X`")
	flags.StringVar(&o.units, "units", "", "the holdings make up `N` creation units")
	flags.Var(dateFlag{&o.date}, "date", "the day of the basket (default: the file's own)")
	flags.StringVar(&o.out, "out", "", "add to the files in the folder `DIR`")
	flags.StringVar(&o.agent, "agent", "", "the `MEMBER` that is agent, for an ETF that is new to DIR")
	flags.Int64Var(&o.unitSize, "unit-size", 0, "the `SHARES` in a creation unit, for an ETF that is new to DIR")
	return cmd
}

func (o importOptions) run(cmd *cobra.Command, path string) error {
	etf, units, err := o.terms()
	if err != nil {
		return err
	}
	fund, err := readIssuerFile(path, o.etf)
	if err != nil {
		return badInput{err}
	}
	stderr := cmd.ErrOrStderr()
	for _, note := range fund.Notes {
		say(stderr, "Note: %s", note)
	}
	if o.date = cmp.Or(o.date, fund.Date); o.date == 0 {
		return badInputf("%s does not say what day it is of; give it with --date", path)
	}
	b, err := basket.New(etf, o.date, fund.Holdings, units)
	if err != nil {
		return badInputf("%s: %w", path, err)
	}
	describeBasket(stderr, b, fund.Others)
	if o.out == "" {
		say(stderr, "To write it to baskets.csv, and its securities to securities.csv, add --out DIR.")
		return b.Write(cmd.OutOrStdout())
	}
	return saveBasket(stderr, b, o.out)
}

func (o importOptions) terms() (etf security.Security, units decimal.Decimal, err error) {
	if o.etf == "" {
		return etf, units, badInputf("--etf is missing: give the fund's symbol or CUSIP")
	}
	etf = security.Security{Type: security.ETF, Agent: member.ID(o.agent), UnitSize: money.Quantity(o.unitSize)}
	if etf.ID, _, err = security.Declare(o.etf, ""); err != nil {
		return etf, units, badInputf("--etf: %w", err)
	}
	if !etf.HasCUSIP() {
		etf.Symbol = string(etf.ID)
	}
	if etf.UnitSize < 0 || etf.UnitSize > money.MaxQuantity {
		return etf, units, badInputf("--unit-size %d: give the ETF's shares in one creation unit, such as 50000", o.unitSize)
	}
	// A price has the same form, and its parser is bounded.
	n, err := money.ParsePrice(o.units)
	if err != nil || n <= 0 {
		return etf, units, badInputf("--units %q: give the number of creation units that the holdings make up, such as 1500; 1 if they are one unit's", o.units)
	}
	return etf, n.Decimal(), nil
}

func readIssuerFile(path, etf string) (*input.IssuerFile, error) {
	file, err := statement.Open(path, statement.Options{Purpose: statement.Fund, ETF: etf})
	if err != nil {
		return nil, err
	}
	return input.FundOf(file, etf)
}

func leftOut[Line fmt.Stringer](w io.Writer, why string, lines []Line) {
	if len(lines) > 0 {
		say(w, "Left out as %s:", why)
	}
	for _, line := range lines {
		say(w, "  %s", line)
	}
}

func describeBasket(w io.Writer, b *basket.Basket, others []statement.Omission) {
	byReason := map[statement.Reason][]statement.Line{}
	for _, o := range others {
		byReason[o.Reason] = append(byReason[o.Reason], o.Line)
	}
	for _, reason := range slices.Sorted(maps.Keys(byReason)) {
		leftOut(w, string(reason), byReason[reason])
	}
	leftOut(w, "shorts", b.Shorts)
	leftOut(w, "rounding to zero shares a unit", b.Zeros)
	say(w, "The basket of %s on %s has %s.", b.ETF.ID, b.Date, count(len(b.Components), "component"))
	if rounded, worst := b.Rounding(); rounded > 0 {
		say(w, "Rounding changed %s, and %s most: from %s shares to %s.",
			figure(rounded), cmp.Or(worst.Symbol, string(worst.ID)), worst.Exact.Round(3), worst.Shares)
	}
}

func saveBasket(w io.Writer, b *basket.Basket, dir string) error {
	saved, err := b.Save(dir)
	if _, ok := errors.AsType[*tabular.Fault](err); ok {
		return badInputf("cannot add to the files in %s:\n%w", dir, err)
	}
	if err != nil {
		return err
	}
	for _, note := range saved.Notes {
		say(w, "Note: %s", note)
	}
	say(w, "Wrote it to %s, and added %s to %s.",
		filepath.Join(dir, input.Baskets.File()), count(saved.Added, "security"), filepath.Join(dir, input.Securities.File()))
	if saved.Replaced > 0 {
		say(w, "It replaces the basket of that day, which had %s.", count(saved.Replaced, "row"))
	}
	if etf := saved.ETF; etf.Type != security.ETF || etf.Agent == "" || etf.UnitSize == 0 {
		say(w, "Before %s can take orders, its row in securities.csv needs the type etf, an agent and a unit_size.", etf.ID)
	} else {
		say(w, "Its agent, %s, must be in members.csv. \"novate check %s\" shows whether the folder is whole.", etf.Agent, dir)
	}
	return nil
}
