package embedded

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"log/slog"
	"net"
	"net/http"
	"net/url"
	"time"

	"github.com/labstack/echo/v4"
	"github.com/labstack/echo/v4/middleware"
	"github.com/temporalio/ui-server/v2/server/api"
	uiconfig "github.com/temporalio/ui-server/v2/server/config"
	"github.com/temporalio/ui-server/v2/server/csrf"
	"github.com/temporalio/ui-server/v2/server/route"
	"github.com/temporalio/ui-server/v2/server/rpc"
	"github.com/temporalio/ui-server/v2/ui"
	"go.temporal.io/api/workflowservice/v1"
	"google.golang.org/grpc"

	"github.com/novate-clearing/novate/internal/stack"
)

// startUI serves Temporal's web UI for s until s is closed.
func startUI(s *stack.Stack) error {
	conn, err := rpc.Dial(s.TemporalAddress, nil)
	if err != nil {
		return fmt.Errorf("connect Temporal's UI to %s: %w", s.TemporalAddress, err)
	}
	s.OnClose(conn.Close)
	handler, err := uiHandler(conn, s.Namespace)
	if err != nil {
		return fmt.Errorf("load Temporal's UI: %w", err)
	}
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return fmt.Errorf("listen for Temporal's UI: %w", err)
	}
	server := &http.Server{
		Handler:           handler,
		ReadHeaderTimeout: 10 * time.Second,
		ErrorLog:          slog.NewLogLogger(s.Log.Handler(), slog.LevelWarn),
	}
	stopped := make(chan struct{})
	go func() {
		defer close(stopped)
		if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
			s.Log.Error("Temporal's UI has stopped", "error", err)
		}
	}()
	s.OnClose(func() error {
		// Shutdown would wait out the long poll of every open page.
		err := server.Close()
		<-stopped
		return err
	})
	s.UIURL = "http://" + listener.Addr().String()
	return nil
}

// uiHandler assembles the UI from ui-server's parts. That package's own Server
// takes a port in place of a listener, and exits the process if it is taken.
func uiHandler(conn *grpc.ClientConn, namespace string) (http.Handler, error) {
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

	const secureCookie = false // the UI is plain HTTP
	e := echo.New()
	e.Logger.SetOutput(io.Discard)
	e.Use(loopbackOnly, middleware.Secure(), csrf.EnsureTokenCookie(secureCookie),
		middleware.CSRFWithConfig(csrf.MiddlewareConfig(config, secureCookie)))

	v1 := e.Group("/api/v1")
	v1.GET("/settings", api.GetSettings(config))
	v1.GET(api.WorkflowRawHistoryUrl, api.WorkflowRawHistoryHandler(workflowservice.NewWorkflowServiceClient(conn)))
	v1.Any("/*", api.TemporalAPIHandler(config, nil, conn))
	route.SetRenderRoute(e, "")
	return e, route.SetUIRoutes(e, "", assets)
}

// loopbackOnly keeps out a web page whose own name has been pointed at
// 127.0.0.1, which a browser would let signal workflows.
func loopbackOnly(next echo.HandlerFunc) echo.HandlerFunc {
	return func(c echo.Context) error {
		host := (&url.URL{Host: c.Request().Host}).Hostname()
		if host != "localhost" && !net.ParseIP(host).IsLoopback() {
			return c.String(http.StatusForbidden, "Temporal's UI answers only to localhost and 127.0.0.1.\n")
		}
		return next(c)
	}
}
