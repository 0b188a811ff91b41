//go:build inheritsig

#include "textflag.h"

// func forwardedSignals() *[MaxSignal + 1]uintptr
TEXT ·forwardedSignals(SB),NOSPLIT,$0-8
	LEAQ	runtime·fwdSig(SB), AX
	MOVQ	AX, ret+0(FP)
	RET
