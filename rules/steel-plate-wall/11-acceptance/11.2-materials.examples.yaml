format: 1
from: example-design.yaml
subject: M
examples:
  - name: 11.2.6 strip width, on the limits
    given: {item: strip-width, values: [-2, 2]}
    expect: {11.2.6: pass}
  - name: 11.2.6 strip width, above
    given: {item: strip-width, values: [2.02]}
    expect: {11.2.6: fail}
  - name: 11.2.6 strip width, below
    given: {item: strip-width, values: [-2.02]}
    expect: {11.2.6: fail}
  - name: 11.2.6 points measured on the strip, met
    given: {item: strip-width, values: [0, 1, 0, -1, 0]}
    expect: {11.2.6/sample: pass 1}
  - name: 11.2.6 points measured on the strip, not met
    given: {item: strip-width, values: [0, 1, 0, -1]}
    expect: {11.2.6/sample: fail}
  - name: 11.2.9 defect depth, on the limits
    given: {item: defect-depth, minusTolerance: 0.6, values: [-0.3, 0.3]}
    expect: {11.2.9/defects: pass}
  - name: 11.2.9 defect depth, above
    given: {item: defect-depth, minusTolerance: 0.6, values: [0.303]}
    expect: {11.2.9/defects: fail}
  - name: 11.2.9 defect depth, below
    given: {item: defect-depth, minusTolerance: 0.6, values: [-0.303]}
    expect: {11.2.9/defects: fail}
  - name: 11.2.9 rust grade is C or better, met
    subject: Shop
    given: {rustGrade: C}
    expect: {11.2.9/rust: pass}
  - name: 11.2.9 rust grade is C or better, not met
    subject: Shop
    given: {rustGrade: D}
    expect: {11.2.9/rust: fail}
  - name: 11.2.9 edges are free of laminations, met
    subject: Shop
    given: {laminated: false}
    expect: {11.2.9/edges: pass}
  - name: 11.2.9 edges are free of laminations, not met
    subject: Shop
    given: {laminated: true}
    expect: {11.2.9/edges: fail}
