title: Names in the environment are found in any case, and passed on once
only_on: windows
source: Environment Variables, in the Win32 documentation
requires: [variables]
start: {env: {MixedCase: inherited}}
steps:
  - type: say a $MixedCase $MIXEDCASE $mixedcase
  - type: mixedcase=changed nap b env=MixedCase exit
  - check: {said: {a: [inherited inherited inherited], b: [MixedCase=changed]}}
