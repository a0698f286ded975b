package worker

import (
	"log/slog"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"strings"
	"testing"

	"go.temporal.io/sdk/log"
	"go.temporal.io/sdk/worker"
)

const record = "go test ./tests -run TestRecordRelease -record NEXT_VERSION"

// A workflow that is open during an upgrade goes on from its history, so new
// code must make the decisions that the old code recorded.
func TestRecordedHistoriesReplay(t *testing.T) {
	files, err := filepath.Glob("testdata/*/*.json")
	if err != nil || len(files) == 0 {
		t.Fatalf("found no histories (%v); run: %s", err, record)
	}
	for _, file := range files {
		t.Run(file, func(t *testing.T) {
			replayer := worker.NewWorkflowReplayer()
			register(replayer)
			logger := log.NewStructuredLogger(slog.New(slog.NewTextHandler(t.Output(), nil)))
			if err := replayer.ReplayWorkflowHistoryFromJSONFile(logger, file); err != nil {
				t.Errorf("%v\nGuard the change with workflow.GetVersion: workflows of that release may be open when it is upgraded.", err)
			}
		})
	}
}

func TestEveryWorkflowHasAnOpenAndAClosedHistory(t *testing.T) {
	register(eachWorkflow(func(name string) {
		for state, wantEnd := range map[string]bool{"open": false, "closed": true} {
			files, err := filepath.Glob(filepath.Join("testdata", "*", name+"-"+state+".json"))
			if err != nil || len(files) == 0 {
				t.Errorf("%s has no %s history: have recordLiveHistories keep one, and run: %s", name, state, record)
			}
			for _, file := range files {
				text, err := os.ReadFile(file)
				if ended := strings.Contains(string(text), `"EVENT_TYPE_WORKFLOW_EXECUTION_COMPLETED"`); err != nil || ended != wantEnd {
					t.Errorf("%s is not %s: %v", file, state, err)
				}
			}
		}
	}))
}

// eachWorkflow is told the name of each workflow that is registered with it.
type eachWorkflow func(name string)

func (visit eachWorkflow) RegisterWorkflow(workflow any) {
	qualified := runtime.FuncForPC(reflect.ValueOf(workflow).Pointer()).Name()
	visit(qualified[strings.LastIndex(qualified, ".")+1:])
}
