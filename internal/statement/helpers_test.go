package statement

import (
	"cmp"
	"fmt"
	"strings"
	"testing"
)

var tags = map[Reason]string{Cash: "cash", Derivative: "derivative", Foreign: "foreign", NoSecurity: "other", Unnamed: "unnamed", Unnumbered: "unnumbered", Misvalued: "misvalued", NoTrade: "idle"}

// summary gives the lines as "owner/ZZA=100", with "par" after a bond's quantity, and then those left out as "7:cash".
func summary(f *File) string {
	var parts []string
	for _, l := range f.Lines {
		part := fmt.Sprintf("%s/%s=%s", l.Owner, cmp.Or(l.Symbol, l.CUSIP), l.Quantity)
		if l.Bond != "" {
			part += "par"
		}
		parts = append(parts, strings.TrimPrefix(part, "/"))
	}
	for _, o := range f.LeftOut {
		parts = append(parts, fmt.Sprintf("%d:%s", o.Number, tags[o.Reason]))
	}
	return strings.Join(parts, " ")
}

// example is a made-up file, with its summary or a part of its refusal, and a part of a note.
type example struct {
	name, text, want, fault, note string
}

func check(t *testing.T, purpose Purpose, examples []example) {
	t.Helper()
	for _, e := range examples {
		t.Run(e.name, func(t *testing.T) {
			f, err := Read("f.csv", []byte(strings.TrimPrefix(e.text, "\n")), Options{Purpose: purpose})
			if err == nil {
				err = f.Err(nil)
			}
			if err != nil || e.fault != "" {
				if err == nil || e.fault == "" || !strings.Contains(err.Error(), e.fault) {
					t.Errorf("the error is %v, want %q", err, e.fault)
				}
				return
			}
			if got := summary(f); got != e.want {
				t.Errorf("got  %s\nwant %s", got, e.want)
			}
			if notes := strings.Join(f.Notes, "\n"); !strings.Contains(notes, e.note) {
				t.Errorf("want %q in\n%s", e.note, notes)
			}
		})
	}
}
