package puzzles

// Look is how a rule's clues are drawn, in words that the screen and the
// printed page each carry out in their own way, once for each shape.
type Look struct {
	Ink         Ink
	First, Last Cap // on the ends of a line; a clue in one place has only the first
	Hue         Hue
	Letter      string // tells rules apart where there is no colour
}

// Ink is what covers a clue's cells or, for a rule of the whole grid, its houses.
type Ink uint8

// The inks.
const (
	NoInk    Ink = iota
	Lettered     // each house has a letter, where there is room
	Outlined     // shaded, with a line around
	Framed       // with a double line around
	Caged        // with a dashed line just inside the edge
	Tinted       // in its hue, with no line around
	Thin         // a line through the middles
	Thick
	Dashed // a thick line
)

// Cap is a figure in one place.
type Cap uint8

// The caps.
const (
	NoCap Cap = iota
	Disc      // filled
	Ring
	Square
	Diamond
	Arrowhead
	Inward // chevrons on the sides of a cell
	Outward
)

// Hue is the colour that setters usually give a rule.
type Hue uint8

// The hues.
const (
	Grey Hue = iota
	Red
	Orange
	Yellow
	Green
	Teal
	Blue
	Purple
	Pink
)
