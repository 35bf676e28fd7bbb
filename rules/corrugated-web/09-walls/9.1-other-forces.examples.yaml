format: 1
from: example-design.yaml
subject: W1
examples:
  - name: 9.1.1 other-forces has no answer
    given: {forces: [{id: C2, situation: persistent, N: 5000}]}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces has no answer (2)
    given: {forces: [{id: C2, situation: persistent, My: 100}]}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces is silent
    given: {N: 950, Mx: 100}
    expect: {9.1.1/other-forces: none}
  - name: 9.1.1 other-forces has no answer (3)
    given: {N: 970, Mx: -100}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces is silent (2)
    given: {My: 10.7967}
    expect: {9.1.1/other-forces: none}
  - name: 9.1.1 other-forces has no answer (4)
    given: {My: 11.2373}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces has no answer (5)
    subject: W2
    given: {forces: [{id: C2, situation: persistent, N: 5000}]}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces has no answer (6)
    subject: W2
    given: {forces: [{id: C2, situation: persistent, My: 100}]}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces is silent (3)
    subject: W2
    given: {N: 2180, Mx: 100}
    expect: {9.1.1/other-forces: none}
  - name: 9.1.1 other-forces has no answer (7)
    subject: W2
    given: {N: 2200, Mx: -100}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 other-forces is silent (4)
    subject: W2
    given: {My: 11.0199}
    expect: {9.1.1/other-forces: none}
  - name: 9.1.1 other-forces has no answer (8)
    subject: W2
    given: {My: 11.4697}
    expect: {9.1.1/other-forces: outside-scope}
  - name: 9.1.1 single-walls is asked
    subject: building
    given: {W1: {N: 100}}
    expect: {9.1.1/single-walls: manual}
  - name: 9.1.1 double-walls is asked
    subject: building
    given: {W2: {N: 100}}
    expect: {9.1.1/double-walls: manual}
