format: 1
from: ../example-design.yaml
subject: R
given: {R: {type: weld-inspection, weldClass: 3, thickness: 4, poreDiameter: 1, pores: 1}}
examples:
  - name: 10.4.7 a lone pore has no spacing
    expect: {10.4.7/pores: pass}
  - name: 10.4.7 two have
    given: {pores: 2}
    expect: {10.4.7/pores: needs-data}
  - name: 10.4.7 the seams need a record of their own class
    given: {W1: {seamClass: 2}}
    expect: {building: {10.4.7/classes: needs-data}}
