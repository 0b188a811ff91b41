title: Names in the environment are found whatever their capitals, and passed on once
only_on: windows
source: Environment Variables, in the Win32 documentation
requires: [variables]
start: {env: {MixedCase: inherited}}
steps:
  - type: say a $MixedCase $MIXEDCASE $Mixedcase "<$mixedcase>"
  - type: mixedcase=lent nap b env=MixedCase exit
  - type: MixedCase=set; nap c env=mixedcase exit
  - check: {said: {a: [inherited inherited inherited <>], b: [MixedCase=lent], c: [mixedcase=set]}}
