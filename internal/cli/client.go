package cli

import (
	"errors"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/statedir"
)

const clientHelp = `

NOVATE_URL names the server (default http://` + defaultListen + `), and NOVATE_TOKEN
holds your token. With neither set, the token is read from ` + defaultState + "/" + statedir.TokenFile + "."

// calling makes a command a client of a running server.
func calling(cmd *cobra.Command, run func(*cobra.Command, client.Client, []string) error) *cobra.Command {
	cmd.Long += clientHelp
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		c, err := connect()
		if err != nil {
			return err
		}
		err = run(cmd, c, args)
		// A refusal by the clearing rules is an outcome, not a wrong call. So is a step that fails.
		if refusal, ok := errors.AsType[*client.Error](err); ok && refusal.Status < http.StatusTooManyRequests && refusal.Code == "" && refusal.Type != api.StoppedType {
			return badInput{err}
		}
		return err
	}
	return cmd
}

func connect() (client.Client, error) {
	c := client.Client{URL: os.Getenv("NOVATE_URL"), Token: os.Getenv("NOVATE_TOKEN")}
	if c.URL == "" {
		c.URL = "http://" + defaultListen
		// The local operator's token never goes to any other server.
		if text, err := os.ReadFile(filepath.Join(defaultState, statedir.TokenFile)); err == nil && c.Token == "" {
			c.Token = string(text)
		}
	}
	if u, err := url.Parse(c.URL); err != nil || u.Host == "" || u.Scheme != "http" && u.Scheme != "https" {
		return c, badInputf("NOVATE_URL is not a server's address: write it as http://%s", defaultListen)
	}
	if c.Token = strings.TrimSpace(c.Token); c.Token == "" {
		return c, badInputf("NOVATE_TOKEN is not set: ask an operator for a token, or use STATE/%s", statedir.TokenFile)
	}
	return c, nil
}
