package input

import (
	"fmt"
	"maps"
	"reflect"
	"slices"

	"github.com/novate-clearing/novate/domain/etf"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/domain/money"
	"github.com/novate-clearing/novate/domain/security"
	"github.com/novate-clearing/novate/internal/tabular"
)

// mostNotes keeps a file that a spreadsheet damaged throughout from filling the screen.
const mostNotes = 5

// Catalog checks rows of reference data against each other, and against the
// members and securities known before them. A row may replace what was known,
// but not contradict another row. Rows must come in the order of Reference.
type Catalog struct {
	members     member.Roll
	memberLines map[member.ID]int

	securities    map[security.ID]security.Security
	securityLines map[security.ID]int
	// names has the owner of every id and symbol.
	names map[string]security.ID
	// master is nil when securities has changed since it was built.
	master *security.Master
	// strangers is nil unless rows may name securities that none declared.
	strangers *strangers
	classes   shareClasses

	closes     closeIndex
	components map[etf.Component]componentLine

	// What could not be read is not held against the rows that refer to it.
	unreadTables map[Kind]bool
	unreadNames  map[string]bool

	// cutLine has a CUSIP without its check digit, and padded one of eight digits that was given a zero.
	cutLine int
	padded  *tabular.Fault

	notes     []string
	moreNotes int
}

// NewCatalog starts from the given members and securities, and changes neither. Either may be nil.
func NewCatalog(members member.Roll, securities *security.Master) *Catalog {
	c := &Catalog{
		members:       member.Roll{},
		memberLines:   map[member.ID]int{},
		securities:    map[security.ID]security.Security{},
		securityLines: map[security.ID]int{},
		names:         map[string]security.ID{},
		classes:       newShareClasses(),
		closes:        newCloseIndex(),
		components:    map[etf.Component]componentLine{},
		unreadTables:  map[Kind]bool{},
		unreadNames:   map[string]bool{},
	}
	maps.Copy(c.members, members)
	if securities != nil {
		for _, s := range securities.All() {
			c.list(*s)
		}
	}
	c.master = securities
	return c
}

// Check takes in a row and returns its faults. A faulty member or security is
// still listed, so that one mistake is reported once: after any fault, the
// catalog is good only for finding more.
func (c *Catalog) Check(row Row) tabular.Faults {
	switch row.Kind {
	case Members:
		return c.checkMember(row)
	case Securities:
		return c.checkSecurity(row)
	case Prices:
		_, faults := c.CheckClose(row)
		return faults
	case Baskets:
		_, faults := c.CheckComponent(row)
		return faults
	default:
		panic("input: " + string(row.Kind) + " is not reference data")
	}
}

// Unread says that a whole table is missing or unreadable, so that rows which refer to it are not blamed.
func (c *Catalog) Unread(kind Kind) { c.unreadTables[kind] = true }

// Members returns the members known so far.
func (c *Catalog) Members() member.Roll { return maps.Clone(c.members) }

// Securities returns the securities known so far.
func (c *Catalog) Securities() *security.Master {
	if c.master == nil {
		c.master = security.NewMaster(slices.Collect(maps.Values(c.securities)))
	}
	return c.master
}

// Notes says what was repaired in the rows so far.
func (c *Catalog) Notes() []string {
	notes := slices.Clone(c.notes)
	if c.moreNotes > 0 {
		notes = append(notes, fmt.Sprintf("and %d more CUSIPs were repaired", c.moreNotes))
	}
	return append(notes, c.classes.notes...)
}

func (c *Catalog) checkMember(row Row) tabular.Faults {
	m, err := Member(row)
	faults := Faults(row, err)
	if m.ID == "" {
		return faults
	}
	known := c.members[m.ID]
	if known != nil {
		m.CeasedAt = known.CeasedAt // no row can undo that
	}
	line, repeated := c.memberLines[m.ID]
	switch {
	case !repeated:
		c.members[m.ID], c.memberLines[m.ID] = &m, row.Line
	case faults == nil && !reflect.DeepEqual(&m, known):
		return tabular.Faults{contradiction(row, "member", "this member", line)}
	}
	return faults
}

func (c *Catalog) checkSecurity(row Row) tabular.Faults {
	s, note, err := Security(row)
	faults := Faults(row, err)
	if s.Agent != "" && c.members[s.Agent] == nil && !c.unreadTables[Members] {
		_, err := c.members.Active("agent", s.Agent)
		faults = append(faults, Faults(row, err)...)
	}
	if s.ID == "" {
		c.unreadNames[row.Cell("cusip")], c.unreadNames[s.Symbol] = true, true
		return faults
	}
	if line, repeated := c.securityLines[s.ID]; repeated {
		if faults == nil && !sameSecurity(s, c.securities[s.ID]) {
			return tabular.Faults{contradiction(row, keyColumn(row), "this security", line)}
		}
		return faults
	}
	if fault := c.clash(row, "symbol", s.Symbol, s.ID); fault != nil {
		faults = append(faults, fault)
	} else if fault := c.clash(row, "cusip", string(s.ID), s.ID); fault != nil {
		faults = append(faults, fault)
	}
	c.list(s)
	c.securityLines[s.ID] = row.Line
	c.note(row, note)
	if fault := c.doubt(row, s.ID); fault != nil {
		faults = append(faults, fault)
	}
	return faults
}

// doubt refuses to put a zero before eight digits in a file that leaves check digits off:
// one in ten of its CUSIPs would pass the check that way, as another security's.
func (c *Catalog) doubt(row Row, id security.ID) *tabular.Fault {
	switch written := row.Cell("cusip"); {
	case string(id) == "0"+written:
		c.padded = row.fault("cusip", "")
	case security.Identifier(written).IsCut():
		c.cutLine = row.Line
	}
	fault := c.padded
	if fault == nil || c.cutLine == 0 {
		return nil
	}
	c.padded = nil
	fault.Remedy = fmt.Sprintf("this may have lost a leading zero, or its check digit as line %d has; write all nine characters", c.cutLine)
	return fault
}

// clash returns a fault if a security other than id already goes by name.
func (c *Catalog) clash(row Row, column, name string, id security.ID) *tabular.Fault {
	owner, taken := c.names[name]
	if !taken || owner == id {
		return nil
	}
	other := string(owner)
	if line, ok := c.securityLines[owner]; ok {
		other = fmt.Sprintf("%s, on line %d,", owner, line)
	}
	return row.fault(column, other+" already goes by this symbol; give each security its own")
}

// list adds or replaces a security. A name that is taken stays with its owner.
func (c *Catalog) list(s security.Security) {
	if old := c.securities[s.ID].Symbol; c.names[old] == s.ID {
		delete(c.names, old)
	}
	for _, name := range []string{string(s.ID), s.Symbol} {
		if _, taken := c.names[name]; !taken && name != "" {
			c.names[name] = s.ID
		}
	}
	c.securities[s.ID], c.master = s, nil
}

// CheckClose is Check for a price, and returns it too.
func (c *Catalog) CheckClose(row Row) (security.Close, tabular.Faults) {
	closing, err := Close(row, c)
	if err != nil {
		faults := slices.DeleteFunc(Faults(row, err), c.excused)
		if closing.Security == "" {
			c.unreadNames[row.Cell("cusip")] = true // a history would repeat it for every day
		}
		return closing, faults
	}
	if fault := c.classes.checkClose(row, closing.Security); fault != nil {
		return closing, tabular.Faults{fault}
	}
	file, line, differs := c.closes.add(closing, row)
	if !differs {
		return closing, nil
	}
	fault := contradiction(row, "cusip", "its close of "+closing.Date.String(), line)
	if file != row.File {
		fault.Remedy = file + " " + fault.Remedy
	}
	return closing, tabular.Faults{fault}
}

// componentLine is what a row gave for a component, whose key is the rest of it.
type componentLine struct {
	line     int
	quantity money.Quantity
}

// CheckComponent is Check for a line of a basket, and returns it too.
func (c *Catalog) CheckComponent(row Row) (etf.Component, tabular.Faults) {
	component, err := Component(row, c)
	if err != nil {
		return component, slices.DeleteFunc(Faults(row, err), c.excused)
	}
	key, given := component, componentLine{row.Line, component.Quantity}
	key.Quantity = 0
	if earlier, ok := c.components[key]; ok && earlier.quantity != given.quantity {
		return component, tabular.Faults{contradiction(row, "component", "this component of the basket", earlier.line)}
	}
	c.components[key] = given
	return component, nil
}

// excused reports whether a fault only follows from a security that could not be read.
func (c *Catalog) excused(f *tabular.Fault) bool {
	return namesSecurity(f.Column) && f.Value != "" && (c.unreadTables[Securities] || c.unreadNames[f.Value])
}

func (c *Catalog) note(row Row, note string) {
	switch {
	case note == "":
	case len(c.notes) < mostNotes:
		c.notes = append(c.notes, fmt.Sprintf("%s line %d: %s", row.File, row.Line, note))
	default:
		c.moreNotes++
	}
}

// sameSecurity compares by value, which == does not do for a decimal.
func sameSecurity(a, b security.Security) bool {
	sameHaircut := a.Haircut.Valid == b.Haircut.Valid && a.Haircut.Decimal.Equal(b.Haircut.Decimal)
	a.Haircut = b.Haircut
	return sameHaircut && a == b
}

// keyColumn returns the column that gives a row of securities its id.
func keyColumn(row Row) string {
	if row.Cell("cusip") == "" {
		return "symbol"
	}
	return "cusip"
}

func contradiction(row Row, column, what string, line int) *tabular.Fault {
	return row.fault(column, fmt.Sprintf("line %d gives %s with other values; keep one of the two", line, what))
}

func (row Row) fault(column, remedy string) *tabular.Fault {
	return &tabular.Fault{File: row.File, Line: row.Line, Column: column, Value: row.Cell(column), Remedy: remedy}
}
