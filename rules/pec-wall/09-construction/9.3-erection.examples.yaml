format: 1
from: ../example-design.yaml
subject: I4
examples:
  - name: 9.3.6 on the limit
    given: {storeysAtOnce: 3}
    expect: {9.3.6: pass 1 E45}
  - name: 9.3.6 not met
    given: {storeysAtOnce: 4}
    expect: {9.3.6: fail}
  - name: 9.3.6/records given
    subject: building
    expect: {9.3.6/records: none}
  - name: 9.3.6/records splices are cast, whatever is declared
    subject: building
    design: {none: [post-cast-record]}
    given: {I4: null}
    expect: {9.3.6/records: needs-data}
