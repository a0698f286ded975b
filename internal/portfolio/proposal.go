package portfolio

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/margin"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/domain/trade"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/statement"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Proposal is trades or positions whose effect on margin someone wants to know beforehand.
type Proposal struct {
	// Notes say what was ignored or assumed, for the user to see.
	Notes []string
	ledger
}

// ReadProposal reads a table or a JSON array, which messages call name. A row is
// a trade (buyer, seller, cusip, quantity, price), a position (member, cusip,
// signed quantity, amount) or a line of a broker's blotter. Members may lack those
// that the rows name. Holders are those with positions: if there is only one, a
// blotter is taken for its own. The error is a *tabular.Fault, or several.
func ReadProposal(name string, data []byte, members member.Roll, holders []member.ID, securities input.Finder) (*Proposal, error) {
	file, err := input.ReadProposals(name, data, securities)
	if err != nil {
		return nil, err
	}
	if len(holders) == 1 {
		attribute(file, holders[0], members)
	}
	d := desk{Proposal: &Proposal{ledger: newLedger(name)}, members: members, securities: securities, trades: map[trade.Key]input.ProposedTrade{}}
	for row := range file.Rows() {
		file.Fail(d.take(row)...)
	}
	file.Fail(d.reverse()...)
	if err := file.Err(); err != nil {
		return nil, err
	}
	if len(d.entries) == 0 && d.unguaranteed == 0 {
		return nil, input.NothingHeld(name, file.LeftOut, "there is nothing to add; list trades under the header buyer,seller,cusip,quantity,price")
	}
	d.Notes = file.AllNotes()
	if d.unguaranteed > 0 {
		d.Notes = append(d.Notes, fmt.Sprintf("%s: %d of the trades would not be guaranteed, and so carry no margin", name, d.unguaranteed))
	}
	return d.Proposal, nil
}

// attribute gives holder a blotter that names no one, or only an account that can be no other than the holder's.
func attribute(file *input.Statement, holder member.ID, members member.Roll) {
	switch accounts := file.OwnerNames(); {
	case file.Owners == statement.Nobody && file.Heading("buyer")+file.Heading("seller") == "":
	case file.Owners == statement.Accounts && len(accounts) == 1 && members[member.ID(accounts[0])] == nil && (holder == input.SoleMember || members[holder] != nil):
		file.Disown()
	default:
		return
	}
	file.Holder, file.Notes = holder, append(file.Notes, fmt.Sprintf("%s names no member, so all of it is taken for %s", file.Name, holder))
}

// Apply returns a member's positions as they would be with the proposal. A row
// that gives no price takes the one in prices; it is a fault if there is none.
// The fails of the last settlement stay as they are, whatever is bought since.
func (p *Proposal) Apply(who member.ID, held []margin.Position, securities *security.Master, prices map[security.ID]money.Price) ([]margin.Position, error) {
	added, err := p.positions(who, securities, prices)
	return slices.Concat(held, added), err
}

// desk books the rows of a proposal as the house would: a resend once, and a reversal as its original's mirror.
type desk struct {
	*Proposal
	members      member.Roll
	securities   input.Finder
	trades       map[trade.Key]input.ProposedTrade
	reversals    []reversal
	unguaranteed int
}

type reversal struct {
	input.ProposedTrade
	line int
}

func (d *desk) take(row input.Row) tabular.Faults {
	if !input.IsTrade(row) {
		entry, err := input.Position(row, d.securities)
		d.add(entry)
		return input.Faults(row, err)
	}
	t, err := input.Proposed(row, d.securities)
	if err != nil {
		return input.Faults(row, err)
	}
	switch earlier, repeated := d.trades[t.Key]; {
	case repeated && earlier == t:
		return nil
	case repeated:
		return tabular.Faults{{File: row.File, Line: row.Line, Column: "trade_id", Value: t.Key.Ref.ID, Remedy: "an earlier row has this id and other terms; give each trade its own"}}
	case t.Key.Ref.ID != "":
		d.trades[t.Key] = t
	}
	if t.Reverses != "" {
		d.reversals = append(d.reversals, reversal{t, row.Line})
	}
	if t.Issue != nil && !d.book(t, 1, row.Line) {
		d.unguaranteed++
	}
	return nil
}

// reverse comes last, because rows need not be sorted.
func (d *desk) reverse() (faults tabular.Faults) {
	for _, r := range d.reversals {
		key := r.Key
		key.Ref.ID = r.Reverses
		if original := d.trades[key]; original.Issue != nil {
			d.book(original, -1, r.line)
			delete(d.trades, key)
			continue
		}
		faults = append(faults, &tabular.Fault{
			File: d.file, Line: r.line, Column: "reverses", Value: r.Reverses,
			Remedy: "this file has no such trade left to reverse; give the opposite trade in full",
		})
	}
	return faults
}

// book enters both sides of a trade, or with a sign of -1 their mirror. It reports whether the house would guarantee it.
func (d *desk) book(t input.ProposedTrade, sign int64, line int) bool {
	if t.AgreedDate == 0 {
		t.AgreedDate = t.TradeDate + 1 // any later day routes as regular way does
	}
	buyer, seller := cmp.Or(d.members[t.Buyer], &member.Member{}), cmp.Or(d.members[t.Seller], &member.Member{})
	route, err := contract.RouteFor(t.Terms, t.Issue, buyer, seller)
	book, guaranteed := map[contract.Route]margin.Book{contract.CNS: margin.CNS, contract.BalanceOrder: margin.BalanceOrder}[route]
	if err != nil || !guaranteed || t.Takedown || buyer.ComparisonOnly || seller.ComparisonOnly {
		return false
	}
	for _, party := range []member.ID{t.Buyer, t.Seller} {
		if party != "" {
			d.add(input.Entry{
				Member: party, Security: t.Security, Book: book, Line: line,
				Quantity: money.Quantity(sign) * t.Quantity, Amount: money.Amount(sign) * t.Amount, AtMarket: t.Amount == 0,
			})
		}
		sign = -sign
	}
	return true
}
