package input

import (
	"github.com/novate-clearing/novate/domain/cns"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

var holdingColumns = tabular.Schema{
	memberColumn,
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
	memberColumn,
	securityColumn,
	{Name: "instruction", Type: tabular.Word, Required: true},
	{Name: "date", Type: tabular.Date, Aliases: []string{"settlement_date", "settle_date"}},
	{Name: "quantity", Type: tabular.Number, Aliases: quantityAliases},
	{Name: "level", Type: tabular.Word},
	{Name: "cycle", Type: tabular.Word},
	{Name: "price", Type: tabular.Number, Aliases: []string{"px"}},
}

// Instruction reads an exemption, a priority, a claim, or the filing or execution of a buy-in.
func Instruction(row Row) (cns.Instruction, error) {
	f := read(row)
	f.need("member", "cusip", "instruction")
	i := cns.Instruction{
		Member:   member.ID(f.text("member")),
		Security: security.Identifier(f.text("cusip")),
		Kind:     word(&f, "instruction", cns.Exempt, cns.Priority, cns.Reorg, cns.IDNet, cns.FileBuyIn, cns.ExecuteBuyIn),
		Date:     f.date("date"),
		Cycle:    word(&f, "cycle", cns.Night, cns.Day),
		Setting:  cns.Setting{Quantity: cns.All, Level: word(&f, "level", member.High, member.Low)},
		Price:    f.price("price"),
	}
	if f.text("quantity") != "" {
		i.Quantity = f.quantity("quantity")
	}
	if i.Kind.Dated() {
		f.need("date")
	}
	switch i.Kind {
	case cns.Priority:
		f.need("level")
	case cns.ExecuteBuyIn:
		f.need("price")
	}
	return i, f.err()
}

var deliverOrderColumns = tabular.Schema{
	orderIDColumn,
	{Name: "date", Type: tabular.Date, Required: true, Aliases: []string{"settlement_date", "settle_date"}},
	{Name: "deliverer", Required: true, Aliases: []string{"delivering_member"}},
	{Name: "receiver", Required: true, Aliases: []string{"receiving_member"}},
	securityColumn,
	{Name: "quantity", Type: tabular.Number, Required: true, Aliases: quantityAliases},
}

// DeliverOrder reads a delivery from one member to another.
func DeliverOrder(row Row) (cns.DeliverOrderRequest, error) {
	f := read(row)
	f.need("order_id", "date", "deliverer", "receiver", "cusip", "quantity")
	r := cns.DeliverOrderRequest{
		DeliverOrderKey: cns.DeliverOrderKey{Deliverer: id[member.ID](&f, "deliverer"), ID: id[string](&f, "order_id")},
		Date:            f.date("date"),
		Receiver:        member.ID(f.text("receiver")),
		Security:        security.Identifier(f.text("cusip")),
		Quantity:        f.quantity("quantity"),
	}
	return r, f.err()
}
