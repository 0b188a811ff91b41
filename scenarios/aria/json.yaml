title: jobs --json and result --json give the failure to programs
level: aria
source: docs/supervisor.md, Sticky errors
requires: [aria]
steps:
  - type: nap a | nap b &
  - tell: {a: exit=3}
  - type: jobs --json >out; nap c lines exit <out >/dev/null; result --json %1 >out
  - status: 3
  - check:
      said:
        c:
          - >-
            read [{"job":1,"pid":{pid:a},"command":"nap a | nap b","state":"running","result":"ERR","status":3,"error":{"stage":1,"pid":{pid:a},"command":"nap a","state":"done","exit_code":3},"stages":[{"stage":1,"pid":{pid:a},"command":"nap a","state":"done","exit_code":3},{"stage":2,"pid":{pid:b},"command":"nap b","state":"running"}]}]
          - end of input
      files:
        out: >-
          {"job":1,"pid":{pid:a},"command":"nap a | nap b","state":"running","result":"ERR","status":3,"error":{"stage":1,"pid":{pid:a},"command":"nap a","state":"done","exit_code":3},"stages":[{"stage":1,"pid":{pid:a},"command":"nap a","state":"done","exit_code":3},{"stage":2,"pid":{pid:b},"command":"nap b","state":"running"}]}
  - snapshot: end
