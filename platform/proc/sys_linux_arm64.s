#include "textflag.h"

#define SYS_write		64
#define SYS_rt_sigreturn	139
#define SYS_clone		220

// The kernel calls this with the signal in R0, and restores every register.
TEXT handler<>(SB),NOSPLIT|NOFRAME,$0
	SUBW	$1, R0
	MOVD	$1, R1
	LSL	R0, R1
	MOVD	$·caught(SB), R2
again:
	LDAXR	(R2), R3
	ORR	R1, R3
	STLXR	R3, (R2), R4
	CBNZ	R4, again
	MOVD	·wakeFd(SB), R0
	MOVD	$one<>(SB), R1
	MOVD	$8, R2
	MOVD	$SYS_write, R8
	SVC
	RET

// This has the siginfo in R1. Its code is positive for a real fault, which goes
// to the runtime as if the kernel had called that.
TEXT faultHandler<>(SB),NOSPLIT|NOFRAME,$0
	MOVW	8(R1), R3
	CMPW	$0, R3
	BGT	fault
	B	handler<>(SB)
fault:
	MOVD	·runtimeHandler(SB), R3
	B	(R3)

DATA one<>(SB)/8, $1
GLOBL one<>(SB), RODATA, $8

TEXT restorer<>(SB),NOSPLIT|NOFRAME,$0
	MOVD	$SYS_rt_sigreturn, R8
	SVC
	UNDEF

// func handlerAddresses() (handler, restorer uintptr)
TEXT ·handlerAddresses(SB),NOSPLIT,$0-16
	MOVD	$handler<>(SB), R0
	MOVD	R0, handler+0(FP)
	MOVD	$restorer<>(SB), R0
	MOVD	R0, restorer+8(FP)
	RET

// func faultHandlerAddress() uintptr
TEXT ·faultHandlerAddress(SB),NOSPLIT,$0-8
	MOVD	$faultHandler<>(SB), R0
	MOVD	R0, ret+0(FP)
	RET

// func clone(flags, stack uintptr, pidfd *int32, c *child) (result int)
TEXT ·clone(SB),NOSPLIT|NOFRAME,$0-40
	MOVD	flags+0(FP), R0
	MOVD	stack+8(FP), R1
	MOVD	pidfd+16(FP), R2
	MOVD	c+24(FP), R12
	MOVD	ZR, R3
	MOVD	ZR, R4
	MOVD	$SYS_clone, R8
	SVC
	CBZ	R0, child
	MOVD	R0, result+32(FP)
	RET
child:
	// This is the new stack. The call is indirect so that the linker does not
	// count the child's frames against the parent's.
	MOVD	R12, 8(RSP)
	MOVD	$·runChild(SB), R0
	BL	(R0)
	UNDEF
