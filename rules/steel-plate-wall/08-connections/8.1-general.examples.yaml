format: 1
from: example-design.yaml
subject: Splice
examples:
  - name: 8.1.1 faces are joined with full penetration, met
    given: {weld: full-penetration}
    expect: {8.1.1/penetration: pass}
  - name: 8.1.1 faces are joined with full penetration, not met
    given: {weld: partial-penetration}
    expect: {8.1.1/penetration: fail}
  - name: 8.1.1 welds are of class 2 or better, met
    given: {weldClass: 2}
    expect: {8.1.1/class: pass}
  - name: 8.1.1 welds are of class 2 or better, not met
    given: {weldClass: 3}
    expect: {8.1.1/class: fail}
  - name: 8.1.1 wall is joined to the base plate with full penetration, met
    subject: Base
    given: {weld: full-penetration}
    expect: {8.1.1/penetration: pass}
  - name: 8.1.1 welds are of class 2 or better, met (2)
    subject: Base
    given: {weldClass: 1}
    expect: {8.1.1/class: pass}
  - name: 8.1.2 load-bearing bolts are slip-critical, met
    subject: Side
    given: {bolts: high-strength-friction}
    expect: {8.1.2: pass}
  - name: 8.1.2 load-bearing bolts are slip-critical, not met
    subject: Side
    given: {bolts: ordinary-C}
    expect: {8.1.2: fail}
  - name: 8.1.2 8.1.2/design, left to the reviewer
    subject: building
    given: {Side: {bolts: high-strength-friction}}
    expect: {8.1.2/design: manual}
