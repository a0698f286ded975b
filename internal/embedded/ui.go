package embedded

import (
	"fmt"
	"io"
	"io/fs"
	"log"
	"net/http"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
	"github.com/temporalio/ui-server/v2/server/api"
	uiconfig "github.com/temporalio/ui-server/v2/server/config"
	"github.com/temporalio/ui-server/v2/server/csrf"
	"github.com/temporalio/ui-server/v2/server/route"
	"github.com/temporalio/ui-server/v2/ui"
	"go.temporal.io/api/workflowservice/v1"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/stack"
)

// startUI gives s Temporal's web UI, to be served under a path.
func startUI(s *stack.Stack, path string) error {
	conn, err := dialForUI(s)
	if err != nil {
		return fmt.Errorf("connect Temporal's UI to %s: %w", s.TemporalAddress, err)
	}
	s.OnClose(conn.Close)
	if s.UI, err = uiHandler(conn, s.Namespace, path); err != nil {
		return fmt.Errorf("load Temporal's UI: %w", err)
	}
	return nil
}

// uiHandler assembles the UI from ui-server's parts. That package's own Server
// listens by itself, and so cannot stand behind a sign-in.
func uiHandler(conn *grpc.ClientConn, namespace, path string) (http.Handler, error) {
	config, err := uiconfig.NewConfigProviderWithRefresh(&uiconfig.Config{DefaultNamespace: namespace, DisableNewsFetch: true})
	if err != nil {
		return nil, err
	}
	assets, err := ui.Assets()
	if err != nil {
		return nil, err
	}
	if assets, err = fs.Sub(assets, "local"); err != nil {
		return nil, err
	}

	const secureCookie = false // it may be served over plain HTTP
	e := echo.New()
	e.Logger.SetOutput(io.Discard)
	e.Pre(route.PublicPath(path))
	e.Use(middleware.SecureWithConfig(middleware.SecureConfig{
		ContentSecurityPolicy: "default-src 'self' 'unsafe-inline' data: blob:; frame-ancestors 'self'",
	}), csrf.EnsureTokenCookie(secureCookie),
		middleware.CSRFWithConfig(csrf.MiddlewareConfig(config, secureCookie)))

	v1 := e.Group("/api/v1")
	v1.GET("/settings", api.GetSettings(config))
	v1.GET(api.WorkflowRawHistoryUrl, api.WorkflowRawHistoryHandler(workflowservice.NewWorkflowServiceClient(conn)))
	v1.Any("/*", api.TemporalAPIHandler(config, nil, conn))
	route.SetRenderRoute(e, path)
	// Under a path, ui-server warns on the standard logger that it drops its page's policy. The header stands in for it.
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard)
	return e, route.SetUIRoutes(e, path, assets)
}
