//go:build inheritsig && !cgo && !go1.27

#include "textflag.h"

// The runtime calls _cgo_init, if it is set, before it does anything else. With
// no C library to set up, refsh uses the moment as entry_linux.go describes.
DATA _cgo_init(SB)/8, $early<>(SB)
GLOBL _cgo_init(SB), NOPTR, $8

#define SIGTAB_ENTRY	24	// the size of runtime.sigTabT, whose flags come first
#define RUNTIME_SIGNALS	(1<<7 | 1<<8 | 1<<11 | 1<<23)	// BUS, FPE, SEGV and URG

TEXT early<>(SB),NOSPLIT,$0
	LEAQ	runtime·sigtable(SB), DI
	MOVQ	$(RUNTIME_SIGNALS>>1), SI
	MOVL	$64, CX
next:
	ADDQ	$SIGTAB_ENTRY, DI
	SHRQ	$1, SI
	JCS	kept
	MOVL	$0, (DI)
kept:
	DECL	CX
	JNE	next
	MOVQ	$0, runtime·MemProfileRate(SB)
	// The runtime leaves the first thread's local storage to _cgo_init.
	LEAQ	storage<>(SB), DI
	CALL	runtime·settls(SB)
	RET

GLOBL storage<>(SB), NOPTR, $64
