package scenario

import (
	"container/heap"
	"fmt"
	"iter"

	"github.com/novate-clearing/novate/internal/input"
)

// merge yields the rows of the runs by time of receipt. Within an instant the earlier run goes first.
func (s *spill) merge(runs []run) iter.Seq2[input.Row, error] {
	return func(yield func(input.Row, error) bool) {
		q, err := s.newQueue(runs)
		for err == nil && len(q) > 0 {
			if !yield(q[0].row, nil) {
				return
			}
			err = q.advance()
		}
		if err != nil {
			yield(input.Row{}, fmt.Errorf("reading the scenario back from its temporary file: %w", err))
		}
	}
}

// cursor stands on one row of a run.
type cursor struct {
	row  input.Row
	rank int

	spill *spill
	// unread is the rest of the run, after block, which is the rest of this block.
	unread  run
	block   string
	buffer  []byte
	columns int
}

func (c *cursor) atEnd() bool { return c.block == "" && c.unread.start == c.unread.end }

func (c *cursor) next() (err error) {
	if c.block == "" {
		if c.buffer, err = c.spill.read(c.unread.start, c.buffer); err != nil {
			return err
		}
		// The copy lets a caller keep the text of a cell.
		c.block = string(c.buffer)
		c.unread.start += blockHeader + int64(len(c.block))
	}
	if c.row, c.block, err = input.CutRow(c.block, c.row.Cells[:0]); err != nil {
		return err
	}
	c.row.Kind, c.row.File = c.unread.file.Kind, c.unread.file.Name
	// Blank cells at the end of a row are not stored.
	for len(c.row.Cells) < c.columns {
		c.row.Cells = append(c.row.Cells, "")
	}
	return nil
}

// queue is a heap of cursors, with the row that comes next on top.
type queue []*cursor

func (s *spill) newQueue(runs []run) (queue, error) {
	var q queue
	for rank, r := range runs {
		c := &cursor{rank: rank, spill: s, unread: r, columns: len(r.file.Kind.Schema())}
		if err := c.next(); err != nil {
			return nil, err
		}
		heap.Push(&q, c)
	}
	return q, nil
}

// advance moves past the row on top.
func (q *queue) advance() error {
	top := (*q)[0]
	if top.atEnd() {
		heap.Pop(q)
		return nil
	}
	if err := top.next(); err != nil {
		return err
	}
	heap.Fix(q, 0)
	return nil
}

func (q *queue) Len() int      { return len(*q) }
func (q *queue) Swap(i, j int) { (*q)[i], (*q)[j] = (*q)[j], (*q)[i] }
func (q *queue) Push(c any)    { *q = append(*q, c.(*cursor)) }

func (q *queue) Pop() any {
	last := (*q)[len(*q)-1]
	*q = (*q)[:len(*q)-1]
	return last
}

func (q *queue) Less(i, j int) bool {
	a, b := (*q)[i], (*q)[j]
	if a.row.ReceivedAt != b.row.ReceivedAt {
		return a.row.ReceivedAt < b.row.ReceivedAt
	}
	return a.rank < b.rank
}
