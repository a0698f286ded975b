package input

import (
	"fmt"

	"github.com/novate-clearing/novate/domain/security"
)

// RestoredNote tells the sender of a file that a CUSIP in it was not taken as written.
func RestoredNote(file string, line int, name security.Identifier, id security.ID) string {
	return fmt.Sprintf("%s line %d: CUSIP %s was read as %s; any others that lack their leading zeros or check digit were restored too", file, line, name, id)
}

// suspects are the names in an upload that may be damaged CUSIPs. Most uploads
// have none, and so need no security master to be sure of it.
type suspects struct {
	list []suspect
	seen map[security.Identifier]bool
}

type suspect struct {
	line int
	name security.Identifier
}

func (s *suspects) see(row Row) {
	const most = 1000
	for i, column := range row.Kind.Schema() {
		if !namesSecurity(column.Name) {
			continue
		}
		if name := security.Identifier(row.Cells[i]); len(s.list) < most && name.MayBeDamaged() && !s.seen[name] {
			s.list, s.seen[name] = append(s.list, suspect{row.Line, name}), true
		}
	}
}

// Restored returns a note if a CUSIP in the rows so far lacks its zeros or its
// check digit. It calls securities only if one may.
func (u *Upload) Restored(securities func() (*security.Master, error)) ([]string, error) {
	if len(u.suspects.list) == 0 {
		return nil, nil
	}
	master, err := securities()
	if err != nil {
		return nil, err
	}
	for _, each := range u.suspects.list {
		if s, err := master.Find("", each.name); err == nil && s.Restored(each.name) {
			return []string{RestoredNote(u.name, each.line, each.name, s.ID)}, nil
		}
	}
	return nil, nil
}
