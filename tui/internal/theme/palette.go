package theme

import (
	"image/color"

	"charm.land/lipgloss/v2"

	"oddoku/tui/internal/canvas"
)

type palette struct {
	ink, paper, pencil, grey, rule, cage, house canvas.Color
	blue, green, amber, red, violet             canvas.Color
	evenMark, oddMark                           canvas.Color
	blueTint, redTint, violetTint, greyTint     canvas.Color
	keycap                                      canvas.Color
	shades                                      [grounds][washes]canvas.Color
	regions                                     []canvas.Color
	hues                                        hues
}

func paint(name string) canvas.Color { return canvas.ColorOf(lipgloss.Color(name)) }

// chooser returns a function that picks the light or the dark one of two colours.
func chooser(background color.Color) func(light, dark string) color.Color {
	r, g, b, _ := background.RGBA()
	pick := lipgloss.LightDark(3*r+6*g+b < 10*0x8000)
	return func(light, dark string) color.Color { return pick(lipgloss.Color(light), lipgloss.Color(dark)) }
}

// mix lays a share of one colour over another.
func mix(under, over color.Color, percent uint32) color.Color {
	r1, g1, b1, _ := under.RGBA()
	r2, g2, b2, _ := over.RGBA()
	channel := func(a, b uint32) uint8 { return uint8((a*(100-percent) + b*percent) / 100 >> 8) }
	return color.RGBA{R: channel(r1, r2), G: channel(g1, g2), B: channel(b1, b2), A: 0xff}
}

// truePalette mixes its tints from the terminal's own background.
func truePalette(paper color.Color) palette {
	pick := chooser(paper)
	of := canvas.ColorOf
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
	tint := func(c color.Color, percent uint32) canvas.Color { return of(mix(paper, c, percent)) }
	p := palette{
		ink: of(ink), paper: of(paper), pencil: tint(ink, 72), grey: tint(ink, 60), rule: tint(ink, 22),
		cage: tint(amber, 62), house: tint(green, 66),
		blue: of(blue), green: of(green), amber: of(amber), red: of(red), violet: of(violet),
		evenMark: tint(blue, 78), oddMark: tint(amber, 78),
		blueTint: tint(even, 28), redTint: tint(red, 24), violetTint: tint(violet, 40), greyTint: tint(ink, 30),
		keycap: tint(ink, 13),
	}
	for ground, base := range [grounds]color.Color{
		Bare: paper, House: mix(paper, green, 11),
		Even: mix(paper, even, 21), OwnEven: mix(paper, even, 9),
		Odd: mix(paper, odd, 21), OwnOdd: mix(paper, odd, 9),
	} {
		p.shades[ground] = [washes]canvas.Color{of(base), of(mix(base, ink, 5)), of(mix(base, violet, 17))}
	}
	p.shades[Bare][Unlit] = 0
	for name, c := range [len(p.hues)]color.Color{ // in the order of puzzles.Hue
		pick("#666e7e", "#aab2c2"), pick("#d02b3c", "#ff6b72"), pick("#cc5f00", "#ff9f50"), pick("#9a8000", "#ecd84a"), pick("#1a8a3a", "#5fd878"),
		pick("#00889a", "#3fd4d4"), pick("#1f66e0", "#66a8ff"), pick("#8a3fe0", "#bd8cff"), pick("#cc3a94", "#ff92d0"),
	} {
		p.hues[name] = hue{of(c), tint(c, 22), tint(c, 28), tint(c, 42), tint(c, 56)}
	}
	for _, hue := range [...]string{"#e5484d", "#3e8bff", "#e8c500", "#30b46c", "#a560f0", "#ff8a2b", "#12b5cb", "#f062b5", "#8d9aa8"} {
		p.regions = append(p.regions, tint(lipgloss.Color(hue), 32))
	}
	return p
}

// indexedPalette is picked from the 256 colours one by one, because rounding
// the mixed tints turns them all to the same grey.
func indexedPalette(background color.Color) palette {
	choose := chooser(background)
	pick := func(light, dark string) canvas.Color { return canvas.ColorOf(choose(light, dark)) }
	even, odd, house := pick("189", "17"), pick("223", "238"), pick("194", "235")
	peer, hinted := pick("255", "235"), pick("225", "236")
	hueOf := func(lightInk, darkInk, pale, deep, lightGlow, darkGlow string) hue {
		return hue{pick(lightInk, darkInk), pick(pale, deep), pick(pale, deep), pick(lightGlow, darkGlow), pick(lightGlow, darkGlow)}
	}
	return palette{
		hues: hues{ // in the order of puzzles.Hue
			hueOf("242", "249", "253", "238", "249", "242"), hueOf("160", "203", "224", "52", "217", "88"), hueOf("166", "215", "223", "94", "215", "130"),
			hueOf("136", "227", "229", "58", "227", "100"), hueOf("28", "77", "194", "22", "120", "28"), hueOf("30", "80", "195", "23", "123", "30"),
			hueOf("26", "75", "189", "18", "153", "25"), hueOf("92", "141", "183", "54", "177", "92"), hueOf("162", "212", "225", "89", "218", "125"),
		},
		ink: pick("234", "255"), paper: pick("231", "233"), pencil: pick("240", "250"),
		grey: pick("242", "246"), rule: pick("252", "238"), cage: pick("179", "137"), house: pick("71", "65"),
		blue: pick("26", "117"), green: pick("29", "79"), amber: pick("130", "221"),
		red: pick("160", "210"), violet: pick("92", "183"),
		evenMark: pick("62", "75"), oddMark: pick("130", "179"),
		blueTint: pick("153", "24"), redTint: pick("224", "52"), violetTint: pick("183", "97"), greyTint: pick("250", "242"),
		keycap: pick("254", "237"),
		shades: [grounds][washes]canvas.Color{
			Bare: {0, peer, hinted}, OwnEven: {0, peer, hinted}, OwnOdd: {0, peer, hinted},
			Even: {even, even, even}, Odd: {odd, odd, odd}, House: {house, pick("151", "236"), hinted},
		},
		regions: []canvas.Color{
			pick("217", "52"), pick("153", "18"), pick("229", "58"), pick("157", "22"), pick("183", "54"),
			pick("223", "94"), pick("159", "23"), pick("225", "89"), pick("252", "239"),
		},
	}
}
