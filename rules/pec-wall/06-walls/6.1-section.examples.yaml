format: 1
from: ../example-design.yaml
subject: W1
examples:
  - name: 6.1.1 section with an end column
    given: {endB: {kind: end-column, depth: 400, flangeWidth: 400, flangeThickness: 16, webThickness: 10}}
    expect: {A_g: 400000 mm2, EI: 1.26383e+14 N*mm2, EI_x: 4.61244e+15 N*mm2, k_a: 0.31743}
  - name: 6.1.1 section without stiffeners or web bars
    given: {stiffenerPairs: 0, stiffenerThickness: null, stiffenerWidth: null, barCount: 0, barDiameter: null}
    expect: {A_a: 22016 mm2, A_s: 904.779 mm2, I_a: 3.20662e+07 mm4, I_ax: 7.3280e9 mm4}
  - name: 6.1.1 ends that leave no room for a web plate
    given: {length: 400}
    expect: {A_a: unknown}
