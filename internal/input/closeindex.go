package input

import (
	"hash/maphash"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/security"
)

const daysPerPage = 32

// closeIndex remembers the closes it has seen, well enough to tell a repeat
// from a contradiction. A history has millions, nearly all on consecutive days,
// so it keeps a place and a digest for each, in pages: some 25 bytes a close.
type closeIndex struct {
	seed  maphash.Seed
	pages map[closePageKey]*closePage
	// files are those read so far, the present one last.
	files []string
}

type closePageKey struct {
	security security.ID
	first    calendar.Date
}

type closePage struct {
	// digests is zero for a day with no close.
	digests [daysPerPage]uint64
	lines   [daysPerPage]uint32
	files   [daysPerPage]uint32
}

func newCloseIndex() closeIndex {
	return closeIndex{seed: maphash.MakeSeed(), pages: map[closePageKey]*closePage{}}
}

// add returns the file and line that first gave a close for this security and day, and whether that one differs.
func (x *closeIndex) add(c security.Close, row Row) (file string, line int, differs bool) {
	if len(x.files) == 0 || x.files[len(x.files)-1] != row.File {
		x.files = append(x.files, row.File)
	}
	day := c.Date % daysPerPage
	key := closePageKey{c.Security, c.Date - day}
	page := x.pages[key]
	if page == nil {
		page = new(closePage)
		x.pages[key] = page
	}
	digest := maphash.Comparable(x.seed, [2]int64{int64(c.Price), int64(c.Volume)}) | 1
	if page.digests[day] == 0 {
		page.digests[day], page.lines[day], page.files[day] = digest, uint32(row.Line), uint32(len(x.files)-1)
	}
	return x.files[page.files[day]], int(page.lines[day]), page.digests[day] != digest
}
