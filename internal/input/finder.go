package input

import (
	"maps"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/security"
)

// Finder finds the security that a row names. A *security.Master is one, and so is a *Catalog.
type Finder interface {
	Find(field string, name security.Identifier) (*security.Security, error)
}

// strangers are the securities that rows have named though none declared them.
// They stay out of the master, which would have to be built again for each.
type strangers struct {
	byName map[security.Identifier]*security.Security
	byKey  map[string]*security.Security
}

var classMarks = strings.NewReplacer("-", ".", "/", ".", " ", ".")

// strangerKey removes what vendors disagree on: case, and the mark before a share class.
func strangerKey(id security.ID) string { return classMarks.Replace(strings.ToUpper(string(id))) }

// AdmitStrangers takes any unknown security that later rows name for an equity.
func (c *Catalog) AdmitStrangers() {
	c.strangers = &strangers{map[security.Identifier]*security.Security{}, map[string]*security.Security{}}
}

// Admit returns the known security that s is, or else takes s in as a stranger that goes by its ID and its symbol.
func (c *Catalog) Admit(s security.Security) *security.Security {
	if known := c.Known(security.Identifier(s.ID)); known != nil {
		return known
	}
	// One symbol with two CUSIPs is two securities.
	namesake := c.Known(security.Identifier(s.Symbol))
	if namesake != nil && !namesake.HasCUSIP() {
		return namesake
	}
	if namesake != nil {
		s.Symbol = ""
	}
	c.strangers.byKey[strangerKey(s.ID)] = &s
	if s.Symbol != "" {
		c.strangers.byKey[strangerKey(security.ID(s.Symbol))] = &s
	}
	return &s
}

// Strangers returns the securities admitted so far, in order of ID.
func (c *Catalog) Strangers() (all []security.Security) {
	for _, key := range slices.Sorted(maps.Keys(c.strangers.byKey)) {
		if s := c.strangers.byKey[key]; key == strangerKey(s.ID) {
			all = append(all, *s)
		}
	}
	return all
}

// Known returns the security that goes by name, or nil. It admits no stranger.
func (c *Catalog) Known(name security.Identifier) *security.Security {
	s, err := c.Securities().Find("", name)
	if err != nil && c.strangers != nil {
		return c.strangers.byKey[strangerKey(security.ID(name))]
	}
	return s
}

// Find is that of the securities known so far, unless strangers are admitted.
func (c *Catalog) Find(field string, name security.Identifier) (*security.Security, error) {
	if c.strangers != nil && c.strangers.byName[name] != nil {
		return c.strangers.byName[name], nil
	}
	s, err := c.Securities().Find(field, name)
	if err == nil || c.strangers == nil {
		return s, err
	}
	id, _, err := security.Declare(string(name), "")
	if err != nil {
		return nil, err
	}
	key := strangerKey(id)
	if c.strangers.byKey[key] == nil {
		c.strangers.byKey[key] = &security.Security{ID: id, Type: security.Equity, Eligibility: security.CNS}
	}
	c.strangers.byName[name] = c.strangers.byKey[key]
	return c.strangers.byKey[key], nil
}
