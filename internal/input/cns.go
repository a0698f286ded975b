package input

import (
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var holdingColumns = tabular.Schema{
	{Name: "member", Required: true},
	securityColumn,
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: quantityAliases},
}

// HoldingChange reads a deposit or a withdrawal at the depository.
func HoldingChange(row Row) (cns.HoldingChange, error) {
	f := read(row)
	f.need("member", "cusip", "quantity")
	change := cns.HoldingChange{
		Member:   member.ID(f.text("member")),
		Security: security.Identifier(f.text("cusip")),
		Quantity: f.quantity("quantity"),
	}
	return change, f.err()
}

var instructionColumns = tabular.Schema{
	{Name: "member", Required: true},
	securityColumn,
	{Name: "instruction", Type: tabular.Word, Required: true},
	{Name: "date", Type: tabular.Date, Aliases: []string{"settlement_date"}},
	{Name: "quantity", Type: tabular.Number, Aliases: quantityAliases},
	{Name: "level", Type: tabular.Word},
	{Name: "cycle", Type: tabular.Word},
}

// Instruction reads an exemption, a priority or a claim.
func Instruction(row Row) (cns.Instruction, error) {
	f := read(row)
	f.need("member", "cusip", "instruction")
	i := cns.Instruction{
		Member:   member.ID(f.text("member")),
		Security: security.Identifier(f.text("cusip")),
		Kind:     word(&f, "instruction", cns.Exempt, cns.Priority, cns.Reorg, cns.IDNet),
		Date:     f.date("date"),
		Cycle:    word(&f, "cycle", cns.Night, cns.Day),
		Setting:  cns.Setting{Quantity: cns.All, Level: word(&f, "level", member.High, member.Low)},
	}
	if f.text("quantity") != "" {
		i.Quantity = f.quantity("quantity")
	}
	f.need("date")
	if i.Kind == cns.Priority {
		f.need("level")
	}
	return i, f.err()
}
