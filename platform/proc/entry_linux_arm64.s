//go:build inheritsig

#include "textflag.h"

// func forwardedSignals() *[MaxSignal + 1]uintptr
TEXT ·forwardedSignals(SB),NOSPLIT,$0-8
	MOVD	$runtime·fwdSig(SB), R0
	MOVD	R0, ret+0(FP)
	RET
