package proc

import (
	"errors"

	"golang.org/x/sys/windows"

	"jobproof/platform/internal/wine"
)

// CheckLimits returns an error if the system cannot apply the limits.
func CheckLimits(l Limits) error {
	if l != (Limits{}) && wine.Detected() {
		return errors.New("no limit can be applied: Wine does not enforce those of Job Objects")
	}
	return nil
}

// cpuRateControl is JOBOBJECT_CPU_RATE_CONTROL_INFORMATION.
type cpuRateControl struct {
	flags  uint32
	cycles uint32 // of every 10,000
}

const (
	cpuRateEnable  = 0x1
	cpuRateHardCap = 0x4
)

// perProcess returns the limits that, like rlimits, hold for each process apart.
func (l Limits) perProcess() (info windows.JOBOBJECT_EXTENDED_LIMIT_INFORMATION) {
	if l.Memory != 0 {
		info.BasicLimitInformation.LimitFlags |= windows.JOB_OBJECT_LIMIT_PROCESS_MEMORY
		info.ProcessMemoryLimit = uintptr(l.Memory)
	}
	if l.CPUTime != 0 {
		const tick = 100 // nanoseconds
		info.BasicLimitInformation.LimitFlags |= windows.JOB_OBJECT_LIMIT_PROCESS_TIME
		info.BasicLimitInformation.PerProcessUserTimeLimit = (l.CPUTime.Nanoseconds() + tick - 1) / tick
	}
	return info
}

func (l Limits) rate() cpuRateControl {
	return cpuRateControl{flags: cpuRateEnable | cpuRateHardCap, cycles: uint32(l.CPURate) * 100}
}

// object returns a Job Object with the limits. It is nested in the job's own,
// so that one stage's limits do not bind the rest of its pipeline.
func (l Limits) object() (windows.Handle, error) {
	object, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return 0, err
	}
	err = setJobInformation(object, windows.JobObjectExtendedLimitInformation, l.perProcess())
	if err == nil && l.CPURate != 0 {
		err = setJobInformation(object, windows.JobObjectCpuRateControlInformation, l.rate())
	}
	if err != nil {
		closeHandle(object)
		return 0, errors.New("cannot apply the limits: " + err.Error())
	}
	return object, nil
}
