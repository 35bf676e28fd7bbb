format: 1
from: ../example-design.yaml
subject: building/corrosion
examples:
  - name: 8.2.3 met
    given: {rustGrade: C}
    expect: {8.2.3: pass}
  - name: 8.2.3 not met
    given: {rustGrade: D}
    expect: {8.2.3: fail}
  - name: 8.2.4/blasting met
    given: {cleaning: Sa2.5}
    expect: {8.2.4/blasting: pass}
  - name: 8.2.4/blasting not met
    given: {cleaning: Sa2}
    expect: {8.2.4/blasting: fail}
  - name: 8.2.4/local met
    given: {localCleaning: St3}
    expect: {8.2.4/local: pass}
  - name: 8.2.4/local not met
    given: {localCleaning: St2}
    expect: {8.2.4/local: fail}
  - name: 8.2.5 met
    given: {exposedSteelCoated: true}
    expect: {8.2.5: pass}
  - name: 8.2.5 not met
    given: {exposedSteelCoated: false}
    expect: {8.2.5: fail}
  - name: 8.2.6 met
    given: {oneSupplier: true}
    expect: {8.2.6: pass}
  - name: 8.2.6 not met
    given: {oneSupplier: false}
    expect: {8.2.6: fail}
