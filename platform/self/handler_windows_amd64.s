#include "textflag.h"

// A HandlerRoutine in the Windows calling convention. It ends in a jump, so the
// stack is as its caller left it, and SetEvent's success reads as "handled".
TEXT handler<>(SB), NOSPLIT|NOFRAME, $0
	CMPL	CX, $1 // CTRL_C_EVENT or CTRL_BREAK_EVENT
	JHI	exit
	MOVQ	·interrupted(SB), CX
	TESTQ	CX, CX
	JZ	exit
	MOVQ	·setEvent(SB), AX
	JMP	AX
exit:
	MOVL	$0xC000013A, CX // STATUS_CONTROL_C_EXIT
	MOVQ	·exitProcess(SB), AX
	JMP	AX

TEXT ·handlerAddress(SB), NOSPLIT, $0-8
	LEAQ	handler<>(SB), AX
	MOVQ	AX, ret+0(FP)
	RET
