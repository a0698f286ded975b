package security

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/novate-clearing/novate/domain/reject"
)

// Master is the security master: every security that the house knows. It is safe
// for concurrent use, so callers must not change the securities that it returns.
type Master struct {
	byID    map[ID]*Security
	ordered []*Security
	// bySymbol has the symbols as they were declared, byFolded as fold gives them.
	bySymbol map[string][]*Security
	byFolded map[string][]*Security
	// marksRequired keeps BRKB and BRK.B apart.
	marksRequired bool
}

// NewMaster indexes a copy of the securities. Of two with one ID, the later counts.
func NewMaster(all []Security) *Master {
	m := &Master{
		byID:     make(map[ID]*Security, len(all)),
		bySymbol: make(map[string][]*Security, len(all)),
		byFolded: make(map[string][]*Security, len(all)),
	}
	all = slices.Clone(all)
	for i := range all {
		m.byID[all[i].ID] = &all[i]
	}
	for _, id := range slices.Sorted(maps.Keys(m.byID)) {
		s := m.byID[id]
		m.ordered = append(m.ordered, s)
		index(m.bySymbol, s.Symbol, s)
		index(m.byFolded, fold(s.Symbol), s)
		index(m.byFolded, fold(string(id)), s) // an ID may be a symbol, and a CUSIP may come in lower case
	}
	return m
}

func index(by map[string][]*Security, name string, s *Security) {
	if known := by[name]; name != "" && (len(known) == 0 || known[len(known)-1] != s) {
		by[name] = append(known, s)
	}
}

// fold removes what vendors disagree on: case, and the mark before a share class.
func fold(symbol string) string {
	return strings.Map(func(c rune) rune {
		if c == '-' || c == '/' || c == ' ' {
			return '.'
		}
		return c
	}, upper(strings.TrimSpace(symbol)))
}

// RequiringMarks returns the same securities in a master that does not take BRKB
// for BRK.B, or the reverse. That is how release 0.1.0 looked a symbol up.
func (m *Master) RequiringMarks() *Master {
	strict := *m
	strict.marksRequired = true
	return &strict
}

// classShare matches a symbol and a letter that stands for a share class. Other suffixes are
// preferred shares, rights, units, warrants or foreign markets: SNO.W would be no class of SNOW.
var classShare = regexp.MustCompile(`^([A-Z]{2,5})(\.?)([ABCDKV])$`)

// Respelt returns a class share's symbol without its mark if it has one, and with a
// mark if it has none: BRKB for BRK-B, and BRK.B for BRKB. For any other name it is blank.
func (name Identifier) Respelt() Identifier {
	switch parts := classShare.FindStringSubmatch(fold(string(name))); {
	case parts == nil:
		return ""
	case parts[2] == "":
		return Identifier(parts[1] + "." + parts[3])
	default:
		return Identifier(parts[1] + parts[3])
	}
}

// Get returns the security with exactly this ID, or nil.
func (m *Master) Get(id ID) *Security { return m.byID[id] }

// All returns the securities in order of ID.
func (m *Master) All() []*Security { return slices.Clone(m.ordered) }

// Find returns the security that an input names in field: by ID, symbol, respelt
// symbol, US ISIN or damaged CUSIP, in that order. It never chooses between two that
// fit equally well. The error is a *reject.Error.
func (m *Master) Find(field string, name Identifier) (*Security, error) {
	if s := m.byID[ID(name)]; s != nil {
		return s, nil
	}
	switch fits := m.candidates(name); len(fits) {
	case 0:
		return nil, reject.New(reject.UnknownSecurity, field, name, unknownRemedy(name.normal()))
	case 1:
		return fits[0], nil
	default:
		return nil, reject.New(reject.UnknownSecurity, field, name,
			fmt.Sprintf("this could be %s or %s; send the full CUSIP of the one you mean", fits[0].ID, fits[1].ID))
	}
}

func (m *Master) candidates(name Identifier) []*Security {
	if fits := m.bySymbol[string(name)]; fits != nil {
		return fits
	}
	if fits := m.byFolded[fold(string(name))]; fits != nil {
		return fits
	}
	if !m.marksRequired {
		if fits := m.byFolded[string(name.Respelt())]; fits != nil {
			return fits
		}
	}
	text := name.normal()
	if !resemblesISIN(text) {
		return m.known(withZeros(text), withCheckDigit(text))
	}
	if cusip, err := parseISIN(text); err == nil {
		return m.known(cusip)
	}
	return nil
}

func (m *Master) known(ids ...ID) (found []*Security) {
	for _, id := range ids {
		if s := m.byID[id]; s != nil && id != "" {
			found = append(found, s)
		}
	}
	return found
}

func unknownRemedy(text string) string {
	const unknown = "no such security; "
	var fault error
	switch _, numeric := asNumber(text); {
	case text == "":
		return "send the security's CUSIP, symbol or US ISIN"
	case isScientific(text):
		return scientificRemedy
	case withZeros(text) != "":
		return fmt.Sprintf(unknown+"if this is %s, which a spreadsheet stored as a number, add that to securities.csv", withZeros(text))
	case numeric:
		return unknown + "if a spreadsheet dropped its leading zeros, " + keepAsText
	case resemblesISIN(text):
		_, fault = parseISIN(text)
	case resemblesCUSIP(text):
		_, fault = ParseCUSIP(text)
	}
	if fault != nil {
		return unknown + fault.Error()
	}
	return unknown + "correct the identifier, or add it to securities.csv"
}

// Restored reports whether name is the security's CUSIP without its leading
// zeros or its check digit, which the sender would want to be told.
func (s *Security) Restored(name Identifier) bool {
	if ID(name) == s.ID || string(name) == s.Symbol || s.ID == "" {
		return false
	}
	text := name.normal()
	return (withZeros(text) == s.ID || withCheckDigit(text) == s.ID) && fold(text) != fold(s.Symbol)
}

func (name Identifier) normal() string { return upper(strings.TrimSpace(string(name))) }
