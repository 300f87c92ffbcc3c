//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Both functions give the same bits as their portable forms, eight lanes at a time.

#define FETCH(at) \
	PREFETCHT0 (at)(R8); \
	PREFETCHT0 (at+64)(R8)

#define MOVE(at, place, speed, pull) \
	VMULPS  (speed+at)(SI), Y0, Y3; \
	VADDPS  pull, Y3, Y3;           \
	VMOVUPS Y3, (speed+at)(SI);     \
	VADDPS  (place+at)(SI), Y3, Y3; \
	VMOVUPS Y3, (place+at)(SI)

#define INTEGRATE(at) \
	MOVE(at, motion_x, motion_vx, Y1);        \
	MOVE(at, motion_y, motion_vy, Y2);        \
	VMOVDQU   (motion_age+at)(SI), Y3;        \
	VPADDD    (motion_ageing+at)(SI), Y3, Y3; \
	VMOVDQU   Y3, (motion_age+at)(SI);        \
	VMOVMSKPS Y3, BX;                         \
	SHLL      $(at/4), BX;                    \
	ORL       BX, AX

// func integrateAVX2(m, ahead *motion, f *forces) uint32
TEXT ·integrateAVX2(SB), NOSPLIT, $0-28
	MOVQ         m+0(FP), SI
	MOVQ         ahead+8(FP), R8
	MOVQ         f+16(FP), DI
	VBROADCASTSS forces_keep(DI), Y0
	VBROADCASTSS forces_x(DI), Y1
	VBROADCASTSS forces_y(DI), Y2
	XORL         AX, AX
	FETCH(motion_x)
	FETCH(motion_y)
	FETCH(motion_vx)
	FETCH(motion_vy)
	FETCH(motion_age)
	FETCH(motion_ageing)
	INTEGRATE(0)
	INTEGRATE(32)
	INTEGRATE(64)
	INTEGRATE(96)
	VZEROUPPER
	MOVL         AX, ret+24(FP)
	RET

#define REWIND(at, place, speed, out) \
	VMULPS  (speed+at)(SI), Y0, Y1; \
	VMOVUPS (place+at)(SI), Y2;     \
	VSUBPS  Y1, Y2, Y2;             \
	VMOVUPS Y2, (out+at)(DI)

// LOOK fills a register with one lane's look. Plain loads and blends beat the gather instructions.
#define LOOK(at, to) \
	MOVWLZX      (motion_age+at+2)(SI), AX; \
	SHRL         $(const_lookShift-16), AX; \
	MOVBLZX      AX, AX;                    \
	VPBROADCASTQ (DX)(AX*8), to

// FOUR takes lanes 0, 1, 4 and 5, which is the order that VSHUFPS undoes.
#define FOUR(at, to) \
	LOOK(at, to);               \
	LOOK(at+4, Y3);             \
	VPBLENDD $0x0c, Y3, to, to; \
	LOOK(at+16, Y3);            \
	VPBLENDD $0x30, Y3, to, to; \
	LOOK(at+20, Y3);            \
	VPBLENDD $0xc0, Y3, to, to

#define SAMPLE(at) \
	REWIND(at, motion_x, motion_vx, Batch_X); \
	REWIND(at, motion_y, motion_vy, Batch_Y); \
	FOUR(at, Y1);                             \
	FOUR(at+8, Y2);                           \
	VSHUFPS $0x88, Y2, Y1, Y3;                \
	VMULPS  (motion_scale+at)(SI), Y3, Y3;    \
	VMOVUPS Y3, (Batch_Size+at)(DI);          \
	VSHUFPS $0xdd, Y2, Y1, Y3;                \
	VMOVUPS Y3, (Batch_Color+at)(DI)

// func sampleAVX2(b *Batch, m, ahead *motion, looks *[256]look, ago float32)
TEXT ·sampleAVX2(SB), NOSPLIT, $0-36
	MOVQ         b+0(FP), DI
	MOVQ         m+8(FP), SI
	MOVQ         ahead+16(FP), R8
	MOVQ         looks+24(FP), DX
	VBROADCASTSS ago+32(FP), Y0
	FETCH(motion_x)
	FETCH(motion_y)
	FETCH(motion_vx)
	FETCH(motion_vy)
	FETCH(motion_age)
	FETCH(motion_scale)
	SAMPLE(0)
	SAMPLE(32)
	SAMPLE(64)
	SAMPLE(96)
	VZEROUPPER
	RET
