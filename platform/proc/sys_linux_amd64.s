#include "textflag.h"

#define SYS_write		1
#define SYS_rt_sigreturn	15
#define SYS_clone		56

// The kernel calls this with the signal in DI, and restores every register.
TEXT handler<>(SB),NOSPLIT|NOFRAME,$0
	DECL	DI
	XORL	AX, AX
	BTSQ	DI, AX
	LOCK
	ORQ	AX, ·caught(SB)
	MOVQ	·wakeFd(SB), DI
	LEAQ	one<>(SB), SI
	MOVL	$8, DX
	MOVL	$SYS_write, AX
	SYSCALL
	RET

// This has the siginfo in SI. Its code is positive for a real fault, which goes
// to the runtime as if the kernel had called that.
TEXT faultHandler<>(SB),NOSPLIT|NOFRAME,$0
	CMPL	8(SI), $0
	JGT	fault
	JMP	handler<>(SB)
fault:
	MOVQ	·runtimeHandler(SB), AX
	JMP	AX

DATA one<>(SB)/8, $1
GLOBL one<>(SB), RODATA, $8

TEXT restorer<>(SB),NOSPLIT|NOFRAME,$0
	MOVQ	$SYS_rt_sigreturn, AX
	SYSCALL
	INT	$3

// func handlerAddresses() (handler, restorer uintptr)
TEXT ·handlerAddresses(SB),NOSPLIT,$0-16
	LEAQ	handler<>(SB), AX
	MOVQ	AX, handler+0(FP)
	LEAQ	restorer<>(SB), AX
	MOVQ	AX, restorer+8(FP)
	RET

// func faultHandlerAddress() uintptr
TEXT ·faultHandlerAddress(SB),NOSPLIT,$0-8
	LEAQ	faultHandler<>(SB), AX
	MOVQ	AX, ret+0(FP)
	RET

// func clone(flags, stack uintptr, pidfd *int32, c *child) (result int)
TEXT ·clone(SB),NOSPLIT,$0-40
	MOVQ	flags+0(FP), DI
	MOVQ	stack+8(FP), SI
	MOVQ	pidfd+16(FP), DX
	MOVQ	c+24(FP), R12
	XORL	R10, R10
	XORL	R8, R8
	MOVL	$SYS_clone, AX
	SYSCALL
	TESTQ	AX, AX
	JEQ	child
	MOVQ	AX, result+32(FP)
	RET
child:
	// This is the new stack. The call is indirect so that the linker does not
	// count the child's frames against the parent's.
	MOVQ	R12, 0(SP)
	LEAQ	·runChild(SB), AX
	CALL	AX
	INT	$3
