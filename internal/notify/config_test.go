package notify

import (
	"strings"
	"testing"
)

func TestFromEnvironment(t *testing.T) {
	t.Setenv(envSMTPURL, "url")
	t.Setenv(envFrom, "from")
	t.Setenv(envOperators, "operators")
	want := Config{SMTPURL: "url", From: "from", Operators: "operators", Folder: "state/mail"}
	if got := FromEnvironment("state"); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestBadSettingIsNamedAndNotQuoted(t *testing.T) {
	for config, variable := range map[Config]string{
		{SMTPURL: "mail.example:25"}:                      envSMTPURL,
		{SMTPURL: "http://me:hunter2@mail.example"}:       envSMTPURL,
		{SMTPURL: "smtp://me:hunter2@"}:                   envSMTPURL,
		{SMTPURL: "smtp://me:hunter2%@mail.example"}:      envSMTPURL,
		{SMTPURL: "smtp://me:12/hunter2@mail.example"}:    envSMTPURL,
		{SMTPURL: "smtp://me:12#hunter2@mail.example"}:    envSMTPURL,
		{SMTPURL: "smtp://me:hunter2@mail.example:70000"}: envSMTPURL,
		{From: "a@house.example\r\nBcc: b@house.example"}: envFrom,
		{Operators: "ops@house.example, nobody"}:          envOperators,
	} {
		_, err := New(config, nil, nil)
		if err == nil || !strings.Contains(err.Error(), variable) || strings.Contains(err.Error(), "hunter2") {
			t.Errorf("%+v: got %v, want an error that names %s and no password", config, err, variable)
		}
	}
}
