package library

import (
	"context"
	"strings"

	"oddoku/tui/internal/files"
)

// openWrapped is [files.Open], but it also takes one link that is broken into
// rows, as one selected from a terminal is.
func openWrapped(ctx context.Context, text string) (files.Batch, error) {
	batch, err := files.Open(ctx, text)
	rows := strings.Fields(text)
	if err == nil || len(rows) < 2 || !strings.Contains(rows[0], "://") || strings.Count(text, "://") > 1 {
		return batch, err
	}
	return files.Open(ctx, strings.Join(rows, ""))
}
