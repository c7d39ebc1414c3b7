package puzzles

// Look is how a rule's clues are drawn. It is a small vocabulary that the screen and the
// printed page each carry out in their own way, so a new rule needs no code in either.
// A thermometer is Look{Ink: Thick, First: Disc}.
type Look struct {
	Ink Ink
	// First and Last are the figures on the ends of a line. A clue that stands in one
	// place has only the first.
	First, Last Cap
	Hue         Hue
	// Letter is written on a clue, and tells rules apart where there is no colour.
	Letter string
}

// Ink is what covers a clue's cells or, for a rule of the whole grid, its houses.
type Ink uint8

// The inks.
const (
	NoInk    Ink = iota
	Lettered     // a letter for each house, where there is room
	Outlined     // a shade, with a line around it
	Framed       // a double line around the cells
	Caged        // a dashed line just inside their edge
	Tinted       // a fill in the hue, with no line around it
	Thin         // a thin line through the middles of the cells
	Thick        // a thick line through them
	Dashed       // a thick line with dashes
)

// Cap is a figure that is drawn in one place.
type Cap uint8

// The caps.
const (
	NoCap Cap = iota
	Disc      // a filled circle
	Ring      // a hollow circle
	Square
	Diamond
	Arrowhead
	Inward  // chevrons on the sides of a cell that point into it
	Outward // chevrons that point out of it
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
