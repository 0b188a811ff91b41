# PowerShell's jobs are not processes of its console, so it has no job control
# in the suite's sense. This profile has not been run.
description: PowerShell on Windows (not yet run)
programs: [powershell, pwsh]
args: [-NoLogo, -NoProfile]
timers: true
features: [lists, status, cd, exit, exit-status]
spell:
  - {from: '\$\?', to: $LASTEXITCODE}
  - {from: '^cd$', to: 'cd $env:HOME'}
