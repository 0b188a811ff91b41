description: GNU bash
extends: generic
programs: [bash]
args: [--norc, --noprofile, -i]
version: {command: ["{shell}", --version], pattern: 'version (\d+\.\d+\.\d+)'}
