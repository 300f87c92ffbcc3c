//go:build !purego

#include "textflag.h"

#define SPREAD(offset, to) MOVSS offset(AX), to; SHUFPS $0, to, to

// func advanceFours(x, y, vx, vy *float32, count int, z *zones, marked *int32) (found int)
TEXT ·advanceFours(SB), NOSPLIT, $0-64
	MOVQ x+0(FP), SI
	MOVQ y+8(FP), DI
	MOVQ vx+16(FP), R8
	MOVQ vy+24(FP), R9
	MOVQ count+32(FP), CX
	MOVQ z+40(FP), AX
	MOVQ marked+48(FP), R10
	SPREAD(0, X6)
	SPREAD(4, X7)
	SPREAD(8, X8)
	SPREAD(12, X9)
	SPREAD(16, X10)
	SPREAD(20, X11)
	SPREAD(24, X12)
	SPREAD(28, X13)
	XORQ BX, BX // the first of the four
	XORQ DX, DX // found

four:
	MOVUPS (SI)(BX*4), X0
	MOVUPS (R8)(BX*4), X2
	MOVUPS (DI)(BX*4), X1
	MOVUPS (R9)(BX*4), X3
	ADDPS  X2, X0
	ADDPS  X3, X1
	MOVUPS X0, (SI)(BX*4)
	MOVUPS X1, (DI)(BX*4)

	// Inside the first box. Predicate 1 is "less", and 6 "greater".
	MOVAPS X0, X2
	CMPPS  X6, X2, $6
	MOVAPS X0, X3
	CMPPS  X7, X3, $1
	ANDPS  X3, X2
	MOVAPS X1, X4
	CMPPS  X8, X4, $6
	MOVAPS X1, X5
	CMPPS  X9, X5, $1
	ANDPS  X5, X4
	ANDPS  X4, X2

	// Outside the second.
	MOVAPS X0, X3
	CMPPS  X10, X3, $1
	CMPPS  X11, X0, $6
	ORPS   X3, X0
	MOVAPS X1, X4
	CMPPS  X12, X4, $1
	CMPPS  X13, X1, $6
	ORPS   X4, X1
	ORPS   X1, X0
	ORPS   X2, X0

	MOVMSKPS X0, AX
	TESTL    AX, AX
	JNZ      mark

next:
	ADDQ $4, BX
	CMPQ BX, CX
	JLT  four
	MOVQ DX, found+56(FP)
	RET

mark:
	BSFL AX, R11
	ADDL BX, R11
	MOVL R11, (R10)(DX*4)
	INCQ DX
	LEAL -1(AX), R11
	ANDL R11, AX
	JNZ  mark
	JMP  next
