package scenario

import (
	"context"
	"errors"
	"io"

	"github.com/novate-clearing/novate/internal/fix"
	"github.com/novate-clearing/novate/internal/input"
	"github.com/novate-clearing/novate/internal/tabular"
)

// fixLog is the file that holds trades as FIX messages.
const fixLog = "trades.fix"

// readFIXLog adds the log's reports to the events, if there is a log.
func (l *loader) readFIXLog(ctx context.Context) error {
	file := File{Name: l.folder.files[fixLog], Kind: input.Trades}
	if file.Name == "" {
		return nil
	}
	text, release, err := openText(l.folder.path(file.Name))
	if err != nil {
		l.refuseLog(file, err)
		return nil
	}
	defer release()

	log, watch := fix.NewLog(file.Name, text), l.watchCUSIPs(file.Kind)
	for row, err := range log.Rows() {
		if err != nil {
			l.refuseLog(file, err)
			break
		}
		if remedy := l.period.include(row.ReceivedAt, &row); remedy != "" {
			l.found.add(&tabular.Fault{File: row.File, Line: row.Line, Remedy: "tag 52: " + remedy})
		}
		watch.see(&row, l.found)
		if err := errors.Join(l.sorter.add(&row), l.count(ctx)); err != nil {
			return err
		}
		file.Rows++
	}
	l.found.notes = append(l.found.notes, log.Notes()...)
	l.scenario.Files = append(l.scenario.Files, file)
	runs, err := l.sorter.finish(file)
	l.scenario.events = append(l.scenario.events, runs...)
	return err
}

// refuseLog adds the file's name, which a fault in unpacking it lacks.
func (l *loader) refuseLog(file File, err error) {
	if fault, ok := errors.AsType[*tabular.Fault](err); ok {
		fault.File = file.Name
	}
	l.abandon(file, err)
}

func openText(path string) (text io.Reader, release func(), err error) {
	file, content, err := openFile(path)
	if err != nil {
		return nil, nil, err
	}
	if text, err = tabular.OpenText(content); err != nil {
		return nil, nil, errors.Join(err, file.Close())
	}
	return text, func() { _ = file.Close() }, nil
}
