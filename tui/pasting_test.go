package tui

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	tea "charm.land/bubbletea/v2"

	"oddoku/puzzles/format"
	"oddoku/tui/internal/jobs"
)

func TestTheScreenOffersCandidatesAsClues(t *testing.T) {
	d := launch(t, mipWise).paste("1 12 13 14\n13 14 1 12\n12 1 14 13\n14 13 12 1\n").
		shows("take the candidates as clues")
	d.typeIn(":candidates as clues<enter>").shows("The candidates are now clues")
	equal(t, "lists of candidates", len(d.puzzle().Clues), 12)
	equal(t, "pencil marks after undo", d.typeIn("u").game().Pencil.Filled(), 12)
}

func TestADroppedFileOpens(t *testing.T) {
	t.Chdir(t.TempDir())
	writeFile(t, "my puzzle.txt", small)
	launch(t).paste(`my\ puzzle.txt `).hasClues(small)
}

// A terminal sends a paste with CR for its line ends.
func TestReportedInputsPasteAsTheyRead(t *testing.T) {
	root := os.Getenv("ODDOKU_CORPUS")
	if root == "" {
		t.Skip("ODDOKU_CORPUS is not set")
	}
	paths, err := filepath.Glob(filepath.Join(root, "reports", "*"))
	paths = slices.DeleteFunc(paths, func(path string) bool {
		return slices.Contains([]string{".md", ".expected"}, filepath.Ext(path))
	})
	if err != nil || len(paths) == 0 {
		t.Fatalf("there are no reports: %v", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			text := readFile(t, path)
			var want []format.Item
			for item, err := range format.Read(strings.NewReader(text), "") {
				if err == nil {
					want = append(want, item)
				}
			}
			d := launch(t, small)
			send := func(msgs ...tea.Msg) { // the verdict on a hard puzzle is not waited for
				d.send(msgs...)
				d.until(func() bool { return !d.jobs.Running(jobs.DiskWork) })
			}
			send(tea.PasteMsg{Content: strings.ReplaceAll(text, "\n", "\r")})
			if len(want) == 0 {
				d.shows("Not opened").hasClues(small)
				return
			}
			if len(want) > 1 {
				send(keys("<enter>")...)
			}
			equal(t, "the board being the file's puzzle", d.game().Equal(want[0].Game), true)
		})
	}
}

func TestACopiedLinkCanBeSelected(t *testing.T) {
	d := launch(t, fixture(t, "killer")).typeIn("yj<enter>").shows("Copied")
	equal(t, "the mouse mode", d.View().MouseMode, tea.MouseModeNone)
	selected := strings.Split(d.frame(), "\n\n")[1]
	equal(t, "the rows of the link", strings.ReplaceAll(selected, "\n", ""), d.clipboard)
	equal(t, "the mouse mode after", d.typeIn("<esc>").View().MouseMode, tea.MouseModeCellMotion)
}

func TestALinkSelectedFromTheScreenOpens(t *testing.T) {
	for _, choose := range []string{"yj<enter>", "yjj<enter>"} {
		d := launch(t, mipWise).typeIn(choose)
		rows := strings.Split(d.frame(), "\n")
		first := slices.IndexFunc(rows, func(row string) bool { return strings.HasPrefix(row, "https://") })
		selected := strings.Join(rows[first:len(rows)-1], "\r\n")
		equal(t, "the link having several rows", len(strings.Fields(selected)) > 1, true)
		launch(t, small).paste(selected).hasClues(mipWise)
		launch(t, small).typeIn(choose).paste(selected).hides("Copied").hasClues(mipWise)
		launch(t, small).paste(rows[first]+"\n"+rows[first+1]).shows("Not opened", "cut short").hasClues(small)
	}
}
