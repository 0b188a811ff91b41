//go:build inheritsig && !cgo && !go1.27

#include "textflag.h"

// The runtime calls _cgo_init, if it is set, before it does anything else. With
// no C library to set up, refsh uses the moment as entry_linux.go describes.
DATA _cgo_init(SB)/8, $early<>(SB)
GLOBL _cgo_init(SB), NOPTR, $8

#define SIGTAB_ENTRY	24	// the size of runtime.sigTabT, whose flags come first
#define RUNTIME_SIGNALS	(1<<7 | 1<<8 | 1<<11 | 1<<23)	// BUS, FPE, SEGV and URG
#define ALL_BLOCKED	(~(1<<8 | 1<<18))	// a mask, which cannot hold KILL and STOP
#define RLIMIT_NOFILE	7
#define SYS_rt_sigprocmask	135
#define SYS_prlimit64	261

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

	MOVD	$scratch<>(SB), R4
	MOVD	ZR, R0
	MOVD	ZR, R1
	MOVD	R4, R2
	MOVD	$8, R3
	MOVD	$SYS_rt_sigprocmask, R8
	SVC
	MOVD	(R4), R0
	MOVD	$ALL_BLOCKED, R1
	CMP	R0, R1
	BNE	done
	MOVD	ZR, R0
	MOVD	$RLIMIT_NOFILE, R1
	MOVD	ZR, R2
	MOVD	$·fileLimitOnEntry(SB), R3
	MOVD	$SYS_prlimit64, R8
	SVC
	CBNZ	R0, done
	MOVD	$3, R5
	MOVD	8(R3), R6
	STP	(R5, R6), (R4)
	MOVD	R4, R2
	MOVD	ZR, R3
	SVC
done:
	RET

GLOBL scratch<>(SB), NOPTR, $16
