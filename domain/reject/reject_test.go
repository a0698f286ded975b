package reject_test

import (
	"strings"
	"testing"

	"github.com/novate-clearing/novate/domain/reject"
)

func TestMessage(t *testing.T) {
	for _, tc := range []struct{ name, value, want string }{
		{"a value", "1.5", `quantity "1.5": try again`},
		{"a blank", "", `quantity is blank: try again`},
		{"control characters", "1\n\x002", `quantity "1\n\x002": try again`},
		{"not UTF-8", "1\xff", `quantity "1\xff": try again`},
		{"as long as fits", strings.Repeat("9", 64), `quantity "` + strings.Repeat("9", 64) + `": try again`},
		{"too long", strings.Repeat("9", 5000), `quantity "` + strings.Repeat("9", 64) + `"...: try again`},
		{"cut between characters", strings.Repeat("€", 30), `quantity "` + strings.Repeat("€", 22) + `"...: try again`},
	} {
		t.Run(tc.name, func(t *testing.T) {
			err := reject.New(reject.BadQuantity, "quantity", tc.value, "try again")
			if err.Error() != tc.want {
				t.Errorf("got  %s\nwant %s", err, tc.want)
			}
			if err.Code != reject.BadQuantity || err.Value != tc.value {
				t.Errorf("got %#v, want the code and the whole value", err)
			}
		})
	}
}
