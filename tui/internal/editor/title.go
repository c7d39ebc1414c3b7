package editor

import (
	"oddoku/puzzles/format"
	"oddoku/tui/internal/dialog"
	"oddoku/tui/internal/history"
)

func (e *Editor) askTitle() {
	accept := func(title string) {
		e.screen.Edit("the title", func(s *history.State) { s.Puzzle.Title = format.Clean(title) })
		e.askAuthor()
	}
	prompt := dialog.NewPrompt("Title · 1 of 2", "What is the puzzle called? The author comes next.", e.screen.Puzzle().Title, accept)
	prompt.Verb, prompt.OnTab, prompt.TabLeadsTo = "next", accept, "author"
	e.screen.Show(prompt)
}

func (e *Editor) askAuthor() {
	accept := func(author string) {
		e.screen.Edit("the author", func(s *history.State) { s.Puzzle.Author = format.Clean(author) })
	}
	prompt := dialog.NewPrompt("Author · 2 of 2", "Who set it?", e.screen.Puzzle().Author, accept)
	prompt.TabLeadsTo = "title"
	prompt.OnTab = func(author string) {
		accept(author)
		e.askTitle()
	}
	e.screen.Show(prompt)
}
