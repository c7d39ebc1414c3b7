package part

// Mode says what the keys mean. Each mode is one bit, so that a Mode can also be
// the set of modes in which a command applies.
type Mode uint16

// The modes. Each tool of set-up has one of its own.
const (
	Play    Mode = 1 << iota // digits are the player's entries
	SetUp                    // digits are givens, and no tool is in hand
	Regions                  // the tool that paints the regions of a jigsaw
	Spots                    // a tool for clues on cells, corners and squares
	Edges                    // a tool for clues between two cells
	Margins                  // a tool for clues outside the grid
	Groups                   // a tool for clues on selected cells, such as cages
	Lines                    // a tool for lines, before one is begun
	Tracing                  // the same, with a line under way
)

// The sets of modes.
const (
	Clues    = Spots | Edges | Margins | Groups | Lines | Tracing
	Tools    = Regions | Clues
	NoTool   = Play | SetUp
	Building = SetUp | Tools
	AnyMode  = Play | Building
)
