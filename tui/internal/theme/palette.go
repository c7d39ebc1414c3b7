package theme

import (
	"image/color"

	"charm.land/lipgloss/v2"
	"github.com/charmbracelet/colorprofile"

	"oddoku/puzzles"
	"oddoku/tui/internal/canvas"
)

// palette names the colours that the styles are made of. Any may be nil.
type palette struct {
	// tinted says that there are tints: backgrounds quiet enough to read text on.
	tinted bool

	ink, paper                      color.Color // the strongest colour of text, and the background
	pencil, grey, rule              color.Color // ever fainter inks; rule is for thin lines
	blue, green, amber, red, violet color.Color

	entry, evenMark, oddMark, cage, house color.Color

	blueTint, redTint, violetTint, greyTint, keycap color.Color

	shades  [groundCount][washCount]color.Color
	regions []color.Color
	hues    hues
}

func paletteFor(term Terminal) palette {
	switch term.Profile {
	case colorprofile.TrueColor:
		return truePalette(term.Background)
	case colorprofile.ANSI256:
		return indexedPalette(term.Background)
	case colorprofile.ANSI:
		return basicPalette(term.Background)
	default:
		return palette{regions: []color.Color{nil}}
	}
}

// lightDark returns a function that picks, of two colours, the one for a light
// background or the one for a dark.
func lightDark(background color.Color) func(light, dark string) color.Color {
	const midGrey = 0x8000
	r, g, b, _ := background.RGBA()
	brightness := (3*r + 6*g + b) / 10 // The eye is most sensitive to green, and least to blue.
	pick := lipgloss.LightDark(brightness < midGrey)
	return func(light, dark string) color.Color { return pick(lipgloss.Color(light), lipgloss.Color(dark)) }
}

// mix lays a share of one colour over another.
//
// lipgloss.Blend1D makes a whole gradient, in another colour space, and gives other tints.
func mix(under, over color.Color, percent uint32) color.Color {
	channel := func(under, over uint32) uint8 {
		mixed := (under*(100-percent) + over*percent) / 100
		return uint8(mixed >> 8)
	}
	r1, g1, b1, _ := under.RGBA()
	r2, g2, b2, _ := over.RGBA()
	return color.RGBA{R: channel(r1, r2), G: channel(g1, g2), B: channel(b1, b2), A: 0xff}
}

// truePalette is for a terminal that can show any colour. It mixes its tints
// from the terminal's own background.
func truePalette(paper color.Color) palette {
	pick := lightDark(paper)
	tint := func(c color.Color, percent uint32) color.Color { return mix(paper, c, percent) }
	var (
		ink    = pick("#1b2030", "#eef1f8")
		blue   = pick("#0b5fd0", "#74b6ff")
		green  = pick("#14794a", "#6fd6a0")
		amber  = pick("#a35c00", "#f2bd66")
		red    = pick("#c81e35", "#ff8088")
		violet = pick("#8040d0", "#c9a0ff")
		even   = pick("#2f86ff", "#4288f5")
		odd    = pick("#ffa81f", "#d9953a")
	)
	p := palette{
		tinted: true,

		ink:    ink,
		paper:  paper,
		pencil: tint(ink, 72),
		grey:   tint(ink, 60),
		rule:   tint(ink, 22),
		blue:   blue,
		green:  green,
		amber:  amber,
		red:    red,
		violet: violet,

		entry:    blue,
		evenMark: tint(blue, 78),
		oddMark:  tint(amber, 78),
		cage:     tint(amber, 62),
		house:    tint(green, 66),

		blueTint:   tint(even, 28),
		redTint:    tint(red, 24),
		violetTint: tint(violet, 40),
		greyTint:   tint(ink, 30),
		keycap:     tint(ink, 13),
		hues:       trueHues(paper),
	}

	grounds := [groundCount]color.Color{
		Bare:    paper,
		Even:    tint(even, 21),
		Odd:     tint(odd, 21),
		OwnEven: tint(even, 9),
		OwnOdd:  tint(odd, 9),
		House:   tint(green, 11),
	}
	for ground, base := range grounds {
		p.shades[ground] = [washCount]color.Color{
			Unlit:  base,
			Peer:   mix(base, ink, 5),
			Hinted: mix(base, violet, 17),
		}
	}
	p.shades[Bare][Unlit] = nil // The terminal's own background shows.

	for _, name := range []string{
		"#e5484d", "#3e8bff", "#e8c500", "#30b46c", "#a560f0", "#ff8a2b", "#12b5cb", "#f062b5", "#8d9aa8",
	} {
		p.regions = append(p.regions, tint(lipgloss.Color(name), 32))
	}
	return p
}

func trueHues(paper color.Color) hues {
	pick := lightDark(paper)
	mixed := func(ink color.Color) hue {
		return hue{
			ink:       canvas.ColorOf(ink),
			tint:      canvas.ColorOf(mix(paper, ink, 22)),
			band:      canvas.ColorOf(mix(paper, ink, 28)),
			otherBand: canvas.ColorOf(mix(paper, ink, 42)),
			litBand:   canvas.ColorOf(mix(paper, ink, 56)),
		}
	}
	return hues{
		puzzles.Grey:   mixed(pick("#666e7e", "#aab2c2")),
		puzzles.Red:    mixed(pick("#d02b3c", "#ff6b72")),
		puzzles.Orange: mixed(pick("#cc5f00", "#ff9f50")),
		puzzles.Yellow: mixed(pick("#9a8000", "#ecd84a")),
		puzzles.Green:  mixed(pick("#1a8a3a", "#5fd878")),
		puzzles.Teal:   mixed(pick("#00889a", "#3fd4d4")),
		puzzles.Blue:   mixed(pick("#1f66e0", "#66a8ff")),
		puzzles.Purple: mixed(pick("#8a3fe0", "#bd8cff")),
		puzzles.Pink:   mixed(pick("#cc3a94", "#ff92d0")),
	}
}

// indexedPalette is for a terminal with 256 colours. They are picked one by one,
// because rounding the mixed tints would turn them all to the same grey.
func indexedPalette(background color.Color) palette {
	pick := lightDark(background)
	var (
		blue   = pick("26", "117")
		even   = pick("189", "17")
		odd    = pick("223", "238")
		peer   = pick("255", "235")
		hinted = pick("225", "236")
	)
	return palette{
		tinted: true,

		ink:    pick("234", "255"),
		paper:  pick("231", "233"),
		pencil: pick("240", "250"),
		grey:   pick("242", "246"),
		rule:   pick("252", "238"),
		blue:   blue,
		green:  pick("29", "79"),
		amber:  pick("130", "221"),
		red:    pick("160", "210"),
		violet: pick("92", "183"),

		entry:    blue,
		evenMark: pick("62", "75"),
		oddMark:  pick("130", "179"),
		cage:     pick("179", "137"),
		house:    pick("71", "65"),

		blueTint:   pick("153", "24"),
		redTint:    pick("224", "52"),
		violetTint: pick("183", "97"),
		greyTint:   pick("250", "242"),
		keycap:     pick("254", "237"),

		shades: [groundCount][washCount]color.Color{
			Bare:    {Peer: peer, Hinted: hinted},
			Even:    {Unlit: even, Peer: even, Hinted: even},
			Odd:     {Unlit: odd, Peer: odd, Hinted: odd},
			OwnEven: {Peer: peer, Hinted: hinted},
			OwnOdd:  {Peer: peer, Hinted: hinted},
			House:   {Unlit: pick("194", "235"), Peer: pick("151", "236"), Hinted: hinted},
		},
		regions: []color.Color{
			pick("217", "52"), pick("153", "18"), pick("229", "58"),
			pick("157", "22"), pick("183", "54"), pick("223", "94"),
			pick("159", "23"), pick("225", "89"), pick("252", "239"),
		},
		hues: indexedHues(background),
	}
}

func indexedHues(background color.Color) hues {
	pick := lightDark(background)
	picked := func(ink, weak, strong color.Color) hue {
		return hue{
			ink:       canvas.ColorOf(ink),
			tint:      canvas.ColorOf(weak),
			band:      canvas.ColorOf(weak),
			otherBand: canvas.ColorOf(strong),
			litBand:   canvas.ColorOf(strong),
		}
	}
	return hues{
		puzzles.Grey:   picked(pick("242", "249"), pick("253", "238"), pick("249", "242")),
		puzzles.Red:    picked(pick("160", "203"), pick("224", "52"), pick("217", "88")),
		puzzles.Orange: picked(pick("166", "215"), pick("223", "94"), pick("215", "130")),
		puzzles.Yellow: picked(pick("136", "227"), pick("229", "58"), pick("227", "100")),
		puzzles.Green:  picked(pick("28", "77"), pick("194", "22"), pick("120", "28")),
		puzzles.Teal:   picked(pick("30", "80"), pick("195", "23"), pick("123", "30")),
		puzzles.Blue:   picked(pick("26", "75"), pick("189", "18"), pick("153", "25")),
		puzzles.Purple: picked(pick("92", "141"), pick("183", "54"), pick("177", "92")),
		puzzles.Pink:   picked(pick("162", "212"), pick("225", "89"), pick("218", "125")),
	}
}

// basicPalette is for a terminal with 16 colours, none of which is quiet enough
// for a tint. On a light background it does without yellow and cyan, which fade there.
func basicPalette(background color.Color) palette {
	const red, green, yellow, blue, magenta, cyan = "1", "2", "3", "4", "5", "6"
	const brightYellow, brightBlue = "11", "12"
	pick := lightDark(background)
	p := palette{
		blue:   pick(blue, brightBlue),
		green:  lipgloss.Color(green),
		amber:  pick(magenta, yellow),
		red:    lipgloss.Color(red),
		violet: lipgloss.Color(magenta),
		entry:  pick(brightBlue, cyan),
	}
	p.evenMark = p.blue
	p.oddMark = p.amber
	p.house = p.green
	p.regions = []color.Color{p.red, p.green, p.amber, p.blue, p.violet, p.entry, nil}
	p.hues = hues{
		puzzles.Red:    {ink: canvas.ColorOf(p.red)},
		puzzles.Orange: {ink: canvas.ColorOf(pick(red, yellow))},
		puzzles.Yellow: {ink: canvas.ColorOf(pick(magenta, brightYellow))},
		puzzles.Green:  {ink: canvas.ColorOf(p.green)},
		puzzles.Teal:   {ink: canvas.ColorOf(p.entry)},
		puzzles.Blue:   {ink: canvas.ColorOf(p.blue)},
		puzzles.Purple: {ink: canvas.ColorOf(p.violet)},
		puzzles.Pink:   {ink: canvas.ColorOf(lipgloss.BrightMagenta)},
	}
	return p
}
