package console

const (
	elfMachine = 183
	// mov x0..x3, 0; mov x8, SYS_ppoll; svc 0; b back
	pauseForever = "\x00\x00\x80\xd2\x01\x00\x80\xd2\x02\x00\x80\xd2\x03\x00\x80\xd2" +
		"\x28\x09\x80\xd2\x01\x00\x00\xd4\xfa\xff\xff\x17"
)

// arm64 has none of these calls; no thread is ever seen in them.
const (
	sysFork = -2 - iota
	sysVfork
	sysPoll
	sysSelect
	sysEpollWait
)
