package embedded

import (
	"context"
	"errors"
	"net"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
	"go.temporal.io/api/operatorservice/v1"
	"go.temporal.io/api/serviceerror"
	"go.temporal.io/sdk/client"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/stack"
)

func TestOutsideServers(t *testing.T) {
	outside := mustOpen(t, stack.Options{})

	t.Run("both", func(t *testing.T) {
		t.Setenv(stack.EnvDatabaseURL, outside.DatabaseURL)
		t.Setenv(stack.EnvTemporalAddress, outside.TemporalAddress)
		s := mustOpen(t, stack.Options{StateDir: t.TempDir(), SearchAttributes: []string{"Member"}})
		if s.DatabaseURL != outside.DatabaseURL || s.TemporalAddress != outside.TemporalAddress || exists(s.StateDir, "postgres") {
			t.Error("a private server was started")
		}
		startWorker(t, s)
		runDay(t, s, 1, 0, "Member")
	})

	t.Run("outside only, with a temporary state and the UI", func(t *testing.T) {
		t.Setenv(stack.EnvDatabaseURL, outside.DatabaseURL)
		t.Setenv(stack.EnvTemporalAddress, outside.TemporalAddress)
		s := mustOpen(t, stack.Options{OutsideOnly: true, UIPath: "/ui"})
		if got := query(t, s.DatabaseURL, "SELECT current_schema()::text"); got != "public" {
			t.Errorf("the schema is %q, want the default one", got)
		}
		if _, got := get(t, s, "/api/v1/namespaces"); !strings.Contains(got, `"default"`) {
			t.Errorf("the UI lists the namespaces as %s", got)
		}
	})

	t.Run("outside only, with a server missing", func(t *testing.T) {
		t.Setenv(stack.EnvDatabaseURL, outside.DatabaseURL)
		t.Setenv(stack.EnvTemporalAddress, "")
		dir := t.TempDir()
		_, err := Open(t.Context(), stack.Options{StateDir: dir, OutsideOnly: true})
		wantError(t, err, "set "+stack.EnvTemporalAddress)
		if !errors.Is(err, stack.ErrNeedsOutside) || exists(dir, "*") {
			t.Errorf("got %v, want ErrNeedsOutside and an untouched state folder", err)
		}
	})

	t.Run("only Temporal", func(t *testing.T) {
		t.Setenv(stack.EnvTemporalAddress, outside.TemporalAddress)
		s := mustOpen(t, stack.Options{})
		if got := query(t, s.DatabaseURL, "SELECT count(*)::text FROM pg_database WHERE datname LIKE 'temporal%'"); got != "0" {
			t.Errorf("the private cluster has %s databases for Temporal", got)
		}
	})

	t.Run("only the database, with a temporary state", func(t *testing.T) {
		t.Setenv(stack.EnvDatabaseURL, outside.DatabaseURL)
		s := mustOpen(t, stack.Options{})
		if s.TemporalAddress == outside.TemporalAddress {
			t.Error("no Temporal was started")
		}
		const whereabouts = "SELECT schemaname FROM pg_tables WHERE tablename = 'scratch'"
		query(t, s.DatabaseURL, "CREATE TABLE scratch ()")
		if got := query(t, outside.DatabaseURL, whereabouts); !strings.HasPrefix(got, "novate_") {
			t.Errorf("the table went into schema %q", got)
		}
		must(t, s.Close())
		if got := query(t, outside.DatabaseURL, whereabouts); got != "" {
			t.Errorf("schema %s was left behind", got)
		}
	})

	t.Run("unknown namespace", func(t *testing.T) {
		t.Setenv(stack.EnvTemporalAddress, outside.TemporalAddress)
		t.Setenv(stack.EnvTemporalNamespace, "absent")
		_, err := Open(t.Context(), stack.Options{})
		wantError(t, err, "temporal operator namespace create")
	})

	t.Run("no right to register attributes", func(t *testing.T) {
		s := &stack.Stack{Temporal: tenant{outside.Temporal}, TemporalAddress: "host:7233", Namespace: defaultNamespace}
		wantError(t, registerAttributes(t.Context(), s, []string{"Status"}),
			"temporal operator search-attribute create --address host:7233 --namespace default --name Status --type Keyword")
	})
}

func TestAdviceNamesTheServersOwnTool(t *testing.T) {
	t.Parallel()
	const tcld = "tcld namespace search-attributes add --namespace house.a1b2c --search-attribute One=Keyword --search-attribute Two=Keyword"
	for address, cloud := range map[string]bool{
		"house.a1b2c.tmprl.cloud:7233": true, "us-east-1.aws.api.temporal.io:7233": true, "temporal.example:7233": false,
	} {
		attributes, namespace := attributeAdvice(address, "house.a1b2c", []string{"One", "Two"}), namespaceAdvice(address, "house.a1b2c")
		if !strings.Contains(attributes, tcld) || strings.Contains(namespace, "tcld") != cloud ||
			strings.Contains(attributes+namespace, "temporal operator") == cloud {
			t.Errorf("%s: got %q and %q", address, attributes, namespace)
		}
	}
}

// tenant is a client without an operator's rights.
type tenant struct{ client.Client }

func (tenant) OperatorService() operatorservice.OperatorServiceClient { return refusingOperator{} }

type refusingOperator struct {
	operatorservice.OperatorServiceClient
}

func (refusingOperator) AddSearchAttributes(context.Context, *operatorservice.AddSearchAttributesRequest, ...grpc.CallOption) (*operatorservice.AddSearchAttributesResponse, error) {
	return nil, serviceerror.NewPermissionDenied("not an operator", "")
}

func TestUnusableOutsideServer(t *testing.T) {
	// A server that hangs up on everyone.
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	must(t, err)
	defer func() { must(t, listener.Close()) }()
	go func() {
		for {
			conn, err := listener.Accept()
			if err != nil || conn.Close() != nil {
				return
			}
		}
	}()
	address := listener.Addr().String()

	for _, c := range []struct{ name, variable, value string }{
		{"database hangs up", stack.EnvDatabaseURL, "postgres://user:hunter2@" + address + "/books"},
		{"bad port", stack.EnvDatabaseURL, "postgres://user:hunter2@" + address + "x/books"},
		{"unescaped password", stack.EnvDatabaseURL, "postgres://" + address + "/hunter2@host/books"},
		{"unclosed quote", stack.EnvDatabaseURL, "password='a hunter2"},
		{"Temporal hangs up", stack.EnvTemporalAddress, address},
		{"password in address", stack.EnvTemporalAddress, "user:hunter2@" + address},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Setenv(c.variable, c.value)
			_, err := Open(t.Context(), stack.Options{})
			wantError(t, err, c.variable)
			if strings.Contains(err.Error(), "hunter2") {
				t.Errorf("the password is in %q", err)
			}
		})
	}
}

func TestWithSearchPath(t *testing.T) {
	t.Parallel()
	for _, url := range []string{
		"postgres://host/books",
		"postgres://host/books?",
		"postgresql://host/books?sslmode=disable",
		"postgres://host/books?search_path=public&sslmode=disable",
		"host=host dbname=books search_path=public",
	} {
		config, err := pgx.ParseConfig(withSearchPath(url, "mine"))
		must(t, err)
		if got := config.RuntimeParams["search_path"]; got != "mine" || config.Database != "books" {
			t.Errorf("%s: got search path %q in database %q", url, got, config.Database)
		}
	}
}
