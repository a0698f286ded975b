package scenario

import (
	"cmp"
	"slices"

	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/internal/input"
)

// smallChunk is the size past which a file is taken to fill whole chunks.
const smallChunk = 1 << 20

// sorter turns the rows of one file after another into runs, a chunk at a time.
type sorter struct {
	spill *spill
	// limit is the size of a chunk, in bytes.
	limit int

	chunk   []byte
	entries []entry
	// shuffled is set once a row of the chunk is earlier than the one before.
	shuffled bool

	runs []run
	// reached is the time of the last row of the last run.
	reached calendar.Instant
}

// entry places a row in time and in the chunk.
type entry struct {
	at         calendar.Instant
	start, end uint32
}

func (s *sorter) add(row *input.Row) error {
	if n := len(s.entries); n > 0 && row.ReceivedAt < s.entries[n-1].at {
		s.shuffled = true
	}
	start := len(s.chunk)
	if start > smallChunk && cap(s.chunk) < s.limit {
		// Growing by steps would touch five times the memory.
		s.chunk = slices.Grow(s.chunk, s.limit)
		s.entries = slices.Grow(s.entries, len(s.entries)*(s.limit/start+1))
	}
	// The run knows the kind and the file.
	s.chunk = input.AppendRow(s.chunk, input.Row{ReceivedAt: row.ReceivedAt, Row: row.Row})
	s.entries = append(s.entries, entry{row.ReceivedAt, uint32(start), uint32(len(s.chunk))})
	if len(s.chunk) < s.limit {
		return nil
	}
	return s.flush()
}

// finish returns the runs of the rows added since the last call, earlier lines first.
func (s *sorter) finish(file File) ([]run, error) {
	if err := s.flush(); err != nil {
		return nil, err
	}
	runs := s.runs
	s.runs = nil
	for i := range runs {
		runs[i].file = file
	}
	return runs, nil
}

// flush spills the chunk. One that carries on from the last extends its run, so a sorted file makes only one.
func (s *sorter) flush() error {
	if len(s.entries) == 0 {
		return nil
	}
	if s.shuffled {
		slices.SortFunc(s.entries, func(a, b entry) int {
			if a.at != b.at {
				return cmp.Compare(a.at, b.at)
			}
			return cmp.Compare(a.start, b.start)
		})
	}
	if len(s.runs) == 0 || s.entries[0].at < s.reached {
		s.runs = append(s.runs, run{start: s.spill.size})
	}
	for _, e := range s.entries {
		if err := s.spill.write(s.chunk[e.start:e.end]); err != nil {
			return err
		}
	}
	if err := s.spill.flush(); err != nil {
		return err
	}
	s.runs[len(s.runs)-1].end = s.spill.size
	s.reached = s.entries[len(s.entries)-1].at
	s.chunk, s.entries, s.shuffled = s.chunk[:0], s.entries[:0], false
	return nil
}
