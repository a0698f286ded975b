package settings

import (
	"fmt"
	"strings"
)

const preamble = `# Novate is not affiliated with DTCC, and the figures marked "assumed" are not NSCC's.
#
# Each setting says where its default comes from:
#   filing     stated in the NSCC rule filing with that SEC file number
#   rulebook   taken from NSCC's rules or DTCC's member guides, 2023-24 editions
#   assumed    Novate's own choice, where NSCC publishes none
#
# A rules.toml needs only the settings that differ. Times are New York time.
`

// TOML returns a commented rules.toml with every setting, which With reads back
// to the same rules.
func (r Rules) TOML() []byte {
	out := []byte(preamble)
	table := ""
	for _, k := range r.keys() {
		section, leaf := split(k.name)
		if section != table {
			table = section
			out = fmt.Appendf(out, "\n[%s]\n", section)
		}
		out = fmt.Appendf(out, "\n%s%s = %s  # %s\n", comment(k.description), leaf, k.field.current(), k.standing())
	}
	return out
}

// standing does not let a changed value borrow the authority of its default.
func (k key) standing() string {
	standing := string(k.origin.standing)
	if k.origin.standing == Filing {
		standing += " " + k.origin.source
	}
	if preset := k.field.preset().String(); preset != k.field.current().String() {
		return fmt.Sprintf("changed from %s (%s)", preset, standing)
	}
	return standing
}

// comment wraps text to fit a terminal.
func comment(text string) string {
	const width = 80
	lines := []string{"#"}
	for word := range strings.FieldsSeq(text) {
		if len(lines[len(lines)-1])+1+len(word) > width {
			lines = append(lines, "#")
		}
		lines[len(lines)-1] += " " + word
	}
	return strings.Join(lines, "\n") + "\n"
}
