package cli

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"net/http"
	"net/url"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"github.com/novate-clearing/novate/internal/api"
	"github.com/novate-clearing/novate/internal/client"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

type submitOptions struct {
	kind   string
	reason string
	key    string
	strict bool
	mend   bool
}

// upload is a file, and the kind of input that it holds.
type upload struct {
	path string
	kind input.Kind
}

func submitCommand() *cobra.Command {
	var o submitOptions
	cmd := calling(&cobra.Command{
		Use:   "submit FILE...",
		Short: "Send input files to a running server",
		Long: `Send input files: CSV, xlsx or a JSON array. A file's name begins with its kind,
as in trades.csv or trades-0930.xlsx. Reference files go first. The server stamps
each file with its time of receipt, and ignores a received_at column.`,
		Example: `  novate submit members.csv securities.csv prices.csv --reason "first load"
  novate submit orders.xlsx --kind etf_orders`,
		Args: func(cmd *cobra.Command, args []string) error { return takes("FILE")(cmd, args[:min(len(args), 1)]) },
	}, o.run)
	flags := cmd.Flags()
	flags.StringVar(&o.kind, "kind", "", "the `KIND` of every file, whatever its name")
	flags.StringVar(&o.reason, "reason", "", "`TEXT` for the audit trail")
	flags.StringVar(&o.key, "key", "", "an idempotency `KEY`: a file sent twice with it counts once, and with another counts again")
	flags.BoolVar(&o.strict, "strict", false, "fail if any row is rejected")
	flags.BoolVar(&o.mend, "mend", false, "put the rows ahead of a step that has failed; needs --reason")
	return cmd
}

func (o *submitOptions) run(cmd *cobra.Command, c client.Client, paths []string) error {
	uploads, err := o.plan(paths)
	if err != nil {
		return err
	}
	rejected := 0
	for _, u := range uploads {
		receipt, err := o.send(cmd, c, u)
		if err != nil {
			return fmt.Errorf("%s: %w", u.path, err)
		}
		if err := showReceipt(cmd, c, u.path, receipt); err != nil {
			return err
		}
		rejected += receipt.Rejected
	}
	if o.strict && rejected > 0 {
		return fmt.Errorf("--strict: rejected %s", count(rejected, "row"))
	}
	return nil
}

// plan finds every file's kind before any is sent, and puts each after those it may refer to.
func (o *submitOptions) plan(paths []string) (uploads []upload, err error) {
	for _, path := range paths {
		switch info, err := os.Stat(path); {
		case err != nil:
			return nil, badInput{err}
		case info.IsDir():
			return nil, badInputf("%s is a folder: name the files in it", path)
		case info.Size() > api.MaxBodyBytes:
			return nil, badInputf("%s is over the %d MiB that a request may hold: split it, or gzip it if it is CSV", path, api.MaxBodyBytes>>20)
		}
		kind, ok := input.KindOf(cmp.Or(o.kind, filepath.Base(path)))
		if !ok {
			return nil, badInputf("cannot tell what %s holds: begin its name with one of %s, or give that with --kind", path, input.Sendable())
		}
		uploads = append(uploads, upload{path, kind})
	}
	order := input.Sendable()
	slices.SortStableFunc(uploads, func(a, b upload) int { return slices.Index(order, a.kind) - slices.Index(order, b.kind) })
	return uploads, nil
}

func (o *submitOptions) send(cmd *cobra.Command, c client.Client, u upload) (receipt api.Receipt, err error) {
	data, err := tabular.ReadFile(u.path, input.MaxUploadSize)
	if err != nil {
		return receipt, badInput{err}
	}
	name := filepath.Base(u.path)
	query := url.Values{"file": {name}, "reason": {o.reason}}
	if o.mend {
		query.Set("mend", "true")
	}
	request := client.Request{
		Method: http.MethodPost, Body: bytes.NewReader(data), Header: http.Header{"Content-Type": {"application/octet-stream"}},
		Path: client.Path("/v1/inputs", string(u.kind)) + "?" + query.Encode(),
	}
	if o.key != "" {
		request.Header.Set("Idempotency-Key", o.key+"/"+url.PathEscape(name))
	}
	err = c.Do(cmd.Context(), request, client.Into(&receipt))
	return receipt, err
}

func showReceipt(cmd *cobra.Command, c client.Client, path string, r api.Receipt) (err error) {
	out := cmd.OutOrStdout()
	for _, note := range r.Notes {
		say(cmd.ErrOrStderr(), "Note: %s", note)
	}
	if r.Resend {
		say(out, "%s: a resend of submission %d, so nothing changed. To have it count again, give a new --key.", path, r.Submission)
	}
	line := fmt.Sprintf("%s: %s accepted, %s rejected", path, figure(r.Accepted), figure(r.Rejected))
	if r.Waiting > 0 {
		line += fmt.Sprintf(", %s safely received and waiting to be handled; \"novate status\" says for what", figure(r.Waiting))
	}
	say(out, "%s (submission %d, received %s)", line, r.Submission, toSeconds(r.ReceivedAt))
	for _, o := range r.Pended {
		say(out, "  %s/%s is pended: confirm or reject it by %s", o.Agent, o.OrderID, o.Deadline)
	}
	for page := r; err == nil; page, err = client.Get[api.Receipt](cmd.Context(), c, page.Next) {
		for _, refusal := range page.Rejections {
			say(out, "  line %d: %s: %s", refusal.Line, refusal.Code, refusal.Message)
		}
		if page.Next == "" {
			return nil
		}
	}
	return errors.Join(errors.New("cannot list the other rejections"), err)
}
