format: 1
from: example-design.yaml
subject: CR
examples:
  - name: 6.1.2 bridge-capacity is met
    given: {capacity: 20}
    expect: {6.1.2/bridge-capacity: pass 1}
  - name: 6.1.2 bridge-capacity is not met
    given: {capacity: 21}
    expect: {6.1.2/bridge-capacity: fail}
  - name: 6.1.2 bridge-duty is met
    given: {duty: A5}
    expect: {6.1.2/bridge-duty: pass}
  - name: 6.1.2 bridge-duty is not met
    given: {duty: A6}
    expect: {6.1.2/bridge-duty: fail}
  - name: 6.1.2 suspended-capacity is met
    given: {kind: suspended, capacity: 3}
    expect: {6.1.2/suspended-capacity: pass 1}
  - name: 6.1.2 suspended-capacity is not met
    given: {kind: suspended, capacity: 3.2}
    expect: {6.1.2/suspended-capacity: fail}
  - name: 6.1.2 capacity is met
    subject: G1
    given: {building: {system: mill-building}, CR: {capacity: 50}}
    expect: {6.1.2/capacity: pass 1}
  - name: 6.1.2 capacity is not met
    subject: G1
    given: {building: {system: mill-building}, CR: {capacity: 51}}
    expect: {6.1.2/capacity: fail}
  - name: 6.1.3 main-beam is met
    subject: B1
    given: {role: main, flatEndLength: 100}
    expect: {6.1.3/main-beam: pass}
  - name: 6.1.3 main-beam is not met
    subject: B1
    given: {role: main, flatEndLength: 0}
    expect: {6.1.3/main-beam: fail}
  - name: 6.1.3 length is met
    subject: B1
    given: {role: main, flatEndLength: 1500}
    expect: {6.1.3/length: pass 1}
  - name: 6.1.3 length is not met
    subject: B1
    given: {role: main, flatEndLength: 1492}
    expect: {6.1.3/length: fail}
  - name: 6.1.3 secondary-beam is met
    subject: B1
    given: {role: secondary, endFixity: pinned, flatEndLength: 100}
    expect: {6.1.3/secondary-beam: pass}
  - name: 6.1.3 secondary-beam is not met
    subject: B1
    given: {role: secondary, endFixity: pinned, flatEndLength: 0}
    expect: {6.1.3/secondary-beam: fail}
  - name: 6.1.3 main-beam is met (2)
    subject: CB
    given: {role: main, flatEndLength: 100}
    expect: {6.1.3/main-beam: pass}
  - name: 6.1.3 main-beam is not met (2)
    subject: CB
    given: {role: main, flatEndLength: 0}
    expect: {6.1.3/main-beam: fail}
  - name: 6.1.3 length is met (2)
    subject: CB
    given: {role: main, flatEndLength: 1008}
    expect: {6.1.3/length: pass 1}
  - name: 6.1.3 length is not met (2)
    subject: CB
    given: {role: main, flatEndLength: 1000}
    expect: {6.1.3/length: fail}
  - name: 6.1.3 secondary-beam is met (2)
    subject: CB
    given: {role: secondary, endFixity: pinned, flatEndLength: 100}
    expect: {6.1.3/secondary-beam: pass}
  - name: 6.1.3 secondary-beam is not met (2)
    subject: CB
    given: {role: secondary, endFixity: pinned, flatEndLength: 0}
    expect: {6.1.3/secondary-beam: fail}
