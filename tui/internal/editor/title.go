package editor

import (
	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
	"oddoku/tui/internal/part"
)

// askTitle opens the first of two prompts. Enter leads on to the author, and Tab goes from either to the
// other.
func askTitle(screen part.Host) {
	accept := func(title string) {
		screen.Edit("the title", func(s *history.State) { s.Puzzle.Title = format.Clean(title) })
		askAuthor(screen)
	}
	const question = "What is the puzzle called? The author comes next."
	prompt := dialog.NewPrompt("Title · 1 of 2", question, screen.Puzzle().Title, accept)
	prompt.Verb = "next"
	prompt.TabLeadsTo = "author"
	prompt.OnTab = accept
	screen.Show(prompt)
}

func askAuthor(screen part.Host) {
	accept := func(author string) {
		screen.Edit("the author", func(s *history.State) { s.Puzzle.Author = format.Clean(author) })
	}
	prompt := dialog.NewPrompt("Author · 2 of 2", "Who set it?", screen.Puzzle().Author, accept)
	prompt.TabLeadsTo = "title"
	prompt.OnTab = func(author string) {
		accept(author)
		askTitle(screen)
	}
	screen.Show(prompt)
}
