#include "go_asm.h"
#include "textflag.h"

// This is the vector twin's propagation, and its choice of a cell to branch on.
// The comment on vectorKernel, in vector.go, draws the layout.
//
// As everywhere in Go's assembly, the last operand is the one that is written.
// Instructions that end in W treat a register as 32 words. Two do most of the work:
//
//	VPERMW x, p, out        gives lane i of out the word that x has in lane p[i]
//	VPTERNLOGD $t, a, b, x  is any logic on three registers, by its truth table t
//
// K1 and K2 are masks, with a bit for each lane. A masked move writes only the
// lanes whose bit is set, and with .Z it clears the others.

#define OR_EITHER(a, b, x)   VPTERNLOGD $0xfe, a, b, x // x |= a | b
#define OR_BOTH(a, b, x)     VPTERNLOGD $0xf8, a, b, x // x |= a & b
#define OR_UNLIKE(a, b, x)   VPTERNLOGD $0xf6, a, b, x // x |= a ^ b
#define AND_BOTH(a, b, x)    VPTERNLOGD $0x80, a, b, x // x &= a & b
#define AND_NEITHER(a, b, x) VPTERNLOGD $0x10, a, b, x // x &^= a | b
#define MAJORITY(a, b, x)    VPTERNLOGD $0xe8, a, b, x // x = the bits in two of a, b and x

#define UNION(a, b, c, x) VMOVDQA64 a, x; OR_EITHER(b, c, x)
#define SUM(a, b, c, x)   VPADDW a, b, x; VPADDW c, x, x

// The grid is in Z0 to Z2, and Z3 to Z15 are scratch. The registers below hold
// constants. All but the last two are permutations, whose name says in which box
// or band they look, and ends with how many columns on.
#define SAME_BOX1   Z16
#define SAME_BOX2   Z17
#define NEXT_BOX0   Z18
#define NEXT_BOX1   Z19
#define NEXT_BOX2   Z20
#define THIRD_BOX0  Z21
#define THIRD_BOX1  Z22
#define THIRD_BOX2  Z23
#define NEXT_BAND1  Z24
#define NEXT_BAND2  Z25
#define THIRD_BAND1 Z26
#define THIRD_BAND2 Z27
#define MINUS_ONE   Z28
#define ALL_DIGITS  Z29

// NTH is vector i of a field of vectorTables, which AX points to.
#define NTH(table, i) (table+64*i)(AX)

// RESTRICT takes the digits Z4 from the cell whose number is Z3, if that cell is
// in x, which is register i of the grid.
#define RESTRICT(i, x) \
	VPCMPEQW    NTH(vectorTables_cells, i), Z3, K1; \
	VMOVDQU16.Z Z4, K1, Z5; \
	VPANDND     x, Z5, x

// MATCH finds the digits that a minirow may keep. It is in a matching only if the
// other two rows can be matched with the other two boxes. Those cross in four
// minirows, so a digit must be in both a and b, or in both c and d:
//
//	x · ·
//	· a c
//	· d b
//
// The same holds of minicolumns, in a stack of three boxes.
#define MATCH(a, b, c, d, x) VPANDD a, b, x; OR_BOTH(c, d, x)

// SOLVED copies the cells of x that have one digit, and clears the others. Such a
// word shares no bit with itself minus one.
#define SOLVED(x, out) \
	VPADDW      MINUS_ONE, x, out; \
	VPTESTNMW   out, x, K1; \
	VMOVDQU16.Z x, K1, out

// SINGLES works on the cells of x. A digit that Z7 lacks has no other cell in the
// box, so it is a hidden single and the cell keeps only that. Two such digits in one
// cell are a contradiction, which is noted in Z6. Any other cell loses the digits that
// are solved in the rest of its minicolumn (a and b) and of its box (Z12 and Z13).
#define SINGLES(a, b, x) \
	VPANDND   x, Z7, Z14; \
	VPTESTMW  Z14, Z14, K1; \
	AND_NEITHER(a, b, x); \
	AND_NEITHER(Z12, Z13, x); \
	VMOVDQU16 Z14, K1, x; \
	VPADDW    MINUS_ONE, Z14, Z15; \
	OR_BOTH(Z14, Z15, Z6)

// COUNT replaces the digits of each cell by their number, which it looks up five
// bits at a time in the table Z15. It sets weight to the lesser of that number and
// Z14, which is 2. So a solved cell weighs 1, and an unsolved one weighs 2.
#define COUNT(x, weight) \
	VPSRLW  $5, x, weight; \
	VPERMW  Z15, x, x; \
	VPERMW  Z15, weight, weight; \
	VPADDW  weight, x, x; \
	VPMINUW Z14, x, weight

// RANK turns each count in x into a word that is least for the best cell to branch on:
//
//	bits 15–13  its number of digits, less two
//	bits 12–7   63 less the weight of itself and its peers, which is Z6 less row
//	bits 6–0    its number, which breaks ties
//
// A solved cell or a spare lane gets all ones, which is allSolved.
#define RANK(i, row, x) \
	VPSUBW Z14, x, x; \
	VPSRAW $15, x, Z3; \
	VPSLLW $13, x, x; \
	VPSUBW row, Z6, row; \
	VPSLLW $7, row, row; \
	OR_EITHER(Z3, row, x); \
	VPORD  NTH(vectorTables_cells, i), x, x

// func propagateAndChoose(t *vectorTables, to, from *vectorGrid, literals []bilp.Literal) (verdict uint16)
TEXT ·propagateAndChoose(SB), NOSPLIT, $0-50
	MOVQ      t+0(FP), AX
	MOVQ      to+8(FP), DI
	MOVQ      from+16(FP), SI
	MOVQ      literals_base+24(FP), R8
	MOVQ      literals_len+32(FP), R9
	VMOVDQU64 (SI), Z0
	VMOVDQU64 64(SI), Z1
	VMOVDQU64 128(SI), Z2

literal:
	// Stage 1: apply the literals, from the last to the first. A literal is
	// 18·cell + 2·digit, plus 0 or 1. BX gets the cell, and CX the remainder.
	SUBQ         $1, R9
	JMI          begin
	MOVL         (R8)(R9*4), CX
	IMUL3L       $3641, CX, BX // This is 2¹⁶/18, rounded up, so with the shift it divides by 18.
	SHRL         $16, BX
	VPBROADCASTW BX, Z3
	IMUL3L       $18, BX, BX
	SUBL         BX, CX
	VPBROADCASTW vectorTables_losses(AX)(CX*2), Z4
	RESTRICT(0, Z0)
	RESTRICT(1, Z1)
	RESTRICT(2, Z2)
	JMP          literal

begin:
	// Load the constants.
	VMOVDQU64  NTH(vectorTables_inBox, 0), SAME_BOX1
	VMOVDQU64  NTH(vectorTables_inBox, 1), SAME_BOX2
	VMOVDQU64  NTH(vectorTables_inBand, 0), NEXT_BOX0
	VMOVDQU64  NTH(vectorTables_inBand, 1), NEXT_BOX1
	VMOVDQU64  NTH(vectorTables_inBand, 2), NEXT_BOX2
	VMOVDQU64  NTH(vectorTables_inBand, 3), THIRD_BOX0
	VMOVDQU64  NTH(vectorTables_inBand, 4), THIRD_BOX1
	VMOVDQU64  NTH(vectorTables_inBand, 5), THIRD_BOX2
	VMOVDQU64  NTH(vectorTables_inStack, 1), NEXT_BAND1
	VMOVDQU64  NTH(vectorTables_inStack, 2), NEXT_BAND2
	VMOVDQU64  NTH(vectorTables_inStack, 4), THIRD_BAND1
	VMOVDQU64  NTH(vectorTables_inStack, 5), THIRD_BAND2
	VMOVDQU64  NTH(vectorTables_empty, 0), ALL_DIGITS
	VPTERNLOGD $0xff, MINUS_ONE, MINUS_ONE, MINUS_ONE

sweep:
	// Stage 2: sweep the whole grid until nothing changes. Z3 to Z5 keep the grid
	// as it was before this sweep.
	VMOVDQA64 Z0, Z3
	VMOVDQA64 Z1, Z4
	VMOVDQA64 Z2, Z5

	// Collect the digits of each minicolumn in Z6, and of each minirow in Z7.
	UNION(Z0, Z1, Z2, Z6)
	VPERMW Z1, SAME_BOX2, Z7
	VPERMW Z2, SAME_BOX1, Z8
	OR_EITHER(Z0, Z8, Z7)

	// Match the columns with the boxes down each stack. Z6 becomes the digits that
	// each minicolumn may keep.
	VPERMW Z6, NEXT_BAND1, Z8
	VPERMW Z6, THIRD_BAND2, Z9
	VPERMW Z6, NEXT_BAND2, Z10
	VPERMW Z6, THIRD_BAND1, Z11
	MATCH(Z8, Z9, Z10, Z11, Z6)

	// Match the rows with the boxes along each band. A lane's three cells are in
	// different rows, so each register has a match of its own, in Z14.
	VPERMW Z7, NEXT_BOX1, Z9
	VPERMW Z7, THIRD_BOX2, Z13
	VPERMW Z7, NEXT_BOX2, Z10
	VPERMW Z7, THIRD_BOX1, Z12
	VPERMW Z7, NEXT_BOX0, Z8
	VPERMW Z7, THIRD_BOX0, Z11
	MATCH(Z9, Z13, Z10, Z12, Z14)
	AND_BOTH(Z6, Z14, Z0)
	MATCH(Z10, Z11, Z8, Z13, Z14)
	AND_BOTH(Z6, Z14, Z1)
	MATCH(Z8, Z12, Z9, Z11, Z14)
	AND_BOTH(Z6, Z14, Z2)

	// A box that lacks a digit is a contradiction, which is noted in Z6. Z7 gets the
	// digits that are twice in the lane's minicolumn, or elsewhere in its box.
	UNION(Z0, Z1, Z2, Z6)
	VPERMW    Z6, SAME_BOX1, Z8
	VPERMW    Z6, SAME_BOX2, Z9
	OR_EITHER(Z8, Z9, Z6)
	VPXORD    ALL_DIGITS, Z6, Z6
	VMOVDQA64 Z0, Z7
	MAJORITY(Z1, Z2, Z7)
	OR_EITHER(Z8, Z9, Z7)

	// Apply the naked and hidden singles of each box. Z8 to Z10 are the solved cells.
	// The next sweep's matching carries them along their rows and columns.
	SOLVED(Z0, Z8)
	SOLVED(Z1, Z9)
	SOLVED(Z2, Z10)
	UNION(Z8, Z9, Z10, Z11)
	VPERMW Z11, SAME_BOX1, Z12
	VPERMW Z11, SAME_BOX2, Z13
	SINGLES(Z9, Z10, Z0)
	SINGLES(Z8, Z10, Z1)
	SINGLES(Z8, Z9, Z2)

	// A contradiction in Z6, or a cell with no digit, is a dead end.
	VPMINUW   Z0, Z1, Z7
	VPMINUW   Z2, Z7, Z7
	VPTESTNMW Z7, Z7, K1
	VPTESTMW  Z6, Z6, K2
	KORTESTD  K1, K2
	JNZ       dead

	// Sweep again if any cell has changed, and otherwise store the grid.
	VPXORD   Z0, Z3, Z3
	OR_UNLIKE(Z1, Z4, Z3)
	OR_UNLIKE(Z2, Z5, Z3)
	VPTESTMW Z3, Z3, K1
	KORTESTD K1, K1
	JNZ      sweep

	VMOVDQU64 Z0, (DI)
	VMOVDQU64 Z1, 64(DI)
	VMOVDQU64 Z2, 128(DI)

	// Stage 3: choose the cell with the fewest digits, and then the most unsolved peers.
	// Weigh the cells, and add up each minicolumn in Z6 and each minirow in Z7.
	MOVL         $2, BX
	VPBROADCASTW BX, Z14
	VMOVDQU64    NTH(vectorTables_bitCounts, 0), Z15
	COUNT(Z0, Z3)
	COUNT(Z1, Z4)
	COUNT(Z2, Z5)
	SUM(Z3, Z4, Z5, Z6)
	VPERMW       Z4, SAME_BOX2, Z4
	VPERMW       Z5, SAME_BOX1, Z5
	SUM(Z3, Z4, Z5, Z7)

	// Z6 becomes 63 less the weight of the box and the rest of the column.
	VMOVDQU64 NTH(vectorTables_inStack, 0), Z8
	VMOVDQU64 NTH(vectorTables_inStack, 3), Z9
	VPERMW    Z6, Z8, Z8
	VPERMW    Z6, Z9, Z9
	VPERMW    Z6, SAME_BOX1, Z10
	VPERMW    Z6, SAME_BOX2, Z11
	SUM(Z6, Z8, Z9, Z6)
	SUM(Z6, Z10, Z11, Z6)
	VPSRLW    $10, MINUS_ONE, Z8
	VPSUBW    Z6, Z8, Z6

	// Z7, Z8 and Z9 become the weight of the rest of the row, for each register's cells.
	VPERMW Z7, NEXT_BOX0, Z8
	VPERMW Z7, THIRD_BOX0, Z9
	VPADDW Z8, Z9, Z7
	VPERMW Z7, SAME_BOX1, Z8
	VPERMW Z7, SAME_BOX2, Z9
	RANK(0, Z7, Z0)
	RANK(1, Z8, Z1)
	RANK(2, Z9, Z2)

	// The verdict is the least rank. Fold the 96 words down to 8, and take their minimum.
	VPMINUW       Z1, Z0, Z0
	VPMINUW       Z2, Z0, Z0
	VEXTRACTI64X4 $1, Z0, Y1
	VPMINUW       Y1, Y0, Y0
	VEXTRACTI128  $1, Y0, X1
	VPMINUW       X1, X0, X0
	VPHMINPOSUW   X0, X0
	VMOVD         X0, BX
	MOVW          BX, verdict+48(FP)
	VZEROUPPER
	RET

dead:
	MOVW $const_deadEnd, verdict+48(FP)
	VZEROUPPER
	RET
