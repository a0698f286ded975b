package comparison

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/contract"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/reject"
	"github.com/novate-clearing/novate/domain/settings"
)

// Book holds submissions. It need not hold them all: only those that the
// requests in hand name, the open ones in the buckets of both, and the trades that their reversals may undo.
type Book struct {
	rules   settings.Comparison
	check   *contract.Checker
	last    int64
	all     map[Key]*Submission
	open    index
	changed map[Key]*Submission
	// standing has the sides that name the trades which have not been reversed, earliest first.
	standing map[deal][]*Submission
}

// Trade is a compared trade.
type Trade struct {
	*contract.Contract
	// Reversal says that both parties marked it as undoing another.
	Reversal bool
	// Named is the side that names the contract, and Undoes the one that names the trade which it reverses.
	Named, Undoes *Submission
}

// NewBook returns an empty book, which numbers new submissions from last + 1.
func NewBook(rules settings.Comparison, check *contract.Checker, last int64) *Book {
	return &Book{rules, check, last, map[Key]*Submission{}, newIndex(), map[Key]*Submission{}, map[deal][]*Submission{}}
}

// Recall adds a submission that was taken in earlier, unless the book has it.
func (b *Book) Recall(s *Submission) {
	if b.all[s.Key] != nil {
		return
	}
	if b.all[s.Key] = s; s.Status == Uncompared {
		b.open.add(s)
	}
}

// Changed returns the submissions that are new or have changed since it was last called.
func (b *Book) Changed() []*Submission {
	defer clear(b.changed)
	return inOrder(b.changed)
}

func inOrder(submissions map[Key]*Submission) []*Submission {
	return slices.SortedFunc(maps.Values(submissions), func(x, y *Submission) int { return cmp.Compare(x.Number, y.Number) })
}

// Take applies a request, and returns the trade if it makes one compare. A refusal is a *reject.Error.
func (b *Book) Take(r Request) (*Trade, error) {
	if r.Action == New {
		return b.submit(r)
	}
	s, err := b.target(r)
	if err != nil {
		return nil, err
	}
	switch r.Action {
	case Modify:
		terms, err := b.validate(r)
		if err != nil {
			return nil, err
		}
		b.open.remove(s)
		s.Terms = terms
		return b.offer(s), nil
	case UnDK, Accept:
		// The submitter may have ceased since.
		if _, err := b.check.Members.Active("contra", s.Member); err != nil {
			return nil, err
		}
		if err := b.checkReversal(s.Member, s.Terms); err != nil {
			return nil, err
		}
		if r.Action == UnDK {
			return b.offer(s), nil
		}
		b.close(s, Compared)
		return b.trade(s, s), nil
	case DK:
		b.close(s, DontKnow)
		s.Reason = r.Reason
	default:
		b.close(s, Cancelled)
	}
	return nil, nil
}

func (b *Book) submit(r Request) (*Trade, error) {
	if earlier := b.all[r.Key]; earlier != nil {
		if terms, _, err := r.Resolve(b.check); err == nil && (terms == earlier.Terms || terms.fingerprint() == earlier.FirstTerms) {
			return nil, nil
		}
		return nil, reject.New(reject.DuplicateID, "xref", r.Xref,
			"this member used that xref on "+earlier.Day.String()+" with other terms; use a new one, or the action modify")
	}
	terms, err := b.validate(r)
	if err != nil {
		return nil, err
	}
	b.last++
	s := &Submission{
		Key: r.Key, Terms: terms, Number: b.last, FirstTerms: terms.fingerprint(),
		Day: b.check.Today, Expires: b.check.Calendar.AddBusinessDays(b.check.Today, b.rules.OpenDays),
	}
	b.all[s.Key] = s
	return b.offer(s), nil
}

// validate takes up room for a submission, because once it compares it can no longer be refused.
func (b *Book) validate(r Request) (Terms, error) {
	t, err := r.Validate(b.check)
	if err != nil {
		return t, err
	}
	if err := b.checkReversal(r.Member, t); err != nil {
		return t, err
	}
	return t, b.check.CheckSize(contract.Lot{Security: t.Security, Quantity: t.Quantity, Price: b.price(t), Amount: t.Amount, Mirror: t.Reversal})
}

// price is for terms that have been validated, and so have one.
func (b *Book) price(t Terms) money.Price {
	price, _ := money.ImpliedPrice(t.Amount, t.Quantity, b.check.Securities.Get(t.Security).Type.Basis())
	return price
}

// target returns the submission that an action names, if the member may take it now.
func (b *Book) target(r Request) (*Submission, error) {
	if _, err := b.check.Members.Active("member", r.Member); err != nil {
		return nil, err
	}
	s := b.all[r.Target()]
	notOpen := func(why string) error { return reject.New(reject.NotOpen, "xref", r.Xref, why) }
	switch {
	case r.Action.ByContra() && (s == nil || s.Contra != r.Member):
		return nil, reject.New(reject.UnknownOriginal, "xref", r.Xref, "that contra has no such submission naming you; take both from the advisories report")
	case s == nil:
		return nil, reject.New(reject.UnknownOriginal, "xref", r.Xref, "you have no such submission; take the xref from the comparison report")
	case r.Action == UnDK && (s.Status != DontKnow || s.ClosedOn != b.check.Today):
		return nil, notOpen("only a DK of today can be withdrawn; ask the submitter to send the trade again under a new xref")
	case r.Action != UnDK && s.Status == Compared:
		return nil, notOpen("it has compared; to undo the trade, both parties send the opposite one marked reversal")
	case r.Action != UnDK && s.Status != Uncompared:
		return nil, notOpen("its status is " + string(s.Status) + "; if the trade stands, it needs a new submission")
	case r.Action == Modify && s.Day != b.check.Today:
		return nil, notOpen("it can be modified only on the day of its submission; cancel it, and send a new one")
	}
	return s, nil
}

// offer opens a submission, and compares it if it can.
func (b *Book) offer(s *Submission) *Trade {
	s.Status, s.ClosedOn, s.Reason = Uncompared, 0, ""
	b.changed[s.Key] = s
	trade := b.compare(s, b.rules.OnReceipt)
	if trade == nil {
		b.open.add(s)
	}
	return trade
}

func (b *Book) close(s *Submission, status Status) {
	b.open.remove(s)
	s.Status, s.ClosedOn = status, b.check.Today
	b.changed[s.Key] = s
}

// EndOfDay compares what it can under the wider tolerance, in order of receipt.
func (b *Book) EndOfDay() (trades []*Trade) {
	for _, s := range inOrder(b.all) {
		if s.Status != Uncompared {
			continue
		}
		if trade := b.compare(s, b.rules.EndOfDay); trade != nil {
			trades = append(trades, trade)
		}
	}
	return trades
}

func (b *Book) compare(s *Submission, tolerance settings.Tolerance) *Trade {
	other := b.open.match(s, tolerance)
	if other == nil {
		return nil
	}
	buyer, seller := parties(s, other)
	// Another pair may have reversed the trade since these were taken in.
	if b.checkReversal(seller.Member, seller.Terms) != nil {
		return nil
	}
	var differences []string
	if s.Amount != other.Amount {
		differences = append(differences, "money")
	}
	if s.TradeDate != other.TradeDate {
		differences = append(differences, "date")
	}
	for _, side := range []*Submission{s, other} {
		b.close(side, Compared)
		side.Differences = strings.Join(differences, "+")
	}
	return b.trade(seller, buyer)
}

// trade makes the contract from s, which names it and gives its amount, with the earlier of two trade dates.
func (b *Book) trade(s, other *Submission) *Trade {
	bucket, sec := s.Bucket(s.Member), b.check.Securities.Get(s.Security)
	terms := contract.Terms{
		Buyer: bucket.Buyer, Seller: bucket.Seller, Security: s.Security, Quantity: s.Quantity, Price: b.price(s.Terms),
		TradeDate: min(s.TradeDate, other.TradeDate), AgreedDate: s.SettlementDate, Special: s.Special,
	}
	route := contract.ComparisonOnly
	if !s.ComparisonOnly {
		route = contract.BondRoute(terms, sec, b.check.Members[terms.Buyer], b.check.Members[terms.Seller])
	}
	c := &contract.Contract{
		Origin: contract.Compared, Ref: contract.Ref{Source: contract.Source(s.Member), ID: string(s.Xref)}, Terms: terms,
		Amount: s.Amount, SettlementDate: b.check.SettlementDate(terms.AgreedDate, route), Route: route,
	}
	if !b.check.FirstEdition {
		s.Ref, s.Route, other.Ref, other.Route = c.Ref, route, c.Ref, route
	}
	return &Trade{Contract: c, Reversal: s.Reversal, Named: s, Undoes: b.enter(s)}
}
