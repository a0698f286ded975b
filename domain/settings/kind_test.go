package settings

import (
	"reflect"
	"testing"
	"time"

	"github.com/novate-clearing/novate/domain/money"
)

// checkKind takes TOML values to how they print, or to blank if they are refused.
func checkKind[T any](t *testing.T, k kind[T], cases map[string]string) {
	t.Helper()
	read := func(text string) (value T, refused *refusal) {
		for e := range scan([]byte("key = " + text)) {
			return k.read(e.value)
		}
		t.Fatalf("%s has no value", text)
		return value, nil
	}
	for text, want := range cases {
		value, refused := read(text)
		if (refused != nil) != (want == "") {
			t.Errorf("%s read as %v, %v; want %q", text, value, refused, want)
		}
		if refused != nil {
			continue
		}
		printed := k.write(value).String()
		if again, _ := read(printed); printed != want || !reflect.DeepEqual(again, value) {
			t.Errorf("%s prints as %s and reads back as %v; want %s", text, printed, again, want)
		}
	}
}

func TestKinds(t *testing.T) {
	checkKind(t, exact(0, 1), map[string]string{
		"0.98": "0.98", "0.100": "0.1", "1": "1", "0.000000001": "0.000000001",
		"98": "", "-0.1": "", "1e999999999": "", "nan": "", `"98%"`: "",
	})
	checkKind(t, statistic(0, 10), map[string]string{"2.65": "2.65", "3": "3", "1e-3": "0.001", "10.1": "", "nan": "", "inf": ""})
	checkKind(t, amount(0, money.MaxAmount), map[string]string{"250_000": "250000.00", "0.1": "0.10", "0.001": "", "-1": ""})
	checkKind(t, price(1, money.MaxPrice), map[string]string{"3": "3.00", "0.0001": "0.0001", "0": ""})
	checkKind(t, duration(time.Second, 24*time.Hour), map[string]string{
		`"15m"`: `"15m"`, `"60m"`: `"1h"`, `"70m"`: `"1h10m"`, `"90s"`: `"1m30s"`, `"0s"`: "", `"25h"`: "", "15": "",
	})
	checkKind(t, listOf(whole(1, 20)), map[string]string{"[10, 4, 4]": "[10, 4, 4]", "[]": "[]", "[[4]]": "", "[4, 21]": ""})
	checkKind(t, phrase(8), map[string]string{`'a"b\c'`: `"a\"b\\c"`, `"a\nb"`: "", `"123456789"`: ""})
}

func countFields(section reflect.Type) (n int) {
	if section.Kind() != reflect.Struct || section.PkgPath() != reflect.TypeFor[Rules]().PkgPath() {
		return 1
	}
	for field := range section.Fields() {
		n += countFields(field.Type)
	}
	return n
}

func TestEveryFieldHasOneDescribedKey(t *testing.T) {
	var r Rules
	names, targets := map[string]bool{}, map[uintptr]bool{}
	for _, k := range r.keys() {
		names[k.name] = true
		targets[reflect.ValueOf(k.field).FieldByName("target").Pointer()] = true
		if section, _ := split(k.name); section == "" || k.description == "" || k.origin.source == "" {
			t.Errorf("%s lacks a section, a description or a source", k.name)
		}
	}
	if want := countFields(reflect.TypeFor[Rules]()); len(r.keys()) != want || len(names) != want || len(targets) != want {
		t.Errorf("Rules has %d fields, but %d keys with %d names are bound to %d of them", want, len(r.keys()), len(names), len(targets))
	}
}
