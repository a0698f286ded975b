package scenario

import (
	"encoding/binary"
	"errors"
	"fmt"
	"os"
	"slices"
)

const (
	// blockSize is about how much of each run a merge holds in memory.
	blockSize = 32 << 10
	// blockHeader is the size of the length that a block starts with.
	blockHeader = 4
)

// spill is a temporary file of blocks, each a whole number of rows as input.AppendRow writes them.
type spill struct {
	file *os.File
	size int64
	// block is the one being filled, with room for its header.
	block []byte
}

// run is a stretch of the spill: rows of one file, by time of receipt and then by line.
type run struct {
	file       File
	start, end int64
}

func newSpill() (*spill, error) {
	file, err := os.CreateTemp("", "novate-scenario-")
	if err != nil {
		return nil, spillError(err)
	}
	// Without a name, the file goes when the process does, however that ends.
	if err := os.Remove(file.Name()); err != nil {
		return nil, errors.Join(spillError(err), file.Close())
	}
	return &spill{file: file, block: make([]byte, blockHeader, 2*blockSize)}, nil
}

func (s *spill) write(row []byte) error {
	if s.block = append(s.block, row...); len(s.block) < blockSize {
		return nil
	}
	return s.flush()
}

// flush ends the block, so that a run can end at s.size.
func (s *spill) flush() error {
	if len(s.block) == blockHeader {
		return nil
	}
	binary.LittleEndian.PutUint32(s.block, uint32(len(s.block)-blockHeader))
	if _, err := s.file.Write(s.block); err != nil {
		return spillError(err)
	}
	s.size += int64(len(s.block))
	s.block = s.block[:blockHeader]
	return nil
}

// read returns the rows of the block at offset, in buffer's memory if they fit.
func (s *spill) read(offset int64, buffer []byte) ([]byte, error) {
	var header [blockHeader]byte
	if _, err := s.file.ReadAt(header[:], offset); err != nil {
		return nil, err
	}
	size := int(binary.LittleEndian.Uint32(header[:]))
	buffer = slices.Grow(buffer[:0], size)[:size]
	_, err := s.file.ReadAt(buffer, offset+blockHeader)
	return buffer, err
}

func (s *spill) close() error { return s.file.Close() }

func spillError(err error) error {
	return fmt.Errorf("sorting the scenario needs about its own size in a temporary folder, which TMPDIR can name: %w", err)
}
