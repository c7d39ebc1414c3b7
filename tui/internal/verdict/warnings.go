package verdict

import (
	"slices"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// Alert warns of the first clue that says nothing, or is nil.
func (v *Verdict) Alert(t *theme.Theme) canvas.Line {
	if len(v.warnings) == 0 || slices.Equal(v.warnings, v.dismissed) {
		return nil
	}
	text := dialog.Sentence(v.warnings[0])
	if len(v.warnings) > 1 {
		text += " It is not the only one."
	}
	return slices.Concat(t.Warn.Line("! \t"), t.Text.Line(text), prose.Advice(t, " `esc` dismisses."))
}

// DismissWarnings hides the alert until other clues say nothing.
func (v *Verdict) DismissWarnings() { v.dismissed = v.warnings }
