package api

import (
	"cmp"
	"context"
	"net/http"

	"github.com/danielgtaylor/huma/v2"

	"github.com/novate-clearing/novate/domain/access"
	"github.com/novate-clearing/novate/domain/calendar"
	"github.com/novate-clearing/novate/domain/member"
	"github.com/novate-clearing/novate/internal/store"
)

// Holder says whom a token is for.
type Holder struct {
	Role    access.Role `json:"role" enum:"operator,member,source"`
	Subject string      `json:"subject" minLength:"1" maxLength:"64" pattern:"^[^\\x00-\\x1f]+$" doc:"The member's id, the source's name, or a name for the operator."`
}

// Token describes a token.
type Token struct {
	ID int64 `json:"id"`
	Holder
	Secret    string           `json:"token,omitempty" doc:"Shown once, when the token is made."`
	CreatedBy string           `json:"created_by,omitempty"`
	CreatedAt calendar.Instant `json:"created_at,omitempty"`
	RevokedBy string           `json:"revoked_by,omitempty"`
	RevokedAt calendar.Instant `json:"revoked_at,omitempty"`
}

func showToken(t store.Token) Token {
	return Token{ID: t.Token, Holder: Holder{t.Role, t.Subject}, CreatedBy: t.CreatedBy, CreatedAt: t.CreatedAt, RevokedBy: t.RevokedBy, RevokedAt: t.RevokedAt}
}

type tokenPath struct {
	ID int64 `path:"id"`
}

func (s *server) tokenRoutes(api huma.API) {
	tags, who := []string{"Tokens"}, "For operators."
	route(s, api, huma.Operation{
		OperationID: "create-token", Method: http.MethodPost, Path: "/v1/tokens", Tags: tags, DefaultStatus: http.StatusCreated,
		Summary: "Make a token", Description: who,
	}, s.createToken)
	route(s, api, huma.Operation{
		OperationID: "list-tokens", Method: http.MethodGet, Path: "/v1/tokens", Tags: tags,
		Summary: "List the tokens, without their secrets", Description: who,
	}, s.tokens)
	route(s, api, huma.Operation{
		OperationID: "revoke-token", Method: http.MethodDelete, Path: "/v1/tokens/{id}", Tags: tags,
		Summary: "Revoke a token for good", Description: who,
	}, s.revokeToken)
}

func (s *server) createToken(ctx context.Context, in *struct{ Body Holder }) (token Token, err error) {
	if err := needOperator(ctx); err != nil {
		return token, err
	}
	holder := access.Caller{Role: in.Body.Role, Subject: in.Body.Subject}
	token.Holder = in.Body
	err = s.house.Store.Update(ctx, func(tx *store.Tx) error {
		if holder.Role == access.Member {
			members, err := tx.Members(ctx)
			if err != nil {
				return err
			}
			if members[member.ID(holder.Subject)] == nil {
				return problemf(http.StatusUnprocessableEntity, "there is no member %q; submit it in members.csv first", holder.Subject)
			}
		}
		token.Secret, token.ID, err = tx.CreateToken(ctx, holder, caller(ctx))
		return err
	})
	return token, err
}

func (s *server) tokens(ctx context.Context, in *Paging) (List[Token], error) {
	if err := needOperator(ctx); err != nil {
		return List[Token]{}, err
	}
	tokens, err := view(ctx, s, func(tx *store.Tx) ([]store.Token, error) { return tx.Tokens(ctx, in.page()) })
	return listOf(in, tokens, showToken), err
}

func (s *server) revokeToken(ctx context.Context, in *tokenPath) (token Token, err error) {
	if err := needOperator(ctx); err != nil {
		return token, err
	}
	err = s.house.Store.Update(ctx, func(tx *store.Tx) error {
		revoked, ok, err := tx.RevokeToken(ctx, in.ID, caller(ctx))
		if !ok {
			return cmp.Or[error](err, problemf(http.StatusNotFound, "there is no token %d", in.ID))
		}
		token = showToken(revoked)
		return nil
	})
	return token, err
}
