package basket

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// Saved says what Save did.
type Saved struct {
	// Added counts the new securities, and Replaced the rows of an earlier basket of the same day.
	Added, Replaced int
	// ETF is the fund as securities.csv now has it.
	ETF   security.Security
	Notes []string
}

// Write writes the basket as a baskets.csv.
func (b *Basket) Write(w io.Writer) error {
	baskets := newSheet(input.Baskets)
	for _, c := range b.Components {
		baskets.add(b.row(b.ETF.ID, c.ID, c.Shares))
	}
	return baskets.write(w)
}

func (b *Basket) row(fund, component security.ID, shares money.Quantity) map[string]string {
	return map[string]string{"date": b.Date.String(), "etf": string(fund), "component": string(component), "quantity": shares.String()}
}

// Save adds the basket to baskets.csv in dir, and the securities that are new to
// securities.csv. If either has a fault, which is a *tabular.Fault, nothing is written.
func (b *Basket) Save(dir string) (Saved, error) {
	baskets, err := openSheet(dir, input.Baskets)
	if err != nil {
		return Saved{}, err
	}
	securities, err := openListing(dir)
	if err != nil {
		return Saved{}, err
	}
	fund := securities.list(b.ETF)
	before := len(baskets.records)
	baskets.records = slices.DeleteFunc(baskets.records, func(r record) bool {
		if !r.isData() {
			return false
		}
		// A row with a fault is kept, unless enough of it is sound to show that it is this basket's.
		c, _ := input.Component(r.row, securities.known)
		return c.Date == b.Date && c.ETF == fund.ID && c.Basket == etf.Standard
	})
	replaced := before - len(baskets.records)

	// Two lines of the file may prove to be one security of the folder.
	var order []security.ID
	shares := map[security.ID]money.Quantity{}
	for _, c := range b.Components {
		id := securities.list(c.Security).ID
		if id == fund.ID {
			return Saved{}, &tabular.Fault{File: input.Securities.File(), Value: string(id), Remedy: "this is both the ETF and one of its holdings; name the fund that holds it"}
		}
		if shares[id] == 0 {
			order = append(order, id)
		}
		shares[id] += c.Shares
	}
	for _, id := range order {
		baskets.add(b.row(fund.ID, id, shares[id]))
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return Saved{}, err
	}
	// Securities go first, so that the folder is sound even if the second write fails.
	if err := securities.save(dir); err != nil {
		return Saved{}, err
	}
	return Saved{Added: securities.added, Replaced: replaced, ETF: fund, Notes: securities.notes}, baskets.save(dir)
}

// listing is a securities.csv that is being added to.
type listing struct {
	*sheet
	known *security.Master
	// symbols are those of the added securities, in upper case.
	symbols map[string]bool
	added   int
	notes   []string
}

func openListing(dir string) (*listing, error) {
	s, err := openSheet(dir, input.Securities)
	if err != nil {
		return nil, err
	}
	catalog := input.NewCatalog(nil, nil)
	catalog.Unread(input.Members)
	for _, r := range s.records {
		if !r.isData() {
			continue
		}
		if faults := catalog.Check(r.row); len(faults) > 0 {
			return nil, faults
		}
	}
	return &listing{sheet: s, known: catalog.Securities(), symbols: map[string]bool{}}, nil
}

// list returns the security as the file has it, after adding it if need be.
func (l *listing) list(s security.Security) security.Security {
	if known, err := l.known.Find("", security.Identifier(s.ID)); err == nil {
		return *known
	}
	namesake, _ := l.known.Find("", security.Identifier(s.Symbol))
	if namesake != nil && !namesake.HasCUSIP() {
		return *namesake
	}
	namesake, _ = l.known.RequiringMarks().Find("", security.Identifier(s.Symbol))
	if s.HasCUSIP() && s.Symbol != "" && (namesake != nil || l.symbols[strings.ToUpper(s.Symbol)]) {
		l.notes = append(l.notes, fmt.Sprintf("%s was added without its symbol, since another security goes by %s", s.ID, s.Symbol))
		s.Symbol = ""
	}
	values := map[string]string{"symbol": s.Symbol, "name": s.Name, "type": string(s.Type), "agent": string(s.Agent)}
	if s.HasCUSIP() {
		values["cusip"] = string(s.ID)
	} else {
		values["symbol"] = cmp.Or(s.Symbol, string(s.ID))
	}
	if s.UnitSize > 0 {
		values["unit_size"] = s.UnitSize.String()
	}
	l.add(values)
	l.symbols[strings.ToUpper(s.Symbol)] = true
	l.added++
	return s
}
