title: A short assignment
supported: true
repeatable: true
sections:
  - {name: Groups, points: 40, scenarios: [groups]}
  - {name: Suspending, points: 40, scenarios: [suspend, fg]}
  - {name: Reaping, points: 20, scenarios: [reaping], hidden: true}
