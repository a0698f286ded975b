package store

import (
	"context"
	"encoding/json"
	"fmt"
)

// Once runs do unless the task with this key has been done, and returns its
// result either way. A second attempt that overlaps the first waits for it.
func Once[R any](ctx context.Context, t *Tx, key string, do func() (R, error)) (result R, err error) {
	tag, err := t.tx.Exec(ctx, `insert into tasks (key) values ($1) on conflict do nothing`, key)
	if err != nil {
		return result, err
	}
	if tag.RowsAffected() == 0 {
		stored, err := one[[]byte](ctx, t, `select result from tasks where key = $1`, key)
		if err != nil {
			return result, err
		}
		return result, json.Unmarshal(stored, &result)
	}
	if result, err = do(); err != nil {
		return result, err
	}
	stored, err := json.Marshal(result)
	if err != nil {
		return result, fmt.Errorf("record task %s: %w", key, err)
	}
	return result, t.exec(ctx, `update tasks set result = $2 where key = $1`, key, stored)
}

// Tasks returns the results of the tasks that are done and whose keys have a prefix, by the rest of their keys.
func (t *Tx) Tasks(ctx context.Context, prefix string) (map[string][]byte, error) {
	return byKey[string, []byte](ctx, t, `
		select substr(key, length($1) + 1), result from tasks where key > $1 and key < $1 || '~' and result is not null`, prefix)
}
