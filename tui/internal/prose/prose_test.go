package prose

import (
	"strings"
	"testing"
	"time"

	"oddoku/tui/internal/canvas"
)

func TestCountsAndTimesReadNaturally(t *testing.T) {
	for _, test := range []struct{ got, want string }{
		{Count(1, "cell"), "1 cell"},
		{Count(1002003, "cell"), "1,002,003 cells"},
		{Count(2, "sandwich"), "2 sandwiches"},
		{Count(0, "list of candidates"), "0 lists of candidates"},
		{Clock(65 * time.Second), "1:05"},
		{Clock(time.Hour + 2*time.Minute + 3*time.Second), "1:02:03"},
		{Duration(1500 * time.Microsecond), "1.5 ms"},
		{Duration(2 * time.Second), "2.0 s"},
		{Ago(59 * time.Second), "just now"},
		{Ago(59 * time.Minute), "59 min ago"},
		{Ago(47 * time.Hour), "47 h ago"},
		{Ago(48 * time.Hour), "2 days ago"},
	} {
		if got := strings.ReplaceAll(test.got, canvas.Glue, " "); got != test.want {
			t.Errorf("got %q, want %q", got, test.want)
		}
	}
}
