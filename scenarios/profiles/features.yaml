# What a scenario may require. The operating system has a system feature or
# lacks it; a shell has those shell features that its profile lists.
system:
  signals: POSIX signals, with masks and actions
  sessions: sessions and controlling terminals
  terminal-owner: a foreground group that owns the terminal
  tty-modes: terminal modes
  descriptors: numbered descriptors that can be listed
  zombies: processes that stay until they are reaped
  fifos: named pipes among files
  resize: a terminal whose size can change
  hangup: a terminal that can be hung up
  forced-order: holding a process after a fork
  job-objects: Windows Job Objects
shell:
  pipelines: a | b
  fg: the fg builtin
  status: $?
