package postgres

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/user"
	"path/filepath"
	"strconv"
	"syscall"
)

// account says who PostgreSQL runs as, since it refuses to run as root. The
// zero value is the current user.
type account struct {
	kind     accountKind
	uid, gid int
}

type accountKind int

const (
	currentUser accountKind = iota
	// mappedRoot is root seen as uid from inside a user namespace. Files stay
	// root's, so private folders on the way to the cluster are no obstacle.
	mappedRoot
	// otherUser is a real unprivileged user, who then owns the cluster's folder.
	otherUser
)

// chooseAccount picks the account for the cluster in dir, and hands the folder
// over if that is another user.
func chooseAccount(ctx context.Context, dir string, b binaries) (account, error) {
	if os.Geteuid() != 0 {
		return account{}, nil
	}
	info, err := os.Stat(dir)
	if err != nil {
		return account{}, err
	}
	if owner, ok := info.Sys().(*syscall.Stat_t); ok && owner.Uid != 0 {
		return account{otherUser, int(owner.Uid), int(owner.Gid)}, nil
	}

	a, err := unprivilegedUser()
	if err != nil {
		return account{}, err
	}
	if mapped := (account{mappedRoot, a.uid, a.gid}); canMapRoot(ctx, mapped, b) {
		return mapped, nil
	}
	if err := ctx.Err(); err != nil {
		return account{}, err // the probe was cut short, not refused
	}
	if err := a.takeOver(dir); err != nil {
		return account{}, fmt.Errorf("give %s to user %d, as PostgreSQL cannot run as root: %w", dir, a.uid, err)
	}
	return a, nil
}

// unprivilegedUser finds a user with a name, which initdb insists on.
func unprivilegedUser() (account, error) {
	for _, name := range []string{"postgres", "nobody"} {
		u, err := user.Lookup(name)
		if err != nil {
			continue
		}
		uid, uidErr := strconv.Atoi(u.Uid)
		gid, gidErr := strconv.Atoi(u.Gid)
		if uidErr == nil && gidErr == nil && uid != 0 {
			return account{otherUser, uid, gid}, nil
		}
	}
	return account{}, errors.New("PostgreSQL cannot run as root and there is no user postgres or nobody: run as an ordinary user")
}

// takeOver makes the account the owner of a file or a tree. The top goes last,
// because its owner tells the next start that the work is done.
func (a account) takeOver(top string) error {
	if a.kind != otherUser {
		return nil
	}
	err := filepath.WalkDir(top, func(path string, _ fs.DirEntry, err error) error {
		if err != nil || path == top {
			return err
		}
		return os.Lchown(path, a.uid, a.gid)
	})
	if err != nil {
		return err
	}
	return os.Lchown(top, a.uid, a.gid)
}

func (a account) credential() *syscall.Credential {
	if a.kind != otherUser {
		return nil
	}
	return &syscall.Credential{Uid: uint32(a.uid), Gid: uint32(a.gid)}
}
