#include "go_asm.h"
#include "textflag.h"

// bands_vector.go draws the layout. As everywhere in Go's assembly, the last
// operand is the one that is written.

// Logic on three registers, by its truth table.
#define OR_EITHER(a, b, x)  VPTERNLOGD $0xfe, a, b, x // x |= a | b
#define OR_BOTH(a, b, x)    VPTERNLOGD $0xf8, a, b, x // x |= a & b
#define OR_UNLIKE(a, b, x)  VPTERNLOGD $0xf6, a, b, x // x |= a ^ b
#define AND_BOTH(a, b, x)   VPTERNLOGD $0x80, a, b, x // x &= a & b
#define AND_NEITHER(a, b, x) VPTERNLOGD $0x10, a, b, x // x &^= a | b
#define MAJORITY(a, b, x)   VPTERNLOGD $0xe8, a, b, x // x = the bits in two of a, b and x

#define UNION(a, b, c, x) VMOVDQA64 a, x; OR_EITHER(b, c, x)
#define SUM(a, b, c, x)   VPADDW a, b, x; VPADDW c, x, x

// The state is in Z0 to Z2, and Z3 to Z15 are scratch. These stay as they are.
// In the permutations, a digit says how many lanes on.
#define TILE1       Z16
#define TILE2       Z17
#define NEXT_TILE0  Z18
#define NEXT_TILE1  Z19
#define NEXT_TILE2  Z20
#define THIRD_TILE0 Z21
#define THIRD_TILE1 Z22
#define THIRD_TILE2 Z23
#define NEXT_BAND1  Z24
#define NEXT_BAND2  Z25
#define THIRD_BAND1 Z26
#define THIRD_BAND2 Z27
#define MINUS_ONE   Z28
#define ALL_LAYERS  Z29

#define NTH(table, i) (table+64*i)(AX)

// RESTRICT takes the layers Z4 from place Z3, if that is in this register.
#define RESTRICT(i, x) \
	VPCMPEQW    NTH(vectorTables_places, i), Z3, K1; \
	VMOVDQU16.Z Z4, K1, Z5; \
	VPANDND     x, Z5, x

// MATCH finds the layers in which the other two lines can be matched with the
// other two tiles: either a with b, or c with d.
#define MATCH(a, b, c, d, x) VPANDD a, b, x; OR_BOTH(c, d, x)

// DECIDED is x where that has one layer, and 0 elsewhere.
#define DECIDED(x, out) \
	VPADDW      MINUS_ONE, x, out; \
	VPTESTNMW   out, x, K1; \
	VMOVDQU16.Z x, K1, out

// CLAIM gives a place the layer that has no other place in the tile, as Z7 does
// not hold it. Two such layers are a fault, for Z6. Any other place loses the
// layers decided in the rest of its column (a and b) and tile (Z12 and Z13).
#define CLAIM(a, b, x) \
	VPANDND   x, Z7, Z14; \
	VPTESTMW  Z14, Z14, K1; \
	AND_NEITHER(a, b, x); \
	AND_NEITHER(Z12, Z13, x); \
	VMOVDQU16 Z14, K1, x; \
	VPADDW    MINUS_ONE, Z14, Z15; \
	OR_BOTH(Z14, Z15, Z6)

// COUNT replaces layers by their number, five bits at a time from the table Z15.
// weight is 1 for a decided place, and Z14, which is 2, for an open one.
#define COUNT(x, weight) \
	VPSRLW  $5, x, weight; \
	VPERMW  Z15, x, x; \
	VPERMW  Z15, weight, weight; \
	VPADDW  weight, x, x; \
	VPMINUW Z14, x, weight

// RANK makes a word that is least for the best place to branch on: three bits for
// its layers beyond two, six for Z6 less the weight of its row, and seven for its
// number. A decided place gets all ones.
#define RANK(i, row, x) \
	VPSUBW Z14, x, x; \
	VPSRAW $15, x, Z3; \
	VPSLLW $13, x, x; \
	VPSUBW row, Z6, row; \
	VPSLLW $7, row, row; \
	OR_EITHER(Z3, row, x); \
	VPORD  NTH(vectorTables_places, i), x, x

// func settle(t *vectorTables, to, from *vectorState, literals []bilp.Literal) (choice uint16)
TEXT ·settle(SB), NOSPLIT, $0-50
	MOVQ      t+0(FP), AX
	MOVQ      to+8(FP), DI
	MOVQ      from+16(FP), SI
	MOVQ      literals_base+24(FP), R8
	MOVQ      literals_len+32(FP), R9
	VMOVDQU64 (SI), Z0
	VMOVDQU64 64(SI), Z1
	VMOVDQU64 128(SI), Z2

literal:
	// A literal is 18·place + 2·layer, plus 0 or 1.
	SUBQ         $1, R9
	JMI          begin
	MOVL         (R8)(R9*4), CX
	IMUL3L       $3641, CX, BX // 2¹⁶/18, rounded up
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
	VMOVDQU64  NTH(vectorTables_inTile, 0), TILE1
	VMOVDQU64  NTH(vectorTables_inTile, 1), TILE2
	VMOVDQU64  NTH(vectorTables_inBand, 0), NEXT_TILE0
	VMOVDQU64  NTH(vectorTables_inBand, 1), NEXT_TILE1
	VMOVDQU64  NTH(vectorTables_inBand, 2), NEXT_TILE2
	VMOVDQU64  NTH(vectorTables_inBand, 3), THIRD_TILE0
	VMOVDQU64  NTH(vectorTables_inBand, 4), THIRD_TILE1
	VMOVDQU64  NTH(vectorTables_inBand, 5), THIRD_TILE2
	VMOVDQU64  NTH(vectorTables_inStack, 1), NEXT_BAND1
	VMOVDQU64  NTH(vectorTables_inStack, 2), NEXT_BAND2
	VMOVDQU64  NTH(vectorTables_inStack, 4), THIRD_BAND1
	VMOVDQU64  NTH(vectorTables_inStack, 5), THIRD_BAND2
	VMOVDQU64  NTH(vectorTables_whole, 0), ALL_LAYERS
	VPTERNLOGD $0xff, MINUS_ONE, MINUS_ONE, MINUS_ONE

sweep:
	VMOVDQA64 Z0, Z3
	VMOVDQA64 Z1, Z4
	VMOVDQA64 Z2, Z5

	// The layers in each column (Z6) and each row (Z7) of each tile.
	UNION(Z0, Z1, Z2, Z6)
	VPERMW Z1, TILE2, Z7
	VPERMW Z2, TILE1, Z8
	OR_EITHER(Z0, Z8, Z7)

	// Match the columns with the tiles down each stack,
	VPERMW Z6, NEXT_BAND1, Z8
	VPERMW Z6, THIRD_BAND2, Z9
	VPERMW Z6, NEXT_BAND2, Z10
	VPERMW Z6, THIRD_BAND1, Z11
	MATCH(Z8, Z9, Z10, Z11, Z6)

	// and the rows with the tiles along each band.
	VPERMW Z7, NEXT_TILE1, Z9
	VPERMW Z7, THIRD_TILE2, Z13
	VPERMW Z7, NEXT_TILE2, Z10
	VPERMW Z7, THIRD_TILE1, Z12
	VPERMW Z7, NEXT_TILE0, Z8
	VPERMW Z7, THIRD_TILE0, Z11
	MATCH(Z9, Z13, Z10, Z12, Z14)
	AND_BOTH(Z6, Z14, Z0)
	MATCH(Z10, Z11, Z8, Z13, Z14)
	AND_BOTH(Z6, Z14, Z1)
	MATCH(Z8, Z12, Z9, Z11, Z14)
	AND_BOTH(Z6, Z14, Z2)

	// A tile that lacks a layer is a fault (Z6). Z7 gets the layers that are twice
	// in the lane's column of the tile, or in another.
	UNION(Z0, Z1, Z2, Z6)
	VPERMW    Z6, TILE1, Z8
	VPERMW    Z6, TILE2, Z9
	OR_EITHER(Z8, Z9, Z6)
	VPXORD    ALL_LAYERS, Z6, Z6
	VMOVDQA64 Z0, Z7
	MAJORITY(Z1, Z2, Z7)
	OR_EITHER(Z8, Z9, Z7)

	// Within each tile, match the places with the layers, as far as singles do.
	DECIDED(Z0, Z8)
	DECIDED(Z1, Z9)
	DECIDED(Z2, Z10)
	UNION(Z8, Z9, Z10, Z11)
	VPERMW Z11, TILE1, Z12
	VPERMW Z11, TILE2, Z13
	CLAIM(Z9, Z10, Z0)
	CLAIM(Z8, Z10, Z1)
	CLAIM(Z8, Z9, Z2)

	// A fault, or a place with no layer, is a dead end.
	VPMINUW   Z0, Z1, Z7
	VPMINUW   Z2, Z7, Z7
	VPTESTNMW Z7, Z7, K1
	VPTESTMW  Z6, Z6, K2
	KORTESTD  K1, K2
	JNZ       dead

	VPXORD   Z0, Z3, Z3
	OR_UNLIKE(Z1, Z4, Z3)
	OR_UNLIKE(Z2, Z5, Z3)
	VPTESTMW Z3, Z3, K1
	KORTESTD K1, K1
	JNZ      sweep

	VMOVDQU64 Z0, (DI)
	VMOVDQU64 Z1, 64(DI)
	VMOVDQU64 Z2, 128(DI)

	// Weigh the places, and add that up in each column (Z6) and row (Z7) of each tile.
	MOVL         $2, BX
	VPBROADCASTW BX, Z14
	VMOVDQU64    NTH(vectorTables_bitCounts, 0), Z15
	COUNT(Z0, Z3)
	COUNT(Z1, Z4)
	COUNT(Z2, Z5)
	SUM(Z3, Z4, Z5, Z6)
	VPERMW       Z4, TILE2, Z4
	VPERMW       Z5, TILE1, Z5
	SUM(Z3, Z4, Z5, Z7)

	// Z6 becomes 63 less the weight of the tile and the rest of the column.
	VMOVDQU64 NTH(vectorTables_inStack, 0), Z8
	VMOVDQU64 NTH(vectorTables_inStack, 3), Z9
	VPERMW    Z6, Z8, Z8
	VPERMW    Z6, Z9, Z9
	VPERMW    Z6, TILE1, Z10
	VPERMW    Z6, TILE2, Z11
	SUM(Z6, Z8, Z9, Z6)
	SUM(Z6, Z10, Z11, Z6)
	VPSRLW    $10, MINUS_ONE, Z8
	VPSUBW    Z6, Z8, Z6

	// The weight of the rest of the row, for the places of each register.
	VPERMW Z7, NEXT_TILE0, Z8
	VPERMW Z7, THIRD_TILE0, Z9
	VPADDW Z8, Z9, Z7
	VPERMW Z7, TILE1, Z8
	VPERMW Z7, TILE2, Z9
	RANK(0, Z7, Z0)
	RANK(1, Z8, Z1)
	RANK(2, Z9, Z2)

	VPMINUW       Z1, Z0, Z0
	VPMINUW       Z2, Z0, Z0
	VEXTRACTI64X4 $1, Z0, Y1
	VPMINUW       Y1, Y0, Y0
	VEXTRACTI128  $1, Y0, X1
	VPMINUW       X1, X0, X0
	VPHMINPOSUW   X0, X0
	VMOVD         X0, BX
	MOVW          BX, choice+48(FP)
	VZEROUPPER
	RET

dead:
	MOVW $const_deadEnd, choice+48(FP)
	VZEROUPPER
	RET
