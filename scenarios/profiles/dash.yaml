description: The Debian Almquist shell
extends: generic
programs: [dash]
args: [-i]
# dash cannot tell its own version.
version: {command: [dpkg-query, --show, "--showformat=${Version}", dash], pattern: '^(\d+(?:\.\d+)+)'}
features: [job-bare, exit-warning, mode-adoption, nonblock-repair, kept-statuses]
