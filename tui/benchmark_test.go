package tui

import (
	"fmt"
	"image/color"
	"math/rand/v2"
	"testing"

	"github.com/charmbracelet/colorprofile"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
	"oddoku/tui/internal/grid"
)

func BenchmarkKeystrokeToFrame(b *testing.B) {
	for _, size := range [][2]int{{80, 24}, {120, 40}, {200, 60}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			d := launch(b, mipWise).resize(size[0], size[1]).typeIn("f")
			presses := keys("35u")
			for i := 0; b.Loop(); i++ {
				d.Update(presses[i%len(presses)]) // its commands are for the background
				d.View()
			}
		})
	}
}

func BenchmarkFrameWithEveryRule(b *testing.B) {
	for _, size := range [][2]int{{80, 24}, {140, 45}} {
		b.Run(fmt.Sprintf("%dx%d", size[0], size[1]), func(b *testing.B) {
			d := launch(b, withClues).typeIn("f")
			random := rand.New(rand.NewPCG(1, 2))
			scene := d.scene()
			for _, rule := range puzzles.Declared() {
				if c, ok := rule.Sample(scene.Game.Puzzle, 5, random); ok {
					scene.Game.Puzzle.Add(c)
				}
			}
			tinted := d.resize(size[0], size[1]).on(colorprofile.TrueColor, color.Black, canvas.Unicode).theme
			for b.Loop() {
				window := canvas.New(size[0], size[1], canvas.Unicode)
				grid.Draw(window, tinted, d.page().Cells, scene)
				_ = window.String()
			}
		})
	}
}

func BenchmarkFrameWithADialog(b *testing.B) {
	for name, opens := range map[string]string{"help": "?", "menu": ":", "form": "N"} {
		b.Run(name, func(b *testing.B) {
			d := launch(b, mipWise).typeIn(opens)
			presses := keys("<down><up>")
			for i := 0; b.Loop(); i++ {
				d.Update(presses[i%len(presses)])
				d.View()
			}
		})
	}
}
