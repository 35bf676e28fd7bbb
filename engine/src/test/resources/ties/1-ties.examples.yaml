# Each example starts from design.yaml, changes what is given, and states what you worked out by hand.
format: 1
from: design.yaml
subject: T1
examples:
  - name: 1.0.1 200 MPa against 215 MPa
    expect: {A: 1000 mm2, f: 215 MPa, 1.0.1: pass 0.93023}
  - name: 1.0.1 overloaded
    given: {N: -250 kN}
    expect: {1.0.1: fail 1.1628}
  - name: 1.0.1 in compression
    given: {N: 10 kN}
    expect: {1.0.1: outside-scope}
  - name: 1.0.2 static load
    expect: {lambda: 311.77, 1.0.2: pass}
  - name: 1.0.2 dynamic load
    given: {loading: dynamic}
    expect: {1.0.2: fail 1.2471}
