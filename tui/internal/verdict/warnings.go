package verdict

import (
	"slices"

	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/prose"
	"oddoku/tui/internal/theme"
)

// warnings are about vacuous clues: those that rule nothing out, and so were probably mistyped.
type warnings struct {
	current   []string
	dismissed []string // the list as it was when the user last dismissed it
}

// Alert warns of the first vacuous clue, or is nil.
func (v *Verdict) Alert(t *theme.Theme) canvas.Line {
	current := v.warnings.current
	if len(current) == 0 || slices.Equal(current, v.warnings.dismissed) {
		return nil
	}
	text := dialog.Sentence(current[0])
	if len(current) > 1 {
		text += " It is not the only one."
	}
	return slices.Concat(t.Warn.Line("! \t"), t.Text.Line(text), prose.Advice(t, " `esc` dismisses."))
}

// DismissWarnings hides the alert until the list of vacuous clues changes.
func (v *Verdict) DismissWarnings() { v.warnings.dismissed = v.warnings.current }
