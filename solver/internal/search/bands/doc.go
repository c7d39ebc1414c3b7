// Package bands is the kernel for models that contain a 9×9 Sudoku. It is the
// fastest of the kernels, and takes the fewest models.
//
// [Kernel.Load] recognises the Sudoku by its constraints alone. The model must have 729
// variables, where variable 9·cell + digit says that a cell holds a digit, with both
// counted from 0. It must have, in any order, an exactly-one constraint for each cell,
// and for each digit in each row, column and box. Any other constraint must say
// "exactly one" or "at most one" of a single digit, as those of a diagonal do.
//
// # Bands and minirows
//
// A band is three rows, which are also three boxes. Its 27 cells fit in one word, so
// nine words hold its candidates, one for each digit:
//
//	          box 0      box 1      box 2
//	row 0    0  1  2 │  3  4  5 │  6  7  8
//	row 1    9 10 11 │ 12 13 14 │ 15 16 17     the bit of each cell
//	row 2   18 19 20 │ 21 22 23 │ 24 25 26
//
// The three cells that a row shares with a box are a minirow. A digit stands once in
// each row and once in each box, so its three minirows match the rows with the boxes,
// in one of six ways. A minirow that is in no matching cannot hold the digit:
//
//	minirows with a candidate     those in some matching
//	       x  x  ·                       x  x  ·
//	       x  x  ·                       x  x  ·
//	       x  x  x                       ·  ·  x
//
// There are only 512 such patterns, so one look-up in a table does the matching. That
// finds all the locked candidates among the band's rows and boxes at once, and on the
// way its hidden singles. The idea is that of the band-oriented solvers, such as JCZSolve.
//
// # Twins
//
// There are two implementations. The scalar one is plain Go, with the layout above. The
// vector one holds the whole grid in three AVX-512 registers, and takes only a Sudoku
// with no extra constraints. They draw the same consequences and make the same choices,
// so no answer depends on the processor. GODEBUG=cpu.avx512f=off turns the vector one off.
//
// # Files
//
//	load.go              recognises the Sudoku, and chooses a twin
//	grid.go              the numbering of cells, bands and variables
//	scalar.go            the scalar twin's state, and its choice of a branch
//	scalar_propagate.go  its deductions
//	scalar_tables.go     its look-up tables
//	vector.go            the vector twin's layout, and its Go half
//	vector_amd64.s       its deductions and its choice of a branch
package bands
