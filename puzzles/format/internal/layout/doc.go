// Package layout finds the cells of a grid in text as people type it, with any
// spacing, bars and ruled lines. It works in three steps:
//
//	1 . | . 4      Scan       Row       Block.Table     "1" "." "." "4"    Table.Game
//	----+----      ---->      Ruled     ---------->     "." "e" "1" "."    --------->   a Game
//	.e|1.                     Row                       …
//
// [Scan] splits one line and says what it looks like. One line is often ambiguous:
// "12 34" may be two cells or four, and "----" a ruled line or four empty cells. So
// a [Line] keeps both readings, and a [Block] of lines settles, from all of them
// together, how wide the grid is and which lines are its rows. The [Table] that
// results is n×n cells of text, to which its methods give a meaning.
//
// The files of each step are these:
//
//	Line    line.go, scan.go, floats.go, comments.go, misfits.go
//	Block   block.go, square.go (the rows as written), margins.go (what is around them),
//	        mend.go and spaces.go (other readings), split.go (several grids), overlong.go
//	Table   table.go, letters.go, labels.go, shape.go (boxes), walls.go (drawn regions)
package layout
