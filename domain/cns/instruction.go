package cns

import (
	"math"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/security"
)

// Cycle is one of a settlement day's two cycles.
type Cycle string

// The night cycle runs on the evening before the settlement day.
const (
	Night Cycle = "night"
	Day   Cycle = "day"
)

// InstructionKind is what an instruction asks for.
type InstructionKind string

// The kinds of instruction.
const (
	// Exempt holds back part of a short from delivery.
	Exempt InstructionKind = "exempt"
	// Priority overrides the member's standing level.
	Priority InstructionKind = "priority"
	// Reorg puts part of a long in the reorganization sub-account.
	Reorg InstructionKind = "reorg"
	// IDNet marks part of a long as owed to an institution through ID Net.
	IDNet InstructionKind = "id_net"
	// FileBuyIn demands a long that has failed.
	FileBuyIn InstructionKind = "buy_in"
	// ExecuteBuyIn reports that the member has bought those shares elsewhere.
	ExecuteBuyIn InstructionKind = "buy_in_executed"
)

// Dated reports whether the kind is for a settlement day. The others act on receipt.
func (k InstructionKind) Dated() bool { return k != FileBuyIn && k != ExecuteBuyIn }

// All is the quantity of an instruction that covers the whole position, whatever it comes to.
const All money.Quantity = math.MaxInt64

// Instruction is a member's wish for one security.
type Instruction struct {
	Member   member.ID
	Security security.Identifier
	Kind     InstructionKind
	Date     calendar.Date
	// Cycle is blank for both.
	Cycle Cycle
	Setting
	// Price is what the member paid, for ExecuteBuyIn.
	Price money.Price
}

// Setting is what an instruction sets: a level for Priority, else a quantity.
type Setting struct {
	Quantity money.Quantity
	Level    member.Priority
}

// Check refuses an instruction that could have no effect.
func (i Instruction) Check(cal *calendar.Calendar, today calendar.Date) error {
	switch {
	case i.Kind == FileBuyIn && i.Quantity <= 0:
		return reject.New(reject.BadQuantity, "quantity", i.Quantity.String(), "send a whole number above zero, or leave it blank for the whole long")
	case i.Kind == ExecuteBuyIn && i.Price <= 0:
		return reject.New(reject.BadPrice, "price", i.Price.String(), "send the price that was paid, above zero")
	case !i.Kind.Dated():
		return nil
	case i.Quantity < 0:
		return reject.New(reject.BadQuantity, "quantity", i.Quantity.String(), "send zero or more, or leave it blank for all")
	}
	return checkDate(i.Date, cal, today)
}

func checkDate(date calendar.Date, cal *calendar.Calendar, today calendar.Date) error {
	switch {
	case date < today:
		return reject.New(reject.BadSettlementDate, "date", date.String(), "that day has passed; send today or a later settlement day")
	case !cal.IsSettlementDay(date):
		return reject.New(reject.BadSettlementDate, "date", date.String(),
			"nothing settles on that day; the next settlement day is "+cal.NextSettlementDay(date).String())
	}
	return nil
}

// Slots returns the one or two slots that the instruction fills.
func (i Instruction) Slots() []Slot {
	if i.Cycle != "" {
		return []Slot{{i.Member, i.Kind, i.Cycle}}
	}
	return []Slot{{i.Member, i.Kind, Night}, {i.Member, i.Kind, Day}}
}

// Slot is what a later instruction must share with an earlier one to replace it.
type Slot struct {
	Member member.ID
	Kind   InstructionKind
	Cycle  Cycle
}

// Instructions are the ones in force for one security and settlement day.
type Instructions map[Slot]Setting

// Instruct puts an instruction for the book's settlement day in force.
func (b *Book) Instruct(i Instruction) {
	if b.Instructions == nil {
		b.Instructions = Instructions{}
	}
	for _, slot := range i.Slots() {
		b.Instructions[slot] = i.Setting
	}
}
