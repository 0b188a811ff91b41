//go:build inheritsig && !cgo && !go1.27

#include "textflag.h"

// The runtime calls _cgo_init, if it is set, before it does anything else. With
// no C library to set up, refsh uses the moment as entry_linux.go describes.
DATA _cgo_init(SB)/8, $early<>(SB)
GLOBL _cgo_init(SB), NOPTR, $8

#define SIGTAB_ENTRY	24	// the size of runtime.sigTabT, whose flags come first
#define RUNTIME_SIGNALS	(1<<7 | 1<<8 | 1<<11 | 1<<23)	// BUS, FPE, SEGV and URG

TEXT early<>(SB),NOSPLIT|NOFRAME,$0
	MOVD	$runtime·sigtable(SB), R0
	MOVD	$RUNTIME_SIGNALS, R1
	MOVD	$64, R2
next:
	ADD	$SIGTAB_ENTRY, R0
	LSR	$1, R1
	TBNZ	$0, R1, kept
	MOVW	ZR, (R0)
kept:
	SUB	$1, R2
	CBNZ	R2, next
	MOVD	$runtime·MemProfileRate(SB), R0
	MOVD	ZR, (R0)
	RET
