package scenario

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"slices"
)

// fingerprint is the SHA-256 of what sha256sum would print for the input files, in order of name.
func (f *folder) fingerprint(ctx context.Context) (string, error) {
	var listing []byte
	names := slices.AppendSeq(slices.Clone(f.downloads), maps.Values(f.files))
	slices.Sort(names)
	for _, name := range names {
		sum, err := hashFile(ctx, f.path(name))
		if err != nil {
			return "", err
		}
		listing = fmt.Appendf(listing, "%x  %s\n", sum, name)
	}
	sum := sha256.Sum256(listing)
	return hex.EncodeToString(sum[:]), nil
}

func hashFile(ctx context.Context, path string) (sum []byte, err error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, file.Close()) }()
	hash := sha256.New()
	for ctx.Err() == nil {
		switch _, err := io.CopyN(hash, file, 16<<20); {
		case errors.Is(err, io.EOF):
			return hash.Sum(nil), nil
		case err != nil:
			return nil, err
		}
	}
	return nil, ctx.Err()
}
