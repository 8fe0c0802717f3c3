//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// A register holds four lanes of 64 bits, one for each row of a stack. Columns and nearness lie in
// the upper half of a lane, whose sign is what VBLENDVPD goes by. A, B and C are for work in passing.
#define A Y13
#define B Y14
#define C Y15

// FILL puts one value in every lane.
#define FILL(value, lanes) \
	MOVQ         value, DX; \
	VMOVQ        DX, X13; \
	VPBROADCASTQ X13, lanes

// ADD_TIMES adds to sum a field of the triangle, times the lower halves of by.
#define ADD_TIMES(field, by, sum) \
	VPBROADCASTD (field)(SI), B; \
	VPBROADCASTD (field+4)(SI), C; \
	VPMULUDQ     by, B, B; \
	VPMULUDQ     by, C, C; \
	VPSLLQ       $32, C, C; \
	VPADDQ       B, sum, sum; \
	VPADDQ       C, sum, sum

#define ROW      Y0
#define LONG     Y1
#define UPPER    Y2
#define LOWER    Y3
#define OFFSET   Y4
#define LEFT     Y5
#define RIGHT    Y6
#define FIRST    Y7
#define ROUND_UP Y8
#define FOUR     Y9
#define WIDTH    Y10
#define LEFTMOST  Y11
#define RIGHTMOST Y12

// EDGE_AT is edge.at for each lane's row.
#define EDGE_AT(edge, lanes) \
	VPBROADCASTQ (edge+edge_start)(SI), lanes; \
	ADD_TIMES(edge+edge_slope, ROW, lanes)

// EDGE_STEP takes an edge to the next row of stacks.
#define EDGE_STEP(edge, lanes) \
	VPBROADCASTQ (edge+edge_slope)(SI), A; \
	VPSLLQ       $2, A, A; \
	VPADDQ       A, lanes, lanes

// PLANE_AT is plane.at for each lane's sample in the column FIRST.
#define PLANE_AT(plane, to) \
	VPBROADCASTQ (plane+plane_origin)(SI), A; \
	ADD_TIMES(plane+plane_perRow, ROW, A); \
	ADD_TIMES(plane+plane_perSixteenth, OFFSET, A); \
	ADD_TIMES(plane+plane_perPixel, FIRST, A); \
	VMOVDQU      A, to

// ACROSS gives every lane of result the least or the greatest of the lanes' upper halves.
#define ACROSS(choose, lanes, result) \
	VPERM2I128 $1, lanes, lanes, B; \
	choose     lanes, B, B; \
	VPSHUFD    $0x55, B, C; \
	VPSHUFD    $0xff, B, B; \
	choose     B, C, result

DATA laneNumbers<>+0(SB)/8, $0
DATA laneNumbers<>+8(SB)/8, $1
DATA laneNumbers<>+16(SB)/8, $2
DATA laneNumbers<>+24(SB)/8, $3
GLOBL laneNumbers<>(SB), RODATA|NOPTR, $32

// func findSpans(spans *span, t *triangle, offsets *pattern, width int) (left, right int32)
TEXT ·findSpans(SB), NOSPLIT, $0-40
	MOVQ spans+0(FP), DI
	MOVQ t+8(FP), SI
	MOVQ offsets+16(FP), BX
	MOVQ width+24(FP), CX
	MOVQ triangle_top(SI), AX
	ANDQ $~3, AX // the first lane's row

	FILL(CX, WIDTH)
	VPSHUFD $0, WIDTH, WIDTH
	VMOVDQU WIDTH, LEFTMOST
	VPXOR   RIGHTMOST, RIGHTMOST, RIGHTMOST
	FILL($(const_one-1), ROUND_UP)
	FILL($4, FOUR)
	FILL(AX, ROW)
	VPADDQ  laneNumbers<>(SB), ROW, ROW
	EDGE_AT(triangle_long, LONG)
	EDGE_AT(triangle_upper, UPPER)
	EDGE_AT(triangle_lower, LOWER)

row:
	MOVQ    AX, CX
	ANDQ    $4, CX
	VMOVDQU (BX)(CX*8), OFFSET

	// Each lane covers the columns [LEFT, RIGHT), between the long edge and a short one.
	VPBROADCASTQ triangle_middle(SI), A
	VPCMPGTQ     ROW, A, A
	VBLENDVPD    A, UPPER, LOWER, A
	VPSLLQ       $28, OFFSET, B // in sixteenths of one
	VPSUBQ       B, ROUND_UP, B
	VPADDQ       B, A, A
	VPADDQ       B, LONG, B
	VPMINSD      A, B, LEFT
	VPMAXSD      A, B, RIGHT

	// Those are kept inside the layer, and a lane outside [top, bottom) gets [width, 0).
	VPBROADCASTQ triangle_top(SI), A
	VPBROADCASTQ triangle_bottom(SI), B
	VPCMPGTQ     ROW, A, A
	VPCMPGTQ     ROW, B, B
	VPANDN       B, A, A // the lanes inside
	VPANDN       WIDTH, A, B
	VPAND        A, LEFT, LEFT
	VPMAXSD      B, LEFT, LEFT
	VPAND        A, RIGHT, RIGHT
	VPMINSD      WIDTH, RIGHT, RIGHT
	VMOVDQU      LEFT, span_left(DI)
	VMOVDQU      RIGHT, span_right(DI)

	ACROSS(VPMINSD, LEFT, FIRST)
	ACROSS(VPMAXSD, RIGHT, A)
	VMOVD   X7, span_first(DI)
	VMOVD   X13, span_end(DI)
	VPMINSD FIRST, LEFTMOST, LEFTMOST
	VPMAXSD A, RIGHTMOST, RIGHTMOST
	PLANE_AT(triangle_nearness, span_nearness(DI))
	PLANE_AT(triangle_colour, span_colour(DI))

	EDGE_STEP(triangle_long, LONG)
	EDGE_STEP(triangle_upper, UPPER)
	EDGE_STEP(triangle_lower, LOWER)
	VPADDQ FOUR, ROW, ROW
	ADDQ   $span__size, DI
	ADDQ   $4, AX
	CMPQ   AX, triangle_bottom(SI)
	JLT    row

	VMOVD X11, AX
	VMOVD X12, CX
	MOVL  AX, left+32(FP)
	MOVL  CX, right+36(FP)
	VZEROUPPER
	RET

#define COLUMN             Y0
#define NEARNESS           Y1
#define COLOUR             Y2
#define NEARNESS_PER_PIXEL Y3
#define COLOUR_PER_PIXEL   Y4
#define WHOLE_LEVELS       Y7
#define MINUS_ONE          Y8
#define OLD                Y9

// func fillSpans(stacks *stack, stride int, spans *span, count int, t *triangle)
TEXT ·fillSpans(SB), NOSPLIT, $0-40
	MOVQ stacks+0(FP), DI
	MOVQ stride+8(FP), R8
	MOVQ spans+16(FP), BX
	MOVQ count+24(FP), R9
	MOVQ t+32(FP), SI
	SHLQ $5, R8

	VPBROADCASTQ (triangle_nearness+plane_perPixel)(SI), NEARNESS_PER_PIXEL
	VPBROADCASTQ (triangle_colour+plane_perPixel)(SI), COLOUR_PER_PIXEL
	FILL($const_wholeLevels, WHOLE_LEVELS)
	FILL($-1, MINUS_ONE)

row:
	MOVLQSX span_first(BX), AX
	MOVLQSX span_end(BX), CX
	SHLQ    $5, AX
	SHLQ    $5, CX
	CMPQ    AX, CX
	JGE     next

	VPBROADCASTD span_first(BX), COLUMN
	VMOVDQU      span_left(BX), LEFT
	VMOVDQU      span_right(BX), RIGHT
	VMOVDQU      span_nearness(BX), NEARNESS
	VMOVDQU      span_colour(BX), COLOUR

column:
	// A is the new samples: the whole colour, under the nearness.
	VPAND    WHOLE_LEVELS, COLOUR, A
	VPSRLQ   $32, A, B
	VPOR     B, A, A
	VPBLENDD $0xaa, NEARNESS, A, A

	// They replace the old where those are no nearer, and LEFT ≤ COLUMN < RIGHT.
	VMOVDQU   (DI)(AX*1), OLD
	VPCMPGTD  NEARNESS, OLD, B
	VPCMPGTD  COLUMN, LEFT, C
	VPOR      C, B, B
	VPCMPGTD  COLUMN, RIGHT, C
	VPANDN    C, B, B
	VBLENDVPD B, A, OLD, A
	VMOVDQU   A, (DI)(AX*1)

	VPADDQ NEARNESS_PER_PIXEL, NEARNESS, NEARNESS
	VPADDQ COLOUR_PER_PIXEL, COLOUR, COLOUR
	VPSUBD MINUS_ONE, COLUMN, COLUMN
	ADDQ   $32, AX
	CMPQ   AX, CX
	JLT    column

next:
	ADDQ R8, DI
	ADDQ $span__size, BX
	DECQ R9
	JNZ  row
	VZEROUPPER
	RET

// MIX is packedColour.towards for some channels: from the samples in Y4, weighed by Y2, to those in Y5, weighed by Y3.
#define MIX(channels, mixed) \
	VPAND    channels, Y4, mixed; \
	VPAND    channels, Y5, C; \
	VPMULUDQ Y2, mixed, mixed; \
	VPMULUDQ Y3, C, C; \
	VPADDQ   C, mixed, mixed; \
	VPSRLQ   $8, mixed, mixed; \
	VPAND    channels, mixed, mixed

// func blendCell(under, over *cell, opacity int64)
TEXT ·blendCell(SB), NOSPLIT, $0-24
	MOVQ   under+0(FP), DI
	MOVQ   over+8(FP), SI
	MOVQ   opacity+16(FP), CX
	FILL($const_greenBits, Y0)
	FILL($const_redBlueBits, Y1)
	FILL($256, Y2)
	FILL(CX, Y3)
	VPSUBQ Y3, Y2, Y2
	XORL   AX, AX

column:
	VMOVDQU   (DI)(AX*1), Y4
	VMOVDQU   (SI)(AX*1), Y5
	MIX(Y0, A)
	MIX(Y1, B)
	VPOR      B, A, A
	VPBLENDD  $0xaa, Y4, A, A // the nearness stays
	VPCMPGTD  Y5, Y4, B
	VBLENDVPD B, Y4, A, A
	VMOVDQU   A, (DI)(AX*1)
	ADDQ      $32, AX
	CMPQ      AX, $(32*const_cellSize)
	JLT       column
	VZEROUPPER
	RET

// PAIRS adds the colours of a pixel's two stacks, without their nearness.
#define PAIRS(offset, sums) \
	VPAND  offset(SI), Y0, sums; \
	VPAND  offset(BX), Y0, C; \
	VPADDQ C, sums, sums

// FOLD adds neighbouring lanes, of a for the even lanes of a, and of b for the odd.
#define FOLD(a, b) \
	VPUNPCKHQDQ b, a, C; \
	VPUNPCKLQDQ b, a, a; \
	VPADDQ      C, a, a

// func averageFours(pixels *byte, upper, lower *stack, fours int)
TEXT ·averageFours(SB), NOSPLIT, $0-32
	MOVQ pixels+0(FP), DI
	MOVQ upper+8(FP), SI
	MOVQ lower+16(FP), BX
	MOVQ fours+24(FP), CX
	FILL($0xffffffff, Y0)
	FILL($(4*const_oneLevel), Y1)
	FILL($0xff, Y2)
	FILL($0xff00, Y3)
	FILL($0xff0000, Y4)
	FILL($0xff000000, Y5)

four:
	// A gets a lane for each pixel's sum.
	PAIRS(0, Y6)
	PAIRS(32, Y7)
	PAIRS(64, Y8)
	PAIRS(96, Y9)
	FOLD(Y6, Y7)
	FOLD(Y8, Y9)
	VPERM2I128 $0x21, Y8, Y6, A
	VPBLENDD   $0xf0, Y8, Y6, B
	VPADDQ     B, A, A
	VPADDQ     Y1, A, A

	// Each channel is divided by eight on the way to its byte.
	VPSRLQ $(const_redAt+3), A, B
	VPSRLQ $(const_greenAt+3-8), A, C
	VPSRLQ $(const_blueAt+3-16), A, A
	VPAND  Y2, B, B
	VPAND  Y3, C, C
	VPAND  Y4, A, A
	VPOR   B, A, A
	VPOR   Y5, C, C
	VPOR   C, A, A

	VEXTRACTI128 $1, A, X14
	VSHUFPS      $0x88, X14, X13, X13
	VMOVDQU      X13, (DI)
	ADDQ         $16, DI
	ADDQ         $128, SI
	ADDQ         $128, BX
	DECQ         CX
	JNZ          four
	VZEROUPPER
	RET
