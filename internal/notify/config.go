package notify

import (
	"cmp"
	"errors"
	"fmt"
	"net"
	"net/mail"
	"net/url"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/novate-clearing/novate/internal/statedir"
)

const (
	envSMTPURL   = "NOVATE_SMTP_URL"
	envFrom      = "NOVATE_MAIL_FROM"
	envOperators = "NOVATE_OPERATOR_EMAIL"

	defaultFrom = "Novate <novate@localhost>"
)

// Config says where mail goes.
type Config struct {
	// SMTPURL is smtp://USER:PASSWORD@HOST:PORT, or smtps:// for TLS from the
	// first byte. It may hold a password: do not log it.
	SMTPURL string
	// From is the sender's address.
	From string
	// Operators lists the operators' addresses, separated by commas.
	Operators string
	// Folder takes the mail for which there is no server or no address.
	Folder string
}

// FromEnvironment reads NOVATE_SMTP_URL, NOVATE_MAIL_FROM and NOVATE_OPERATOR_EMAIL.
func FromEnvironment(stateDir string) Config {
	return Config{
		SMTPURL:   os.Getenv(envSMTPURL),
		From:      os.Getenv(envFrom),
		Operators: os.Getenv(envOperators),
		Folder:    filepath.Join(stateDir, statedir.MailDir),
	}
}

// errSMTPURL quotes nothing, since any part of a malformed URL may be the password.
var errSMTPURL = errors.New(envSMTPURL + " is not a mail server's address: write smtp://HOST:PORT or " +
	"smtp://USER:PASSWORD@HOST:PORT (smtps:// for TLS), and percent-encode any punctuation in the user and the password")

var defaultPorts = map[string]string{"smtp": "25", "smtps": "465"}

// server returns nil if none is set.
func (c Config) server() (*server, error) {
	if c.SMTPURL == "" {
		return nil, nil
	}
	u, err := url.Parse(c.SMTPURL)
	if err != nil || defaultPorts[u.Scheme] == "" || u.Hostname() == "" ||
		strings.Trim(u.Path, "/")+u.RawQuery+u.Fragment != "" {
		return nil, errSMTPURL
	}
	port := cmp.Or(u.Port(), defaultPorts[u.Scheme])
	if n, err := strconv.ParseUint(port, 10, 16); err != nil || n == 0 {
		return nil, errSMTPURL
	}
	return &server{
		host:        u.Hostname(),
		address:     net.JoinHostPort(u.Hostname(), port),
		implicitTLS: u.Scheme == "smtps",
		user:        u.User,
		timeouts:    standardTimeouts,
	}, nil
}

func (c Config) from() (*mail.Address, error) {
	from, err := mail.ParseAddress(cmp.Or(c.From, defaultFrom))
	if err != nil {
		return nil, fmt.Errorf("%s is not an email address: write clearing@example.com or Novate <clearing@example.com>", envFrom)
	}
	return from, nil
}

func (c Config) operators() ([]*mail.Address, error) {
	if strings.TrimSpace(c.Operators) == "" {
		return nil, nil
	}
	// A member's contacts are separated by semicolons, so people write those here too.
	operators, err := mail.ParseAddressList(strings.ReplaceAll(c.Operators, ";", ","))
	if err != nil {
		return nil, fmt.Errorf("%s is not a list of email addresses: write ops@example.com, or several with commas between", envOperators)
	}
	return operators, nil
}
