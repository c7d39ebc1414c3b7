package canvas

// Colour is 0xRRGGBB. The zero value is black.
type Colour int

// The inks that both pages and boards use.
const (
	Black    Colour = 0x000000
	DarkGrey Colour = 0x505050
	White    Colour = 0xffffff
)

// RGB returns the three channels, each from 0 to 255.
func (c Colour) RGB() (red, green, blue int) {
	return int(c >> 16), int((c >> 8) & 0xff), int(c & 0xff)
}

// Mixed returns c with a share, from 0 to 1, of another colour in it.
func (c Colour) Mixed(other Colour, share float64) Colour {
	mix := func(own, others int) Colour { return Colour((1-share)*float64(own) + share*float64(others)) }
	red, green, blue := c.RGB()
	otherRed, otherGreen, otherBlue := other.RGB()
	return mix(red, otherRed)<<16 | mix(green, otherGreen)<<8 | mix(blue, otherBlue)
}
