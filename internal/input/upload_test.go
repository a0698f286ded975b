package input

import (
	"encoding/json"
	"fmt"
	"slices"
	"strings"
	"testing"
)

// upload returns the holdings in some data as "LINE: CELLS", up to its first fault.
func upload(data string) (rows []string, err error) {
	u, err := NewUpload(Holdings, "body", []byte(data))
	if err != nil {
		return nil, err
	}
	defer u.Close()
	for row, err := range u.Rows() {
		if err != nil {
			return rows, err
		}
		rows = append(rows, fmt.Sprintf("%d: %s", row.Line, strings.Join(row.Cells, "|")))
	}
	return rows, nil
}

var soundUploads = map[string][]string{
	"[Draft] Holdings\nmember,cusip,quantity\nA,KILN,5\n":                                                    {"3: A|KILN|5"},
	"member,cusip,quantity\nA,KILN,5\n":                                                                      {"2: A|KILN|5"},
	`[{"member": "0005", "cusip": "KILN", "quantity": 5}, {"quantity": "-7", "member": "B", "cusip": null}]`: {"1: 0005|KILN|5", "2: B||-7"},
	"\ufeff\n" + `[{"member": "A"}]`:                                                                         {"1: A||"},
	`[{"Member": "A", "symbol": "KILN", "colour": "red"}]`:                                                   {"1: A|KILN|"},
	`[{"member": "A", "quantity": 9007199254740993}]`:                                                        {"1: A||9007199254740993"},
	`[{"member": "a,\"b\";c", "cusip": "x\ny"}, {"member": "Café"}]`:                                         {"1: a,\"b\";c|x\ny|", "2: Café||"},
}

func TestUpload(t *testing.T) {
	for data, want := range soundUploads {
		if got, err := upload(data); !slices.Equal(got, want) || err != nil {
			t.Errorf("%s:\ngot  %q, %v\nwant %q", data, got, err, want)
		}
	}
}

func TestUploadFaults(t *testing.T) {
	var manyKeys []string
	for i := range 65 {
		manyKeys = append(manyKeys, fmt.Sprintf(`{"k%d": 1}`, i))
	}
	for data, want := range map[string]string{
		"member,cusip\nA,KILN\n":                "quantity",
		`{"member": "A"}`:                       "put it in square brackets",
		`[]`:                                    "0 different keys",
		"[" + strings.Join(manyKeys, ",") + "]": "65 different keys",
		`[{"member": "A"}, {}]`:                 "line 2: send a JSON array of flat objects, one per row: this element is empty",
		`[{"member": "A"}, null]`:               "this element is not an object",
		`[{"quantity": 5, "quantity": 500}]`:    `line 1: send a JSON array of flat objects, one per row: "quantity" is both "5" and "500"`,
		`[{"member": "A"]`:                      "this element is not closed",
		`[{"member": "A"}, 5]`:                  "line 2",
		`[{"member": ["A"]}]`:                   "a value is a list or an object",
		`[{"member": "A"}`:                      "send a JSON array",
		`[{"member": "A"}] []`:                  "something follows the array",
		`[{"member": ""}, {"member": "A"}]`:     "only 1 of its 2 elements",
	} {
		if _, err := upload(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", data, err, want)
		}
	}
}

// FuzzUpload holds that a JSON array is refused, or read with a row for each element.
func FuzzUpload(f *testing.F) {
	for data := range soundUploads {
		f.Add(data)
	}
	f.Fuzz(func(t *testing.T, data string) {
		rows, err := upload(data)
		var elements []json.RawMessage
		if err == nil && json.Unmarshal([]byte(data), &elements) == nil && len(rows) != len(elements) {
			t.Errorf("%d elements gave the rows %q", len(elements), rows)
		}
	})
}

func TestEventsAreNotTakenForReferenceData(t *testing.T) {
	for _, test := range []struct {
		kind    Kind
		data    string
		refused bool
	}{
		{Securities, "member,cusip,quantity\nA,KILN,5\n", true},
		{Members, "member,amount\nA,5\n", true},
		{Members, `[{"member": "A", "cusip": "KILN"}]`, true},
		{Members, "member,name\nA,Alder\n", false},
		{Securities, "symbol,quantity\nKILN,5\n", false},
	} {
		u, err := NewUpload(test.kind, "body", []byte(test.data))
		if (err != nil) != test.refused {
			t.Errorf("%s as %s: got %v", test.data, test.kind, err)
		}
		if err == nil {
			_ = u.Close()
		}
	}
}

func TestANumberSplitByItsComma(t *testing.T) {
	for row, split := range map[string]bool{"100,000": true, "-5,050.25": true, "100,0.50": false, "100,500": false, "0100,0050": false, `"100,000",5`: false} {
		u, err := NewUpload(Positions, "body", []byte("member,cusip,quantity,amount,age\nA,KILN,"+row+"\n"))
		if err != nil {
			t.Fatal(err)
		}
		for got, err := range u.Rows() {
			if err != nil || strings.Contains(got.Fault, "holds a comma") != split {
				t.Errorf("%s: got the fault %q, %v", row, got.Fault, err)
			}
		}
		_ = u.Close()
	}
}
