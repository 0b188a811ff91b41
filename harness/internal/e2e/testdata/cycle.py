"""Plays the conversation given as JSON with pexpect's defaults, and prints the seconds that it took."""
import json
import sys
import time

import pexpect

start = time.perf_counter()
shell = pexpect.spawn(sys.argv[1])
for keys, answer in json.loads(sys.argv[2]):
    if keys:
        shell.send(keys)
    shell.expect_exact(answer)
elapsed = time.perf_counter() - start  # without close(), which sleeps
shell.close(force=True)
print(elapsed)
