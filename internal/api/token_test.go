package api

import (
	"crypto/sha256"
	"encoding/hex"
	"net/http"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/novate-clearing/novate/domain/access"
)

func TestTokensAreStoredHashed(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	secret := u.as(access.Member, "AGNT").token

	conn, err := pgx.Connect(t.Context(), u.database)
	must(t, err)
	defer conn.Close(t.Context())
	var stored string
	must(t, conn.QueryRow(t.Context(), `select json_agg(tokens)::text from tokens`).Scan(&stored))

	random, hash := strings.TrimPrefix(secret, "nvt_"), sha256.Sum256([]byte(secret))
	if strings.Contains(stored, random) || !strings.Contains(stored, hex.EncodeToString(hash[:])) {
		t.Errorf("want only the hash of %s in %s", secret, stored)
	}
	if listed := u.call("GET /v1/tokens", "").Body.String(); strings.Contains(listed, random) || !strings.Contains(listed, "AGNT") {
		t.Errorf("the list is %s", listed)
	}
}

func TestARevokedTokenStopsAtOnce(t *testing.T) {
	t.Parallel()
	u := newOperator(t)
	revoked, other := u.as(access.Member, "AGNT"), u.as(access.Member, "AGNT")
	get[Status](revoked, "/v1/status")

	if token := decode[Token](u.call("DELETE /v1/tokens/2", ""), http.StatusOK); token.RevokedBy != "operator olga" || token.RevokedAt == 0 {
		t.Errorf("the record is %+v", token)
	}
	revoked.call("GET /v1/status", "").wantProblem(http.StatusUnauthorized, "revoked")
	get[Status](other, "/v1/status")
}
