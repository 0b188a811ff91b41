package proc

import (
	"testing"
	"time"
	"unsafe"

	"golang.org/x/sys/windows"
	"gotest.tools/v3/assert"

	"jobproof/platform/internal/wine"
)

func TestValuesPassedForLimits(t *testing.T) {
	limits := Limits{Memory: 64 << 20, CPUTime: 1500 * time.Millisecond, CPURate: 20}
	var want windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	assert.Equal(t, Limits{}.perProcess(), want)
	want.BasicLimitInformation.LimitFlags = 0x100 | 0x2 // PROCESS_MEMORY and PROCESS_TIME
	want.BasicLimitInformation.PerProcessUserTimeLimit = 15_000_000
	want.ProcessMemoryLimit = 67_108_864
	assert.Equal(t, limits.perProcess(), want)
	assert.Equal(t, limits.rate(), cpuRateControl{flags: 0x1 | 0x4, cycles: 2000})
	assert.Equal(t, Limits{CPUTime: 1}.perProcess().BasicLimitInformation.PerProcessUserTimeLimit, int64(1))
}

func TestLimitsAreInForceOrRefused(t *testing.T) {
	limits := Limits{Memory: 64 << 20, CPUTime: time.Second, CPURate: 20}
	object, err := limits.object()
	if wine.Detected() {
		assert.ErrorContains(t, err, "cannot apply the limits")
		assert.ErrorContains(t, CheckLimits(Limits{Memory: 1}), "Wine does not enforce")
		return
	}
	assert.NilError(t, err)
	defer closeHandle(object)
	var set windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION
	assert.NilError(t, succeeded(queryInformationJobObject.Call(uintptr(object), windows.JobObjectExtendedLimitInformation,
		uintptr(unsafe.Pointer(&set)), unsafe.Sizeof(set), 0)))
	assert.Equal(t, set.ProcessMemoryLimit, uintptr(limits.Memory))
	assert.Equal(t, set.BasicLimitInformation.PerProcessUserTimeLimit, int64(10_000_000))
}
