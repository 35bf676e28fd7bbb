format: 1
from: ../example-design.yaml
examples:
  - name: 3.3.1 class 1
    given: {safetyClass: 1, importanceFactor: 1.2}
    expect: {3.3.1/class-1: pass 0.91667, gamma_0: 1.2}
  - name: 3.3.1 class 1 with too low a factor
    given: {safetyClass: 1, importanceFactor: 1.0}
    expect: {3.3.1/class-1: fail 1.1, gamma_0: 1.1}
  - name: 3.3.1 class 2
    expect: {3.3.1/class-2: pass 1 assumed}
  - name: 3.3.1 class 2 with too low a factor
    given: {importanceFactor: 0.9}
    expect: {3.3.1/class-2: fail}
  - name: 3.3.1 no seismic combination
    subject: W1
    expect: {3.3.1/seismic: needs-data wall.forces, 3.3.1/persistent: none}
  - name: 3.3.1 safety class 3 may claim the 0.9 of GB 55001
    given: {building: {safetyClass: 3, importanceFactor: 0.8}}
    expect: {building: {gamma_0: 0.9}}
