package editor

import (
	"testing"
	"time"

	"gotest.tools/v3/assert"
)

func someFacts() Facts {
	return Facts{
		Shell: "refsh", Directory: "/home/u/$(x)\x1b", Home: "/home/u", Jobs: 2,
		User:          func() string { return "u" },
		Host:          func() string { return "box.example" },
		HistoryNumber: func() int { return 7 },
		Now:           func() time.Time { return time.Date(2001, 2, 3, 16, 5, 6, 0, time.UTC) },
	}
}

func TestDecodePrompt(t *testing.T) {
	for prompt, want := range map[string]string{
		`\u@\h \H \s\$ `:    `u@box box.example refsh\$ `,
		`\w \W $PWD`:        `~/\$(x)? \$(x)? $PWD`,
		`\j \! \d \t \A \@`: "2 7 Sat Feb 03 16:05:06 16:05 04:05 PM",
		`\[\e[1m\033\]\n`:   "\x01\x1b[1m\x1b\x02\n",
		`\\ \q \`:           `\\ \\q \\`,
	} {
		assert.Equal(t, DecodePrompt(prompt, someFacts()), want)
	}
}

func FuzzPrompt(f *testing.F) {
	f.Add(`\[\e]0;\w\a\]\e[1m\u\$ `)
	f.Fuzz(func(t *testing.T, prompt string) {
		decoded := DecodePrompt(prompt, someFacts())
		assert.Assert(t, len(visible(decoded)) <= len(decoded))
		assert.Assert(t, lay(decoded, "", 0, 10).end.col < 10)
	})
}
